package dev.envbinder.core.internal.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Decides what may be shown of a value. Where text is ambiguous, it hides more. */
public final class Masking {
  public static final String MASK = "****";

  private static final int MOST_SHOWN = 200;
  private static final int SHORTEST_FRAGMENT = 4;
  private static final int MOST_SCRUBBED = 1000;
  private static final List<String> SECRET_STEMS =
      List.of("PASSWORD", "PASSWD", "PASSPHRASE", "PASSCODE", "SECRET", "TOKEN", "CREDENTIAL");
  private static final List<String> SECRET_ENDINGS = List.of("KEY", "KEYS", "PASS");
  private static final Set<String> SECRET_WORDS =
      Set.of(
          "PWD",
          "PW",
          "PSK",
          "PIN",
          "SALT",
          "PEPPER",
          "CREDS",
          "JWT",
          "BEARER",
          "SIGNATURE",
          "AUTHORIZATION",
          "WEBHOOK");

  private Masking() {}

  /** Whether the name suggests a secret, as {@code DB_PASSWORD} and {@code apiKey} do. */
  public static boolean looksSecret(String name) {
    if (name.equals("PWD")) {
      return false;
    }
    String upper = Names.upperSnake(name);
    if (upper.endsWith("AUTH")) {
      return true;
    }
    for (String word : upper.replace("BYPASS", "").split("[^A-Z]+", -1)) {
      if (SECRET_WORDS.contains(word)
          || SECRET_STEMS.stream().anyMatch(word::contains)
          || SECRET_ENDINGS.stream().anyMatch(word::endsWith)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the name suggests a secret, unless it and its text plainly say where one is kept. */
  public static boolean looksSecret(String name, String text) {
    return looksSecret(name) && !(name.matches(".*_(FILE|PATH|DIR)") && isPlainlyPath(text));
  }

  /** Whether the text is a path, and not a secret that was pasted in the place of one. */
  public static boolean isPlainlyPath(String text) {
    return text.length() <= MOST_SHOWN
        && text.matches("(/|\\.{1,2}/|~/|[A-Za-z]:\\\\)[^+=\\n]*|[\\w/.-]+\\.[a-z][a-z0-9]{1,3}");
  }

  /** Returns the text less its secret parts, on one line and of bounded length. */
  public static String show(String text, boolean secret) {
    String masked = mask(text, secret);
    return Escapes.oneLine(
        masked.length() > MOST_SHOWN ? masked.substring(0, MOST_SHOWN) + "..." : masked);
  }

  /** Returns the mask for a secret; otherwise the text less any credentials and URL query. */
  public static String mask(String text, boolean secret) {
    return secret ? MASK : cover(text, hiddenRanges(text));
  }

  /** Returns what {@link #mask} hides. */
  public static List<String> hiddenParts(String text, boolean secret) {
    if (secret) {
      return List.of(text);
    }
    List<String> parts = new ArrayList<>();
    BitSet hidden = hiddenRanges(text);
    for (int i = hidden.nextSetBit(0); i >= 0; i = hidden.nextSetBit(hidden.nextClearBit(i))) {
      parts.add(text.substring(i, hidden.nextClearBit(i)));
    }
    return parts;
  }

  /** Hides each piece of a message that is also a piece of a secret, in any letter case. */
  public static String scrub(String message, Collection<String> secrets) {
    String text = message.substring(0, Math.min(message.length(), MOST_SCRUBBED));
    String folded = fold(text);
    BitSet hidden = new BitSet();
    for (String secret : secrets) {
      String foldedSecret = fold(secret.strip());
      int width = Math.min(SHORTEST_FRAGMENT, foldedSecret.length());
      for (int i = 0; width > 0 && i + width <= folded.length(); i++) {
        if (foldedSecret.contains(folded.substring(i, i + width))) {
          hidden.set(i, i + width);
        }
      }
      // Shorter pieces count where a message sets them off, as it does one that it quotes.
      Matcher piece = Pattern.compile("(?<=[\"'`(\\[=]|: )[^\\s\"'`()\\[\\]]+").matcher(folded);
      while (piece.find()) {
        if (foldedSecret.contains(piece.group())) {
          hidden.set(piece.start(), piece.end());
        }
      }
    }
    // What is left of a word may be the rest of the secret, encoded or cut short.
    Matcher word = Pattern.compile("[^\\s\"'`(),\\[\\]]+").matcher(text);
    while (word.find()) {
      if (!hidden.get(word.start(), word.end()).isEmpty()) {
        hidden.set(word.start(), word.end());
      }
    }
    return cover(text, hidden);
  }

  private static String fold(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Character.toLowerCase(Character.toUpperCase(chars[i]));
    }
    return new String(chars);
  }

  /** Works on the bare text, since the URLs that reach a report are often malformed. */
  private static BitSet hiddenRanges(String text) {
    BitSet hidden = new BitSet();
    int key = text.indexOf("PRIVATE KEY-----");
    if (key >= 0) {
      hidden.set(key + "PRIVATE KEY-----".length(), text.length());
    }
    int scheme = text.indexOf("://");
    int authority = scheme < 0 ? 0 : scheme + 3;
    int at = text.lastIndexOf('@');
    if (at >= authority && (scheme >= 0 || text.lastIndexOf(':', at) >= 0)) {
      hidden.set(text.lastIndexOf('@', authority) >= 0 ? 0 : authority, at);
    } else if (scheme >= 0 && hasPasswordButNoHost(text, authority)) {
      hidden.set(authority, text.length());
    }
    hidden.set(Math.min(queryStart(text, scheme), secretValueStart(text)), text.length());
    return hidden;
  }

  /** Recognizes {@code pg://user:pass}, which is what a comment sign leaves of a URL. */
  private static boolean hasPasswordButNoHost(String text, int authority) {
    return Pattern.compile("[^/:,\\[\\s]*+:(?!\\d*+(?:[/?#;,\"'\\s]|$))")
        .matcher(text)
        .region(authority, text.length())
        .lookingAt();
  }

  private static int queryStart(String text, int scheme) {
    boolean url = scheme >= 0 || text.startsWith("jdbc:");
    int lastEquals = text.lastIndexOf('=');
    for (int i = Math.max(scheme, 0); i < text.length(); i++) {
      char c = text.charAt(i);
      if (url ? c == '?' || c == ';' || c == '#' : c == '?' && i < lastEquals) {
        return i + 1;
      }
    }
    return text.length();
  }

  /** Finds the value in {@code password=x} or {@code "token": "x"}. */
  private static int secretValueStart(String text) {
    Matcher key = Pattern.compile("(?<![\\w.-])([\\w.-]++)(?:\\s*+=|[\"']\\s*+:|: )").matcher(text);
    while (key.find()) {
      if (looksSecret(key.group(1)) || key.group(1).equals("PWD")) {
        return key.end();
      }
    }
    return text.length();
  }

  private static String cover(String text, BitSet hidden) {
    StringBuilder out = new StringBuilder();
    int shown = 0;
    for (int i = hidden.nextSetBit(0); i >= 0; i = hidden.nextSetBit(shown)) {
      out.append(text, shown, i).append(MASK);
      shown = hidden.nextClearBit(i);
    }
    return out.append(text, shown, text.length()).toString();
  }
}
