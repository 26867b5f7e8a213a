package partproof.app.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.board.model.Component;
import partproof.board.model.Side;
import partproof.part.Revisions;
import partproof.pixel.board.circuit.PixelCircuit;
import partproof.reflow.Mounting;
import partproof.sourcing.bom.Assembly;

/** A board's fitted components, for its reflow window and its moisture list. */
final class Placements {
  private Placements() {}

  static List<Assembly.Placed> of(PixelCircuit circuit) {
    Map<Component, Revisions> parts = new HashMap<>();
    circuit.others().forEach((component, known) -> parts.put(component, known.identity().part()));
    circuit
        .pixels()
        .forEach(
            pixel ->
                Optional.ofNullable(pixel.identity())
                    .ifPresent(known -> parts.put(pixel.component(), known.part())));
    return circuit.board().components().stream()
        .filter(Component::fitted)
        .map(
            component ->
                new Assembly.Placed(
                    component.designator(),
                    component.value(),
                    component.codes(),
                    component.footprint(),
                    byPads(component),
                    parts.get(component)))
        .toList();
  }

  private static @Nullable Mounting byPads(Component component) {
    // A lone pad is a test point or a wire's, unless something is ordered for it.
    if (component.pads().size() <= 1
        && (component.pads().isEmpty() || component.codes().isEmpty())) {
      return Mounting.NO_PART;
    }
    if (component.pads().stream().anyMatch(pad -> pad.side() == Side.UNKNOWN)) {
      return null;
    }
    return component.isThroughHole() ? Mounting.THROUGH_HOLE : Mounting.REFLOWED;
  }
}
