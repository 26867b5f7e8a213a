package partproof.pixel.bench.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.text.JsonFile;
import partproof.text.Text;

/** WLED's JSON API. The only thing that it can change is to turn the light off. */
record WledApi(URI base) {
  private static final int TIMEOUT_MS = 3000;
  private static final int MAX_REPLY_BYTES = 1 << 20;

  /** WLED has one buffer for JSON, and answers 503 while an app or an open page holds it. */
  private static final Duration BUSY_PATIENCE = Duration.ofSeconds(5);

  private static final long BUSY_PAUSE_MS = 250;

  /** With no fade, and without passing it on to the controllers that follow this one. */
  private static final String OFF = "{\"on\":false,\"tt\":0,\"udpn\":{\"nn\":true}}";

  private static final String END_LIVE = "{\"live\":false,\"udpn\":{\"nn\":true}}";

  private record Reply(int status, String body) {}

  static WledApi at(String place) {
    String host = place.replaceFirst("(?i)^http://", "").replaceFirst("/$", "");
    try {
      URI base = new URI("http://" + host).parseServerAuthority();
      if (base.getHost() != null && base.getPort() <= 0xFFFF && host.matches("[^/?#@]+")) {
        return new WledApi(base);
      }
    } catch (URISyntaxException e) {
      // Refused below.
    }
    throw new BadInputException(Text.of("bench.rig:wled_api.not_host_write_wled", place));
  }

  JsonNode get(String path) {
    try {
      return JsonFile.read(InputFile.of(path, accepted(path, "").getBytes(UTF_8)));
    } catch (BadInputException e) {
      throw new RigException(
          Text.of("bench.rig:wled_api.sent_no_json_wled", base.getAuthority(), path), e);
    }
  }

  boolean has(String path) {
    return ask(path, "").status() == HttpURLConnection.HTTP_OK;
  }

  /** Without this WLED goes back to its own effect, at its own current. */
  void turnOff() {
    accepted("/json/state", OFF);
  }

  void endLive() {
    accepted("/json/state", END_LIVE);
  }

  private String accepted(String path, String post) {
    Reply reply = ask(path, post);
    if (reply.status() != HttpURLConnection.HTTP_OK) {
      throw new RigException(
          reply.status() == HttpURLConnection.HTTP_UNAUTHORIZED
              ? Text.of("bench.rig:wled_api.locked", base.getAuthority(), reply.status(), path)
              : Text.of("bench.rig:wled_api.refused", base.getAuthority(), reply.status(), path));
    }
    return reply.body();
  }

  /** Asks again while WLED is busy, and also repeats a post that goes unanswered. */
  private Reply ask(String path, String post) {
    long start = System.nanoTime();
    while (true) {
      RigException failure;
      try {
        Reply reply = askOnce(path, post);
        if (reply.status() != HttpURLConnection.HTTP_UNAVAILABLE) {
          return reply;
        }
        failure =
            new RigException(
                Text.of("bench.rig:wled_api.wled_stays_busy_close", base.getAuthority()));
      } catch (IOException e) {
        failure = silent(e);
        if (post.isEmpty()) {
          throw failure;
        }
      }
      if (System.nanoTime() - start > BUSY_PATIENCE.toNanos()) {
        throw failure;
      }
      try {
        Thread.sleep(BUSY_PAUSE_MS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw failure;
      }
    }
  }

  /** A GET if {@code post} is empty. */
  private Reply askOnce(String path, String post) throws IOException {
    HttpURLConnection call =
        (HttpURLConnection) base.resolve(path).toURL().openConnection(Proxy.NO_PROXY);
    call.setConnectTimeout(TIMEOUT_MS);
    call.setReadTimeout(TIMEOUT_MS);
    call.setInstanceFollowRedirects(false);
    try {
      if (!post.isEmpty()) {
        call.setDoOutput(true);
        call.setRequestProperty("Content-Type", "application/json");
        try (OutputStream out = call.getOutputStream()) {
          out.write(post.getBytes(UTF_8));
        }
      }
      int status = call.getResponseCode();
      if (status != HttpURLConnection.HTTP_OK) {
        return new Reply(status, "");
      }
      try (InputStream in = call.getInputStream()) {
        return new Reply(status, new String(in.readNBytes(MAX_REPLY_BYTES), UTF_8));
      }
    } finally {
      call.disconnect();
    }
  }

  private RigException silent(IOException cause) {
    return new RigException(
        Text.of("bench.rig:wled_api.wled_does_not_answer", base.getAuthority()), cause);
  }
}
