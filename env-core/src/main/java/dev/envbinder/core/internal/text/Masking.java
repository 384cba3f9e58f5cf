package dev.envbinder.core.internal.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognizes secrets by their look, and covers them. Where text is ambiguous, it hides more. */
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
          "PAT",
          "MNEMONIC",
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

  private static final Pattern NOT_A_WORD = Pattern.compile("[^A-Z]+");
  private static final Pattern AUTHENTICATION =
      Pattern.compile(
          "(AUTH(_?(STRING|STR|HEADER|VALUE|DATA|CODE|B64|BASE64|USER_?INFO))?|OTP_SEED|(GPG|PGP|SSH|RSA)_PRIVATE)(_?\\d+)?$");
  private static final Pattern PRIVATE_KEY = Pattern.compile("(PRIVATE|SECRET) KEY( BLOCK)?-----");
  private static final Pattern DIGEST = Pattern.compile("@sha(256|384|512):\\p{XDigit}++(?!\\w)");

  /** A word that prose goes on from is no token: "bearer of bad news". */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?i:\\bbearer)[ \\t]++(?=\\S)(?!\\p{L}{1,15}+ ++\\p{L})|(?<!\\S)--(?:password|token|secret|api-key) ++(?!-)|^(?:Basic|Token) ++(?=[\\w+/]{8,}+=*+$)(?![a-z]++$)");

  private static final Pattern PAIR =
      Pattern.compile("(?<![\\w.-])([\\w.-]++)(?:\\s*+=|[\"']\\s*+:|: )");

  private Masking() {}

  /** Whether the name suggests a secret, as {@code DB_PASSWORD} and {@code apiKey} do. */
  public static boolean looksSecret(String name) {
    if (name.equals("PWD")) {
      return false;
    }
    // The <key> of a map stands for any key.
    String upper = Names.upperSnake(name.replace("<key>", ""));
    if (AUTHENTICATION.matcher(upper).find()) {
      return true;
    }
    for (String word : NOT_A_WORD.split(upper.replace("BYPASS", ""), -1)) {
      if (SECRET_WORDS.contains(word)
          || SECRET_STEMS.stream().anyMatch(word::contains)
          || SECRET_ENDINGS.stream().anyMatch(word::endsWith)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a text that is no secret as a whole has a part that looks like one. */
  public static boolean hasHiddenPart(String text) {
    return !hiddenRanges(text).isEmpty();
  }

  /** Whether the character at the index is in such a part. */
  public static boolean isHidden(String text, int index) {
    return hiddenRanges(text).get(index);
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
    for (Pattern lead : List.of(PRIVATE_KEY, TOKEN)) {
      Matcher found = lead.matcher(text);
      if (found.find()) {
        hidden.set(found.end(), text.length());
      }
    }
    int scheme = text.indexOf("://");
    int authority = scheme < 0 ? 0 : scheme + 3;
    int at = text.lastIndexOf('@');
    while (at >= 0 && DIGEST.matcher(text).region(at, text.length()).lookingAt()) {
      at = text.lastIndexOf('@', at - 1);
    }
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
    Matcher key = PAIR.matcher(text);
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
