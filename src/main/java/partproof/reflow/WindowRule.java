package partproof.reflow;

import java.util.List;
import java.util.Optional;
import partproof.part.Figure;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.reflow.ReflowWindow.Edge;
import partproof.reflow.ReflowWindow.Fit;
import partproof.reflow.ReflowWindow.Range;
import partproof.report.Finding;
import partproof.report.Verdict;

/** Whether any profile can suit all the parts and the paste. */
final class WindowRule {
  private static final String RULE = "reflow.window";
  private static final String SUBJECT = "the board";

  /** The probes on one board commonly differ by this much. */
  private static final double NARROW_PEAK_C = 10;

  private WindowRule() {}

  static List<Finding> check(ReflowWindow window) {
    List<Finding> findings =
        window.ranges().stream().flatMap(range -> judge(range).stream()).toList();
    return findings.isEmpty() && !window.ranges().isEmpty()
        ? List.of(
            Finding.of(
                RULE,
                SUBJECT,
                Verdict.PASS,
                "The limits that are stated leave room for one profile."))
        : findings;
  }

  private static Optional<Finding> judge(Range range) {
    Edge min = range.min();
    Edge max = range.max();
    // Each sheet's soak is measured in its own band, so the bands need not meet.
    if (min == null || max == null || range.key().endsWith("soak_temp")) {
      return Optional.empty();
    }
    KeyInfo key = Keys.info(range.key());
    String clash =
        key.name()
            + ": "
            + min.part().mpn()
            + " needs at least "
            + Figure.format(min.value())
            + " "
            + key.unit()
            + ", and "
            + max.part().mpn()
            + " allows at most "
            + Figure.format(max.value())
            + " "
            + key.unit()
            + ".";
    String fix = "Use a paste that melts lower, or another part, or solder that part afterwards.";
    double room = max.value() - min.value();
    if (range.fit() != Fit.OPEN) {
      boolean sure = range.fit() == Fit.EMPTY;
      return Optional.of(
          Finding.of(
                  RULE,
                  SUBJECT,
                  sure ? Verdict.FAIL : Verdict.UNKNOWN,
                  clash
                      + (sure
                          ? " No profile suits both."
                          : " Another reading of a sheet, or the temperatures that each means, may leave room."))
              .withFix(sure ? fix : "Settle the reading on the part's review page.")
              .citing(max.evidence()));
    }
    return range.key().endsWith(".peak") && room < NARROW_PEAK_C
        ? Optional.of(
            Finding.of(
                    RULE,
                    SUBJECT,
                    Verdict.WARN,
                    clash + " That leaves " + Figure.format(room) + " °C for the whole board.")
                .withFix(fix)
                .citing(max.evidence()))
        : Optional.empty();
  }
}
