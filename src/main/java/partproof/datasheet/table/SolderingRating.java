package partproof.datasheet.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Figures;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Mention;
import partproof.datasheet.prose.Phrase;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Plausibility;
import partproof.part.Reading;

/** A row of the ratings such as "Soldering temperature, 260 °C for 6 s". */
final class SolderingRating {
  private static final Phrase LABEL = Words.phrase("{soldering_temp}|packagebodytemp");
  private static final Phrase BY_HAND = Words.phrase("{hand_solder}|{wave_solder}");

  /** What the leads bear from an iron or a wave; the body may bear less. */
  private static final Phrase OF_LEADS = Words.phrase("lead(?!-?free|less)|引[脚线]|管脚|焊脚");

  private static final Phrase REFLOW = Words.phrase("{reflow}");

  private SolderingRating() {}

  /** Whether the row was one. */
  static boolean read(CompletedRow entry, Claims claims) {
    if (!LABEL.isIn(entry.label())
        || (OF_LEADS.isIn(entry.label()) && !REFLOW.isIn(entry.label()))) {
      return false;
    }
    Row row = entry.row();
    String text = row.text();
    // One cell may rate reflow and then the iron.
    text = text.substring(0, BY_HAND.first(text).map(MatchResult::start).orElse(text.length()));
    List<Mention> mentions = Mention.findIn(text, 0, text.length());
    Optional<Bounds> peak =
        first(mentions, Key.REFLOW_PEAK)
            .or(
                () ->
                    entry.columns().groups().stream()
                        .flatMap(
                            group ->
                                new Figures(row, group, entry.unit())
                                    .as(Key.REFLOW_PEAK.id(), Bound.MAX).stream())
                        .findFirst());
    if (peak.isEmpty() || !Plausibility.allows(Key.REFLOW_PEAK.id(), peak.get())) {
      return false;
    }
    Evidence evidence = row.evidence();
    claims.fromTable(Key.REFLOW_PEAK, Reading.of(Bound.MAX.claimLone(peak.get()), evidence));
    first(mentions, Key.REFLOW_TIME_AT_PEAK)
        .ifPresent(time -> claims.fromTable(Key.REFLOW_TIME_AT_PEAK, Reading.of(time, evidence)));
    return true;
  }

  private static Optional<Bounds> first(List<Mention> mentions, Key key) {
    return mentions.stream().flatMap(mention -> mention.as(key, Bound.MAX).stream()).findFirst();
  }
}
