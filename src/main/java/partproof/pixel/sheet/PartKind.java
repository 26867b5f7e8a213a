package partproof.pixel.sheet;

import java.util.List;
import java.util.Optional;
import partproof.datasheet.category.SheetCategory;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Outline;
import partproof.datasheet.extract.Words;
import partproof.datasheet.pins.PinRoles;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Grid;
import partproof.datasheet.table.Row;
import partproof.part.Category;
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

  /** Titles call a pixel an LED and a driver a pixel, so the values have the last word. */
  static void settleCategory(Claims claims) {
    String kind = claims.value(Key.KIND);
    Category named = SheetCategory.of(claims);
    if (!claims.has(Key.CATEGORY) || (named == Category.LED_DRIVER && !kind.equals("led"))) {
      return;
    }
    List<Claims.Claim> all = claims.byKey().stream().flatMap(List::stream).toList();
    Optional<Claims.Claim> data = all.stream().filter(PartKind::isPixelData).findFirst();
    Category shown = Category.shownBy(kind, data.isPresent());
    data.filter(claim -> shown == Category.PIXEL)
        .or(() -> all.stream().filter(claim -> claim.key().equals(Key.KIND.id())).findFirst())
        .filter(claim -> shown != named)
        .ifPresent(
            claim -> {
              claims.drop(Key.CATEGORY);
              claims.fromProse(
                  Key.CATEGORY, Reading.of(shown.label(), claim.reading().mainEvidence()));
            });
  }

  private static boolean isPixelData(Claims.Claim claim) {
    return Category.PIXEL_DATA.contains(new Key(claim.key()))
        || (claim.key().startsWith("pin.") && "DIN".equals(claim.reading().value()));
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
