package dev.envbinder.internal.model;

import dev.envbinder.convert.Converter;
import dev.envbinder.convert.Converters;
import java.util.Map;

/** Matches a variant like an enum constant, and also as its class is spelt: {@code LocalDisk}. */
final class VariantChoice implements Converter<TypeModel> {
  private final Map<String, TypeModel> variants;
  private final Converter<TypeModel> choice;

  VariantChoice(Map<String, TypeModel> variants) {
    this.variants = variants;
    this.choice = Converters.choice(variants);
  }

  @Override
  public TypeModel parse(String text) {
    for (Map.Entry<String, TypeModel> variant : variants.entrySet()) {
      if (!variants.containsKey(text)
          && variant.getKey().replace("-", "").equalsIgnoreCase(text.strip())) {
        return variant.getValue();
      }
    }
    return choice.parse(text);
  }

  @Override
  public String format(TypeModel variant) {
    return choice.format(variant);
  }
}
