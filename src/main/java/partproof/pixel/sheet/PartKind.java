package partproof.pixel.sheet;

import java.util.List;
import java.util.Optional;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Outline;
import partproof.datasheet.extract.PinRoles;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Grid;
import partproof.datasheet.table.Row;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Pin;
import partproof.part.Reading;

/** Tells an LED with its driver inside from a driver that is wired to separate LEDs. */
final class PartKind {
  private static final Phrase COLOUR_OUTPUT =
      Words.phrase("(?:^|\\| |/)(?:out ?[rgb]|[rgb] ?out|out[123]|[rgb]|r, ?g, ?b)(?: \\||/out|$)");
  private static final Phrase NAMED_OUTPUT = Words.phrase("out ?[rgb]|[rgb] ?out");
  private static final int COLOURS = 3;
  private static final List<String> PIXEL_PINS = List.of("VDD", "GND", "DIN", "DOUT");

  private PartKind() {}

  static void read(Outline outline, Claims claims) {
    List<Claims.Claim> all = claims.byKey().stream().flatMap(List::stream).toList();
    Optional<Evidence> light =
        all.stream()
            .filter(claim -> claim.key().startsWith("optical."))
            .map(claim -> claim.reading().mainEvidence())
            .findFirst();
    if (light.isPresent()) {
      claims.fromTable(Key.KIND, Reading.of("led", light.get()));
      return;
    }
    List<Reading> pins =
        all.stream()
            .filter(claim -> claim.key().startsWith("pin."))
            .map(Claims.Claim::reading)
            .toList();
    List<Evidence> outputs =
        claims.has(Key.pin(1))
            ? pins.stream()
                .map(Reading::mainEvidence)
                .filter(pin -> COLOUR_OUTPUT.isIn(FoldedText.of(pin.text())))
                .toList()
            : unnumberedOutputs(outline);
    if (outputs.size() >= COLOURS) {
      claims.fromTable(Key.KIND, Reading.of("driver", outputs.get(0)));
    } else if (claims.has(Key.TIMING_T0H)
        && pins.stream().map(Reading::value).toList().containsAll(PIXEL_PINS)
        && pins.stream().noneMatch(pin -> "OTHER".equals(pin.value()))) {
      // With no pin to wire an LED to, the LEDs are inside.
      claims.fromTable(Key.KIND, Reading.of("led", pins.get(0).mainEvidence()));
    }
  }

  /** Where only a drawing numbers the pins, their table begins with their names. */
  private static List<Evidence> unnumberedOutputs(Outline outline) {
    return outline.grids().stream()
        .map(Grid::rows)
        .filter(rows -> rows.stream().anyMatch(row -> PinRoles.named(row.text(0)) == Pin.Role.GND))
        .flatMap(List::stream)
        .filter(row -> NAMED_OUTPUT.is(row.text(0)))
        .map(Row::evidence)
        .toList();
  }
}
