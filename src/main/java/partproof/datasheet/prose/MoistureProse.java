package partproof.datasheet.prose;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Words;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Reading;

/** The moisture level, the indicator card, and the clocks that run once the bag is open. */
public final class MoistureProse implements ProseReader {
  private static final Phrase LEVEL = Words.phrase("{msl_level}");
  private static final Phrase OPENED = Words.phrase("{opened}");
  private static final Phrase DEADLINE_BEFORE = Words.phrase("{deadline_before}");
  private static final Phrase NOT_MORE = Words.phrase("(?:not|n['’]t) be (?:more than|over) \\d");
  private static final Phrase DEADLINE_BEHIND = Words.phrase("^{deadline_behind}");
  private static final Phrase SOLDER_WITHIN = Words.phrase("^.{0,12}(?:soldered|mounted) within");
  private static final Phrase AT_FACTORY = Words.phrase("mounted within.{0,24}factory conditions");
  private static final Phrase USE = Words.phrase("{use_up}");
  private static final Phrase ON_PASTE = Words.phrase("{on_paste}");
  private static final Phrase SECOND_PASS = Words.phrase("{second_pass}");
  private static final Phrase BETWEEN_BEHIND =
      Words.phrase("^ ?(?=between){second_pass}|^[之以]?内(?:完成|进行)第?{second_pass}");
  private static final Phrase LEFTOVERS = Words.phrase("{leftovers}");
  private static final Phrase EXPOSED = Words.phrase("{exposed}");
  private static final Phrase CARD = Words.phrase("{card}");
  private static final Phrase SPOT = Words.phrase("(\\d{1,2}) ?%");
  private static final Phrase CARD_RETURN = Words.phrase("{card_return}");
  private static final Phrase CARD_USE = Words.phrase("{card_use}");
  private static final Phrase BAKE = Words.phrase("{bake}");
  private static final Phrase RATED_LEVEL = Words.of(MoistureProse.class).compile("{rated_level}");
  private static final Phrase SPELT_LEVEL = Words.of(MoistureProse.class).compile("{spelt_level}");

  /** A table without rules may come as a line for each cell. */
  private static final Phrase LONE_LEVEL = Words.phrase("^(?:level|等级) ?([25]a|[1-6])$");

  private static final Phrase LEVEL_FOLLOWS =
      Words.phrase("(?:湿.{0,3}等级|sensitivity(?: level)?|msl\\)?) ?$");
  private static final List<String> SPELT = List.of("one", "two", "three");

  /** A row of the ratings, whose unit stands apart from its figure. */
  private static final Phrase RATED_LIFE =
      Words.phrase("^floor life.{0,90}? (\\d{1,4}) (?:\\([^()]*\\)\\*? )?(?:hours|hrs?|h)$");

  private static final double DRY_PERCENT = 20;

  @Override
  public void read(Sentence sentence, Claims claims) {
    List<MatchResult> levels =
        Stream.of(LEVEL, RATED_LEVEL).flatMap(level -> sentence.findAll(level).stream()).toList();
    if (levels.stream().map(at -> at.group(1)).distinct().count() == 1) {
      MatchResult at = levels.get(0);
      claims.fromProse(Key.MSL_LEVEL, Reading.of(at.group(1).replace(" ", ""), sentence.quote(at)));
    }
    sentence
        .find(LONE_LEVEL)
        .filter(at -> sentence.follows(LEVEL_FOLLOWS, 40))
        .ifPresent(
            at -> claims.fromProse(Key.MSL_LEVEL, Reading.of(at.group(1), sentence.quote(at))));
    for (MatchResult at : sentence.findAll(SPELT_LEVEL)) {
      String level = String.valueOf(SPELT.indexOf(at.group(1)) + 1);
      claims.fromProse(Key.MSL_LEVEL, Reading.of(level, sentence.quote(at)));
    }
    for (MatchResult at : sentence.findAll(RATED_LIFE)) {
      Bounds hours = Bounds.atMost(Integer.parseInt(at.group(1)));
      claims.fromProse(
          Key.MSL_FLOOR_LIFE, Reading.of(hours, sentence.quote(at.start(1), at.end(1))));
    }
    if (sentence.says(SPOT) && sentence.says(CARD)) {
      readCard(sentence, claims);
    }
    for (Mention time : sentence.mentions("time")) {
      if (DEADLINE_BEFORE.isIn(sentence.before(time, 30))
          || NOT_MORE.isIn(sentence.through(time, 10))
          || DEADLINE_BEHIND.isIn(sentence.behind(time, 12))
          || (sentence.isCeiling(time)
              && isBetweenPasses(sentence, time)
              && !BAKE.isIn(sentence.before(time, 40)))) {
        readDeadline(sentence, time, claims);
      }
    }
  }

  private static void readDeadline(Sentence sentence, Mention time, Claims claims) {
    String before = sentence.before(time, 400);
    String around = before + " " + sentence.behind(time, 50);
    if (isBetweenPasses(sentence, time)) {
      sentence.claim(claims, Key.MSL_BETWEEN_PASSES, time, Bound.MAX);
    } else if (sentence.says(LEFTOVERS) && EXPOSED.isIn(sentence.before(time, 70))) {
      sentence.claim(claims, Key.MSL_RESEAL_WITHIN, time, Bound.MAX);
    } else if (ON_PASTE.isIn(around)) {
      sentence.claim(claims, Key.MSL_TIME_ON_PASTE, time, Bound.MAX);
    } else if (isAfterOpening(sentence, time) && USE.isIn(sentence.text())) {
      readFloorLife(sentence, time, claims);
    }
  }

  /** The limit may stand in the sentence after the one that names the second pass. */
  private static boolean isBetweenPasses(Sentence sentence, Mention time) {
    return SECOND_PASS.isIn(sentence.before(time, 400))
        || (sentence.says(EXPOSED)
            && !sentence.says(LEFTOVERS)
            && !sentence.says(OPENED)
            && sentence.follows(SECOND_PASS, 200))
        || BETWEEN_BEHIND.isIn(sentence.behind(time, 50));
  }

  private static boolean isAfterOpening(Sentence sentence, Mention time) {
    String behind = sentence.behind(time, 50);
    // An item in a list under "After opening:".
    boolean listed = sentence.says(SOLDER_WITHIN) && sentence.follows(OPENED, 200);
    return listed
        || sentence.says(AT_FACTORY)
        || OPENED.isIn(sentence.before(time, 400))
        || (behind.matches(" ?(?:\\([^()]*\\) ?)?(?:after|of|from).*") && OPENED.isIn(behind));
  }

  /** A deadline that holds in dry storage is a second clock, which no cabinet stops. */
  private static void readFloorLife(Sentence sentence, Mention time, Claims claims) {
    sentence.claim(claims, Key.MSL_FLOOR_LIFE, time, Bound.MAX);
    String before = sentence.before(time, 400);
    sentence.mentions("humidity").stream()
        .filter(m -> m.start() < time.start() && m.number(Key.STORAGE_OPEN_HUMIDITY) <= DRY_PERCENT)
        .filter(m -> !BAKE.isIn(before))
        .findFirst()
        .ifPresent(
            dry -> {
              sentence.claim(claims, Key.MSL_USE_WITHIN, time, Bound.MAX);
              sentence.claim(claims, Key.STORAGE_OPEN_HUMIDITY, dry, Bound.MAX);
            });
  }

  /** "If the 10 % and 20 % spots are pink, bake": the highest spot named sets the outcome. */
  private static void readCard(Sentence sentence, Claims claims) {
    Optional<MatchResult> highest =
        sentence.findAll(SPOT).stream()
            .max(Comparator.comparingInt(at -> Integer.parseInt(at.group(1))));
    if (highest.isEmpty() || !sentence.mentions("temperature").isEmpty()) {
      return;
    }
    double spot = Double.parseDouble(highest.get().group(1));
    Evidence evidence = sentence.quote(highest.get());
    if (sentence.says(CARD_RETURN)) {
      claims.fromProse(Key.MSL_CARD_RETURN, Reading.of(Bounds.atLeast(spot), evidence));
    } else if (sentence.says(BAKE)) {
      claims.fromProse(Key.MSL_CARD_BAKE, Reading.of(Bounds.atLeast(spot), evidence));
    } else if (sentence.says(CARD_USE)) {
      claims.fromProse(Key.MSL_CARD_USE, Reading.of(Bounds.atMost(spot), evidence));
    }
  }
}
