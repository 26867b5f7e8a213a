package partproof.pixel.board.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.board.level.Rails;
import partproof.board.level.Voltage;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.part.Part;
import partproof.part.Pin.Role;
import partproof.text.Message;

/**
 * An addressable LED, or a driver IC, on the board.
 *
 * @param identity null if it is not in the catalogue
 * @param supply the net of its main supply; empty if it has none
 */
public record Pixel(Component component, @Nullable PixelPart identity, Roles roles, String supply) {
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

  /** Between its supply and its ground; empty if that is not known. */
  public Optional<Voltage> volts(Rails rails) {
    return rails.across(supply, net(Role.GND));
  }

  /** What the design calls it; empty if it has neither value nor footprint. */
  public String name() {
    return component.value().isEmpty() ? component.footprint() : component.value();
  }

  public Message label() {
    return name().isEmpty() ? Message.of("board.circuit:pixel.unnamed") : Message.verbatim(name());
  }

  /** How many pins its footprint has. */
  public int pins() {
    return component.padNames().size();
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
