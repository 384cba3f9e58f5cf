package dev.envbinder.convert;

import java.net.URI;
import java.util.Locale;
import java.util.Set;

/** Recognizes a raw character in a login, which gives a {@link URI} no host or the wrong one. */
final class UrlLogins {
  /** Schemes whose path is one name. */
  private static final Set<String> DATABASES =
      Set.of(
          "postgres",
          "postgresql",
          "mysql",
          "mariadb",
          "mongodb",
          "redis",
          "rediss",
          "amqp",
          "amqps");

  private UrlLogins() {}

  static boolean isMisread(URI uri, String authority) {
    String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
    String text = uri.toString();
    String rest = text.substring(text.indexOf("//") + 2 + authority.length());
    // The web puts addresses anywhere after the host.
    boolean web = scheme.endsWith("http") || scheme.endsWith("https");
    return hasRawAt(authority) || (!web && endsEarly(scheme, authority, rest));
  }

  /** In a list of servers, each may have a login of its own. */
  private static boolean hasRawAt(String authority) {
    int first = authority.indexOf('@');
    boolean password = authority.lastIndexOf(':', first) >= 0;
    String[] betweenAts = authority.split("@", -1);
    for (int i = 1; i < betweenAts.length - 1; i++) {
      int comma = betweenAts[i].lastIndexOf(',');
      if (comma <= 0 || (password && betweenAts[i].indexOf(':', comma) < 0)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a #, ? or / cut the login short, which leaves its end in the rest of the URL. */
  private static boolean endsEarly(String scheme, String authority, String rest) {
    int at = rest.indexOf('@');
    if (at < 0) {
      return false;
    }
    String before = rest.substring(0, at);
    boolean password = authority.lastIndexOf(':') > authority.lastIndexOf(']');
    String after = rest.substring(at + 1);
    boolean database = DATABASES.contains(scheme.split("[+]", -1)[0]);
    if (before.startsWith("#")) {
      return password || before.contains(":") || (database && startsWithServer(after));
    }
    boolean parameter = before.lastIndexOf('=') > before.indexOf('?') && before.contains("?");
    if (!password || parameter || before.startsWith("//")) {
      return false;
    }
    // The only colon is in a login, so what passes for the host may be the rest of its password.
    boolean loginOnly = authority.lastIndexOf(':') < authority.lastIndexOf('@');
    return before.startsWith("?")
        || (before.contains("#") && (database || startsWithServer(after)))
        || (loginOnly && startsWithServer(after) && !after.startsWith("sha"))
        || (database && (loginOnly || after.contains("/") || startsWithServer(after)));
  }

  private static boolean startsWithServer(String text) {
    return Numbers.isDigit(text, text.indexOf(':') + 1) && text.contains(":");
  }
}
