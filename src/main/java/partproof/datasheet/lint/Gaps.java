package partproof.datasheet.lint;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.part.Datasheet;
import partproof.part.Pin;
import partproof.part.SheetFinding;

/** What checks need and the sheet's text does not give. */
final class Gaps {
  /** The finding is raised when the sheet has none of the keys. */
  private record Need(String subject, List<String> keys, boolean pixelsOnly, String message) {}

  private static final List<Need> NEEDS =
      List.of(
          new Need("mpn", List.of("mpn"), false, "The sheet gives no part number."),
          new Need(
              "pin",
              List.of("pin.1", "pin.2"),
              false,
              "No pin table was found; the pinout may be only a drawing."),
          new Need(
              "rating.supply",
              List.of("rating.supply", "electrical.supply"),
              true,
              "No supply range was found."),
          new Need(
              "electrical.vih",
              List.of("electrical.vih"),
              true,
              "No input-high threshold was found."),
          new Need("timing", List.of("timing.t0h", "timing.t1h"), true, "No bit timing was found."),
          new Need("timing.reset", List.of("timing.reset"), true, "No reset time was found."),
          new Need(
              "protocol.color_order",
              List.of("protocol.color_order"),
              true,
              "No colour order was found."),
          new Need(
              "msl.level",
              List.of("msl.level", "msl.floor_life"),
              false,
              "Neither a moisture level nor a floor life was found."),
          new Need(
              "reflow.peak",
              List.of("reflow.peak"),
              false,
              "No reflow peak temperature was found."),
          new Need(
              "reflow",
              List.of("reflow.time_above_liquidus", "reflow.soak_time", "reflow.ramp_up"),
              false,
              "The text gives no reflow profile (soak, slopes, time above liquidus); the curve may be only a picture."));

  private Gaps() {}

  static List<SheetFinding> in(Datasheet sheet) {
    Set<Pin.Role> roles = sheet.pins().stream().map(Pin::role).collect(Collectors.toSet());
    boolean singleWire =
        !roles.contains(Pin.Role.CIN)
            && (roles.contains(Pin.Role.DIN) || sheet.parameter("timing.t0h").isPresent());
    return NEEDS.stream()
        .filter(need -> singleWire || !need.pixelsOnly())
        .filter(need -> need.keys().stream().allMatch(key -> sheet.parameter(key).isEmpty()))
        .map(
            need ->
                new SheetFinding(
                    SheetFinding.Kind.MISSING, need.subject(), need.message(), List.of()))
        .toList();
  }
}
