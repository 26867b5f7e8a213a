package partproof.datasheet.pins;

import java.util.ArrayList;
import java.util.List;
import partproof.datasheet.extract.Claims;
import partproof.part.Key;
import partproof.part.Reading;

/** Collects a sheet's pinouts from every reader, and claims their pins. */
public final class Pinouts {
  private final List<Pinout> found = new ArrayList<>();

  public void add(Pinout pinout) {
    found.add(pinout);
  }

  /** One for each package, once every reader has added its own. */
  public List<Pinout> all() {
    return List.copyOf(found);
  }

  public void claim(Claims claims) {
    for (Pinout pinout : all()) {
      claims.startTable();
      for (Pinout.Entry pin : pinout.pins()) {
        claims.fromTable(
            new Key("pin_name." + pin.id()), Reading.of(pin.name(), pin.evidence()), pinout.label());
      }
    }
  }
}
