package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.Origin;
import dev.envbinder.core.Problem.Kind;
import dev.envbinder.core.internal.io.FileFaults;
import dev.envbinder.core.internal.io.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Gathers edits and applies them to a file in one pass, changing no other character. */
public final class Editor {
  private final Definitions file;
  private final String text;
  private final String lineEnd;
  private final Map<String, String> changed = new HashMap<>();
  private final Set<String> removed = new HashSet<>();

  /** New variables under their names, and comments under their numbers. */
  private final Map<Object, String> appended = new LinkedHashMap<>();

  private int comments;

  /** Roughly the most that the edits add. Doubling the largest text would exhaust a small heap. */
  private long growth;

  public Editor(Definitions file) {
    if (file.count > Limits.EDITED) {
      throw FileFaults.of(Kind.LIMIT, Origin.of(file.file.place()), Limits.PAST_EDITED);
    }
    this.file = file;
    this.text = file.text;
    int second = Parser.nextLine(text, 0);
    this.lineEnd =
        text.startsWith("\r\n", second - 2)
            ? "\r\n"
            : text.startsWith("\r", second - 1) ? "\r" : "\n";
  }

  /** Returns the names that have a line of their own, in order. */
  public static Set<String> names(Definitions file) {
    return ListedNames.of(file, definition -> !file.isConditional(definition));
  }

  /** Takes a variable that has passed {@link SafeText#check}. */
  public void set(String name, String value) {
    growth += name.length() + 2L * value.length() + 8;
    if (removed.contains(name) || lastLine(name) < 0) {
      appended.put(name, value);
    } else {
      changed.put(name, value);
    }
  }

  public void remove(String name) {
    removed.add(name);
    appended.remove(name);
  }

  public void comment(String comment) {
    if (!comment.isBlank()) {
      growth += 4L * comment.length() + 8;
      appended.put(comments++, comment);
    }
  }

  /** Returns the edited text, not yet copied, so that the definitions can be freed first. */
  public CharSequence apply() {
    Map<Integer, String> values = new HashMap<>();
    changed.forEach((name, value) -> values.put(lastLine(name), value));
    StringBuilder out = new StringBuilder(text.length() + (int) Math.min(growth, Limits.FILE));
    int copied = 0;
    for (int i = 0; i < file.count; i++) {
      String value = values.get(i);
      if (!file.isConditional(i) && removed.contains(file.name(i))) {
        int start = Math.max(Parser.lineStart(text, file.nameStarts[i]), file.file.start());
        out.append(text, copied, start);
        copied = Parser.nextLine(text, file.valueEnds[i]);
      } else if (value != null && !(file.literal[i] && file.literalValue(i).equals(value))) {
        copied = replace(i, value, copied, out);
      }
    }
    out.append(text, copied, text.length());
    appended.forEach((key, content) -> append(key, content, out));
    return out;
  }

  private int lastLine(String name) {
    int definition = file.last(name);
    while (definition >= 0 && file.isConditional(definition)) {
      definition = file.previous(definition);
    }
    return definition;
  }

  /** Copies the text up to the definition's value, writes the new one, and returns its old end. */
  private int replace(int definition, String value, int copied, StringBuilder out) {
    int start = file.valueStarts[definition];
    int end = file.valueEnds[definition];
    int sign = start - 1;
    while (Parser.isBlank(text.charAt(sign))) {
      sign--;
    }
    // After "K= ", a shell would run the value. "K = v" and "K: v" are not for a shell.
    boolean spaced = text.charAt(sign) == ':' || Parser.isBlank(text.charAt(sign - 1));
    out.append(text, copied, spaced ? start : sign + 1);
    if (spaced && start == end) {
      out.append(' ');
      end += text.startsWith(" ", end) && !text.startsWith("#", end + 1) ? 1 : 0;
    }
    out.append(beforeComment(SafeText.of(value, lineEnd), end));
    if (text.startsWith("#", end)) {
      out.append(' ');
    }
    return end;
  }

  /** Compose takes a comment for part of a bare value that is empty, or that a tab follows. */
  private String beforeComment(String spelling, int valueEnd) {
    int next = valueEnd;
    while (next < text.length() && Parser.isBlank(text.charAt(next))) {
      next++;
    }
    boolean bare = !spelling.startsWith("\"") && !spelling.startsWith("'");
    boolean afterTab = next > valueEnd && text.charAt(next - 1) == '\t';
    return text.startsWith("#", next) && bare && (spelling.isEmpty() || afterTab)
        ? '"' + spelling + '"'
        : spelling;
  }

  private void append(Object key, String content, StringBuilder out) {
    boolean empty = out.length() == file.file.start();
    if (!empty && !Parser.isLineEnd(out.charAt(out.length() - 1))) {
      out.append(lineEnd);
    }
    if (key instanceof String name) {
      out.append(name).append('=').append(SafeText.of(content, lineEnd)).append(lineEnd);
      return;
    }
    String tail = out.substring(Math.max(0, out.length() - 2 * lineEnd.length()));
    if (!empty && !tail.equals(lineEnd + lineEnd)) {
      out.append(lineEnd);
    }
    SafeText.comment(content, file.file.charset())
        .forEach(line -> out.append(line).append(lineEnd));
  }
}
