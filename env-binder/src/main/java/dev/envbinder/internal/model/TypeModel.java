package dev.envbinder.internal.model;

import dev.envbinder.convert.Converter;
import dev.envbinder.spi.Constraint;
import dev.envbinder.spi.Mapping;
import dev.envbinder.spi.Members;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The members of a config type under one prefix. It does not change once constructed. */
public final class TypeModel implements Members<Object> {
  /** Weak both ways, to pin no class loader. A shape that was collected is quickly rebuilt. */
  private static final Map<Class<?>, WeakReference<TypeModel>> UNPREFIXED = new WeakHashMap<>();

  public final Mapping<Object> mapping;
  public final List<Member> members = new ArrayList<>();
  public final List<Member> derived = new ArrayList<>();

  /** The names that are known beforehand. Nested shapes share the set of the outermost. */
  public final Set<String> names;

  public String prefix;
  public boolean validatesWhole;

  /** The groups whose names depend on the source, shared likewise. */
  final List<Member> openGroups;

  private final TypeModel top;
  private final List<SettingModel> secrets;
  private final Map<String, Mapping<?>> variants = new LinkedHashMap<>();
  private Member last = new Member("", "");

  public TypeModel(Mapping<?> mapping, String prefix) {
    this(mapping, prefix, null);
    if (!secrets.isEmpty()) {
      addFileNames();
    }
  }

  @SuppressWarnings("unchecked") // A shape hands its mapping only that mapping's own configs.
  private TypeModel(Mapping<?> mapping, String prefix, @Nullable TypeModel outer) {
    this.mapping = (Mapping<Object>) mapping;
    this.prefix = prefix;
    this.top = outer == null ? this : outer.top;
    this.names = outer == null ? new HashSet<>() : outer.names;
    this.openGroups = outer == null ? new ArrayList<>() : outer.openGroups;
    this.secrets = outer == null ? new ArrayList<>() : outer.secrets;
    this.mapping.declare(this);
    if (!variants.isEmpty()) {
      addOpen(Group.variants(this, variants));
      names.add(this.prefix + "TYPE");
    }
  }

  /** Returns the shape of a type with no run-time prefix. */
  public static TypeModel of(Class<?> type) {
    TypeModel shape;
    synchronized (UNPREFIXED) {
      WeakReference<TypeModel> cached = UNPREFIXED.get(type);
      shape = cached == null ? null : cached.get();
    }
    if (shape == null) {
      shape = new TypeModel(Mapping.of(type), "");
      synchronized (UNPREFIXED) {
        UNPREFIXED.put(type, new WeakReference<>(shape));
      }
    }
    return shape;
  }

  /** Whether the name is that of a variable here, in any item or variant. */
  public boolean declares(String name) {
    boolean declared = names.contains(name);
    for (int i = 0; !declared && i < openGroups.size(); i++) {
      declared = ((Group) openGroups.get(i)).declares(name);
    }
    return declared;
  }

  @Override
  public Members<Object> prefix(String prefix) {
    this.prefix += prefix;
    return this;
  }

  @Override
  public Members<Object> setting(String member, String name, String type, Converter<?> converter) {
    add(new SettingModel(this, member, declare(name), type, converter));
    return converter.isSecret() ? secret() : this;
  }

  @Override
  public Members<Object> group(String member, String prefix, Mapping<?> mapping) {
    String full = this.prefix + prefix;
    return add(Group.nested(member, full, new TypeModel(mapping, full, this), false));
  }

  @Override
  public Members<Object> optionalGroup(String member, String prefix, Mapping<?> mapping) {
    String full = this.prefix + prefix;
    return add(Group.nested(member, full, new TypeModel(mapping, full, this), true));
  }

  @Override
  public Members<Object> listGroup(String member, String prefix, Mapping<?> mapping) {
    return addOpen(Group.repeated(member, this.prefix + prefix, mapping, false, top));
  }

  @Override
  public Members<Object> mapGroup(String member, String prefix, Mapping<?> mapping) {
    return addOpen(Group.repeated(member, this.prefix + prefix, mapping, true, top));
  }

  @Override
  public Members<Object> variant(String name, Mapping<?> mapping) {
    variants.put(name, mapping);
    return this;
  }

  @Override
  public Members<Object> derived(String property, Function<Object, ?> getter) {
    last = new Member(property, "");
    last.getter = getter;
    derived.add(last);
    return this;
  }

  @Override
  public Members<Object> defaultValue(String text) {
    variable().defaultText = text;
    return this;
  }

  @Override
  public Members<Object> optional() {
    variable().optional = true;
    return this;
  }

  @Override
  public Members<Object> deprecated(String... names) {
    fallback(names);
    variable().deprecated = List.copyOf(variable().names.subList(1, names.length + 1));
    return this;
  }

  @Override
  public Members<Object> fallback(String... names) {
    for (String name : names) {
      variable().names.add(declare(name));
    }
    return this;
  }

  @Override
  public Members<Object> allowEmpty() {
    variable().allowEmpty = true;
    return this;
  }

  @Override
  public Members<Object> secret() {
    if (!variable().secret) {
      variable().secret = true;
      secrets.add(variable());
    }
    return this;
  }

  @Override
  public Members<Object> fileContents() {
    variable().fileContents = true;
    return this;
  }

  @Override
  public Members<Object> description(String text) {
    variable().description = text;
    return this;
  }

  @Override
  public Members<Object> choices(Enum<?>[] constants) {
    List<String> choices = new ArrayList<>();
    for (Enum<?> constant : constants) {
      choices.add(constant.name());
    }
    variable().choices = choices;
    return this;
  }

  @Override
  public Members<Object> check(Constraint constraint) {
    last.constraints.add(constraint);
    return this;
  }

  @Override
  @SuppressWarnings("unchecked") // The holder is given only its own member's content.
  public <V> Members<Object> validateIn(Function<V, ?> holder, String... constraints) {
    last.holder = (Function<@Nullable Object, ?>) holder;
    last.delegatedConstraints = List.of(constraints);
    return this;
  }

  @Override
  public Members<Object> validateWhole() {
    validatesWhole = true;
    return this;
  }

  private String declare(String name) {
    String full = prefix.concat(name);
    names.add(full);
    return full;
  }

  /** Runs last, since a name that any member declares is not a secret's {@code NAME_FILE}. */
  private void addFileNames() {
    List<String> added = new ArrayList<>();
    for (SettingModel secret : secrets) {
      secret.fileNames = new ArrayList<>();
      for (String name : secret.names) {
        if (!secret.fileContents && !names.contains(name + SettingModel.FILE_SUFFIX)) {
          secret.fileNames.add(name + SettingModel.FILE_SUFFIX);
        }
      }
      added.addAll(secret.fileNames);
    }
    names.addAll(added);
  }

  private TypeModel addOpen(Member group) {
    openGroups.add(group);
    return add(group);
  }

  private TypeModel add(Member member) {
    members.add(member);
    last = member;
    return this;
  }

  private SettingModel variable() {
    return (SettingModel) last;
  }
}
