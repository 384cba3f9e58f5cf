package dev.envbinder.internal.model;

import dev.envbinder.spi.Mapping;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The members of a config type under one prefix. Immutable. */
public final class TypeModel {
  /** Weak both ways, to pin no class loader. A model that was collected is quickly rebuilt. */
  private static final Map<Class<?>, WeakReference<TypeModel>> UNPREFIXED = new WeakHashMap<>();

  public final Mapping<Object> mapping;
  public final String prefix;
  public final List<Member> members;
  public final List<Member> derived;
  public final boolean validatesWhole;

  /** The settings whose names are known beforehand. Nested types share those of the outermost. */
  private final Map<String, SettingModel> settings;

  /** The groups whose names depend on the source, shared likewise. */
  private final List<Group> openGroups;

  TypeModel(ModelBuilder builder, List<Member> members, List<Member> derived) {
    this.mapping = builder.mapping;
    this.prefix = builder.prefix;
    this.members = List.copyOf(members);
    this.derived = List.copyOf(derived);
    this.validatesWhole = builder.validatesWhole;
    this.settings = builder.settings;
    this.openGroups = builder.openGroups;
  }

  /** Returns the model of a type with no run-time prefix. */
  public static TypeModel of(Class<?> type) {
    TypeModel model;
    synchronized (UNPREFIXED) {
      WeakReference<TypeModel> cached = UNPREFIXED.get(type);
      model = cached == null ? null : cached.get();
    }
    if (model == null) {
      model = of(Mapping.of(type), "");
      synchronized (UNPREFIXED) {
        UNPREFIXED.put(type, new WeakReference<>(model));
      }
    }
    return model;
  }

  public static TypeModel of(Mapping<?> mapping, String prefix) {
    return new ModelBuilder(mapping, prefix, null).build(Map.of());
  }

  /** Returns the names that are known beforehand. */
  public Set<String> names() {
    return Collections.unmodifiableSet(settings.keySet());
  }

  /** Returns the setting that one of those names supplies, or null. */
  public @Nullable SettingModel setting(String name) {
    return settings.get(name);
  }

  /** Whether the name is that of a variable here, in any item or variant. */
  public boolean declares(String name) {
    boolean declared = settings.containsKey(name);
    for (int i = 0; !declared && i < openGroups.size(); i++) {
      declared = openGroups.get(i).declares(name);
    }
    return declared;
  }

  /** Whether it has a list, a map or a choice, whose names depend on the source. */
  public boolean hasOpenGroups() {
    return !openGroups.isEmpty();
  }

  /** Returns the type's name as its source spells it. */
  public String typeName() {
    return mapping.type().getName().replace('$', '.');
  }
}
