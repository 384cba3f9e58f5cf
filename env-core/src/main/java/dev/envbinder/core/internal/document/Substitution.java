package dev.envbinder.core.internal.document;

import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.dotenv.Evaluation;
import dev.envbinder.core.internal.io.Limits;
import dev.envbinder.core.internal.lookup.BadReference;
import dev.envbinder.core.internal.lookup.Found;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the placeholders of one scalar. It pauses at a value that is not worked out yet, so a
 * long chain needs no deep stack.
 */
final class Substitution {
  // Not compiled here, since few files come near either.
  private static final String HANDLER = "(?s)[a-z][a-z0-9-]*+::[^:].{4,}";
  private static final String RANDOM =
      "random\\.(int|integer|long|float|port|value|uuid2?|shortuuid)([(\\[].*)?";

  private static final int LONGEST_QUOTED_NAME = 200;

  /** Where a placeholder's <code>$</code>, separator and closing brace are. */
  private record Placeholder(int start, int separator, int close) {}

  /** A stretch of the text that is being copied: all of it, a default, or a placeholder's name. */
  private static final class Stretch {
    int position;
    final int end;
    final StringBuilder out;
    final @Nullable Placeholder nameOf;

    Stretch(int position, int end, StringBuilder out, @Nullable Placeholder nameOf) {
      this.position = position;
      this.end = end;
      this.out = out;
      this.nameOf = nameOf;
    }
  }

  private final String text;
  private final int[] closing;
  private final boolean spring;
  private final Dialect dialect;
  private final Evaluation evaluation;
  private final Deque<Stretch> stretches = new ArrayDeque<>(4);
  private final StringBuilder result = new StringBuilder();

  /** Null unless the result is YAML that is yet to be parsed. */
  private final @Nullable UnquotedYaml unquoted;

  private long length;

  Substitution(Node scalar, Dialect dialect, Evaluation evaluation) {
    this.text = scalar.text();
    this.closing = closingBraces(text);
    this.dialect = dialect;
    this.spring = dialect == Dialect.APPLICATION;
    this.evaluation = evaluation;
    boolean reparsed = !spring && scalar.style() == Node.Style.UNQUOTED_YAML && text.contains("${");
    this.unquoted = reparsed ? new UnquotedYaml(result) : null;
    stretches.push(new Stretch(0, text.length(), result, null));
  }

  /** Returns, at the index of each opening brace, that of its closing one or else 0. */
  static int[] closingBraces(String text) {
    int[] closing = new int[text.length()];
    // An open brace's cell links to the one before it, as a negative number.
    int open = -1;
    for (int i = 0; i < closing.length; i++) {
      if (text.charAt(i) == '{') {
        closing[i] = -open - 1;
        open = i;
      } else if (text.charAt(i) == '}' && open >= 0) {
        int outer = -closing[open] - 1;
        closing[open] = i;
        open = outer;
      }
    }
    while (open >= 0) {
      int outer = -closing[open] - 1;
      closing[open] = 0;
      open = outer;
    }
    return closing;
  }

  /** Returns true once the result is whole, and false if the evaluation must wait or has failed. */
  boolean advance() {
    boolean going = true;
    while (going && !stretches.isEmpty()) {
      Stretch stretch = stretches.element();
      if (stretch.position < stretch.end) {
        going = copyUpToPlaceholder(stretch);
      } else if (stretch.nameOf != null) {
        going = replace(stretch.nameOf, stretch.out.toString());
      } else {
        stretches.pop();
      }
    }
    return going;
  }

  /** Returns the result, or null if it is YAML's null. */
  @Nullable String text() {
    return unquoted == null ? result.toString() : unquoted.text();
  }

  /** Returns the result as items of a list, or null if it is YAML's null. */
  @Nullable List<String> items(boolean inBrackets) {
    if (unquoted != null && inBrackets) {
      return unquoted.items();
    }
    String item = text();
    return item == null ? null : List.of(item);
  }

  private boolean copyUpToPlaceholder(Stretch stretch) {
    int from = stretch.position;
    int start = from;
    while (start < stretch.end && !(text.startsWith("${", start) && closing[start + 1] > 0)) {
      start++;
    }
    if (from == 0 && start > 0 && text.startsWith("${")) {
      evaluation.warn("starts with a ${ that is never closed, and so stays text; add the }", false);
    }
    stretch.position = start;
    char before = start > from && start < stretch.end ? text.charAt(start - 1) : ' ';
    if (before == (spring ? '\\' : '$')) {
      stretch.out.append(text, from, start - 1).append("${");
      stretch.position = start + 2;
      return true;
    }
    stretch.out.append(text, from, start);
    if (before == '$') {
      evaluation.warn(
          "has $${, read as Spring reads it: a $ and then a placeholder. To keep ${ as text, which"
              + " Quarkus would, put a backslash before it",
          false);
    }
    return start == stretch.end || open(stretch, start);
  }

  private boolean open(Stretch stretch, int start) {
    if (stretches.size() > Limits.NESTING) {
      evaluation.fail(Kind.LIMIT, Limits.PAST_NESTING);
      return false;
    }
    int close = closing[start + 1];
    int separator = start + 2;
    while (separator < close && !isSeparator(separator)) {
      separator = Math.max(separator, closing[separator]) + 1;
    }
    stretch.position = close + 1;
    Placeholder placeholder = new Placeholder(start, separator, close);
    stretches.push(new Stretch(start + 2, separator, new StringBuilder(), placeholder));
    return true;
  }

  private boolean isSeparator(int index) {
    return spring
        ? text.charAt(index) == ':' && text.charAt(index - 1) != '\\'
        : text.startsWith(":-", index);
  }

  private boolean replace(Placeholder placeholder, String typedName) {
    String name = spring ? typedName.replace("\\:", ":") : typedName;
    Found found = PlaceholderSearch.find(name, dialect, evaluation);
    String value = found == null ? null : evaluation.follow(found);
    if (found != null && value == null) {
      return false;
    }
    PlaceholderSearch.noteReference(name, found, dialect, evaluation);
    stretches.pop();
    StringBuilder out = stretches.element().out;
    if (value == null) {
      return fallBack(placeholder, name, out);
    }
    if (!evaluation.admit(length, value.length())) {
      return false;
    }
    length += value.length();
    if (unquoted != null && out == result) {
      unquoted.addVariable(value);
    } else {
      out.append(value);
    }
    return true;
  }

  private boolean fallBack(Placeholder placeholder, String name, StringBuilder out) {
    if (spring && name.startsWith("random.") && name.matches(RANDOM)) {
      return refuse(placeholder, "only the framework can draw; set the value in a layer above");
    }
    if (placeholder.separator() == placeholder.close()) {
      return refuse(
          placeholder, "is not set; set it, or add a default after " + (spring ? ":" : ":-"));
    }
    if (spring) {
      warnOfFalseDefault(placeholder);
    }
    int start = placeholder.separator() + (spring ? 1 : 2);
    int end = placeholder.close();
    int backtick =
        spring && end - start > 1 && text.charAt(start) == '`' && text.charAt(end - 1) == '`'
            ? 1
            : 0;
    stretches.push(new Stretch(start + backtick, end - backtick, out, null));
    return true;
  }

  /** What follows the colon may mean something else to a part of a framework. */
  private void warnOfFalseDefault(Placeholder placeholder) {
    int name = placeholder.start() + 2;
    boolean whole = placeholder.start() == 0 && placeholder.close() == text.length() - 1;
    String unread =
        ", which is not decoded here but read as a name and a default. Set the value in a layer above";
    if (text.startsWith("::", placeholder.separator())
        && text.substring(name, placeholder.close()).matches(HANDLER)) {
      evaluation.warn("looks like a secret for one of Quarkus's handlers" + unread, whole);
    } else if (text.startsWith("sm://", name)) {
      evaluation.warn("looks like a reference to Google's Secret Manager" + unread, whole);
    } else if (text.startsWith(":#{null}}", placeholder.separator())) {
      evaluation.warn(
          "has the default #{null}, which only Spring's @Value evaluates, and so stays text. Leave the default empty",
          false);
    }
  }

  private boolean refuse(Placeholder placeholder, String complaint) {
    // Quoted as it is typed, since a name that is built from variables may hold their secrets.
    String typed = text.substring(placeholder.start() + 2, placeholder.separator());
    // What follows a colon is a default in the wrong dialect, and may be a password.
    int colon = typed.indexOf(':');
    String shown =
        typed.substring(0, Math.min(colon < 0 ? typed.length() : colon, LONGEST_QUOTED_NAME));
    String reference =
        BadReference.to(
            shown.equals(typed) ? typed : shown + "...",
            text,
            placeholder.start(),
            placeholder.close() + 1);
    evaluation.fail(Kind.INVALID, reference + ", which " + complaint);
    return false;
  }
}
