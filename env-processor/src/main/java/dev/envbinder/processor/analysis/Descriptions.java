package dev.envbinder.processor.analysis;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;

/** Turns a member's Javadoc, or its KDoc, into plain text. */
final class Descriptions {
  private static final int LONGEST = 10_000;
  private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^\\s*@(?=[a-z])");
  private static final Pattern UNICODE_ESCAPE = Pattern.compile("(?<!\\\\)\\\\u+(\\p{XDigit}{4})");
  private static final Pattern MARKUP =
      Pattern.compile(
          "\\{@(\\w+)\\s*((?:[^{}]++|\\{[^{}]*+})*+)}|</?([a-zA-Z]+)[^<>]*>|&(lt|gt|amp|quot);");

  private Descriptions() {}

  /** Returns empty text if there is none, as for a type from a class file. */
  static String of(Property property, Elements elements) {
    String own = property.component() == null ? plain(sections(property.field(), elements)[0]) : "";
    if (!own.isEmpty() || (property.component() == null && property.kotlin() == null)) {
      return own;
    }
    String[] sections = sections(property.owner(), elements);
    for (int i = 1; i < sections.length; i++) {
      String[] words = sections[i].split("\\s+", 3);
      if (words.length == 3
          && words[0].matches("param|property")
          && words[1].equals(property.name())) {
        return plain(words[2]);
      }
    }
    return "";
  }

  private static String[] sections(Element element, Elements elements) {
    String comment = elements.getDocComment(element);
    return BLOCK_TAG.split(comment == null ? "" : unescaped(comment), -1);
  }

  /** ECJ leaves Unicode escapes in a comment, where javac translates them. */
  private static String unescaped(String comment) {
    return UNICODE_ESCAPE
        .matcher(comment)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }

  private static String plain(String javadoc) {
    String bounded = javadoc.substring(0, Math.min(javadoc.length(), LONGEST));
    String text =
        MARKUP.matcher(bounded).replaceAll(markup -> Matcher.quoteReplacement(textOf(markup)));
    return text.strip().replaceAll("\\s+", " ");
  }

  private static String textOf(MatchResult markup) {
    if (markup.group(1) != null) {
      String body = markup.group(2).strip();
      return markup.group(1).startsWith("link")
          ? body.replaceFirst("^[^\\s(]+(\\([^)]*\\))?\\s+|^#", "")
          : body;
    } else if (markup.group(3) != null) {
      String tag = markup.group(3);
      // Anything else in angle brackets is more likely a placeholder, as in <host>:<port>.
      return tag.matches("p|br|li|[uo]l|pre")
          ? " "
          : tag.matches("[abi]|em|strong|code|tt") ? "" : markup.group();
    }
    return switch (markup.group(4)) {
      case "lt" -> "<";
      case "gt" -> ">";
      case "amp" -> "&";
      default -> "\"";
    };
  }
}
