package dev.envbinder.core.internal.dotenv;

import dev.envbinder.core.Origin;
import dev.envbinder.core.internal.io.FileText;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The definitions of a {@code .env} file, numbered in order. They are offsets into its text and not
 * objects, so that the largest file fits a small heap. Thread-safe once parsed.
 *
 * <p>Each {@code ${NAME:=word}} is a <em>conditional</em> definition, placed just before its
 * <em>host</em>, the definition whose value holds it.
 */
public final class Definitions {
  private static final int NONE = -1;

  final FileText file;
  final String text;
  int count;
  int[] nameStarts = new int[32];
  int[] lines = new int[32];

  /** The value as spelled, with its quotes. A conditional has its host for a start, and no end. */
  int[] valueStarts = new int[32];

  int[] valueEnds = new int[32];

  /** Whether the value is just its spelling, less any quotes. */
  boolean[] literal = new boolean[32];

  boolean hasDuplicates;
  boolean hasConditionals;
  private int[] previous = {};

  /** Open addressing: one more than the number of the last definition of each name. */
  private int[] table = {};

  /** Varies, so that no file can be made of names that collide. */
  private final long seed = System.nanoTime();

  private final Map<Integer, int[]> duplicates = new HashMap<>();

  Definitions(FileText file) {
    this.file = file;
    this.text = file.text();
  }

  /** Returns the file that was parsed. */
  public FileText file() {
    return file;
  }

  void add(int nameStart, int line, int valueStart, int valueEnd, boolean isLiteral) {
    if (count == lines.length) {
      // A large file is expected to go on as it began, since each copy splinters a small heap.
      long rest = (long) text.length() - nameStart;
      long expected = count < 1 << 18 ? count : count / 8 + rest * count / nameStart;
      // No definition is shorter than "A=\n".
      int capacity = count + (int) Math.min(expected, rest / 3 + 2);
      nameStarts = Arrays.copyOf(nameStarts, capacity);
      lines = Arrays.copyOf(lines, capacity);
      valueStarts = Arrays.copyOf(valueStarts, capacity);
      valueEnds = Arrays.copyOf(valueEnds, capacity);
      literal = Arrays.copyOf(literal, capacity);
    }
    nameStarts[count] = nameStart;
    lines[count] = line;
    valueStarts[count] = valueStart;
    valueEnds[count] = valueEnd;
    literal[count++] = isLiteral;
  }

  void addConditional(int nameStart, int line) {
    add(nameStart, line, NONE, NONE, false);
    hasConditionals = true;
  }

  /** Completes the parse. */
  void index() {
    previous = new int[count];
    // The most definitions fit a file that has the fewest names, so a large table grows as needed.
    table = new int[2 * Integer.highestOneBit(Math.min(count + count / 3 + 1, 1 << 18))];
    int names = 0;
    for (int i = 0; i < count; i++) {
      int slot = slot(text, nameStarts[i], nameEnd(i));
      previous[i] = table[slot] - 1;
      table[slot] = i + 1;
      if (previous[i] == NONE && ++names > table.length - table.length / 4) {
        growTable();
      }
    }
    hasDuplicates = names < count;
    for (int i = count - 2; i >= 0; i--) {
      if (isConditional(i)) {
        valueStarts[i] = isConditional(i + 1) ? host(i + 1) : i + 1;
      }
    }
  }

  private void growTable() {
    int[] old = table;
    table = new int[2 * old.length];
    for (int entry : old) {
      if (entry != 0) {
        table[slot(text, nameStarts[entry - 1], nameEnd(entry - 1))] = entry;
      }
    }
  }

  boolean isConditional(int definition) {
    return valueEnds[definition] == NONE;
  }

  int host(int conditional) {
    return valueStarts[conditional];
  }

  String name(int definition) {
    return text.substring(nameStarts[definition], nameEnd(definition));
  }

  /** Works back from the value, over the sign and its blanks, which is the shorter way. */
  private int nameEnd(int definition) {
    if (isConditional(definition)) {
      return Parser.nameEnd(text, nameStarts[definition]);
    }
    int end = valueStarts[definition];
    char c = text.charAt(end - 1);
    while (c == '=' || c == ':' || Parser.isBlank(c)) {
      c = text.charAt(--end - 1);
    }
    return end;
  }

  Origin origin(int definition) {
    return Origin.ofLine(file.place(), lines[definition]);
  }

  String spelling(int definition) {
    return text.substring(valueStarts[definition], valueEnds[definition]);
  }

  String literalValue(int definition) {
    int start = valueStarts[definition];
    int end = valueEnds[definition];
    int quote = start < end && (text.charAt(start) == '"' || text.charAt(start) == '\'') ? 1 : 0;
    return text.substring(start + quote, end - quote);
  }

  /** Returns the last definition of the name, or -1. */
  int last(String name) {
    return table[slot(name, 0, name.length())] - 1;
  }

  /** Returns the definition of the same name before this one, or -1. */
  int previous(int definition) {
    return previous[definition];
  }

  /** Returns the last definition of the name that starts before the line, or -1. */
  int before(String name, int line) {
    int last = last(name);
    if (last == NONE || lines[last] < line) {
      return last;
    }
    if (previous[last] == NONE) {
      return NONE;
    }
    int[] all = duplicatesOf(last);
    int low = 0;
    for (int high = all.length - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (lines[all[middle]] < line) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return previous[all[low]];
  }

  private synchronized int[] duplicatesOf(int last) {
    int[] all = duplicates.get(last);
    if (all == null) {
      int size = 0;
      for (int i = last; i != NONE; i = previous[i]) {
        size++;
      }
      all = new int[size];
      for (int i = last; i != NONE; i = previous[i]) {
        all[--size] = i;
      }
      duplicates.put(last, all);
    }
    return all;
  }

  /** Returns the slot that has the name between the offsets, or the free one that would. */
  private int slot(String holder, int start, int end) {
    long hash = seed;
    for (int i = start; i < end; i++) {
      hash = (hash ^ holder.charAt(i)) * 0x9E3779B97F4A7C15L;
    }
    int mask = table.length - 1;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(mask));
    for (; table[slot] != 0; slot = (slot + 1) & mask) {
      int other = table[slot] - 1;
      int otherEnd = nameEnd(other);
      // Names tend to share their starts, and to differ at their ends.
      if (otherEnd - nameStarts[other] == end - start
          && text.charAt(otherEnd - 1) == holder.charAt(end - 1)
          && text.regionMatches(nameStarts[other], holder, start, end - start)) {
        break;
      }
    }
    return slot;
  }
}
