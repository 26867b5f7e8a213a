package partproof.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The values that checks need, key by key. */
public final class Needs {
  private static final List<Key> OF_PIXELS =
      List.of(
          Key.RATING_SUPPLY,
          Key.ELECTRICAL_VIH,
          Key.ELECTRICAL_CHANNEL_CURRENT,
          Key.TIMING_RESET,
          Key.PROTOCOL_COLOR_ORDER);
  private static final List<Key> PROFILE =
      List.of(Key.REFLOW_TIME_ABOVE_LIQUIDUS, Key.REFLOW_SOAK_TIME, Key.REFLOW_RAMP_UP);

  /** The keys that a need is met by, where there are several. */
  private static final Map<Key, List<Key>> MET_BY =
      Map.of(
          Key.RATING_SUPPLY, List.of(Key.RATING_SUPPLY, Key.ELECTRICAL_SUPPLY),
          Key.ELECTRICAL_CHANNEL_CURRENT, Key.CHANNEL_CURRENTS,
          Key.OUTPUT_VOLTAGE, List.of(Key.OUTPUT_VOLTAGE, Key.OUTPUT_REFERENCE),
          Key.MSL_LEVEL, List.of(Key.MSL_LEVEL, Key.MSL_FLOOR_LIFE));

  private static final List<List<String>> BY_CATEGORY = DataFile.rows(Needs.class, "needs.tsv");

  private static final Pattern ZENER =
      Pattern.compile("(?i)zener|regulator diode|[稳穩][压壓]|[齐齊][纳納]");

  private Needs() {}

  /** The keys that the sheet lacks, in the order that they are shown in. */
  public static List<String> lacking(Datasheet sheet) {
    return needed(sheet).stream()
        .filter(key -> !has(sheet, key))
        .map(Key::id)
        .sorted(Keys.ORDER)
        .toList();
  }

  private static List<Key> needed(Datasheet sheet) {
    Category category = Category.of(sheet);
    if (!category.isLighting() && category != Category.OTHER) {
      return BY_CATEGORY.stream()
          .filter(row -> List.of(row.get(0).split(" ", -1)).contains(category.label()))
          .flatMap(row -> Stream.of(row.get(1).split(" ", -1)))
          .flatMap(subject -> keys(sheet, subject).stream())
          .filter(key -> !key.id().startsWith("diode.") || !isZener(sheet))
          .toList();
    }
    List<Key> keys = new ArrayList<>(PROFILE);
    keys.addAll(List.of(Key.PACKAGE_LENGTH, Key.PACKAGE_WIDTH, Key.MSL_LEVEL, Key.REFLOW_PEAK));
    keys.addAll(pins(sheet));
    if (mayBePixel(sheet)) {
      keys.addAll(Key.BIT_TIMES);
      keys.addAll(OF_PIXELS);
    }
    return keys;
  }

  /** Whether the sheet now gives what a {@code sheet.missing} finding on this subject missed. */
  public static boolean filled(Datasheet sheet, String subject) {
    return keys(sheet, subject).stream().allMatch(key -> has(sheet, key));
  }

  /** Whether checks need something on this subject, and the sheet gives none of it. */
  public static boolean lacksAll(Datasheet sheet, String subject) {
    List<Key> keys = keys(sheet, subject);
    return keys.stream().noneMatch(key -> has(sheet, key)) && needed(sheet).containsAll(keys);
  }

  private static List<Key> keys(Datasheet sheet, String subject) {
    return switch (subject) {
      case "pin" -> pins(sheet);
      case "timing" -> Key.BIT_TIMES;
      case "reflow" -> PROFILE;
      default -> List.of(new Key(subject));
    };
  }

  /** Whether some pages could not be read, so that the sheet may say more than was found. */
  public static boolean partlyUnread(Datasheet sheet) {
    return sheet.findings().stream()
        .anyMatch(f -> f.kind() == SheetFinding.Kind.MISSING && f.subject().equals("text"));
  }

  /** It is made to break down, so has no reverse voltage to stay under. */
  private static boolean isZener(Datasheet sheet) {
    return sheet
        .parameter(Key.CATEGORY)
        .filter(named -> ZENER.matcher(named.reading().mainEvidence().text()).find())
        .isPresent();
  }

  private static List<Key> pins(Datasheet sheet) {
    return IntStream.rangeClosed(1, mayBePixel(sheet) ? 4 : 2).mapToObj(Key::pin).toList();
  }

  private static boolean mayBePixel(Datasheet sheet) {
    return Category.mayBeAddressable(sheet) && Signalling.of(sheet) != Signalling.CLOCKED;
  }

  /** Balls are not numbered from 1, and only an LED's pins need roles. */
  private static boolean namesPins(Datasheet sheet) {
    return sheet.parameters().stream().anyMatch(p -> p.key().startsWith("pin_name."));
  }

  private static boolean has(Datasheet sheet, Key key) {
    if (key.id().startsWith("pin.") && !Category.of(sheet).isLighting() && namesPins(sheet)) {
      return true;
    }
    return MET_BY.getOrDefault(key, List.of(key)).stream()
        .anyMatch(each -> sheet.parameter(each).isPresent());
  }
}
