package dev.envbinder.internal.model;

import dev.envbinder.spi.Mapping;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One of the subtypes of a sealed type. */
public final class VariantGroup extends Group {
  /** The {@code TYPE} variable, whose values are {@link TypeModel}s. */
  public final SettingModel selector;

  public final Map<String, TypeModel> variants;

  VariantGroup(Map<String, Mapping<?>> mappings, ModelBuilder owner, Map<String, String> defaults) {
    super(new MemberDraft("", owner.prefix));
    Map<String, TypeModel> models = new LinkedHashMap<>();
    for (Map.Entry<String, Mapping<?>> variant : mappings.entrySet()) {
      models.put(
          variant.getKey(), new ModelBuilder(variant.getValue(), name, null).build(defaults));
    }
    variants = Collections.unmodifiableMap(models);
    MemberDraft type = new MemberDraft("", name + "TYPE");
    type.type = "choice";
    type.converter = new VariantChoice(models);
    type.choices = List.copyOf(models.keySet());
    selector = owner.setting(type, -1, defaults);
  }

  @Override
  boolean declares(String variable) {
    for (TypeModel variant : variants.values()) {
      if (variant.declares(variable)) {
        return true;
      }
    }
    return false;
  }
}
