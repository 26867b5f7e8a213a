package partproof.pixel.board.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.board.circuit.Identity;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.Part;
import partproof.part.Pin.Role;

/**
 * An addressable LED, or a driver IC, on the board.
 *
 * @param identity null if it is not in the catalogue
 * @param supply the net of its main supply; empty if it has none
 */
public record Pixel(Component component, @Nullable Identity identity, Roles roles, String supply) {
  public Optional<Part> part() {
    return Optional.ofNullable(identity).map(known -> known.part().chosen());
  }

  // Every rule asks this of every pixel, and a loop is quicker than a stream.
  public List<Pad> pads(Role role) {
    List<Pad> pads = new ArrayList<>(1);
    for (Pad pad : component.pads()) {
      if (roles.byPad().get(pad.name()) == role) {
        pads.add(pad);
      }
    }
    return pads;
  }

  /** Empty if that pad is open or not known. */
  public String net(Role role) {
    if (role == Role.VDD) {
      return supply;
    }
    for (Pad pad : pads(role)) {
      if (!pad.net().isEmpty()) {
        return pad.net();
      }
    }
    return "";
  }

  /** As if the pads of two roles had each other's. */
  public Pixel exchanging(Role one, Role other) {
    return new Pixel(
        component,
        identity,
        new Roles(Roles.exchanged(roles.byPad(), one, other), roles.from(), false),
        supply);
  }

  /** What the design calls it. */
  public String name() {
    return Stream.of(component.value(), component.footprint(), "the LED")
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElseThrow();
  }

  /** How many pins its footprint has. */
  public int pins() {
    return Pixels.padNames(component).size();
  }

  @Override
  public int hashCode() {
    return component.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pixel same && component.equals(same.component);
  }
}
