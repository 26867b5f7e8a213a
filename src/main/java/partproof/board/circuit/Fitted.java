package partproof.board.circuit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.PackageName;
import partproof.part.Part;
import partproof.part.Pin;

/**
 * A component whose part is known.
 *
 * @param pins the part's pin that lands on each pad, by the pad's name; a pad in doubt is absent
 */
public record Fitted(Component component, Identity identity, Map<String, Pin> pins, Fit fit) {
  /**
   * How the part meets its footprint.
   *
   * @param packaged the part's package, if its number or its footprint chooses one
   * @param placed where the pads' numbers and places put the pins, even if that is in doubt
   * @param sure the package is a standard one, so the design cannot overrule {@code placed}
   */
  public record Fit(
      Footprint footprint,
      Optional<PackageName> packaged,
      Seating placed,
      boolean sure,
      PinWords words) {}

  /** For one component; {@link Fittings} is quicker for many. */
  public static Fitted of(Component component, Identity identity) {
    return new Fittings().of(component, identity);
  }

  public Part part() {
    return identity.part().chosen();
  }

  public Optional<Pin> pin(Pad pad) {
    return Optional.ofNullable(pins.get(pad.name()));
  }

  /** The pads whose pins are of one of these types. */
  public Stream<Pad> pads(Pin.Type... types) {
    return component.pads().stream()
        .filter(pad -> pin(pad).filter(pin -> List.of(types).contains(pin.type())).isPresent());
  }

  /**
   * The pads whose pins go by this word of {@link PinWords}, such as B or K, with any number after
   * it.
   */
  public List<Pad> pads(String word) {
    return fit.footprint.lands().stream()
        .filter(
            pad ->
                pin(pad).stream()
                    .flatMap(pin -> fit.words.of(pin).stream())
                    .anyMatch(own -> own.replaceFirst("\\d$", "").equals(word)))
        .toList();
  }
}
