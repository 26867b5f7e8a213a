package partproof.moisture;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.moisture.rules.PassesRule;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** One reel judged at one time: a pure function of its events, its part's rules and that time. */
public final class ReelCheck {
  private final Reel reel;
  private final RuleResults cautious;
  private final RuleResults hopeful;
  private final List<Doubt> doubts;
  private final List<Finding> findings;
  private final List<Finding> obstacles;

  private ReelCheck(Reel reel, SiteSettings site, Instant now) {
    this.reel = reel;
    Doubts against = new Doubts(false);
    cautious = new RuleResults(FloorClock.run(reel, site, against, now));
    doubts = against.met();
    hopeful =
        doubts.isEmpty()
            ? cautious
            : new RuleResults(FloorClock.run(reel, site, new Doubts(true), now));
    findings = cautious.reported().stream().map(judged -> weigh(judged, hopeful.all())).toList();
    obstacles =
        cautious.obstacles().stream().map(judged -> weigh(judged, hopeful.obstacles())).toList();
  }

  /** Events after {@code now} are left out. Leftovers age until the reel is finished. */
  public static ReelCheck at(Reel reel, SiteSettings site, Instant now) {
    return new ReelCheck(reel.until(now), site, now);
  }

  public Reel reel() {
    return reel;
  }

  /** The time that it was judged at. */
  Instant time() {
    return cautious.timeline().now().time();
  }

  /** On the reel's whole life, including the boards that were built from it. */
  public List<Finding> findings() {
    return findings;
  }

  /** What does not pass about the boards of each placement and reflow, by the event's index. */
  public Map<Integer, List<Finding>> findingsByUse() {
    Map<Integer, List<Finding>> byUse = new HashMap<>();
    for (BoardFinding judged : cautious.all()) {
      Finding finding = weigh(judged, hopeful.all());
      if (finding.verdict() != Verdict.PASS) {
        judged
            .indexes()
            .forEach(use -> byUse.computeIfAbsent(use, none -> new ArrayList<>()).add(finding));
      }
    }

    return byUse;
  }

  /** All that is said of the boards that an event built, passes too. */
  public List<Finding> findingsOf(int use) {
    return cautious.all().stream()
        .filter(judged -> judged.indexes().contains(use))
        .map(judged -> weigh(judged, hopeful.all()))
        .distinct()
        .toList();
  }

  /** Hours on the clock of the parts on the boards, at each pass, by the event's index. */
  public Map<Integer, Double> exposureByPass() {
    return cautious.timeline().passes().stream()
        .collect(
            Collectors.toMap(
                pass -> pass.step().index(), pass -> Hours.rounded(pass.exposure().hours())));
  }

  public ReelStatus status() {
    return ReelStatus.of(cautious, obstacles);
  }

  /** The times to come at which the status may turn by itself, other than from pass to warn. */
  public Stream<Instant> turningPoints() {
    Instant now = cautious.timeline().now().time();
    return Stream.of(cautious, hopeful)
        .flatMap(RuleResults::turningPoints)
        // A limit is broken only once it is exceeded, and its time is rounded.
        .filter(time -> !time.plusSeconds(1).isBefore(now));
  }

  public List<Spell> spells() {
    return List.copyOf(cautious.timeline().spells());
  }

  /** The level that applies; empty if none is known. */
  public String level() {
    return cautious.timeline().rules().level();
  }

  /** Hours on the clock of the parts on the boards, at the last pass. */
  public OptionalDouble exposureAtLastReflow() {
    return cautious.timeline().passes().stream()
        .mapToDouble(pass -> Hours.rounded(pass.exposure().hours()))
        .reduce((earlier, later) -> later);
  }

  /** Whether the boards last placed have had every pass that their part allows. */
  public boolean passesUsedUp() {
    Timeline timeline = cautious.timeline();
    Limit mildest = hopeful.timeline().rules().passes();
    return timeline.onPaste().isEmpty()
        && timeline.passes().stream()
            .reduce((earlier, later) -> later)
            .filter(pass -> PassesRule.isLast(pass, mildest))
            .isPresent();
  }

  /** The temperature in °C that soldered boards must cool to before they are powered. */
  public Optional<Double> coolTo() {
    return cautious.timeline().rules().most(Key.HANDLING_POWER_ON_TEMP).map(Limit::value);
  }

  /**
   * When the boards of the last pass must have had their next; empty if they may have none, or
   * nothing limits it.
   */
  public Optional<Instant> nextPassBy() {
    Timeline timeline = cautious.timeline();
    return timeline.passes().stream()
        .reduce((earlier, later) -> later)
        .filter(pass -> pass.number() < timeline.rules().passes().value())
        .flatMap(
            pass ->
                Stream.concat(
                        timeline
                            .rules()
                            .floorLife()
                            .map(life -> life.value() - pass.exposure().hours())
                            .stream(),
                        timeline.rules().most(Key.MSL_BETWEEN_PASSES).map(Limit::value).stream())
                    .filter(Double::isFinite)
                    .min(Comparator.naturalOrder())
                    .map(hours -> pass.step().time().plus(Hours.duration(hours))));
  }

  /** The bake that would dry it now. */
  public Optional<Recipe> advisedBake() {
    return recipes().stream().findFirst();
  }

  /** The temperature of the advised bake, to offer on a form. */
  public Optional<Double> bakeTemperature() {
    return advisedBake().map(Recipe::celsius);
  }

  /**
   * What to tell a person who is about to bake the reel at this temperature; empty if all is well.
   */
  public List<Message> bakeWarnings(double celsius) {
    Timeline timeline = cautious.timeline();
    List<Message> warnings = new ArrayList<>();
    timeline.recipes().meltWarning(celsius).ifPresent(warnings::add);
    if (recipes().stream().noneMatch(recipe -> recipe.isAt(celsius))) {
      warnings.add(
          Message.of("moisture:reel_check.bake_will_not_count", Figure.format(celsius))
              .then(timeline.advice()));
    }
    return warnings;
  }

  private List<Recipe> recipes() {
    return cautious.timeline().recipes().all(cautious.timeline().now().saturated());
  }

  /** A failure that the benefit of the doubts would lift is unknown. */
  private Finding weigh(BoardFinding judged, List<BoardFinding> atBest) {
    Finding finding = judged.finding();
    return finding.verdict() == Verdict.FAIL
            && !doubts.isEmpty()
            && atBest.stream()
                .noneMatch(
                    other -> other.finding().verdict() == Verdict.FAIL && other.overlaps(judged))
        ? finding
            .withVerdict(Verdict.UNKNOWN, finding.message())
            .adding(Message.of("moisture:reel_check.but_worst_case"))
            .adding(Message.sentences(doubts.stream().map(Doubt::sentence).toList()))
            .lacking(doubts.get(0).kind(), doubts.get(0).name())
        : finding;
  }
}
