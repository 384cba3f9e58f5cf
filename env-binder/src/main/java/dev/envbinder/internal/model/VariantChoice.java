package dev.envbinder.internal.model;

import dev.envbinder.convert.Converter;
import dev.envbinder.convert.Converters;
import java.util.Map;

/** Matches a variant like an enum constant, and also as its class is spelt: {@code LocalDisk}. */
final class VariantChoice implements Converter<Shape> {
  private final Map<String, Shape> shapes;
  private final Converter<Shape> choice;

  VariantChoice(Map<String, Shape> shapes) {
    this.shapes = shapes;
    this.choice = Converters.choice(shapes);
  }

  @Override
  public Shape parse(String text) {
    for (Map.Entry<String, Shape> variant : shapes.entrySet()) {
      if (!shapes.containsKey(text)
          && variant.getKey().replace("-", "").equalsIgnoreCase(text.strip())) {
        return variant.getValue();
      }
    }
    return choice.parse(text);
  }

  @Override
  public String format(Shape shape) {
    return choice.format(shape);
  }
}
