package dev.envbinder.processor.model;

import com.palantir.javapoet.CodeBlock;
import java.util.HexFormat;
import java.util.List;

/** Puts the user's text in source code. */
public final class Literals {
  private Literals() {}

  /** Use this for any text that may be the user's: JavaPoet's {@code $S} breaks at U+2028. */
  public static CodeBlock string(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '"', '\\' -> out.append('\\').append(c);
        case '\n' -> out.append("\\n");
        case '\r' -> out.append("\\r");
        case '\t' -> out.append("\\t");
        default -> out.append(c < ' ' || c > '~' ? unicodeEscape(c) : String.valueOf(c));
      }
    }
    return CodeBlock.of("$L", out.append('"').toString());
  }

  /** Returns the literals with commas between them. */
  public static CodeBlock strings(List<String> texts) {
    return texts.stream().map(Literals::string).collect(CodeBlock.joining(", "));
  }

  public static String unicodeEscape(char c) {
    return "\\u" + HexFormat.of().toHexDigits(c);
  }
}
