package partproof.datasheet.extract;

import java.util.List;
import java.util.Optional;
import partproof.part.Reading;

/** Tells an LED with its driver inside from a driver that is wired to separate LEDs. */
final class PartKind {
  private static final Phrase COLOUR_OUTPUT =
      Words.phrase("(?:^|\\| )(?:out ?[rgb]|[rgb] ?out|out[123]|[rgb])(?: \\||$)");

  private PartKind() {}

  static void read(Claims claims) {
    List<Claims.Claim> all = claims.byKey().stream().flatMap(List::stream).toList();
    List<Claims.Claim> outputs =
        all.stream()
            .filter(claim -> claim.key().startsWith("pin."))
            .filter(claim -> COLOUR_OUTPUT.isIn(Folded.of(claim.reading().mainEvidence().text())))
            .toList();
    Optional<Claims.Claim> light =
        all.stream().filter(claim -> claim.key().startsWith("optical.")).findFirst();
    if (light.isPresent()) {
      claims.fromTable("kind", Reading.of("led", light.get().reading().mainEvidence()));
    } else if (outputs.size() >= 3) {
      claims.fromTable("kind", Reading.of("driver", outputs.get(0).reading().mainEvidence()));
    }
  }
}
