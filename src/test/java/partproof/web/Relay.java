package partproof.web;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;

/** A TCP relay on loopback to the tests' PostgreSQL, which can be cut and mended. */
final class Relay implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new ArrayList<>();
  private final String direct;
  private boolean cut;

  Relay(String jdbcUrl) throws IOException {
    direct = jdbcUrl;
    URI server = URI.create(jdbcUrl.substring("jdbc:".length()));
    inBackground(
        () -> {
          while (!listener.isClosed()) {
            connect(listener.accept(), server);
          }
        });
  }

  String url() {
    return direct.replaceFirst("//[^/]*", "//127.0.0.1:" + listener.getLocalPort());
  }

  synchronized void cut() throws IOException {
    cut = true;
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  synchronized void mend() {
    cut = false;
  }

  @Override
  public void close() throws IOException {
    listener.close();
    cut();
  }

  private synchronized void connect(Socket client, URI to) throws IOException {
    if (cut) {
      client.close();
      return;
    }
    Socket server = new Socket(to.getHost(), to.getPort() < 0 ? 5432 : to.getPort());
    client.setTcpNoDelay(true);
    server.setTcpNoDelay(true);
    sockets.addAll(List.of(client, server));
    inBackground(() -> copy(client, server));
    inBackground(() -> copy(server, client));
  }

  private static void copy(Socket from, Socket to) throws IOException {
    try (from;
        to) {
      from.getInputStream().transferTo(to.getOutputStream());
    }
  }

  private interface Work {
    void run() throws IOException;
  }

  private static void inBackground(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException closed) {
                // That is how every one of these threads ends.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }
}
