package partproof.pixel.sheet;

import static partproof.part.SheetFinding.missing;

import java.util.List;
import java.util.stream.Stream;
import partproof.datasheet.category.SheetCategory;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Outline;
import partproof.datasheet.extract.PartFamily;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.prose.ProseReader;
import partproof.datasheet.prose.Sentence;
import partproof.datasheet.table.Row;
import partproof.datasheet.table.TableReader;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Plausibility;
import partproof.part.SheetFinding;
import partproof.text.Text;

/** Addressable LEDs and their drivers. */
public final class PixelFamily implements PartFamily {
  private static final Phrase LED = Words.phrase("{led}");

  /** A sheet about LEDs names them at least this often. A shorter note need not name them. */
  private static final int PASSAGES_PER_MENTION = 100;

  @Override
  public boolean mayCover(Claims claims) {
    return SheetCategory.mayBeLighting(claims);
  }

  @Override
  public List<TableReader> tableReaders() {
    return List.of(new BitTable());
  }

  @Override
  public List<ProseReader> proseReaders() {
    return List.of(new ProtocolProse(), new TimingProse());
  }

  @Override
  public void finish(Outline outline, List<Sentence> sentences, Claims claims) {
    SpeedNote.read(sentences, claims);
    WorkingCurrent.read(outline, claims);
    PartKind.read(outline, claims);
    if (!isAboutLeds(outline)) {
      // A logic gate has a "low-level output current" too.
      claims.drop(Key.ELECTRICAL_CHANNEL_CURRENT);
      boolean otherPart = claims.has(Key.RATING_SUPPLY) && !claims.has(Key.TIMING_T0H);
      if (outline.passages().size() > PASSAGES_PER_MENTION || otherPart) {
        // A processor has a reset time too, and 32-bit data.
        Key.BIT_TIMES.forEach(claims::drop);
        List.of(Key.TIMING_RESET, Key.PROTOCOL_COLOR_ORDER, Key.PROTOCOL_BITS_PER_PIXEL)
            .forEach(claims::drop);
      }
    }
    if (!claims.has(Key.TIMING_T0H)) {
      // A shift register that drives LEDs has a reset pulse, far shorter than any latch.
      claims.dropIf(
          Key.TIMING_RESET,
          reset ->
              !Plausibility.allows(Key.TIMING_RESET.id(), Bound.MIN.holding(reset.bounds().min())));
    }
    PartKind.settleCategory(claims);
  }

  @Override
  public List<SheetFinding> contradictions(Datasheet sheet) {
    return DataRate.contradiction(sheet).stream().toList();
  }

  @Override
  public List<SheetFinding> possibleGaps() {
    return List.of(
        missing(Key.RATING_SUPPLY.id(), Text.of("pixel.sheet:pixel_family.no_supply_range_found")),
        missing(
            Key.ELECTRICAL_VIH.id(), Text.of("pixel.sheet:pixel_family.no_input_high_threshold")),
        missing("timing", Text.of("pixel.sheet:pixel_family.no_bit_timing_found")),
        missing(Key.TIMING_RESET.id(), Text.of("pixel.sheet:pixel_family.no_reset_time_found")),
        missing(
            Key.PROTOCOL_COLOR_ORDER.id(),
            Text.of("pixel.sheet:pixel_family.no_colour_order_found")));
  }

  private static boolean isAboutLeds(Outline outline) {
    Stream<String> rows =
        outline.grids().stream().flatMap(grid -> grid.rows().stream()).map(Row::text);
    long mentions =
        Stream.concat(outline.passages().stream().map(Passage::text), rows)
            .filter(LED::isIn)
            .count();
    return mentions > 0 && mentions * PASSAGES_PER_MENTION >= outline.passages().size();
  }
}
