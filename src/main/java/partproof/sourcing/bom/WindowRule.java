package partproof.sourcing.bom;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import partproof.part.Bounds;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.part.Part;
import partproof.reflow.ReflowWindow;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;

/** {@code bom.reflow_window}: whether one lead-free profile suits every part. */
final class WindowRule {
  private static final String PEAK = "reflow.peak";
  private static final String RULE = "bom.reflow_window";

  /** SAC305 melts at 217 °C, and a joint has to get well above that to wet. */
  private static final double LOWEST_WORKABLE_PEAK_C = 230;

  private WindowRule() {}

  static List<Finding> check(List<Part> parts, Unmatched unmatched) {
    List<Finding> findings = new ArrayList<>();
    for (ReflowWindow.Range range : ReflowWindow.of(parts, ReflowWindow.LEAD_FREE).ranges()) {
      findings.add(finding(range, range.key().equals(PEAK) ? unmatched.caveat() : ""));
    }
    parts.stream()
        .filter(part -> Double.isInfinite(ReflowWindow.peak(part)))
        .forEach(part -> findings.add(Readings.missing(RULE, part.mpn(), PEAK)));
    unmatched.gap(RULE).ifPresent(findings::add);
    return findings;
  }

  private static Finding finding(ReflowWindow.Range range, String caveat) {
    KeyInfo key = Keys.info(range.key());
    String unit = key.unit().equals("count") ? "" : key.unit();
    ReflowWindow.Edge min = range.min();
    ReflowWindow.Edge max = range.max();
    List<String> edges = new ArrayList<>();
    if (min != null) {
      edges.add(min.part().mpn() + " needs " + Bounds.atLeast(min.value()).describe(unit));
    }
    if (max != null) {
      edges.add(max.part().mpn() + " allows " + Bounds.atMost(max.value()).describe(unit));
    }
    String said =
        min != null && max != null && min.part().equals(max.part())
            ? min.part().mpn() + " allows " + range.bounds().describe(unit) + "."
            : String.join(", and ", edges) + ".";
    String silent =
        range.silent().isEmpty()
            ? ""
            : " Not stated for " + Unmatched.numbers(range.silent()) + ".";
    Finding finding =
        Finding.of(RULE, key.name(), Verdict.PASS, said + silent + caveat)
            .limitedTo(range.fit() == ReflowWindow.Fit.OPEN ? range.bounds() : Bounds.NONE, unit)
            .citing(Objects.requireNonNull(max != null ? max : min).evidence());
    return switch (range.fit()) {
      case EMPTY ->
          finding
              .withVerdict(Verdict.FAIL, "No profile suits both: " + said)
              .withFix("Replace one of the two, or solder it in a step of its own.");
      case DOUBTFUL ->
          finding
              .withVerdict(
                  Verdict.UNKNOWN, "By some readings of the sheets no profile suits: " + said)
              .withFix("Settle which reading holds, on the part's page.");
      case OPEN ->
          range.key().equals(PEAK) && max != null && max.value() < LOWEST_WORKABLE_PEAK_C
              ? finding
                  .withVerdict(
                      Verdict.WARN,
                      finding.message().text()
                          + " That leaves little or no room above SAC305's 217 °C.")
                  .withFix("Use a paste that melts lower, or solder this part afterwards.")
              : finding;
    };
  }
}
