package dev.envbinder.core.internal.document;

import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.document.Node.Form;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the syntax of {@link java.util.Properties#load}, which itself tells no line numbers. */
final class PropertiesReader {
  private static final String BLANKS = " \t\f";
  private static final String BAD_ESCAPE =
      "has a \\u without four hex digits; double the backslash";

  private PropertiesReader() {}

  static Node read(Document document) {
    Map<String, Node> entries = new LinkedHashMap<>();
    Iterator<String> lines = document.text().lines().iterator();
    for (int number = 1; lines.hasNext(); number++) {
      String line = stripLeading(lines.next());
      if (line.isEmpty() || line.startsWith("#") || line.startsWith("!")) {
        continue;
      }
      int first = number;
      StringBuilder logical = new StringBuilder();
      for (; continues(line); number++) {
        logical.append(line, 0, line.length() - 1);
        line = lines.hasNext() ? stripLeading(lines.next()) : "";
      }
      if (!logical.append(line).isEmpty()) {
        document.count(first, 1);
        Node entry = entry(document, logical.toString(), first);
        entries.put(entry.key(), entry);
      }
    }
    return new Node("", 1, Form.MAPPING, "", withLists(entries));
  }

  /** Joins {@code tags[0]}, {@code tags[1]} and so on into the list that they stand for. */
  private static List<Node> withLists(Map<String, Node> entries) {
    for (String first : List.copyOf(entries.keySet())) {
      if (first.endsWith("[0]")) {
        String key = first.substring(0, first.length() - "[0]".length());
        List<Node> items = new ArrayList<>();
        for (Node item = entries.get(first);
            item != null;
            item = entries.remove(key + "[" + items.size() + "]")) {
          items.add(item);
        }
        entries.put(first, new Node(key, items.get(0).line(), Form.LIST, "", items));
      }
    }
    return new ArrayList<>(entries.values());
  }

  private static Node entry(Document document, String line, int number) {
    int keyEnd = 0;
    while (keyEnd < line.length() && ("=:" + BLANKS).indexOf(line.charAt(keyEnd)) < 0) {
      keyEnd += line.charAt(keyEnd) == '\\' ? 2 : 1;
    }
    String key = unescape(line.substring(0, keyEnd));
    if (key == null) {
      throw document.fault(Kind.SYNTAX, number, BAD_ESCAPE);
    }
    String rest = stripLeading(line.substring(keyEnd));
    String raw =
        rest.startsWith("=") || rest.startsWith(":") ? stripLeading(rest.substring(1)) : rest;
    if (isUnescapedPath(raw)) {
      String fault = "is a path whose backslashes would be lost; double them, or use /";
      return Node.leaf(key, number, Form.FAULT, fault);
    }
    String value = unescape(raw);
    return value == null
        ? Node.leaf(key, number, Form.FAULT, BAD_ESCAPE)
        : document.scalar(key, number, value);
  }

  private static boolean isUnescapedPath(String raw) {
    return raw.startsWith(":\\", 1)
        && !raw.startsWith("\\", 3)
        && Character.isLetter(raw.charAt(0));
  }

  /** Returns null for a malformed Unicode escape. */
  private static @Nullable String unescape(String raw) {
    StringBuilder out = new StringBuilder(raw.length());
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (c != '\\') {
        out.append(c);
      } else if (raw.charAt(++i) != 'u') {
        int control = "tnrf".indexOf(raw.charAt(i));
        out.append(control < 0 ? raw.charAt(i) : "\t\n\r\f".charAt(control));
      } else if (i + 4 < raw.length()
          && raw.substring(i + 1, i + 5).chars().allMatch(HexFormat::isHexDigit)) {
        out.append((char) HexFormat.fromHexDigits(raw, i + 1, i + 5));
        i += 4;
      } else {
        return null;
      }
    }
    return out.toString();
  }

  private static boolean continues(String line) {
    int i = line.length();
    while (i > 0 && line.charAt(i - 1) == '\\') {
      i--;
    }
    return (line.length() - i) % 2 == 1;
  }

  private static String stripLeading(String line) {
    int i = 0;
    while (i < line.length() && BLANKS.indexOf(line.charAt(i)) >= 0) {
      i++;
    }
    return line.substring(i);
  }
}
