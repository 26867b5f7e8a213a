package partproof.pixel.board.circuit;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import partproof.board.circuit.Identities;
import partproof.board.circuit.Identity;
import partproof.board.model.Component;
import partproof.part.PadLayout;
import partproof.part.Part;
import partproof.part.Revisions;

/**
 * Tells which part a pixel is. Each part's pins are worked out once, however many pixels share it.
 */
final class PixelParts {
  private final Identities identities;
  private final IdentityHashMap<Revisions, Map<Identity.By, PixelPart>> known =
      new IdentityHashMap<>();

  PixelParts(Identities identities) {
    this.identities = identities;
  }

  /** What a person chose for it or for every pixel, else what the design says. */
  Optional<PixelPart> fitted(Component component) {
    return identities
        .chosen(component)
        .or(identities::defaultChoice)
        .map(this::of)
        .or(() -> designed(component));
  }

  Optional<PixelPart> designed(Component component) {
    return identities.designed(component, Pixels::isPixelName).map(this::of);
  }

  private PixelPart of(Identity identity) {
    Part part = identity.part().chosen();
    return known
        .computeIfAbsent(identity.part(), key -> new EnumMap<>(Identity.By.class))
        .computeIfAbsent(
            identity.by(),
            by ->
                new PixelPart(
                    identity.part(), by, Roles.of(part), PadLayout.of(part).orElse(null)));
  }
}
