package partproof.datasheet.prose;

import java.util.List;
import java.util.Optional;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Words;
import partproof.part.Key;
import partproof.part.Plausibility;
import partproof.part.Reading;

/** Bakes: a temperature and the time that goes with it. */
public final class BakeProse implements ProseReader {
  /** Reels and tape soften above this, so a hotter bake is for loose parts. */
  private static final double HOTTEST_ON_REEL_C = 90;

  private static final double COOLEST_BAKE_C = 38;
  private static final int NEAR = 45;
  private static final Phrase BAKE = Words.phrase("{bake}");
  private static final Phrase OFF_REEL = Words.of(BakeProse.class).compile("{off_reel}");
  private static final Phrase ASSEMBLED = Words.phrase("{second_pass}|{potting}");
  private static final Phrase MANDATORY = Words.phrase("{before_use}");
  private static final Phrase RECOMMENDED = Words.phrase("{recommended}");
  private static final Phrase CONDITIONAL = Words.phrase("{conditional}");
  private static final Phrase CONDITION_BEHIND = Words.phrase("\\b(?:if|when|unless|in case)\\b");
  private static final Phrase DEMANDED =
      Words.phrase(
          "{required}|{recommended}|需|应|请|should|shall|ha(?:s|ve) to|need|necessary|required|please");
  private static final Phrase NEEDLESS =
      Words.phrase(
          "{needless}[^,]{0,16}{bake}|{bake}[^,]{0,40}(?:not (?:needed|necessary|required)|unnecessary)");
  private static final Phrase LEFTOVERS = Words.phrase("{leftovers}");
  private static final Phrase AFTER_A_WHILE =
      Words.phrase("{exposed}|否则|otherwise|超[过出时期]|exceed|(?:more|longer) than|长时间|long time");
  private static final Phrase NOT_ITS_TIME = Words.phrase("{deadline_before}");
  private static final Phrase DEADLINE = Words.phrase("^{deadline_behind}");

  @Override
  public void read(Sentence sentence, Claims claims) {
    if (sentence.says(BAKE) && !sentence.says(ASSEMBLED) && !sentence.says(NEEDLESS)) {
      readDemand(sentence, claims);
    }
    boolean aboutBaking =
        sentence.hasQuantity() && (sentence.isAbout(BAKE) || sentence.follows(BAKE, 160));
    // Drying finished boards is not what makes a reel fit to use.
    if (!aboutBaking || sentence.says(ASSEMBLED)) {
      return;
    }
    for (Mention temperature : sentence.mentions("temperature")) {
      double degrees = temperature.number(Key.BAKE_TEMP);
      Optional<Mention> time = timeOf(sentence, temperature);
      // A shelf life or a wash may follow a bake, and has a temperature and a time too.
      if (degrees < COOLEST_BAKE_C
          || time.flatMap(t -> t.as(Key.BAKE_TIME, Bound.MIN))
              .filter(hours -> Plausibility.allows(Key.BAKE_TIME.id(), hours))
              .isEmpty()) {
        continue;
      }
      boolean onReel =
          degrees <= HOTTEST_ON_REEL_C && !OFF_REEL.isIn(sentence.before(temperature, 24));
      Key timeKey = onReel ? Key.BAKE_TIME : Key.BAKE_BULK_TIME;
      sentence.claim(claims, onReel ? Key.BAKE_TEMP : Key.BAKE_BULK_TEMP, temperature, Bound.TYP);
      time.orElseThrow()
          .as(timeKey, Bound.MIN)
          .map(hours -> Bound.MIN.holding(hours.typ() != null ? hours.typ() : hours.min()))
          .ifPresent(
              hours ->
                  claims.fromProse(timeKey, Reading.of(hours, sentence.quote(time.orElseThrow()))));
      if (onReel) {
        readConditions(sentence, temperature, claims);
      }
    }
  }

  private static void readConditions(Sentence sentence, Mention temperature, Claims claims) {
    sentence.mentions("humidity").stream()
        .filter(m -> m.start() > temperature.start() && m.start() - temperature.end() < NEAR)
        .findFirst()
        .ifPresent(m -> sentence.claim(claims, Key.BAKE_HUMIDITY, m, Bound.MAX));
  }

  /** A bake that is due however the reel was kept: before any use, or for any leftovers. */
  private static void readDemand(Sentence sentence, Claims claims) {
    if (sentence.says(LEFTOVERS)) {
      if (sentence.says(DEMANDED)
          && !sentence.says(AFTER_A_WHILE)
          && !sentence.follows(AFTER_A_WHILE, 40)) {
        sentence.claimIf(claims, LEFTOVERS, Key.BAKE_LEFTOVERS, "yes");
      }
      return;
    }
    Optional<Mention> oven =
        sentence.mentions("temperature").stream()
            .filter(temperature -> timeOf(sentence, temperature).isPresent())
            .findFirst();
    // With no recipe, the sentence may only finish the thought of the one before.
    boolean always =
        oven.isPresent()
            ? !CONDITIONAL.isIn(sentence.before(oven.get(), 400))
                && !sentence.says(CONDITION_BEHIND)
            : sentence.says(DEMANDED)
                && !sentence.says(CONDITIONAL)
                && !sentence.follows(CONDITIONAL, 160);
    if (always) {
      sentence.claimIf(
          claims, MANDATORY, Key.BAKE_MANDATORY, sentence.says(RECOMMENDED) ? "advised" : "yes");
    }
  }

  /** The next time after the temperature, or else the one just before it. */
  private static Optional<Mention> timeOf(Sentence sentence, Mention temperature) {
    List<Mention> times =
        sentence.mentions("time").stream()
            .filter(
                m ->
                    !NOT_ITS_TIME.isIn(sentence.before(m, 20))
                        && !DEADLINE.isIn(sentence.behind(m, 6)))
            .toList();
    return times.stream()
        .filter(m -> m.start() >= temperature.end() && m.start() - temperature.end() < NEAR)
        .findFirst()
        .or(
            () ->
                times.stream()
                    .filter(
                        m -> m.end() <= temperature.start() && temperature.start() - m.end() < NEAR)
                    .reduce((first, last) -> last));
  }
}
