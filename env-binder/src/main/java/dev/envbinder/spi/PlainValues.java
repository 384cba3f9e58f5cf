package dev.envbinder.spi;

import java.math.BigDecimal;

/**
 * Knows the everyday values that Hibernate Validator accepts in every version, without its start-up
 * or a regex. A false only means that it has to be asked.
 */
final class PlainValues {
  private static final int MAX_MAILBOX = 64;
  private static final int MAX_LABEL = 63;
  private static final int MAX_HOST = 253;
  private static final int MAX_PORT = 65535;

  private static final String MAILBOX_MARKS = "!#$%&'*+-/=?^_`{|}~";
  private static final String USER_MARKS = "-._~!$&'()*+,;=:%";
  private static final String PATH_MARKS = USER_MARKS + "@/?";

  private PlainValues() {}

  /** Takes ASCII with no quotes or brackets, and empty text, which is left to other constraints. */
  static boolean isEmail(String text) {
    int at = text.indexOf('@');
    return text.isEmpty()
        || (at > 0
            && at <= MAX_MAILBOX
            && isDotted(text.substring(0, at), MAILBOX_MARKS, MAX_MAILBOX)
            && isHost(text.substring(at + 1)));
  }

  /** Takes the protocols that every JDK has, with a host name or IPv4 address, and empty text. */
  static boolean isUrl(String text, String protocol, String host, int port) {
    int colon = text.indexOf("://");
    if (colon < 0) {
      return text.isEmpty();
    }
    int end = colon + 3;
    while (end < text.length() && "/?#".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    String scheme = text.substring(0, colon);
    String authority = text.substring(colon + 3, end);
    boolean plainStart =
        switch (scheme) {
          case "http", "https", "ftp" -> isAuthority(authority, host, port);
          case "file" ->
              authority.isEmpty() && host.isEmpty() && port == -1 && text.startsWith("/", end);
          default -> false;
        };
    int hash = text.indexOf('#', end);
    return plainStart
        && (protocol.isEmpty() || protocol.equals(scheme))
        && isEncoded(text.substring(end, hash < 0 ? text.length() : hash), PATH_MARKS)
        && (hash < 0 || isEncoded(text.substring(hash + 1), PATH_MARKS));
  }

  /** Takes a number, or the text of one. Trailing zeros count where they were written. */
  static boolean hasDigits(Object value, int integer, int fraction) {
    BigDecimal number;
    try {
      number = value instanceof BigDecimal decimal ? decimal : new BigDecimal(value.toString());
    } catch (NumberFormatException notANumber) {
      return false;
    }
    if (value instanceof Double || value instanceof Float) {
      number = number.stripTrailingZeros();
    }
    return (long) number.precision() - number.scale() <= integer
        && number.scale() <= fraction
        && (integer > 0 || number.signum() != 0);
  }

  private static boolean isAuthority(String authority, String wantedHost, int wantedPort) {
    int at = authority.indexOf('@');
    int colon = authority.indexOf(':', at + 1);
    String host = authority.substring(at + 1, colon < 0 ? authority.length() : colon);
    int port = colon < 0 ? -1 : port(authority.substring(colon + 1));
    return (at < 0 || isEncoded(authority.substring(0, at), USER_MARKS))
        && isHost(host)
        && (colon < 0 || port >= 0)
        && (wantedHost.isEmpty() || wantedHost.equals(host))
        && (wantedPort == -1 || wantedPort == port);
  }

  /** Returns -1 for anything but a port. */
  private static int port(String text) {
    int port = text.isEmpty() ? -1 : 0;
    for (int i = 0; i < text.length() && port >= 0; i++) {
      char digit = text.charAt(i);
      port = port * 10 + digit - '0';
      if (digit < '0' || digit > '9' || port > MAX_PORT) {
        port = -1;
      }
    }
    return port;
  }

  private static boolean isHost(String host) {
    return host.length() <= MAX_HOST
        && isDotted(host, "-_", MAX_LABEL)
        && !host.startsWith("-")
        && !host.endsWith("-")
        && !host.contains(".-")
        && !host.contains("-.");
  }

  /** Whether single dots join words of letters, digits and those marks. */
  private static boolean isDotted(String text, String marks, int longestWord) {
    int length = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' && length > 0) {
        length = 0;
      } else if (!isPlain(c, marks) || ++length > longestWord) {
        return false;
      }
    }
    return length > 0;
  }

  /** Whether all but letters, digits and those marks is percent-encoded. */
  private static boolean isEncoded(String text, String marks) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!isPlain(c, marks) || (c == '%' && !(isHex(text, i + 1) && isHex(text, i + 2)))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isHex(String text, int index) {
    return index < text.length() && Character.digit(text.charAt(index), 16) >= 0;
  }

  private static boolean isPlain(char c, String marks) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || marks.indexOf(c) >= 0;
  }
}
