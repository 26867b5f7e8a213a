package partproof.web;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.Locale;
import partproof.input.BadInputException;

/** Where the server listens. There is no login, so only loopback will do. */
record ListenAddress(String host, InetAddress ip, int port) {
  private static final int MAX_PORT = 65_535;

  /** Tries the port now, so that a busy one is reported before the database is opened. */
  static ListenAddress free(String host, int port) {
    if (port < 0 || port > MAX_PORT) {
      throw new BadInputException("the port must be from 0 to " + MAX_PORT + ", not " + port);
    }
    ListenAddress address = new ListenAddress(host, loopback(host), port);
    try {
      new ServerSocket(port, 1, address.ip()).close();
    } catch (IOException e) {
      throw address.unusable(e);
    }
    return address;
  }

  /** The host as it stands in a URL. */
  String urlHost() {
    String name = host.toLowerCase(Locale.ROOT);
    return name.contains(":") && !name.startsWith("[") ? "[" + name + "]" : name;
  }

  BadInputException unusable(Exception cause) {
    return new BadInputException(
        "cannot listen on %s:%d (%s); choose another port with --port"
            .formatted(urlHost(), port, cause.getMessage()),
        cause);
  }

  private static InetAddress loopback(String host) {
    try {
      InetAddress ip = InetAddress.getAllByName(host)[0];
      if (host.isEmpty() || !ip.isLoopbackAddress()) {
        throw new BadInputException(
            "'" + host + "' is not a loopback address, and the server has no login; use 127.0.0.1");
      }
      return ip;
    } catch (UnknownHostException e) {
      throw new BadInputException("unknown host " + host + "; use 127.0.0.1", e);
    }
  }
}
