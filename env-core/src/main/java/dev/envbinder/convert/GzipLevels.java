package dev.envbinder.convert;

import java.util.Locale;

/** The levels of {@code Deflater}, by number or by name. */
final class GzipLevels implements SingleValue<Integer> {
  private static final String COMPLAINT =
      "is not a gzip level (-1 to 9, default, no-compression, best-speed, best-compression,"
          + " huffman-only)";

  @Override
  public Integer parse(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT).replace('_', '-')) {
      case "huffman-only" -> -2;
      case "default", "default-compression" -> -1;
      case "none", "no-compression" -> 0;
      case "best-speed" -> 1;
      case "best-compression" -> 9;
      default -> new Numbers<>(Integer.class, -1, 9, COMPLAINT).parse(text);
    };
  }

  @Override
  public String spell(Integer level) {
    return level == -2 ? "huffman-only" : level.toString();
  }
}
