package partproof.web;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import partproof.input.BadInputException;

/** Where the server listens. */
record ListenAddress(String host, InetAddress ip, int port) {
  private static final int MAX_PORT = 65_535;

  static ListenAddress of(String host, int port) {
    if (port < 0 || port > MAX_PORT) {
      throw new BadInputException("the port must be from 0 to " + MAX_PORT + ", not " + port);
    }
    return new ListenAddress(host, resolve(host), port);
  }

  /** Whether other machines are to reach it, which is refused unless there is a user. */
  boolean isShared(boolean proxied, BooleanSupplier hasUser) {
    boolean shared = proxied || !ip.isLoopbackAddress();
    if (shared && !hasUser.getAsBoolean()) {
      throw new BadInputException(
          (proxied
                  ? "a public URL is for other machines"
                  : "'" + host + "' is not a loopback address")
              + ", and there is no user to log in; add one with: partproof users add NAME --role admin");
    }
    return shared;
  }

  /** Tries the port now, so that a busy one is reported before the database is opened. */
  void requireFree() {
    try {
      new ServerSocket(port, 1, ip).close();
    } catch (IOException e) {
      throw unusable(e);
    }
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

  private static InetAddress resolve(String host) {
    if (host.isBlank()) {
      throw new BadInputException("the host is empty; use 127.0.0.1");
    }
    try {
      return InetAddress.getAllByName(host)[0];
    } catch (UnknownHostException e) {
      throw new BadInputException("unknown host " + host + "; use 127.0.0.1", e);
    }
  }
}
