package dev.envbinder.core.internal.dotenv;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.EnvException;
import dev.envbinder.core.Problem;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.io.FileText;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.source.MapSource;
import dev.envbinder.core.internal.text.Escapes;
import dev.envbinder.core.internal.text.Names;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Spells values and comments so that they read back, here and in a shell, as nothing more. */
public final class SafeText {
  private static final Pattern BARE = Pattern.compile("[A-Za-z0-9_.,:/@%+=-]*+");
  private static final Pattern LINE_BREAK = Pattern.compile("\\R");

  private SafeText() {}

  /** Refuses a variable that would not read back from a file in the charset. */
  public static void check(String name, String value, Charset charset) {
    if (!Names.isValid(name)) {
      // What is not a name may be a whole NAME=secret.
      String start = name.substring(0, Math.min(Parser.nameEnd(name, 0), 100));
      throw refusal(
          Kind.INVALID,
          start,
          "a name to write must be only letters, digits, _ . and -, not empty");
    }
    if (value.length() > Limits.VALUE) {
      throw refusal(Kind.LIMIT, name, Limits.PAST_VALUE);
    }
    if (value.indexOf(0) >= 0) {
      throw refusal(Kind.INVALID, name, "holds a NUL, which a file cannot; encode it as Base64");
    }
    if (!charset.canEncode() || !charset.newEncoder().canEncode(name + "=" + value)) {
      String cause = "holds a lone surrogate, or a character that " + charset.name() + " lacks";
      throw refusal(Kind.INVALID, name, cause + "; correct it, or keep the file in UTF-8");
    }
    if (value.contains(":\r") && !readsBack(of(value, "\n"))) {
      throw refusal(Kind.INVALID, name, "has a CR after a drive, which would read back as a path");
    }
  }

  private static EnvException refusal(Kind kind, String name, String message) {
    return new EnvException(Problem.of(kind, name, message));
  }

  /** Spells a value for a file with that line end. */
  static String of(String value, String lineEnd) {
    if (!lineEnd.equals("\n") && value.indexOf('\n') >= 0) {
      // Compose would keep the CR of a real line end in the value.
      String oneLine = escaped(value).replace("\n", "\\n");
      if (!value.contains(":\n") || readsBack(oneLine)) {
        return oneLine;
      }
    }
    return (BARE.matcher(value).matches() ? value : quoted(value)).replace("\n", lineEnd);
  }

  private static String quoted(String value) {
    if (hasNoneOf(value, "\"$`\\\r")) {
      return '"' + value + '"';
    }
    return hasNoneOf(value, "'\r") && !value.endsWith("\\") ? '\'' + value + '\'' : escaped(value);
  }

  private static String escaped(String value) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      out.append("\\\"$`\r".indexOf(c) >= 0 ? "\\" : "").append(c == '\r' ? 'r' : c);
    }
    return out.append('"').toString();
  }

  /** The reader refuses an escape that may be part of a path, as after a drive's colon. */
  private static boolean readsBack(String spelling) {
    try {
      Definitions line = Parser.parse(new FileText("", "A=" + spelling, UTF_8, false));
      return Resolver.resolve(line, new MapSource(Map.of())).get("A") != null;
    } catch (EnvException faulty) {
      return false;
    }
  }

  /** Returns the lines of a comment, whatever any tool takes for a line break. */
  static List<String> comment(String text, Charset charset) {
    return LINE_BREAK
        .splitAsStream(text.strip())
        .map(line -> ("# " + Escapes.oneLine(line.replace('\t', ' '))).stripTrailing())
        .map(line -> charset.canEncode() ? new String(line.getBytes(charset), charset) : line)
        .toList();
  }

  private static boolean hasNoneOf(String value, String characters) {
    return characters.chars().allMatch(c -> value.indexOf(c) < 0);
  }
}
