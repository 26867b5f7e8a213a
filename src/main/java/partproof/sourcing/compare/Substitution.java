package partproof.sourcing.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import partproof.part.PadLayout;
import partproof.part.Part;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/**
 * Whether one part can replace another.
 *
 * @param sameKind whether the two do the same job in the same way, which only the ranking asks
 */
public record Substitution(
    Part original, Part substitute, boolean sameKind, List<Assessment> assessments) {
  /** Parts of the same kind first, and of those the least effort and doubt. */
  public static final Comparator<Substitution> BEST_FIRST =
      Comparator.comparing((Substitution s) -> !s.sameKind)
          .thenComparingInt(Substitution::penalty)
          .thenComparing(s -> s.substitute.number());

  /** A finding cites one value of one sheet, but rests on these of both. */
  private static final Map<String, String> KEYS_BY_RULE =
      Map.of(
          "substitute.pinout", "pin.*|package\\.pads",
          "substitute.package", "package\\.(?!pads).*",
          "substitute.supply", "electrical\\..*supply",
          "substitute.logic", "electrical\\.vi[hl]",
          "substitute.temperature", ".*operating_temp",
          "substitute.timing", "timing\\..*",
          "substitute.color_order", "protocol\\..*",
          "substitute.brightness", "optical\\..*intensity",
          "substitute.reflow", "reflow\\..*",
          "substitute.moisture", "(?:msl|bake)\\..*");

  public Substitution {
    assessments =
        assessments.stream()
            .map(
                each -> {
                  String keys = KEYS_BY_RULE.getOrDefault(each.finding().rule(), "");
                  return new Assessment(
                      each.finding().restingOn(original, keys).restingOn(substitute, keys),
                      each.concern(),
                      each.topic());
                })
            .toList();
  }

  public static Substitution of(Pair pair, boolean sameKind, List<SubstituteRule> rules) {
    return new Substitution(
        pair.original(),
        pair.substitute(),
        sameKind,
        rules.stream().map(rule -> rule.assess(pair)).toList());
  }

  public List<Finding> findings() {
    return assessments.stream().map(Assessment::finding).toList();
  }

  /** A smaller change is not promised while it is unknown whether the part fits the board. */
  public Outcome outcome() {
    Outcome most =
        assessments.stream()
            .map(Assessment::outcome)
            .max(Comparator.naturalOrder())
            .orElse(Outcome.CANNOT_TELL);
    return most.tone() != Verdict.FAIL
            && assessments.stream().anyMatch(Assessment::leavesFitUnknown)
        ? Outcome.CANNOT_TELL
        : most;
  }

  /** One line: what must change, then what is not known or needs a look. */
  public Message summary() {
    Outcome outcome = outcome();
    return (outcome == Outcome.DROP_IN
            ? Message.of("sourcing.compare:substitution.drop_in")
            : sentence(outcome))
        .then(remarks());
  }

  /** The summary for a place that shows the outcome beside it. */
  public Message details() {
    Outcome outcome = outcome();
    if (outcome == Outcome.DROP_IN) {
      return remarks();
    }
    if (outcome == Outcome.FIRMWARE_CHANGE) {
      return Message.sentences(fixes().toList()).then(remarks());
    }
    List<Message> topics = new ArrayList<>(topics(causes(outcome)));
    topics.set(0, topics.get(0).as("first"));
    return Message.of("sourcing.compare:substitution.topics", topics).then(remarks());
  }

  /** What else must change, is not known, or needs a look. */
  private Message remarks() {
    List<Message> cautions =
        topics(causes(Outcome.DROP_IN).filter(each -> each.finding().verdict() == Verdict.WARN));
    return Message.sentences(
            Stream.of(
                    Outcome.FALLS_SHORT,
                    Outcome.FIRMWARE_CHANGE,
                    Outcome.PROCESS_CHANGE,
                    Outcome.CANNOT_TELL)
                .filter(change -> change != outcome() && causes(change).findAny().isPresent())
                .map(this::sentence)
                .toList())
        .then(
            cautions.isEmpty()
                ? Message.NONE
                : Message.of("sourcing.compare:substitution.check", cautions));
  }

  /** A firmware change is spelled out, unless the part needs a new board anyway. */
  private Message sentence(Outcome change) {
    return Message.of(
        "sourcing.compare:substitution.change",
        change.title(),
        change == Outcome.FIRMWARE_CHANGE && outcome() != Outcome.NEW_BOARD
            ? Message.clauses(fixes().map(fix -> fix.as("clause")).toList())
            : topics(causes(change)));
  }

  private Stream<Message> fixes() {
    return causes(Outcome.FIRMWARE_CHANGE).map(each -> each.finding().fix());
  }

  private Stream<Assessment> causes(Outcome change) {
    return assessments.stream().filter(each -> each.outcome() == change);
  }

  private static List<Message> topics(Stream<Assessment> assessments) {
    return assessments.map(Assessment::topic).toList();
  }

  /** A part about which little is known must not outrank one that needs a known small change. */
  private int penalty() {
    boolean samePads =
        PadLayout.of(original).isPresent()
            && PadLayout.of(original).equals(PadLayout.of(substitute));
    return (samePads ? 0 : 30)
        + (PackageRule.seemsAnotherSize(original, substitute) ? 500 : 0)
        + assessments.stream().mapToInt(Assessment::penalty).sum();
  }
}
