package dev.envbinder.core.internal.expansion;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Brace expansion, {@code a{b,c}} and {@code {1..7..3}}, which comes before any other. */
public final class Braces {
  private static final Pattern SEQUENCE =
      Pattern.compile(
          "(?:([-+]?\\d{1,18})\\.\\.([-+]?\\d{1,18})|([A-Za-z])\\.\\.([A-Za-z]))"
              + "(?:\\.\\.([-+]?\\d{1,18}))?");
  private static final Pattern PADDED = Pattern.compile("-?0\\d+");

  private final String text;
  private final Budget budget;

  /** For each opening brace and each of its commas, the next comma or the closing brace; or 0. */
  private final int[] next;

  private Braces(String text, Budget budget) {
    this.text = text;
    this.budget = budget;
    this.next = new int[text.length()];
  }

  /** Expands each word of the text into words with a space between them. */
  public static String expand(String text, Budget budget) {
    Budget.checkLength(text.length());
    Braces braces = new Braces(text, budget);
    StringBuilder out = new StringBuilder();
    for (int start = 0; start < text.length(); ) {
      int end = braces.linkWord(start);
      List<String> words = braces.product(start, end, 0);
      words.removeIf(String::isEmpty);
      Budget.append(out, String.join(" ", words));
      out.append(text, end, Math.min(end + 1, text.length()));
      start = end + 1;
    }
    return out.toString();
  }

  /** Fills in {@link #next} for one word, and returns its end. */
  private int linkWord(int start) {
    Delimiters delimiters = new Delimiters(text, Syntax.BASH, budget);
    Deque<Integer> open = new ArrayDeque<>();
    int i = start;
    for (; i < text.length() && text.charAt(i) > ' '; i++) {
      char c = text.charAt(i);
      if (c == '\\') {
        i++;
      } else if (text.startsWith("${", i)) {
        i = delimiters.closingBrace(i, text.length(), 0);
      } else if (c == '{') {
        open.push(i);
      } else if ((c == ',' || c == '}') && !open.isEmpty()) {
        next[open.pop()] = i;
        if (c == ',') {
          open.push(i);
        }
      }
    }
    return Math.min(i, text.length());
  }

  private List<String> product(int from, int end, int depth) {
    List<String> words = List.of("");
    int copied = from;
    for (int i = from; i < end; i++) {
      int close = text.charAt(i) == '{' ? closing(i) : 0;
      List<String> choices = close == 0 ? List.of() : choices(i, close, depth + 1);
      if (!choices.isEmpty()) {
        words = combine(words, text.substring(copied, i), choices);
        copied = close + 1;
        i = close;
      }
    }
    return combine(words, text.substring(copied, end), List.of(""));
  }

  private int closing(int open) {
    int i = next[open];
    while (i != 0 && text.charAt(i) == ',') {
      i = next[i];
    }
    return i;
  }

  /** Returns none if the braces hold neither a list nor a sequence. */
  private List<String> choices(int open, int close, int depth) {
    if (next[open] == close) {
      Matcher sequence = SEQUENCE.matcher(text).region(open + 1, close);
      return sequence.matches() ? sequence(sequence) : List.of();
    }
    Budget.checkDepth(depth);
    List<String> choices = new ArrayList<>();
    long length = -1;
    for (int i = open; i != close; i = next[i]) {
      List<String> words = product(i + 1, next[i], depth);
      length += length(words) + words.size();
      Budget.checkLength(length);
      choices.addAll(words);
    }
    return choices;
  }

  private static List<String> sequence(Matcher bounds) {
    boolean letters = bounds.group(1) == null;
    String from = bounds.group(letters ? 3 : 1);
    String to = bounds.group(letters ? 4 : 2);
    long first = letters ? from.charAt(0) : Long.parseLong(from);
    long last = letters ? to.charAt(0) : Long.parseLong(to);
    long step =
        bounds.group(5) == null ? 1 : Math.max(1, Math.abs(Long.parseLong(bounds.group(5))));
    boolean padded = PADDED.matcher(from).matches() || PADDED.matcher(to).matches();
    int width = padded ? Math.max(from.length(), to.length()) : 0;
    List<String> items = new ArrayList<>();
    long length = -1;
    for (long distance = 0; distance <= Math.abs(last - first); distance += step) {
      long n = first < last ? first + distance : first - distance;
      String item = letters ? letter((char) n) : pad(n, width);
      length += item.length() + 1;
      Budget.checkLength(length);
      items.add(item);
    }
    return items;
  }

  /** Between {@code Z} and {@code a} lie two characters that would act on what follows. */
  private static String letter(char c) {
    return c == '\\' || c == '`' ? "\\" + c : String.valueOf(c);
  }

  private static String pad(long n, int width) {
    String sign = n < 0 ? "-" : "";
    String digits = String.valueOf(Math.abs(n));
    return sign + "0".repeat(Math.max(0, width - sign.length() - digits.length())) + digits;
  }

  private List<String> combine(List<String> heads, String middle, List<String> tails) {
    long count = (long) heads.size() * tails.size();
    Budget.checkLength(count);
    long length =
        length(heads) * tails.size() + length(tails) * heads.size() + count * middle.length();
    Budget.checkLength(length + count - 1);
    budget.spend(length + Budget.OBJECT * count);
    List<String> words = new ArrayList<>((int) count);
    for (String head : heads) {
      String start = head.concat(middle);
      tails.forEach(tail -> words.add(start.concat(tail)));
    }
    return words;
  }

  private static long length(List<String> words) {
    long length = 0;
    for (String word : words) {
      length += word.length();
    }
    return length;
  }
}
