package partproof.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ListResourceBundle;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;

/** The files {@code LANGUAGE/BUNDLE.properties}. A command reads only those that it quotes. */
public final class Bundles {
  private static final Map<String, Properties> LOADED = new ConcurrentHashMap<>();

  private Bundles() {}

  /** For a library that looks its own entries up, in the current audience's language. */
  public static ResourceBundle whole(String bundle) {
    Properties entries = load(Audience.ENGLISH + "/" + bundle);
    entries.putAll(load(Audience.current().language() + "/" + bundle));
    return new ListResourceBundle() {
      @Override
      protected Object[][] getContents() {
        return entries.entrySet().stream()
            .map(entry -> new Object[] {entry.getKey(), entry.getValue()})
            .toArray(Object[][]::new);
      }
    };
  }

  /** The variant's wording, else the medium's, else the plain one. English fills any gap. */
  static Optional<String> find(String key, Audience audience) {
    return find(key, audience, audience.language()).or(() -> find(key, audience, Audience.ENGLISH));
  }

  private static Optional<String> find(String key, Audience audience, String language) {
    int colon = key.indexOf(':');
    Properties bundle =
        LOADED.computeIfAbsent(language + "/" + key.substring(0, colon), Bundles::load);
    String name = key.substring(colon + 1);
    String plain =
        bundle.getProperty(name + "." + audience.medium().label(), bundle.getProperty(name));
    return Optional.ofNullable(bundle.getProperty(name + "." + audience.variant(), plain));
  }

  private static Properties load(String path) {
    Properties entries = new Properties();
    try (InputStream in = Bundles.class.getResourceAsStream(path + ".properties")) {
      if (in != null) {
        entries.load(new InputStreamReader(in, StandardCharsets.UTF_8));
      }
      return entries;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
