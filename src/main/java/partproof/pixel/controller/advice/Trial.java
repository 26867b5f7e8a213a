package partproof.pixel.controller.advice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.part.Key;
import partproof.part.Part;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.Pulse;
import partproof.pixel.controller.rules.PeriodRule;
import partproof.pixel.controller.rules.PulseRule;
import partproof.pixel.controller.rules.ResetRule;
import partproof.report.Finding;
import partproof.report.Readings;
import partproof.report.Verdict;
import partproof.text.Message;

/** What the rules say of some settings, so that the best can be chosen. */
public record Trial(List<Finding> findings) {
  /** More room than this is no reason to leave a plainer setting. */
  private static final double AMPLE_MARGIN_NS = 50;

  static final Comparator<Trial> BEST_FIRST =
      Comparator.<Trial>comparingLong(trial -> trial.from(Verdict.FAIL))
          .thenComparing(Trial::isUnverified)
          .thenComparingLong(trial -> trial.from(Verdict.WARN))
          .thenComparingDouble(trial -> -Math.min(AMPLE_MARGIN_NS, trial.margin()));

  /** The timing rules alone. */
  public static Trial of(String subject, Output output, Part part) {
    List<Finding> findings = new ArrayList<>(PulseRule.check(subject, output, part));
    findings.add(ResetRule.check(subject, output, part));
    PeriodRule.check(subject, output, part).ifPresent(findings::add);
    return new Trial(findings);
  }

  Finding worst() {
    return Readings.worst(findings);
  }

  /** Whether no pulse fails, and both high times lie in their windows, if only nominally. */
  boolean pulsesFit() {
    return findings.stream()
            .noneMatch(
                f -> Key.BIT_TIMES.contains(new Key(f.rule())) && f.verdict() == Verdict.FAIL)
        && highs().allMatch(f -> f.margin() != null && f.margin() >= 0);
  }

  /** Whether this mends a finding of {@code before}, and fails nothing that did not fail. */
  boolean cures(Finding finding, Trial before) {
    Verdict after = verdict(finding.rule());
    boolean ofReset = finding.rule().equals(Pulse.RESET.rule());
    boolean mended =
        (finding.verdict() == Verdict.FAIL && !ofReset)
            ? after != Verdict.FAIL && isJudged(finding.rule())
            : after == Verdict.PASS && (finding.verdict() == Verdict.FAIL || isBetterThan(before));
    return mended
        && (pulsesFit() || (ofReset && margin() >= before.margin()))
        && findings.stream()
            .noneMatch(
                f -> f.verdict() == Verdict.FAIL && before.verdict(f.rule()) != Verdict.FAIL);
  }

  private boolean isBetterThan(Trial other) {
    return from(Verdict.FAIL) < other.from(Verdict.FAIL)
        || from(Verdict.WARN) < other.from(Verdict.WARN);
  }

  /** An unknown without a figure may hide a failure on some chip. */
  private boolean isJudged(String rule) {
    return findings.stream().anyMatch(f -> f.rule().equals(rule) && f.margin() != null);
  }

  /** What is left of a rule's finding, to follow a sentence; empty if it passes. */
  Message caveat(String rule) {
    return switch (verdict(rule)) {
      case PASS -> Message.NONE;
      case WARN -> Message.of("controller.advice:trial.leaves_warning");
      default -> Message.of("controller.advice:trial.cannot_vouched_so_measure");
    };
  }

  /** Of the high time that is nearest its limit, in ns. */
  Optional<Double> highMargin() {
    return highs().map(Finding::margin).filter(Objects::nonNull).min(Double::compare);
  }

  /** As {@link #highMargin}, but least of all where a high time could not be judged. */
  double margin() {
    return highMargin()
        .filter(any -> highs().allMatch(f -> f.margin() != null))
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private boolean isUnverified() {
    return highs().anyMatch(f -> f.verdict() == Verdict.UNKNOWN);
  }

  private Verdict verdict(String rule) {
    return findings.stream()
        .filter(f -> f.rule().equals(rule))
        .map(Finding::verdict)
        .max(Comparator.naturalOrder())
        .orElse(Verdict.PASS);
  }

  /** How many findings are this bad or worse. */
  private long from(Verdict least) {
    return findings.stream().filter(f -> f.verdict().compareTo(least) >= 0).count();
  }

  private Stream<Finding> highs() {
    return findings.stream()
        .filter(f -> f.rule().equals(Pulse.T0H.rule()) || f.rule().equals(Pulse.T1H.rule()));
  }
}
