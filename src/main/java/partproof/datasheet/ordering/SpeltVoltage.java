package partproof.datasheet.ordering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.part.Bounds;
import partproof.part.Key;
import partproof.part.Reading;

/** The output voltage that a regulator's number spells after its family's name. */
final class SpeltVoltage {
  private static final Pattern DECIMAL =
      Pattern.compile("(?<![\\d.])(\\d\\d?)[.V](\\d\\d?)(?![\\d.])");
  private static final Pattern DIGITS = Pattern.compile("(?<![\\d.])(\\d\\d[05]?)(?![\\d.])");

  private SpeltVoltage() {}

  /**
   * @param linear a converter's bare digits more often name its options
   */
  static void read(List<Orderable> parts, Title title, boolean linear) {
    Map<Orderable, String> codes = new HashMap<>();
    boolean decimals = false;
    for (Orderable part : parts) {
      String ending = title.ending(part.plain);
      Matcher decimal = DECIMAL.matcher(ending);
      Matcher digits = DIGITS.matcher(ending);
      part.adjustable |= ending.contains("ADJ");
      if (decimal.find()) {
        decimals = true;
        give(part, Double.parseDouble(decimal.group(1) + "." + decimal.group(2)));
      } else if (digits.find()) {
        codes.put(part, digits.group(1));
      }
    }
    // "12" is 12 V beside "5.0" or "05", and 1.2 V beside "33".
    boolean whole =
        decimals
            || (codes.containsValue("05")
                && codes.containsValue("12")
                && !codes.containsValue("28")
                && !codes.containsValue("30"));
    boolean tenths =
        linear
            && !decimals
            && List.of("33", "330", "18", "25").stream().anyMatch(codes::containsValue);
    codes.forEach(
        (part, code) -> {
          int number = Integer.parseInt(code);
          if (whole
              && code.length() == 2
              && number >= 5
              && number <= 24
              && (linear || part.number.matches(".*-" + code + "(?!\\d).*"))) {
            give(part, number);
          } else if (tenths && number >= 6) {
            give(part, number / (code.length() == 2 ? 10.0 : 100.0));
          }
        });
  }

  private static void give(Orderable part, double volts) {
    if (!part.adjustable) {
      part.facts.putIfAbsent(
          Key.OUTPUT_VOLTAGE,
          Reading.of(Bounds.typical(volts), part.evidence).by(Reading.Method.DERIVED));
    }
  }
}
