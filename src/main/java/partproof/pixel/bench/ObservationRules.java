package partproof.pixel.bench;

import java.util.List;
import partproof.part.Figure;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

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
            Message.of("bench:observation_rules.sent_bytes_showed_sketch", shown))
        .withFix(Message.of("bench:observation_rules.look_up_sketch_colour"))
        .lacking(Missing.Kind.OPTION, "rig");
  }

  private static Finding pixels(Part part, Observation watched) {
    Integer counted = watched.counted();
    Integer expected = watched.expected();
    if (counted == null) {
      return Finding.of(
              PIXELS,
              part.mpn(),
              Verdict.UNKNOWN,
              Message.of("bench:observation_rules.nobody_saw_strip_last"))
          .withFix(Message.of("bench:observation_rules.watch_run_check_rig"))
          .lacking(Missing.Kind.MEASUREMENT, "pixels");
    }
    return expected == null || expected.equals(counted)
        ? Finding.of(
            PIXELS, part.mpn(), Verdict.PASS, Message.of("bench:observation_rules.ends", counted))
        : Finding.of(
                PIXELS,
                part.mpn(),
                Verdict.FAIL,
                Message.of("bench:observation_rules.ends_elsewhere", counted, expected))
            .withFix(Message.of("bench:observation_rules.count_again_if_count"));
  }

  private static Finding soak(Part part, Observation watched) {
    Observation.Soak soak = watched.soak();
    if (soak == null) {
      return Finding.of(
              SOAK, part.mpn(), Verdict.UNKNOWN, Message.of("bench:observation_rules.no_soak_run"))
          .withFix(Message.of("bench:observation_rules.needs_time_pixel_count"))
          .lacking(Missing.Kind.MEASUREMENT, "soak");
    }
    Message ran =
        Message.of(
            "bench:observation_rules.soak",
            Figure.format(soak.seconds()),
            Figure.format(soak.peakMilliamps()),
            Figure.format(soak.budgetMilliamps()));
    Boolean steady = soak.steady();
    Finding finding =
        steady == null
            ? Finding.of(
                    SOAK,
                    part.mpn(),
                    Verdict.UNKNOWN,
                    Message.of("bench:observation_rules.unwatched", ran))
                .lacking(Missing.Kind.MEASUREMENT, "soak")
            : steady
                ? Finding.of(
                    SOAK,
                    part.mpn(),
                    Verdict.PASS,
                    Message.of("bench:observation_rules.steady", ran))
                : Finding.of(
                        SOAK,
                        part.mpn(),
                        Verdict.FAIL,
                        Message.of("bench:observation_rules.unsteady", ran))
                    .withFix(Message.of("bench:observation_rules.check_supply_data_level"));
    Double asked = soak.askedMilliamps();
    return asked == null || soak.peakMilliamps() >= NEARLY_ALL * asked
        ? finding
        : finding.adding(Message.of("bench:observation_rules.limited", Figure.format(asked)));
  }
}
