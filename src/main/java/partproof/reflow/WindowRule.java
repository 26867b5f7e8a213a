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
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.text.Message;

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
                Message.of("reflow:window_rule.limits_stated_leave_room")))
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
    Message clash =
        Message.of(
            "reflow:window_rule.needs_least_allows_most",
            key.name(),
            min.part().mpn(),
            Figure.format(min.value()),
            key.unit(),
            max.part().mpn(),
            Figure.format(max.value()),
            key.unit());
    Message fix = Message.of("reflow:window_rule.use_paste_melts_lower");
    double room = max.value() - min.value();
    if (range.fit() != Fit.OPEN) {
      boolean sure = range.fit() == Fit.EMPTY;
      return Optional.of(
          Finding.of(
                  RULE,
                  SUBJECT,
                  sure ? Verdict.FAIL : Verdict.UNKNOWN,
                  clash.then(
                      sure
                          ? Message.of("reflow:window_rule.no_profile_suits_both")
                          : Message.of("reflow:window_rule.another_reading_sheet_temperatures")))
              .lacking(Missing.Kind.READING, range.key())
              .withFix(sure ? fix : Message.of("reflow:window_rule.settle_reading_part_review"))
              .citing(max.evidence())
              .restingOn(min.part(), range.key()));
    }
    return range.key().endsWith(".peak") && room < NARROW_PEAK_C
        ? Optional.of(
            Finding.of(
                    RULE,
                    SUBJECT,
                    Verdict.WARN,
                    clash.then(
                        Message.of("reflow:window_rule.leaves_whole_board", Figure.format(room))))
                .withFix(fix)
                .citing(max.evidence())
                .restingOn(min.part(), range.key()))
        : Optional.empty();
  }
}
