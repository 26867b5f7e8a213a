package partproof.sourcing.bom;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.part.Key;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.part.Part;
import partproof.reflow.ReflowWindow;
import partproof.reflow.StandIns;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;

/** {@code bom.reflow_window}: whether one lead-free profile suits every part. */
final class WindowRule {

  private static final String RULE = "bom.reflow_window";

  /** SAC305 melts at 217 °C, and a joint has to get well above that to wet. */
  private static final double LOWEST_WORKABLE_PEAK_C = 230;

  private WindowRule() {}

  /** A {@code robust} part only warns if it has no sheet, and so it does if its sheet is silent. */
  static List<Finding> check(
      ReflowWindow window,
      List<Part> parts,
      StandIns standIns,
      Matches matches,
      Predicate<Part> robust) {
    List<Finding> findings = new ArrayList<>();
    for (ReflowWindow.Range range : window.ranges()) {
      findings.add(finding(range, standIns, matches));
    }
    parts.stream()
        .filter(part -> Double.isInfinite(ReflowWindow.peak(part)) && !standIns.covers(part))
        .forEach(
            part -> {
              Finding silent =
                  Readings.missing(RULE, part.mpn(), Key.REFLOW_PEAK)
                      .withRefs(matches.refsOf(part));
              findings.add(
                  robust.test(part)
                      ? silent.withVerdict(Verdict.WARN, silent.message()).withFix(Message.NONE)
                      : silent);
            });
    matches.gap(RULE).ifPresent(findings::add);
    return findings;
  }

  /** They stand less heat than other passives, and the standard does not speak for them. */
  static List<Finding> electrolytics(Matches matches) {
    return matches.all().stream()
        .map(
            match ->
                match.withMissing(
                    Finding.of(
                            RULE,
                            match.line().label(),
                            Verdict.UNKNOWN,
                            Message.of("sourcing.bom:window_rule.electrolytic_capacitor_may_stand"))
                        .withFix(Message.of("sourcing.bom:bom_check.import_datasheet_correct_line"))
                        .withRefs(match.line().designators())))
        .toList();
  }

  private static Finding finding(ReflowWindow.Range range, StandIns standIns, Matches matches) {
    KeyInfo key = Keys.info(range.key());
    String unit = key.unit().equals("count") ? "" : key.unit();
    ReflowWindow.Edge min = range.min();
    ReflowWindow.Edge max = range.max();
    boolean peak = range.key().equals(Key.REFLOW_PEAK.id());
    Message said = limits(range, unit);
    List<String> silent =
        range.silent().stream()
            .filter(part -> !standIns.covers(part))
            .map(Part::mpn)
            .distinct()
            .toList();
    Part[] limiting =
        Stream.of(min, max)
            .filter(Objects::nonNull)
            .map(ReflowWindow.Edge::part)
            .toArray(Part[]::new);
    Finding finding =
        Finding.of(RULE, key.name(), Verdict.PASS, said)
            .adding(
                silent.isEmpty()
                    ? Message.NONE
                    : Message.of("sourcing.bom:window_rule.not_stated", silent))
            .adding(peak ? matches.caveat() : Message.NONE)
            .withRefs(
                Stream.concat(
                        matches.refsOf(limiting).stream(),
                        Stream.of(limiting)
                            .distinct()
                            .flatMap(part -> standIns.refs(part, range.key()).stream()))
                    .toList())
            .limitedTo(range.fit() == ReflowWindow.Fit.OPEN ? range.bounds() : Bounds.NONE, unit)
            .citing(Objects.requireNonNull(max != null ? max : min).evidence());
    Finding judged =
        switch (range.fit()) {
          case EMPTY ->
              finding
                  .withVerdict(
                      Verdict.FAIL,
                      Message.of("sourcing.bom:window_rule.no_profile_suits_both", said))
                  .withFix(Message.of("sourcing.bom:window_rule.replace_one_two_solder"));
          case DOUBTFUL ->
              finding
                  .withVerdict(
                      Verdict.UNKNOWN, Message.of("sourcing.bom:window_rule.some_readings", said))
                  .withFix(Message.of("sourcing.bom:window_rule.settle_which_reading_holds"))
                  .lacking(Missing.Kind.READING, range.key());
          case OPEN ->
              peak && max != null && max.value() < LOWEST_WORKABLE_PEAK_C
                  ? finding
                      .withVerdict(
                          Verdict.WARN,
                          finding
                              .message()
                              .then(Message.of("sourcing.bom:window_rule.little_room")))
                      .withFix(Message.of("sourcing.bom:window_rule.use_paste_melts_lower"))
                  : finding;
        };
    return min == null ? judged : judged.restingOn(min.part(), range.key());
  }

  /** Names the part that sets each end of the range. */
  private static Message limits(ReflowWindow.Range range, String unit) {
    ReflowWindow.Edge min = range.min();
    ReflowWindow.Edge max = range.max();
    if (min != null && max != null && !min.part().equals(max.part())) {
      return Message.of(
          "sourcing.bom:window_rule.needs_and_allows",
          min.part().mpn(),
          Bounds.atLeast(min.value()).describe(unit),
          max.part().mpn(),
          Bounds.atMost(max.value()).describe(unit));
    }
    return max != null
        ? Message.of(
            "sourcing.bom:window_rule.allows", max.part().mpn(), range.bounds().describe(unit))
        : Message.of(
            "sourcing.bom:window_rule.needs",
            Objects.requireNonNull(min).part().mpn(),
            range.bounds().describe(unit));
  }
}
