package partproof.datasheet.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Quantity;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Mention;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.prose.Sentence;
import partproof.part.Bounds;
import partproof.part.Key;
import partproof.part.Plausibility;
import partproof.part.Reading;

/** A feature of a soldering profile said in one phrase: "Preheat time = 100 s max". */
public final class ProfileStatement {
  private static final Phrase ABOVE =
      Words.phrase("(?:above|over|超过|高于) ?(?=\\d)|(?=\\d{3} ?° ?c ?以上)");

  private static final Phrase STAGE = Words.phrase("{profile_row}|{reflow}|solder|焊接|above|以上");
  private static final int NEAR = 20;
  private static final double TIN_LEAD_MELTS_C = 183;

  private ProfileStatement() {}

  static void read(Sentence sentence, String prefix, Claims claims) {
    if (readLiquidus(sentence, prefix, claims)) {
      return;
    }
    Stream.of("temperature", "time", "slope")
        .flatMap(dimension -> sentence.mentions(dimension).stream())
        .max(Comparator.comparingInt(Mention::start))
        .ifPresent(
            last ->
                ProfileFeature.find(
                        sentence.before(last, 80).replace(" ", ""),
                        prefix,
                        (id, lone) -> last.as(new Key(id), lone))
                    .ifPresent(
                        found ->
                            claims.fromProse(
                                new Key(found.key()),
                                Reading.of(found.bounds(), sentence.quote(last)))));
  }

  /** "Preheat: 150 to 200 °C, 60 to 120 s": each range or limit goes by the words before it. */
  public static void readListed(Sentence sentence, String prefix, Claims claims) {
    List<Mention> mentions =
        Stream.of("temperature", "time", "slope")
            .flatMap(dimension -> sentence.mentions(dimension).stream())
            .filter(
                m ->
                    m.quantity().shape() != Quantity.Shape.LONE
                        || m.quantity().measures("slope")
                        || sentence.isCeiling(m))
            .toList();
    for (Mention mention : mentions) {
      if (sentence.standsInRow(mention)) {
        continue;
      }
      String before = sentence.before(mention, 48);
      String label =
          before.substring(
              STAGE.all(before).stream()
                  .mapToInt(MatchResult::start)
                  .max()
                  .orElse(before.length()));
      ProfileFeature.find(
              label.replace(" ", ""), prefix, (id, lone) -> mention.as(new Key(id), lone))
          .filter(found -> found.key().matches(".*\\.(?:soak|ramp)_.*"))
          .ifPresent(
              found ->
                  claims.fromProse(
                      new Key(found.key()), Reading.of(found.bounds(), sentence.quote(mention))));
    }
  }

  /** "Above 217 °C for at most 80 s". Returns whether the sentence says so. */
  public static boolean readLiquidus(Sentence sentence, String prefix, Claims claims) {
    Optional<Mention> level =
        sentence.mentions("temperature").stream()
            .filter(
                m ->
                    sentence.findAll(ABOVE).stream()
                        .anyMatch(at -> Math.abs(at.end() - m.start()) <= at.group().length()))
            .filter(
                m ->
                    Plausibility.allows(
                        Key.REFLOW_LIQUIDUS.id(), Bounds.typical(m.number(Key.REFLOW_LIQUIDUS))))
            .findFirst();
    Optional<Mention> time =
        level.flatMap(
            l ->
                sentence.mentions("time").stream()
                    .filter(m -> m.start() >= l.end() && m.start() - l.end() < NEAR)
                    .findFirst());
    if (level.isEmpty() || time.isEmpty()) {
      return false;
    }
    String profile =
        level.get().number(Key.REFLOW_LIQUIDUS) == TIN_LEAD_MELTS_C ? "reflow_snpb." : prefix;
    sentence.claim(claims, new Key(profile + "liquidus"), level.get(), Bound.TYP);
    // A bare "60 s" could be the least or the most.
    if (time.get().quantity().shape() != Quantity.Shape.LONE || sentence.isCeiling(time.get())) {
      boolean least =
          time.get().quantity().shape() == Quantity.Shape.LIMIT
              && time.get().quantity().bounds().min() != null;
      sentence.claim(
          claims,
          new Key(profile + "time_above_liquidus"),
          time.get(),
          least ? Bound.MIN : Bound.MAX);
    }
    return true;
  }
}
