package partproof.pixel.sheet;

import java.util.List;
import java.util.stream.Stream;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Claims.Claim;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.prose.Sentence;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Reading;
import partproof.pixel.Speeds;

/** A second speed that a sheet gives only as a note: at high speed, its table's times halve. */
final class SpeedNote {
  private static final Phrase HALVED = Words.phrase("{halved_at_speed}");

  /** Not the reset: some notes exempt it, and the longer one serves both speeds. */
  private static final String BIT_TIMES = "timing\\.(?:t[01][hl]|period)";

  private SpeedNote() {}

  static void read(List<Sentence> sentences, Claims claims) {
    sentences.stream()
        .flatMap(sentence -> sentence.find(HALVED).map(sentence::quote).stream())
        .findFirst()
        .ifPresent(note -> halve(note, claims));
  }

  private static void halve(Evidence note, Claims claims) {
    List<Claim> printed =
        claims.byKey().stream()
            .flatMap(List::stream)
            .filter(claim -> claim.fromTable() && claim.key().matches(BIT_TIMES))
            .toList();
    if (!printed.stream()
        .allMatch(claim -> Speeds.named(claim.reading()).filter(Speeds.LOW::equals).isPresent())) {
      return;
    }
    claims.startTable();
    for (Claim claim : printed) {
      // The tolerance halves too, since the chip counts its pulses on a clock twice as fast.
      Bounds half = claim.reading().bounds().map(time -> Figure.of(time.constant() / 2));
      List<Evidence> evidence =
          Stream.concat(Stream.of(note), claim.reading().evidence().stream()).toList();
      claims.fromTable(
          new Key(claim.key()),
          new Reading(null, half, Speeds.HALVED, evidence, false),
          Speeds.HIGH);
    }
  }
}
