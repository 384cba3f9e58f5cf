package dev.envbinder.definition;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.envbinder.convert.Converters;
import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A transform with its constants filled in. Its strings hold bytes, one to a character. */
final class Patch {
  static final int MOST_BYTES = 512 << 20;

  private final String pattern;
  private final String replacement;
  private final Optional<Character> padding;

  Patch(FileTransform transform, Map<String, String> constants) {
    Map<String, String> edited = new HashMap<>(constants);
    transform.constantTransforms().forEach(constantTransform -> constantTransform.edit(edited));
    pattern = bytesOf("pattern", transform.pattern());
    replacement = bytesOf("with", Constants.expand("", transform.replacement(), edited));
    padding = transform.padding();
    if (padding.isPresent() && replacement.length() > pattern.length()) {
      throw Faults.invalid(
          "",
          "the replacement has "
              + replacement.length()
              + " bytes, but with pad_with it must fit in the pattern's "
              + pattern.length()
              + "; install in a shorter path");
    }
  }

  static EnvException tooLarge() {
    return new EnvException(
        Problem.of(Problem.Kind.LIMIT, "", "passes the limit of 512 MiB for a transformed file"));
  }

  String apply(String content) {
    if (padding.isPresent()) {
      return padded(content, padding.get());
    } else if (Constants.lengthAfter(content, pattern, replacement) > MOST_BYTES) {
      throw tooLarge();
    }
    return content.replace(pattern, replacement);
  }

  /** Moves the rest of each string up, so that every other string keeps its offset. */
  private String padded(String content, char pad) {
    StringBuilder out = new StringBuilder(content.length());
    int copied = 0;
    for (int match = content.indexOf(pattern); match >= 0; ) {
      out.append(content, copied, match).append(replacement);
      copied = match + pattern.length();
      match = content.indexOf(pattern, copied);
      int limit = match < 0 ? content.length() : match;
      int end = copied;
      while (end < limit && !terminates(content.charAt(end), pad)) {
        end++;
      }
      if (end == content.length() || terminates(content.charAt(end), pad)) {
        out.append(content, copied, end);
        out.append(String.valueOf(pad).repeat(end - out.length()));
        copied = end;
      }
    }
    return out.append(content, copied, content.length()).toString();
  }

  private static boolean terminates(char c, char pad) {
    return c == pad || c == 0;
  }

  private static String bytesOf(String field, String text) {
    try {
      return new String(Converters.utf8().parse(text), ISO_8859_1);
    } catch (IllegalArgumentException e) {
      throw Faults.invalid("", field + " holds half of a surrogate pair, which is not UTF-8");
    }
  }
}
