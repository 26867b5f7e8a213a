package partproof.sourcing.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.part.PadLayout;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Whether the substitute's pads meet the same nets. */
final class PinoutRule {
  static final String RULE = "substitute.pinout";
  private static final String NEW_FOOTPRINT = "Use a footprint made for the substitute.";

  private PinoutRule() {}

  static Finding check(Pair pair) {
    if (pair.either(part -> part.sheet().pins().isEmpty())) {
      return pair.lacking(RULE, "pin table", part -> !part.sheet().pins().isEmpty());
    }
    if (pair.either(PinoutRule::isUnsettled)) {
      return pair.finding(
              RULE, Verdict.UNKNOWN, "A pin table has gaps, or covers several packages.")
          .withFix("Complete it, or pick the package that you use, on the part's review page.");
    }
    Finding finding = judge(pair, roles(pair.original()), roles(pair.substitute()));
    return pair.substitute()
        .parameter("pin.1")
        .map(pin -> finding.citing(pin.reading().mainEvidence()))
        .orElse(finding);
  }

  private static Finding judge(Pair pair, List<Pin.Role> was, List<Pin.Role> now) {
    String numbers = "pins run " + listed(now) + " against " + listed(was);
    Optional<PadLayout> from = PadLayout.of(pair.original());
    Optional<PadLayout> to = PadLayout.of(pair.substitute());
    boolean byPads = from.isPresent() && to.isPresent();
    String basis =
        byPads
            ? "By pad arrangement: "
            : "By pin number, since the pad arrangements are not both known: ";
    if (byPads && from.get() != to.get()) {
      return pair.finding(
              RULE,
              Verdict.FAIL,
              basis + to.get().description() + ", against " + from.get().description() + ".")
          .withFix(NEW_FOOTPRINT);
    }
    if (was.equals(now)) {
      return was.contains(Pin.Role.OTHER)
          ? pair.finding(
                  RULE,
                  Verdict.UNKNOWN,
                  basis
                      + "supply and data pins match, but the other pins' functions were not compared.")
              .withFix("Compare them in the sheets.")
          : pair.finding(RULE, Verdict.PASS, basis + "both run " + listed(now) + ".");
    }
    List<Pin.Role> reversed = new ArrayList<>(now);
    Collections.reverse(reversed);
    boolean inRow = Stream.concat(from.stream(), to.stream()).anyMatch(PadLayout.ROW::equals);
    boolean sameRoles = was.stream().sorted().toList().equals(now.stream().sorted().toList());
    boolean turned = inRow ? was.equals(reversed) : (byPads && sameRoles) || isRotation(was, now);
    if (turned) {
      return pair.finding(
              RULE,
              Verdict.WARN,
              basis
                  + "the numbers only start at another "
                  + (inRow ? "end" : "corner")
                  + "; "
                  + numbers
                  + ".")
          .withFix("Check its orientation in the tape, and turn the placement to match.");
    }
    if (!inRow && isRotation(was, reversed)) {
      return pair.finding(
              RULE,
              Verdict.UNKNOWN,
              basis
                  + numbers
                  + ". That is a mirror image, unless one sheet counts the other way round.")
          .withFix(
              "Compare the package drawings, and set each part's pad arrangement on its review page.");
    }
    return pair.finding(RULE, Verdict.FAIL, basis + numbers + ".").withFix(NEW_FOOTPRINT);
  }

  private static boolean isRotation(List<Pin.Role> one, List<Pin.Role> other) {
    return one.size() == other.size()
        && Collections.indexOfSubList(Stream.concat(one.stream(), one.stream()).toList(), other)
            >= 0;
  }

  private static boolean isUnsettled(Part part) {
    List<Pin> pins = part.sheet().pins();
    return pins.get(pins.size() - 1).number() != pins.size()
        || part.sheet().parameters().stream()
            .anyMatch(p -> p.key().startsWith("pin.") && !p.alternatives().isEmpty());
  }

  private static List<Pin.Role> roles(Part part) {
    return part.sheet().pins().stream().map(Pin::role).toList();
  }

  private static String listed(List<Pin.Role> roles) {
    return roles.stream().map(Pin.Role::name).collect(Collectors.joining(" "));
  }
}
