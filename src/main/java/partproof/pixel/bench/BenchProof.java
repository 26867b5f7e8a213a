package partproof.pixel.bench;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import partproof.pixel.controller.SentTiming;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;

/**
 * Adds what the bench saw to the timing findings of a controller check. A run holds for its lot
 * alone, so it clears or fails a setting only where the check names that lot.
 */
public final class BenchProof {
  private static final List<String> HIGHS = List.of("timing.t0h", "timing.t1h");
  private static final List<String> LOWS = List.of("timing.t0l", "timing.t1l");
  private static final int MOST_CITED = 3;

  private record Proof(BenchRun run, boolean works, Message says) {}

  private BenchProof() {}

  /**
   * The report, with the bench's result added wherever it differs from the sheet's.
   *
   * @param runs those of the part on each output, the newest first
   * @param lot of the parts that are fitted; empty if it is not known
   */
  public static Report over(
      Report report, List<SentTiming> sent, Function<Integer, List<BenchRun>> runs, String lot) {
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : report.findings()) {
      List<SentTiming> own =
          sent.stream()
              .filter(timing -> finding.subject().equals("output " + timing.output()))
              .toList();
      boolean exact = !own.isEmpty() && own.stream().allMatch(SentTiming::exact);
      findings.add(
          exact ? over(finding, own, runs.apply(own.get(0).output()), lot.strip()) : finding);
    }
    return new Report(report.read(), report.parts(), findings);
  }

  private static Finding over(
      Finding finding, List<SentTiming> sent, List<BenchRun> runs, String lot) {
    // A failure anywhere in a lot outranks a success in it.
    List<Proof> proofs =
        runs.stream()
            .filter(run -> !run.seen().simulated())
            .flatMap(run -> proof(finding.rule(), sent, run).stream())
            .sorted(Comparator.comparing(Proof::works))
            .toList();
    Optional<Proof> own =
        proofs.stream()
            .filter(proof -> !lot.isEmpty() && proof.run().lot().equalsIgnoreCase(lot))
            .findFirst();
    Verdict verdict = finding.verdict();
    if (own.isPresent()) {
      Proof proof = own.get();
      return proof.works() && verdict == Verdict.PASS
          ? finding
          : finding.withVerdict(
              proof.works() ? Verdict.WARN : Verdict.FAIL,
              finding
                  .message()
                  .then(proof.says())
                  .then(Message.of("bench:bench_proof.holds_lot_bench_supply")));
    }
    boolean allWork = proofs.stream().allMatch(Proof::works);
    if (proofs.isEmpty() || (allWork && verdict == Verdict.PASS)) {
      return finding;
    }
    Finding both =
        finding.withVerdict(
            allWork ? verdict : verdict.worse(Verdict.WARN),
            finding
                .message()
                .then(
                    Message.sentences(proofs.stream().limit(MOST_CITED).map(Proof::says).toList()))
                .then(Message.of("bench:bench_proof.run_holds_only_lot")));
    return proofs.stream().allMatch(proof -> proof.run().lot().isEmpty())
        ? both
        : both.withFix(finding.fix().then(Message.of("bench:bench_proof.if_parts_lot_bench")));
  }

  private static Optional<Proof> proof(String rule, List<SentTiming> sent, BenchRun run) {
    Bracket reset = run.seen().reset();
    if (rule.equals("timing.reset") && reset != null) {
      return agreed(sent, timing -> TimingRules.resets(timing.reset(), reset))
          .map(
              works ->
                  new Proof(
                      run,
                      works,
                      works
                          ? Message.of(
                              "bench:bench_proof.reset_enough", run.title(), reset.describe())
                          : Message.of(
                              "bench:bench_proof.reset_too_short", run.title(), reset.describe())));
    }
    if (!HIGHS.contains(rule) && !LOWS.contains(rule)) {
      return Optional.empty();
    }
    // The threshold was swept with easy lows, so only a replay proves a timing as a whole.
    return agreed(sent, timing -> replayed(timing, run))
        .filter(works -> works || HIGHS.contains(rule))
        .map(
            works ->
                new Proof(
                    run,
                    works,
                    works
                        ? Message.of("bench:bench_proof.replay_worked", run.title())
                        : Message.of("bench:bench_proof.replay_failed", run.title())));
  }

  private static Verdict replayed(SentTiming sent, BenchRun run) {
    return run.seen().replays().stream()
        .filter(replayed -> replayed.replay().timing().equals(Replay.of(sent).timing()))
        .map(TimingRules::bits)
        .reduce(Verdict::worse)
        .orElse(Verdict.UNKNOWN);
  }

  /** Whether it works; empty unless the answer is known, and the same for each possible driver. */
  private static Optional<Boolean> agreed(
      List<SentTiming> sent, Function<SentTiming, Verdict> judge) {
    List<Verdict> each = sent.stream().map(judge).distinct().toList();
    return each.size() == 1 && each.get(0) != Verdict.UNKNOWN
        ? Optional.of(each.get(0) == Verdict.PASS)
        : Optional.empty();
  }
}
