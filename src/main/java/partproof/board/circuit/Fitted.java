package partproof.board.circuit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.Part;
import partproof.part.Pin;

/**
 * A component whose part is known.
 *
 * @param pins the part's pin that lands on each pad, by the pad's name; a pad in doubt is absent
 */
public record Fitted(Component component, Identity identity, Map<String, Pin> pins) {
  public static Fitted of(Component component, Identity identity) {
    Map<String, Pin> byId =
        identity.part().chosen().sheet().pinout().stream()
            .collect(Collectors.toMap(Pin::id, pin -> pin));
    Map<String, Pin> pins = new LinkedHashMap<>();
    for (String pad : component.padNames()) {
      Optional.ofNullable(byId.getOrDefault(pad, byId.get(String.valueOf(Pad.number(pad)))))
          .ifPresent(pin -> pins.put(pad, pin));
    }
    return new Fitted(component, identity, pins);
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
}
