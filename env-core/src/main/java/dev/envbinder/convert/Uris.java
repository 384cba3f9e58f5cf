package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Set;

/** URLs, less the mistakes that {@link URI} reads as something else. */
enum Uris implements SingleValue<URI> {
  REFERENCE,
  ABSOLUTE;

  private static final Set<String> NEED_A_HOST = Set.of("http", "https", "ws", "wss", "ftp");

  /** Schemes after which a number or an {@code @} does not betray a missing scheme. */
  private static final Set<String> ADDRESSES =
      Set.of("jdbc", "mailto", "tel", "sms", "sip", "sips", "xmpp", "acct", "urn", "geo", "data");

  @Override
  public URI parse(String text) {
    URI uri = reference(text.strip());
    String authority = uri.getRawAuthority();
    // Only an @ that does not end a well-formed login is in doubt.
    int login = uri.getRawUserInfo() == null ? 0 : text.indexOf('@') + 1;
    if (authority != null && text.indexOf('@', login) >= 0 && UrlLogins.isMisread(uri, authority)) {
      throw Refusal.of(
          "is a URL with a special character in its user name or password; percent-encode it"
              + " (%40 for @, %23 for #, %2F for /, %3F for ?)");
    }
    return this == ABSOLUTE ? absolute(uri) : uri;
  }

  private static URI reference(String text) {
    try {
      return new URI(text);
    } catch (URISyntaxException e) {
      // A driver does not decode its text, so it would reject what is encoded.
      throw Refusal.of(
          text.regionMatches(true, 0, "jdbc:", 0, 5)
              ? "is JDBC text that no URI can hold; keep the text, and bind it as a String"
              : "is not a well-formed URL (percent-encode blanks and other special characters)",
          e.getReason() + (e.getIndex() < 0 ? "" : " at character " + (e.getIndex() + 1)));
    }
  }

  private static URI absolute(URI uri) {
    String scheme = uri.isAbsolute() ? uri.getScheme().toLowerCase(Locale.ROOT) : "";
    // One letter is a Windows drive.
    if (scheme.length() < 2 || (uri.isOpaque() && lacksScheme(scheme, uri))) {
      throw Refusal.of("is not an absolute URL; start it with a scheme, such as https://");
    }
    String authority = uri.getRawAuthority() == null ? "" : uri.getRawAuthority();
    String servers = authority.substring(authority.lastIndexOf('@') + 1).split(";", -1)[0];
    if (NEED_A_HOST.contains(scheme) && (servers.isEmpty() || servers.startsWith(":"))) {
      throw Refusal.of("is a URL with no host; one must follow the scheme and ://");
    }
    for (String server : servers.split(",", -1)) {
      int colon = server.lastIndexOf(':');
      if (colon > server.lastIndexOf(']') && colon + 1 < server.length()) {
        int port = Numbers.digits(server.substring(colon + 1));
        if (port < 0 || port > 65_535) {
          throw Refusal.of(
              "is a URL with a bad port (0 to 65535), or with a password that needs"
                  + " percent-encoding");
        }
      }
    }
    return uri;
  }

  /** Recognizes {@code localhost:8080} and {@code user:password@host}. */
  private static boolean lacksScheme(String scheme, URI uri) {
    String rest = uri.getRawSchemeSpecificPart();
    int digits = 0;
    while (Numbers.isDigit(rest, digits)) {
      digits++;
    }
    boolean port = digits > 0 && (digits == rest.length() || rest.charAt(digits) != '.');
    boolean host = scheme.equals("localhost") || scheme.indexOf('.') >= 0;
    boolean login = rest.indexOf('@') >= 0 && !rest.contains("://");
    return host || ((port || login) && !ADDRESSES.contains(scheme));
  }
}
