package dev.envbinder.core.internal.source;

import dev.envbinder.core.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * Recognizes the variables that Kubernetes sets for each Service: for {@code db}, {@code
 * DB_SERVICE_HOST}, {@code DB_SERVICE_PORT}, {@code DB_PORT=tcp://…} and {@code DB_PORT_5432_TCP…}.
 */
public final class ServiceLinks {
  private static final String HOST = "_SERVICE_HOST";

  private ServiceLinks() {}

  public static boolean looksLikeLink(String text) {
    return text.startsWith("tcp://") || text.startsWith("udp://") || text.startsWith("sctp://");
  }

  /** Whether the text of a name that ends in {@code _PORT} is the address of that Service. */
  public static boolean isLink(String name, String text, Source layer) {
    String host = valueOf(name.substring(0, name.length() - "_PORT".length()) + HOST, layer);
    return looksLikeLink(text)
        && !host.isEmpty()
        && (text.contains("//" + host + ":") || text.contains("[" + host + "]"));
  }

  /** Whether the name has the form of a Service's variable, and that Service's host is set. */
  public static boolean mayBeOfService(String name, Source layer) {
    return !servicesOf(name, layer).isEmpty();
  }

  /** Whether, beyond that, the Service has a link, which a person would not have set. */
  public static boolean isOfService(String name, Source layer) {
    for (String service : servicesOf(name, layer)) {
      String perPort = service + "_PORT_" + valueOf(service + "_SERVICE_PORT", layer) + "_TCP";
      // A pod may set X_PORT itself, and then only the other variables are Kubernetes's.
      if (looksLikeLink(valueOf(service + "_PORT", layer))
          || (looksLikeLink(valueOf(perPort, layer)) && !name.equals(service + "_PORT"))) {
        return true;
      }
    }
    return false;
  }

  private static List<String> servicesOf(String name, Source layer) {
    List<String> services = new ArrayList<>();
    for (int i = name.indexOf('_', 1); i >= 0; i = name.indexOf('_', i + 1)) {
      String rest = name.substring(i);
      boolean fits =
          rest.equals(HOST)
              || rest.equals("_PORT")
              || rest.startsWith("_SERVICE_PORT")
              || (rest.startsWith("_PORT_")
                  && rest.length() > 6
                  && Character.isDigit(rest.charAt(6)));
      if (fits && !valueOf(name.substring(0, i) + HOST, layer).isEmpty()) {
        services.add(name.substring(0, i));
      }
    }
    return services;
  }

  private static String valueOf(String name, Source layer) {
    try {
      String value = layer.get(name);
      return value == null ? "" : value;
    } catch (RuntimeException faulty) {
      return "";
    }
  }
}
