package dev.envbinder.internal.model;

import dev.envbinder.convert.Converter;
import dev.envbinder.convert.Converters;
import dev.envbinder.spi.Constraint;
import dev.envbinder.spi.Mapping;
import dev.envbinder.spi.Members;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes down what a mapping declares, and then builds its {@link TypeModel}. */
final class ModelBuilder implements Members<Object> {
  final Mapping<Object> mapping;
  String prefix;
  boolean validatesWhole;

  // A nested type's builder shares these with the outermost.
  final Map<String, SettingModel> settings;
  final List<Group> openGroups;
  private final Set<String> declaredNames;

  private final List<MemberDraft> members = new ArrayList<>();
  private final List<MemberDraft> derived = new ArrayList<>();
  private final Map<String, Mapping<?>> variants = new LinkedHashMap<>();
  private MemberDraft last = new MemberDraft("", "");

  @SuppressWarnings("unchecked") // A model hands its mapping only that mapping's own configs.
  ModelBuilder(Mapping<?> mapping, String prefix, @Nullable ModelBuilder outer) {
    this.mapping = (Mapping<Object>) mapping;
    this.prefix = prefix;
    this.settings = outer == null ? new HashMap<>() : outer.settings;
    this.openGroups = outer == null ? new ArrayList<>() : outer.openGroups;
    this.declaredNames = outer == null ? new HashSet<>() : outer.declaredNames;
    this.mapping.declare(this);
  }

  /** The defaults are under full names, and beat those of the members and of inner groups. */
  TypeModel build(Map<String, String> defaults) {
    List<Member> built = new ArrayList<>();
    for (MemberDraft member : members) {
      if (member.nested != null) {
        built.add(new NestedGroup(member, member.nested, this, defaults));
      } else if (member.item != null) {
        RepeatedGroup group = new RepeatedGroup(member, member.item, this);
        openGroups.add(group);
        built.add(group);
      } else {
        built.add(setting(member, built.size(), defaults));
      }
    }
    if (!variants.isEmpty()) {
      VariantGroup group = new VariantGroup(variants, this, defaults);
      openGroups.add(group);
      built.add(group);
    }
    List<Member> properties = new ArrayList<>();
    for (MemberDraft property : derived) {
      properties.add(new Member(property));
    }
    return new TypeModel(this, built, properties);
  }

  SettingModel setting(MemberDraft declared, int index, Map<String, String> defaults) {
    SettingModel setting = new SettingModel(declared, mapping, index, declaredNames, defaults);
    for (String name : setting.allNames) {
      settings.putIfAbsent(name, setting);
    }
    return setting;
  }

  @Override
  public Members<Object> setting(String member, String name, String type, Converter<?> converter) {
    add(member, name);
    declaredNames.add(last.name);
    last.type = type;
    last.converter = converter;
    last.secret = converter.isSecret();
    return this;
  }

  @Override
  public Members<Object> prefix(String prefix) {
    this.prefix += prefix;
    return this;
  }

  @Override
  public Members<Object> group(String member, String prefix, Mapping<?> mapping) {
    add(member, prefix).nested = new ModelBuilder(mapping, this.prefix + prefix, this);
    return this;
  }

  @Override
  public Members<Object> optionalGroup(String member, String prefix, Mapping<?> mapping) {
    return group(member, prefix, mapping).optional();
  }

  @Override
  public Members<Object> listGroup(String member, String prefix, Mapping<?> mapping) {
    add(member, prefix).item = mapping;
    return this;
  }

  @Override
  public Members<Object> mapGroup(String member, String prefix, Mapping<?> mapping) {
    listGroup(member, prefix, mapping);
    last.keyed = true;
    return this;
  }

  @Override
  public Members<Object> valueGroup(
      String member, String prefix, String type, Converter<?> converter) {
    return mapGroup(member, prefix, PlainItem.of(type, converter));
  }

  @Override
  public Members<Object> groupDefault(String name, String text) {
    last.defaults = new HashMap<>(last.defaults);
    last.defaults.put(name, text);
    return this;
  }

  @Override
  public Members<Object> enabledBy(String name) {
    MemberDraft toggle = new MemberDraft(last.property, last.name + name);
    toggle.type = "boolean";
    toggle.converter = Converters.bool();
    toggle.optional = true;
    toggle.description =
        "Switches " + last.property + " on or off. If unset, it is on when any of it is set.";
    declaredNames.add(toggle.name);
    last.toggle = toggle;
    return this;
  }

  @Override
  public Members<Object> enumKeys(Enum<?>[] constants) {
    last.enumKeys = List.of(constants);
    return this;
  }

  @Override
  public Members<Object> variant(String name, Mapping<?> mapping) {
    variants.put(name, mapping);
    return this;
  }

  @Override
  public Members<Object> derived(String property, Function<Object, ?> getter) {
    last = new MemberDraft(property, "");
    last.getter = getter;
    derived.add(last);
    return this;
  }

  @Override
  public Members<Object> defaultValue(String text) {
    last.defaultText = text;
    return this;
  }

  @Override
  public Members<Object> optional() {
    last.optional = true;
    return this;
  }

  @Override
  public Members<Object> ownDefault() {
    last.ownDefault = true;
    return optional();
  }

  @Override
  public Members<Object> deprecated(String... names) {
    last.deprecated = declare(names);
    return this;
  }

  @Override
  public Members<Object> fallback(String... names) {
    last.fallbacks = declare(names);
    return this;
  }

  @Override
  public Members<Object> allowEmpty() {
    last.allowEmpty = true;
    return this;
  }

  @Override
  public Members<Object> secret() {
    last.secret = true;
    return this;
  }

  @Override
  public Members<Object> fileContents() {
    last.fileContents = true;
    return this;
  }

  @Override
  public Members<Object> description(String text) {
    last.description = text;
    return this;
  }

  @Override
  public Members<Object> choices(Enum<?>[] constants) {
    List<String> choices = new ArrayList<>();
    for (Enum<?> constant : constants) {
      choices.add(constant.name());
    }
    last.choices = List.copyOf(choices);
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
  public Members<Object> plainChecks(Constraint... checks) {
    last.plainChecks = List.of(checks);
    return this;
  }

  @Override
  public Members<Object> validateWhole() {
    validatesWhole = true;
    return this;
  }

  private MemberDraft add(String property, String name) {
    last = new MemberDraft(property, prefix.concat(name));
    members.add(last);
    return last;
  }

  private List<String> declare(String... names) {
    List<String> full = new ArrayList<>();
    for (String name : names) {
      full.add(prefix.concat(name));
    }
    declaredNames.addAll(full);
    return List.copyOf(full);
  }
}
