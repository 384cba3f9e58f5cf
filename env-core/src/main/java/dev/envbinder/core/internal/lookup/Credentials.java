package dev.envbinder.core.internal.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.envbinder.core.internal.text.Masking;
import java.net.URLDecoder;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Picks the passwords out of what {@link Masking} hides. That is more, since it errs on the safe
 * side: a URL's user and its whole query are no reason to warn of a write, or to refuse one.
 */
public final class Credentials {
  private static final Pattern USER = Pattern.compile("://[^\\s/:@?#\\[]*+:");
  private static final Pattern PORT_AND_PATH = Pattern.compile("\\d*+[/?#,;]");
  private static final Pattern PARAMETER = Pattern.compile("[?&;\\s]([\\w.-]++)=");
  private static final Pattern VALUE =
      Pattern.compile("\\{([^{}]*+)}|'([^']*+)'|\"([^\"]*+)\"|([^&;\\s]++)");
  private static final Pattern ORACLE =
      Pattern.compile("jdbc:oracle:\\w++:[^/@\\s]++/(?:\"([^\"]*+)\"|([^@]++))@");

  private Credentials() {}

  /** Returns each password in the text, as it is spelt there and with its escapes decoded. */
  public static Set<String> in(String text) {
    if (!Masking.hasHiddenPart(text)) {
      return Set.of();
    }
    Set<String> passwords = new HashSet<>();
    Matcher user = USER.matcher(text);
    while (user.find()) {
      int nextUrl = text.indexOf("://", user.end());
      add(afterUser(text.substring(user.end(), nextUrl < 0 ? text.length() : nextUrl)), passwords);
    }
    Matcher parameter = PARAMETER.matcher(text);
    Matcher value = VALUE.matcher(text);
    for (int from = 0; parameter.find(from); ) {
      String name = parameter.group(1);
      from = parameter.end();
      if ((Masking.looksSecret(name) || name.equalsIgnoreCase("pwd"))
          && value.region(from, text.length()).lookingAt()) {
        add(lastGroupOf(value), passwords);
        from = value.end();
      }
    }
    Matcher oracle = ORACLE.matcher(text);
    if (oracle.lookingAt()) {
      add(lastGroupOf(oracle), passwords);
    }
    if (!text.contains("://") && !text.startsWith("jdbc:") && text.indexOf('?') < 0) {
      // What is hidden outside a URL is a key, a token, or user:password@host.
      for (String part : Masking.hiddenParts(text, false)) {
        add(text.contains(part + "@") ? part.substring(part.indexOf(':') + 1) : part, passwords);
      }
    }
    return passwords;
  }

  /** Returns the value without the quotes or braces that it may have. */
  private static String lastGroupOf(Matcher matcher) {
    int group = matcher.groupCount();
    while (matcher.group(group) == null) {
      group--;
    }
    return matcher.group(group);
  }

  /** A password that was not escaped may hold an at sign, or a slash. */
  private static String afterUser(String rest) {
    int first = rest.indexOf('@');
    if (first < 0 || PORT_AND_PATH.matcher(rest).region(0, first).lookingAt()) {
      return "";
    }
    int end = first;
    for (int i = first; i < rest.length() && "/?;, ".indexOf(rest.charAt(i)) < 0; i++) {
      end = rest.charAt(i) == '@' ? i : end;
    }
    return rest.substring(0, end);
  }

  private static void add(String password, Set<String> passwords) {
    if (password.isEmpty()) {
      return;
    }
    passwords.add(password);
    try {
      passwords.add(URLDecoder.decode(password, UTF_8));
      passwords.add(URLDecoder.decode(password.replace("+", "%2B"), UTF_8));
    } catch (IllegalArgumentException notEscaped) {
      // Its percent sign is just that.
    }
  }
}
