package partproof.tracking;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.moisture.EventKind;
import partproof.quantity.Amount;
import partproof.quantity.DecimalMark;
import partproof.text.Text;

/** The fields of the tracker's forms and options. An empty one is null. */
public final class TrackerFields {
  private static final int MAX_TEXT = 1000;

  /** PostgreSQL cannot index over 2,700 bytes, and a Chinese character takes three. */
  private static final int MAX_KEY = 250;

  private TrackerFields() {}

  public static @Nullable Double celsius(String text) {
    return number(Text.of("tracking:tracker_fields.temperature"), text, "(?:°? ?[Cc])?", -60, 300);
  }

  public static @Nullable Double humidity(String text) {
    return number(Text.of("tracking:tracker_fields.humidity_rh"), text, "%? ?(?i:rh)?", 0, 100);
  }

  /** A whole number, perhaps with its thousands set off. */
  public static @Nullable Integer count(String what, String text) {
    String plain = plain(text);
    if (plain.isEmpty()) {
      return null;
    }
    if (!plain.matches("\\d{1,9}|[1-9]\\d{0,2}([ ,']\\d{3}){1,2}")) {
      throw new BadInputException(
          Text.of("tracking:tracker_fields.must_whole_number_not", what, text));
    }
    return Integer.valueOf(plain.replaceAll("\\D", ""));
  }

  /** As a log spells it, in any letter case. */
  public static EventKind kind(String text) {
    return oneOf(Text.of("tracking:tracker_fields.event"), EventKind.values(), text);
  }

  public static <E extends Enum<E>> E oneOf(String what, E[] choices, String text) {
    List<String> names =
        Stream.of(choices).map(choice -> choice.name().toLowerCase(Locale.ROOT)).toList();
    int index = names.indexOf(plain(text).toLowerCase(Locale.ROOT).replaceAll("[ -]", "_"));
    if (index < 0) {
      throw new BadInputException(
          Text.of("tracking:tracker_fields.must_one_not", what, names, text));
    }
    return choices[index];
  }

  public static boolean isOn(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0", "" -> false;
      default ->
          throw new BadInputException(Text.of("tracking:tracker_fields.switch_must_yes_no", text));
    };
  }

  /** Free text on one line. */
  public static String line(String what, String text) {
    return line(what, text, MAX_TEXT);
  }

  /** A line that reels are looked up by. */
  public static String key(String what, String text) {
    return line(what, text, MAX_KEY);
  }

  private static String line(String what, String text, int most) {
    if (text.length() > most) {
      throw new BadInputException(
          Text.of("tracking:tracker_fields.longer_than_characters", what, most));
    }
    return text.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
  }

  public static String required(String what, String text) {
    String line = line(what, text);
    if (line.isEmpty()) {
      throw new BadInputException(Text.of("tracking:tracker_fields.missing", what));
    }
    return line;
  }

  public static String show(@Nullable Double number) {
    return number == null ? "" : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
  }

  static @Nullable Double number(String what, String text, String unit, int least, int most) {
    String plain = plain(text);
    if (plain.isEmpty()) {
      return null;
    }
    double value =
        Amount.parse(plain, DecimalMark.USUAL)
            .filter(amount -> amount.unit().matches(unit))
            .map(amount -> amount.number().doubleValue())
            .orElse(Double.NaN);
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          Text.of("tracking:tracker_fields.must_number_from_not", what, least, most, text));
    }
    return value;
  }

  private static String plain(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
  }
}
