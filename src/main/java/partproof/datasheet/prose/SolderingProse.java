package partproof.datasheet.prose;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Quantity;
import partproof.datasheet.extract.Words;
import partproof.datasheet.table.ProfileStatement;
import partproof.part.Bounds;
import partproof.part.Key;
import partproof.part.Plausibility;
import partproof.part.Reading;

/** Reflow and hand-soldering limits given as sentences. */
public final class SolderingProse implements ProseReader {
  private static final Phrase BY_HAND = Words.phrase("{hand_solder}");
  private static final Phrase REFLOW = Words.phrase("{reflow}");
  private static final Phrase PEAK = Words.phrase("{peak}");
  private static final Phrase PASSES = Words.phrase("{passes}");
  private static final Phrase PASS_LIMIT =
      Words.phrase(
          "{at_most}|only|只[能可过]|最多|仅|max|times or (?:less|fewer)|completed in|not .{0,40}more than|不[可能得要应].{0,8}次以上");

  /** J-STD-020's label: the level, then the peak that the part was classified at. */
  private static final Phrase CLASSIFIED =
      Words.phrase("(?:level-[1-6]a?-|\\bmsl ?-?[1-6]a?\\)? ?(?:[,/@]|at) ?)(2[3-6]\\d) ?°? ?c");

  private static final Words WORDS = Words.of(SolderingProse.class);
  private static final Phrase TEST = WORDS.compile("{solder_test}");
  private static final Phrase ONE_PASS = WORDS.compile("{one_pass}");
  private static final Phrase COUNTED_PASSES = WORDS.compile("{counted_passes}");
  private static final Phrase COUNT_FOLLOWS = WORDS.compile("最大回流焊?次数|max\\.? reflow cycles?");
  private static final Phrase LONE_COUNT = WORDS.compile("^(\\d) ?次?$");

  /** The note to a soldering temperature among the ratings. */
  private static final Phrase RATED_TIME =
      Words.phrase("max(?:imum)? (?:of )?soldering time|soldering time(?= ?[≤≦<])");

  private static final Phrase WAVE = Words.phrase("{wave_solder}");
  private static final Phrase EARLIER_STAGE =
      Words.phrase("(?:pre-?heat|soak|liquid|预热|恒温|液相)(?!.*(?:peak|峰值|最高温度|\\d))");
  private static final Phrase CYCLES = Words.phrase("\\d cycles? max");
  private static final Phrase LISTED_FEATURE = Words.phrase("{listed_feature}");

  private static final Phrase LEADED = Words.phrase("{leaded}");
  private static final Phrase LEAD_FREE = Words.phrase("{lead_free}");
  private static final Map<String, Integer> COUNTS =
      Map.of("once", 1, "one", 1, "一", 1, "twice", 2, "two", 2, "两", 2, "二", 2, "three", 3, "三", 3);

  @Override
  public void read(Sentence sentence, Claims claims) {
    if (sentence.says(BY_HAND)) {
      readByHand(sentence, claims);
      return;
    }
    sentence
        .find(CLASSIFIED)
        .filter(at -> !sentence.says(LEADED))
        .ifPresent(
            at ->
                claims.fromProse(
                    Key.REFLOW_PEAK,
                    Reading.of(
                        Bounds.atMost(Double.parseDouble(at.group(1))), sentence.quote(at))));
    if (sentence.says(REFLOW) || (sentence.isAbout(REFLOW) && sentence.says(CYCLES))) {
      claimPasses(sentence, Key.REFLOW_PASSES, claims);
    }
    readCountedPasses(sentence, claims);
    if (!sentence.hasQuantity()
        || (!sentence.says(REFLOW)
            && (sentence.isUnder(TEST, REFLOW) || sentence.isUnder(WAVE, REFLOW)))) {
      return;
    }
    if ((sentence.isAbout(REFLOW) || sentence.follows(REFLOW, 100)) && !sentence.says(LEADED)) {
      ProfileStatement.readLiquidus(sentence, prefix(sentence), claims);
    }
    if (!claims.has(Key.REFLOW_TIME_AT_PEAK) && !sentence.isUnder(BY_HAND, REFLOW)) {
      sentence
          .after(RATED_TIME, "time", 8)
          .ifPresent(m -> sentence.claim(claims, Key.REFLOW_TIME_AT_PEAK, m, Bound.MAX));
    }
    if (sentence.says(LISTED_FEATURE)) {
      ProfileStatement.readListed(sentence, prefix(sentence), claims);
    }
    Optional<Mention> peak = sentence.after(PEAK, "temperature", 30);

    if (peak.isPresent()
        && !isFloor(peak.get())
        && !EARLIER_STAGE.isIn(sentence.before(peak.get(), 30))
        && !isOneOfTwo(sentence, peak.get())
        && Plausibility.allows(
            Key.REFLOW_PEAK.id(), Bounds.typical(peak.get().number(Key.REFLOW_PEAK)))) {
      String prefix = prefix(sentence);
      peak.get()
          .as(Key.REFLOW_PEAK, Bound.MAX)
          .map(range -> new Bounds(null, null, range.max()))
          .ifPresent(
              max ->
                  claims.fromProse(
                      new Key(prefix + "peak"), Reading.of(max, sentence.quote(peak.get()))));
      sentence.mentions("time").stream()
          .filter(m -> m.start() >= peak.get().end() && m.start() - peak.get().end() < 14)
          .findFirst()
          .ifPresent(m -> sentence.claim(claims, new Key(prefix + "time_at_peak"), m, Bound.MAX));
    }
  }

  private static void readCountedPasses(Sentence sentence, Claims claims) {
    sentence
        .find(ONE_PASS)
        .ifPresent(
            at ->
                claims.fromProse(
                    Key.REFLOW_PASSES, Reading.of(Bounds.atMost(1), sentence.quote(at))));
    sentence
        .find(COUNTED_PASSES)
        .or(() -> sentence.find(LONE_COUNT).filter(at -> sentence.follows(COUNT_FOLLOWS, 20)))
        .ifPresent(
            at ->
                claims.fromProse(
                    Key.REFLOW_PASSES,
                    Reading.of(Bounds.atMost(Integer.parseInt(at.group(1))), sentence.quote(at))));
  }

  /** The tin-lead and lead-free columns of a table, run together. */
  private static boolean isOneOfTwo(Sentence sentence, Mention peak) {
    List<String> names = sentence.findAll(PEAK).stream().map(MatchResult::group).toList();
    return sentence.standsInRow(peak) || names.stream().distinct().count() < names.size();
  }

  /** "Above 217 °C" is the liquidus. */
  private static boolean isFloor(Mention temperature) {
    return temperature.quantity().shape() == Quantity.Shape.LIMIT
        && temperature.quantity().bounds().max() == null;
  }

  private static String prefix(Sentence sentence) {
    return sentence.isUnder(LEADED, LEAD_FREE) && !sentence.says(LEAD_FREE)
        ? "reflow_snpb."
        : "reflow.";
  }

  private static void readByHand(Sentence sentence, Claims claims) {
    sentence.claimFirstAsMax(claims, "temperature", Key.HAND_SOLDER_TEMP);
    sentence.claimFirstAsMax(claims, "time", Key.HAND_SOLDER_TIME);
    sentence.claimFirstAsMax(claims, "power", Key.HAND_SOLDER_POWER);
    claimPasses(sentence, Key.HAND_SOLDER_PASSES, claims);
  }

  public static void claimPasses(Sentence sentence, Key key, Claims claims) {
    if (!sentence.says(PASS_LIMIT) && !sentence.text().contains("次数")) {
      return;
    }
    sentence
        .find(PASSES)
        .ifPresent(
            at -> {
              String word = at.group(1);
              int count =
                  word.matches("\\d") ? Integer.parseInt(word) : COUNTS.getOrDefault(word, 0);
              claims.fromProse(key, Reading.of(Bounds.atMost(count), sentence.quote(at)));
            });
  }
}
