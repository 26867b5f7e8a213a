package partproof.web;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import partproof.input.BadInputException;
import partproof.text.Text;

/** Where the server listens. */
record ListenAddress(String host, InetAddress ip, int port) {
  private static final int MAX_PORT = 65_535;

  static ListenAddress of(String host, int port) {
    if (port < 0 || port > MAX_PORT) {
      throw new BadInputException(Text.of("web:listen_address.port_must_from_not", MAX_PORT, port));
    }
    return new ListenAddress(host, resolve(host), port);
  }

  /** Whether other machines are to reach it, which is refused unless there is a user. */
  boolean isShared(boolean proxied, BooleanSupplier hasUser) {
    boolean shared = proxied || !ip.isLoopbackAddress();
    if (shared && !hasUser.getAsBoolean()) {
      throw new BadInputException(
          Text.of(
              "web:listen_address.there_no_user_log",
              proxied
                  ? Text.of("web:listen_address.public_url_other_machines")
                  : Text.of("web:listen_address.not_loopback_address", host)));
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
        Text.of(
            "web:listen_address.cannot_listen_choose_another", urlHost(), port, cause.getMessage()),
        cause);
  }

  private static InetAddress resolve(String host) {
    if (host.isBlank()) {
      throw new BadInputException(Text.of("web:listen_address.host_empty_use"));
    }
    try {
      return InetAddress.getAllByName(host)[0];
    } catch (UnknownHostException e) {
      throw new BadInputException(Text.of("web:listen_address.unknown_host_use", host), e);
    }
  }
}
