package dev.envbinder.convert;

import dev.envbinder.core.internal.text.Refusal;
import java.net.InetSocketAddress;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;

/** Network addresses in types other than {@link URI}. No name is resolved. */
final class Addresses {
  private Addresses() {}

  static final class HostPorts implements SingleValue<HostPort> {
    @Override
    public HostPort parse(String text) {
      return HostPort.parse(text.strip());
    }
  }

  static final class Sockets implements SingleValue<InetSocketAddress> {
    @Override
    public InetSocketAddress parse(String text) {
      HostPort address = HostPort.parse(text.strip());
      // An empty name would later resolve to the loopback address, not to every interface.
      return address.host().isEmpty()
          ? new InetSocketAddress(address.port())
          : InetSocketAddress.createUnresolved(address.host(), address.port());
    }

    @Override
    public String format(InetSocketAddress address) {
      boolean wildcard = !address.isUnresolved() && address.getAddress().isAnyLocalAddress();
      return new HostPort(wildcard ? "" : address.getHostString(), address.getPort()).toString();
    }
  }

  static final class Urls implements SingleValue<URL> {
    @Override
    public URL parse(String text) {
      URI uri = Uris.ABSOLUTE.parse(text);
      try {
        return uri.toURL();
      } catch (MalformedURLException | IllegalArgumentException quotesTheText) {
        throw Refusal.of("is not a URL that java.net.URL supports (such as https:, file: or jar:)");
      }
    }

    /** Does not compare, since {@code URL.equals} would resolve the host's name. */
    @Override
    public String format(URL url) {
      return parse(url.toExternalForm()).toExternalForm();
    }
  }
}
