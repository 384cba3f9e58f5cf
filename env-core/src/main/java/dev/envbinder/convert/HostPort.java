package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Names;
import dev.envbinder.core.internal.text.Refusal;
import java.net.URI;

/**
 * A host and a port, written {@code db:5432}, {@code [::1]:80} or {@code :80}. The name is never
 * resolved, and is compared as written. Immutable.
 *
 * @param host a name, an IPv4 address, an IPv6 address without its brackets, or empty text
 * @param port 0 to 65535
 */
public record HostPort(String host, int port) {
  /**
   * Checks both parts.
   *
   * @throws IllegalArgumentException if the host is malformed or the port is out of range
   */
  public HostPort {
    if (port < 0 || port > 65_535) {
      throw Refusal.of("has a bad port (0 to 65535)");
    }
    if (host.indexOf(':') >= 0 ? !isIpv6(host) : !host.isEmpty() && !Names.isValid(host)) {
      throw malformed();
    }
  }

  static HostPort parse(String text) {
    int colon = text.lastIndexOf(':');
    if (colon < 0 || text.endsWith("]")) {
      throw Refusal.of("has no port; write host:port");
    }
    String host = text.substring(0, colon);
    boolean bracketed = host.startsWith("[") && host.endsWith("]");
    if (bracketed != host.contains(":")) {
      throw malformed();
    }
    int port = Numbers.digits(text.substring(colon + 1));
    return new HostPort(bracketed ? host.substring(1, colon - 1) : host, port);
  }

  /** Returns {@code host:port}, with an IPv6 address in brackets. */
  @Override
  public String toString() {
    return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }

  private static boolean isIpv6(String host) {
    int zone = host.indexOf('%');
    String address = "[" + (zone < 0 ? host : host.substring(0, zone)) + "]";
    try {
      return address.equals(URI.create("//" + address).getHost())
          && (zone < 0 || Names.isValid(host.substring(zone + 1)));
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }

  private static IllegalArgumentException malformed() {
    return Refusal.of("is not a host and port (such as db:5432, [::1]:80 or :80), with no scheme");
  }
}
