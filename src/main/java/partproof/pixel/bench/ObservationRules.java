package partproof.pixel.bench;

import java.util.List;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Colour order, pixel count and soak, as a person saw them. */
final class ObservationRules {
  private static final String PIXELS = "bench.pixels";
  private static final String SOAK = "bench.soak";

  /** Below this share of the load that was asked for, it is more than rounding. */
  private static final double NEARLY_ALL = 0.95;

  private ObservationRules() {}

  static List<Finding> check(Part part, Measurement seen) {
    Observation watched = seen.watched();
    if (watched == null) {
      return List.of(ProtocolRules.colorOrder(part, seen));
    }
    return List.of(
        watched.apparentOrder().isEmpty()
            ? ProtocolRules.colorOrder(part, seen)
            : reordered(part, watched.apparentOrder()),
        pixels(part, watched),
        soak(part, watched));
  }

  private static Finding reordered(Part part, String shown) {
    return Finding.of(
            "bench.color_order",
            part.mpn(),
            Verdict.UNKNOWN,
            "Sent as R, G, B, the bytes showed "
                + shown
                + ". The sketch may reorder them and cannot be asked, so this does not give the part's order.")
        .withFix("Look up the sketch's colour order, and add it to the rig, such as ,order=GRB.");
  }

  private static Finding pixels(Part part, Observation watched) {
    Integer counted = watched.counted();
    Integer expected = watched.expected();
    if (counted == null) {
      return Finding.of(
              PIXELS, part.mpn(), Verdict.UNKNOWN, "Nobody saw the strip's last pixel light.")
          .withFix(
              "Watch the run. Check that the rig drives enough pixels, and that none is dead.");
    }
    boolean agrees = expected == null || expected.equals(counted);
    return Finding.of(
            PIXELS,
            part.mpn(),
            agrees ? Verdict.PASS : Verdict.FAIL,
            "The strip ends at pixel " + counted + (agrees ? "." : ", not at " + expected + "."))
        .withFix(agrees ? "" : "Count again. If the count holds, check the bits per pixel.");
  }

  private static Finding soak(Part part, Observation watched) {
    Observation.Soak soak = watched.soak();
    if (soak == null) {
      return Finding.of(SOAK, part.mpn(), Verdict.UNKNOWN, "No soak was run.")
          .withFix(
              "It needs a time, the pixel count, and a budget and a limiter that can light every pixel.");
    }
    String ran =
        "The soak ran for %s s at up to %s mA by the part's figures (budget %s mA)"
            .formatted(
                Figure.format(soak.seconds()),
                Figure.format(soak.peakMilliamps()),
                Figure.format(soak.budgetMilliamps()));
    Boolean steady = soak.steady();
    Double asked = soak.askedMilliamps();
    String held =
        asked == null || soak.peakMilliamps() >= NEARLY_ALL * asked
            ? ""
            : " The controller's brightness or current limiter kept it from the %s mA that were asked for."
                .formatted(Figure.format(asked));
    if (steady == null) {
      return Finding.of(SOAK, part.mpn(), Verdict.UNKNOWN, ran + ", but nobody watched." + held);
    }
    return steady
        ? Finding.of(SOAK, part.mpn(), Verdict.PASS, ran + ", and the pixels were steady." + held)
        : Finding.of(
                SOAK, part.mpn(), Verdict.FAIL, ran + ", and some flickered or were wrong." + held)
            .withFix("Check the supply, the data level and the rig's timing.");
  }
}
