package dev.envbinder.core.internal.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.document.Node.Form;
import dev.envbinder.core.internal.document.Node.Style;
import dev.envbinder.core.internal.io.FileText;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the syntax of {@link java.util.Properties#load}, which itself tells no line numbers. */
final class PropertiesReader {
  private static final String BLANKS = " \t\f";
  private static final String BAD_ESCAPE =
      "has a \\u without four hex digits; double the backslash";

  private static final Pattern SEPARATOR = Pattern.compile("[#!]---[ \\t\\f]*");

  /** What UTF-8, or a code page of another script, looks like as ISO-8859-1. */
  private static final Pattern OTHER_ENCODING =
      Pattern.compile("[\\xC2\\xC3][\\xA0-\\xBF]|[\\xA0-\\xFF]{6}");

  private PropertiesReader() {}

  /**
   * Returns an application's file in ISO-8859-1, as Spring reads it, unless its entries are UTF-8,
   * as Quarkus reads them.
   */
  static FileText inItsEncoding(FileText file) {
    boolean legacy =
        file.damaged()
            && file.start() == 0
            && file.text()
                .lines()
                .anyMatch(l -> !isComment(stripLeading(l)) && file.isUndecodable(l));
    return legacy ? file.asLatin1() : file;
  }

  /**
   * Returns the entries of each part that Spring's {@code #---} lines mark, to be {@link #join}ed.
   */
  static List<Node> read(Document document) {
    List<List<Node>> sections = new ArrayList<>(List.of(new ArrayList<>()));
    Iterator<String> lines = document.text().lines().iterator();
    char lastComment = 0;
    for (int number = 1; lines.hasNext(); number++) {
      String typed = lines.next();
      String line = stripLeading(typed);
      // A backslash alone continues nothing, so the next line may still be a comment.
      if (line.isEmpty() || line.equals("\\")) {
        lastComment = 0;
      } else if (isComment(line)) {
        boolean separates = line.charAt(0) != lastComment && SEPARATOR.matcher(typed).matches();
        markSection(sections, separates);
        lastComment = separates ? lastComment : line.charAt(0);
      } else {
        lastComment = 0;
        int first = number;
        StringBuilder logical = new StringBuilder();
        for (; continues(line); number++) {
          logical.append(line, 0, line.length() - 1);
          line = lines.hasNext() ? stripLeading(lines.next()) : "";
        }
        document.count(first, 1);
        add(document, entry(document, logical.append(line).toString(), first), sections);
      }
    }
    return sections.stream().map(entries -> new Node("", 1, Form.MAPPING, "", entries)).toList();
  }

  /** Makes one mapping of the parts, in which the last of identical keys wins. */
  static Node join(List<Node> sections) {
    Map<String, Node> entries = new LinkedHashMap<>();
    sections.forEach(
        section -> section.children().forEach(entry -> entries.put(entry.key(), entry)));
    return new Node("", 1, Form.MAPPING, "", withLists(entries));
  }

  /** As in Spring, a separator with another comment next to it is only a decoration. */
  private static void markSection(List<List<Node>> sections, boolean separates) {
    boolean empty = sections.get(sections.size() - 1).isEmpty();
    if (separates && !empty) {
      sections.add(new ArrayList<>());
    } else if (!separates && empty && sections.size() > 1) {
      sections.remove(sections.size() - 1);
    }
  }

  private static void add(Document document, Node entry, List<List<Node>> sections) {
    List<Node> section = sections.get(sections.size() - 1);
    String key = entry.key();
    if (document.dialect == Dialect.LITERAL) {
      section.add(entry);
    } else if (document.unseen(key).isPresent()) {
      document.warn(entry.line(), "is not read, since its key " + document.unseen(key).get());
    } else if (key.endsWith("[]") && entry.form() == Form.SCALAR) {
      // Spring's short form of a list.
      List<Node> items = new ArrayList<>();
      for (String item : KeySyntax.commaSeparated(entry.text())) {
        document.count(entry.line(), 2);
        items.add(document.scalar("", entry.line(), item));
      }
      section.add(new Node(key.substring(0, key.length() - 2), entry.line(), Form.LIST, "", items));
    } else {
      section.add(entry);
    }
  }

  private static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("!");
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
        : document.scalar(key, number, value).styled(styleOf(raw, document));
  }

  private static Style styleOf(String raw, Document document) {
    if (document.file.charset().equals(ISO_8859_1) && OTHER_ENCODING.matcher(raw).find()) {
      return Style.DOUBTFUL_LATIN1;
    }
    boolean blank = false;
    for (int i = 0; i < raw.length(); i++) {
      blank = BLANKS.indexOf(raw.charAt(i)) >= 0;
      if (raw.charAt(i) == '\\'
          && Character.isLetter(raw.charAt(++i))
          && "tnrfu".indexOf(raw.charAt(i)) < 0) {
        return Style.LOST_BACKSLASH;
      }
    }
    return blank ? Style.TRAILING_BLANK : Style.USUAL;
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
