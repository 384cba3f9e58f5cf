package dev.envbinder.core.internal.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.document.Node.Form;
import dev.envbinder.core.internal.document.Node.Style;
import dev.envbinder.core.internal.io.FileText;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the syntax of {@link java.util.Properties#load}, which itself tells no line numbers. */
final class PropertiesReader {
  private static final String BLANKS = " \t\f";
  private static final String BAD_ESCAPE =
      "has a \\u without four hex digits; double the backslash";

  /** So many letters beyond ASCII in a row are no word of a language that ISO-8859-1 serves. */
  private static final int FOREIGN_RUN = 6;

  private final String text;
  private int position;

  /** The number of the last line that was taken. */
  private int number;

  private PropertiesReader(Document document) {
    this.text = document.text();
  }

  /**
   * Returns an application's file in ISO-8859-1, as Spring reads it, unless its entries are UTF-8,
   * as Quarkus reads them.
   */
  static FileText inItsEncoding(FileText file) {
    if (!file.damaged() || file.start() > 0) {
      return file;
    }
    PropertiesReader lines = new PropertiesReader(new Document(file, Dialect.APPLICATION));
    while (lines.hasLine()) {
      String line = stripLeading(lines.nextLine());
      if (!isComment(line) && file.isUndecodable(line)) {
        return file.asLatin1();
      }
    }
    return file;
  }

  /**
   * Returns the entries of each part that Spring's {@code #---} lines mark, to be {@link #join}ed.
   */
  static List<Node> read(Document document) {
    List<List<Node>> sections = new ArrayList<>(List.of(new ArrayList<>()));
    PropertiesReader lines = new PropertiesReader(document);
    char lastComment = 0;
    while (lines.hasLine()) {
      String typed = lines.nextLine();
      String line = stripLeading(typed);
      // A backslash alone continues nothing, so the next line may still be a comment.
      if (line.isEmpty() || line.equals("\\")) {
        lastComment = 0;
      } else if (isComment(line)) {
        boolean separates = line.charAt(0) != lastComment && isSeparator(typed);
        markSection(sections, separates);
        lastComment = separates ? lastComment : line.charAt(0);
      } else {
        lastComment = 0;
        int first = lines.number;
        StringBuilder logical = new StringBuilder();
        while (continues(line)) {
          logical.append(line, 0, line.length() - 1);
          line = lines.hasLine() ? stripLeading(lines.nextLine()) : "";
        }
        document.count(first, 1);
        add(document, entry(document, logical.append(line).toString(), first), sections);
      }
    }
    List<Node> roots = new ArrayList<>();
    for (List<Node> entries : sections) {
      roots.add(new Node("", 1, Form.MAPPING, "", entries));
    }
    return roots;
  }

  private boolean hasLine() {
    return position < text.length();
  }

  private String nextLine() {
    int newline = text.indexOf('\n', position);
    String line = text.substring(position, newline < 0 ? text.length() : newline);
    position += line.length() + 1;
    number++;
    return line;
  }

  /** Makes one mapping of the parts, in which the last of identical keys wins. */
  static Node join(List<Node> sections) {
    Map<String, Node> entries = new LinkedHashMap<>();
    for (Node section : sections) {
      for (Node entry : section.children()) {
        entries.put(entry.key(), entry);
      }
    }
    return new Node("", 1, Form.MAPPING, "", Node.withLists(entries));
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

  private static boolean isSeparator(String line) {
    return isComment(line)
        && line.startsWith("---", 1)
        && stripLeading(line.substring(4)).isEmpty();
  }

  private static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("!");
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
    if (document.file.charset().equals(ISO_8859_1) && looksLikeOtherEncoding(raw)) {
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

  /**
   * Whether text that was read as ISO-8859-1 looks like UTF-8, or a code page of another script.
   */
  private static boolean looksLikeOtherEncoding(String raw) {
    int run = 0;
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      run = c >= 0xA0 && c <= 0xFF ? run + 1 : 0;
      boolean utf8Pair =
          run > 1 && c <= 0xBF && (raw.charAt(i - 1) == 0xC2 || raw.charAt(i - 1) == 0xC3);
      if (utf8Pair || run == FOREIGN_RUN) {
        return true;
      }
    }
    return false;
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
      } else if (hasFourHexDigits(raw, i + 1)) {
        out.append((char) HexFormat.fromHexDigits(raw, i + 1, i + 5));
        i += 4;
      } else {
        return null;
      }
    }
    return out.toString();
  }

  private static boolean hasFourHexDigits(String raw, int start) {
    int end = start;
    while (end < raw.length() && end < start + 4 && HexFormat.isHexDigit(raw.charAt(end))) {
      end++;
    }
    return end == start + 4;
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
