package partproof.bench.rig;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.JsonFile;

/** WLED's JSON API. The only thing that it can change is to turn the light off. */
record WledApi(URI base) {
  private static final int TIMEOUT_MS = 3000;
  private static final int MAX_REPLY_BYTES = 1 << 20;

  /** With no fade, and without passing it on to the controllers that follow this one. */
  private static final String OFF = "{\"on\":false,\"tt\":0,\"live\":false,\"udpn\":{\"nn\":true}}";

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
    throw new BadInputException("'" + place + "' is not a host; write wled:HOST or wled:HOST:PORT");
  }

  JsonNode get(String path) {
    try {
      HttpURLConnection call = call(path);
      int status = call.getResponseCode();
      if (status != HttpURLConnection.HTTP_OK) {
        call.disconnect();
        throw new RigException(
            "%s answered %d for %s; %s"
                .formatted(
                    base.getAuthority(),
                    status,
                    path,
                    status == HttpURLConnection.HTTP_UNAUTHORIZED
                        ? "unlock WLED's settings with its PIN"
                        : "is it WLED 0.13 or later?"));
      }
      try (InputStream in = call.getInputStream()) {
        return JsonFile.read(InputFile.of(path, in.readNBytes(MAX_REPLY_BYTES)));
      }
    } catch (BadInputException e) {
      throw new RigException(
          base.getAuthority() + " sent no JSON for " + path + "; is it WLED?", e);
    } catch (IOException e) {
      throw silent(e);
    }
  }

  boolean has(String path) {
    try {
      HttpURLConnection call = call(path);
      boolean found = call.getResponseCode() == HttpURLConnection.HTTP_OK;
      call.disconnect();
      return found;
    } catch (IOException e) {
      throw silent(e);
    }
  }

  /** Without this WLED goes back to its own effect, at its own current. */
  void turnOff() {
    try {
      HttpURLConnection call = call("/json/state");
      call.setDoOutput(true);
      call.setRequestProperty("Content-Type", "application/json");
      try (OutputStream out = call.getOutputStream()) {
        out.write(OFF.getBytes(StandardCharsets.UTF_8));
      }
      call.getInputStream().close();
    } catch (IOException e) {
      throw silent(e);
    }
  }

  private HttpURLConnection call(String path) throws IOException {
    HttpURLConnection call =
        (HttpURLConnection) base.resolve(path).toURL().openConnection(Proxy.NO_PROXY);
    call.setConnectTimeout(TIMEOUT_MS);
    call.setReadTimeout(TIMEOUT_MS);
    call.setInstanceFollowRedirects(false);
    return call;
  }

  private RigException silent(IOException cause) {
    return new RigException(
        "WLED does not answer at " + base.getAuthority() + "; check its address and power", cause);
  }
}
