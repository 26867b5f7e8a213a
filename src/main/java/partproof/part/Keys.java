package partproof.part;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.text.Text;

/** The parameter keys, from {@code keys.tsv}. */
public final class Keys {
  private static final Pattern NUMBERED = Pattern.compile("(\\w+)\\.(\\d{1,4})");
  private static final Pattern OF_PIN =
      Pattern.compile(
          "(pin|pin_name|pin_type|pin_open|pin_rating)\\.(\\d{1,4}|[A-Z]{1,3}\\d{1,3}|[A-Z]{2,4})");
  private static final Map<String, KeyInfo> KEYS = load();
  private static final Map<String, Integer> POSITIONS = positions();

  /** The order that parameters are shown in. */
  public static final Comparator<String> ORDER =
      Comparator.<String>comparingInt(key -> POSITIONS.getOrDefault(generic(key), KEYS.size()))
          .thenComparingInt(String::length)
          .thenComparing(Comparator.naturalOrder());

  private Keys() {}

  /** Every key in order. A numbered key stands once, as {@code pin.N}. */
  public static List<KeyInfo> all() {
    return List.copyOf(KEYS.values());
  }

  public static boolean isKnown(String key) {
    return KEYS.containsKey(generic(key)) && !key.endsWith(".N");
  }

  /** A key that this release does not know is described by its own name. */
  public static KeyInfo info(String key) {
    KeyInfo info = KEYS.get(generic(key));
    if (info == null) {
      return new KeyInfo(key, "", false, Text.of("part:keys.other"), key, key);
    }
    if (info.key().equals(key)) {
      return info;
    }
    String number = key.substring(key.indexOf('.')).replace('.', ' ');
    return new KeyInfo(
        key,
        info.unit(),
        info.text(),
        info.group(),
        info.name() + number,
        info.chineseName() + number);
  }

  /** The id of the pin that a key is about. */
  static Optional<String> pinOf(String key) {
    return Optional.of(key)
        .filter(any -> key.startsWith("pin"))
        .map(OF_PIN::matcher)
        .filter(Matcher::matches)
        .map(pin -> pin.group(2));
  }

  private static String generic(String key) {
    if (KEYS.containsKey(key)) {
      return key;
    }
    Matcher numbered = (key.startsWith("pin") ? OF_PIN : NUMBERED).matcher(key);
    return numbered.matches() ? numbered.group(1) + ".N" : key;
  }

  private static Map<String, KeyInfo> load() {
    Map<String, KeyInfo> keys = new LinkedHashMap<>();
    String group = "";
    for (List<String> row : DataFile.rows(Keys.class, "keys.tsv")) {
      if (row.size() == 1) {
        group = row.get(0);
        continue;
      }
      boolean text = row.get(1).equals("text");
      String unit = text || row.get(1).equals("count") ? "" : row.get(1);
      keys.put(row.get(0), new KeyInfo(row.get(0), unit, text, group, row.get(2), row.get(3)));
    }
    return keys;
  }

  private static Map<String, Integer> positions() {
    Map<String, Integer> positions = new HashMap<>();
    KEYS.keySet().forEach(key -> positions.put(key, positions.size()));
    return positions;
  }
}
