package dev.envbinder.core.internal.document;

import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.io.Format;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Says where and why a file is not YAML. Needs SnakeYAML to load. */
final class YamlFaults {
  /** A key and its colon, or a list's dash, before a character that only looks like a space. */
  private static final Pattern FALSE_SPACE =
      Pattern.compile("[ -]*+([\\w.-]++:)?[\\p{Zs}\\u200B\\uFEFF&&[^ ]]");

  private YamlFaults() {}

  /** Returns the fault behind what the parser threw when it had read up to the mark. */
  static RuntimeException malformed(Document document, RuntimeException failure, Mark reached) {
    Mark at = failure instanceof MarkedYAMLException marked ? placeOf(marked) : reached;
    blameFalseSpace(document, at.getLine() + 1);
    return document.malformed(Format.YAML, at.getLine() + 1, at.getColumn() + 1, advice(failure));
  }

  /** Refuses a scalar that starts like a key and its colon, before a false space. */
  static void refuseIfMeantAsEntry(Document document, Node scalar) {
    Matcher start = FALSE_SPACE.matcher(scalar.text());
    if (start.lookingAt() && start.group(1) != null && !startsSentence(start.group(1))) {
      blameFalseSpace(document, scalar.line());
    }
  }

  private static boolean startsSentence(String word) {
    return Character.isUpperCase(word.charAt(0)) && Character.isLowerCase(word.charAt(1));
  }

  /** The parser reads on past such a line as text, and fails only at a later one. */
  private static void blameFalseSpace(Document document, int lastLine) {
    List<String> lines = document.text().lines().limit(lastLine).toList();
    for (int i = lines.size() - 1; i >= 0; i--) {
      Matcher start = FALSE_SPACE.matcher(lines.get(i));
      if (start.lookingAt()) {
        String cause = document.unseen(start.group()).orElseThrow();
        throw document.fault(Kind.SYNTAX, i + 1, "is not YAML; the line " + cause);
      }
      // An earlier line that is a proper entry was read as one, so the cause is not above it.
      if (i < lastLine - 1 && lines.get(i).contains(": ") && !lines.get(i).contains("#")) {
        return;
      }
    }
  }

  private static Mark placeOf(MarkedYAMLException failure) {
    boolean unfinished = String.valueOf(failure.getContext()).startsWith("while scanning a");
    return unfinished && failure.getContextMark() != null
        ? failure.getContextMark()
        : failure.getProblemMark();
  }

  /** SnakeYAML's own message quotes the file. */
  private static String advice(RuntimeException failure) {
    String message = String.valueOf(failure.getMessage());
    if (message.contains("(TAB)")) {
      return "indent with spaces, not tabs";
    } else if (message.contains("escape")) {
      return "put text that has a backslash in single quotes";
    } else if (message.contains("quoted scalar")) {
      return "close the quote";
    }
    return "check the indentation and the \"key: value\" form, and quote text that has signs";
  }
}
