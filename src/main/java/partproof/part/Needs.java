package partproof.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The values that checks need, key by key. */
public final class Needs {
  private static final List<String> BIT_TIMES =
      List.of("timing.t0h", "timing.t0l", "timing.t1h", "timing.t1l");
  private static final List<String> OF_PIXELS =
      List.of(
          "rating.supply",
          "electrical.vih",
          "electrical.channel_current",
          "timing.reset",
          "protocol.color_order");
  private static final List<String> PROFILE =
      List.of("reflow.time_above_liquidus", "reflow.soak_time", "reflow.ramp_up");

  /** The keys that a need is met by, where there are several. */
  private static final Map<String, List<String>> MET_BY =
      Map.of(
          "rating.supply", List.of("rating.supply", "electrical.supply"),
          "electrical.channel_current", Key.CHANNEL_CURRENTS.stream().map(Key::id).toList(),
          "msl.level", List.of("msl.level", "msl.floor_life"));

  private Needs() {}

  /** The keys that the sheet lacks, in the order that they are shown in. */
  public static List<String> lacking(Datasheet sheet) {
    return needed(sheet).stream().filter(key -> !has(sheet, key)).sorted(Keys.ORDER).toList();
  }

  private static List<String> needed(Datasheet sheet) {
    List<String> keys = new ArrayList<>(PROFILE);
    keys.addAll(List.of("package.length", "package.width", "msl.level", "reflow.peak"));
    keys.addAll(pins(sheet));
    if (mayBePixel(sheet)) {
      keys.addAll(BIT_TIMES);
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
    List<String> keys = keys(sheet, subject);
    return keys.stream().noneMatch(key -> has(sheet, key)) && needed(sheet).containsAll(keys);
  }

  private static List<String> keys(Datasheet sheet, String subject) {
    return switch (subject) {
      case "pin" -> pins(sheet);
      case "timing" -> BIT_TIMES;
      case "reflow" -> PROFILE;
      default -> List.of(subject);
    };
  }

  /** Whether some pages could not be read, so that the sheet may say more than was found. */
  public static boolean partlyUnread(Datasheet sheet) {
    return sheet.findings().stream()
        .anyMatch(f -> f.kind() == SheetFinding.Kind.MISSING && f.subject().equals("text"));
  }

  private static List<String> pins(Datasheet sheet) {
    return IntStream.rangeClosed(1, mayBePixel(sheet) ? 4 : 2).mapToObj(n -> "pin." + n).toList();
  }

  private static boolean mayBePixel(Datasheet sheet) {
    return Signalling.of(sheet) != Signalling.CLOCKED && Category.mayBeAddressable(sheet);
  }

  private static boolean has(Datasheet sheet, String key) {
    return MET_BY.getOrDefault(key, List.of(key)).stream()
        .anyMatch(each -> sheet.parameter(each).isPresent());
  }
}
