package partproof.datasheet.pins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Outline;
import partproof.datasheet.pins.Pinout.Entry;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Pin;
import partproof.part.Reading;

/** Collects a sheet's pinouts from every reader, and claims their pins. */
public final class Pinouts {
  private final List<Pinout> found = new ArrayList<>();
  private final Map<String, Entry> glossary = new HashMap<>();
  private @Nullable PinoutMerge merged;

  public void add(Pinout pinout) {
    found.add(pinout);
    merged = null;
  }

  /** Keeps what a table without numbers says of each name, for the drawing that numbers them. */
  void describe(List<Entry> names) {
    names.forEach(pin -> glossary.putIfAbsent(PinNames.bare(pin.name()), pin));
  }

  /** Adds those that stand in prose, in lists, and in tables that other readers may also want. */
  public void read(Outline outline) {
    PinProse.read(outline.passages(), this);
    PinList.read(outline, this);
    outline.grids().forEach(grid -> PinGrids.read(grid, this));
  }

  /** One for each package, once every reader has added its own. */
  public List<Pinout> all() {
    return merged().pinouts();
  }

  /** The evidence of the pins that no table gives. */
  public Set<Evidence> drawn() {
    return all().stream()
        .filter(each -> each.source() != Pinout.Source.TABLE)
        .flatMap(each -> each.pins().stream())
        .map(Entry::evidence)
        .collect(Collectors.toSet());
  }

  private PinoutMerge merged() {
    if (merged == null) {
      merged = new PinoutMerge(found);
    }
    return merged;
  }

  public void claim(Claims claims) {
    PinoutMerge merge = merged();
    // Where no variant tells them apart, the first stands, so none may have pins that it lacks.
    List<Pinout> largestFirst =
        merge.pinouts().stream()
            .filter(each -> PinTypes.suits(each, claims.value(Key.CATEGORY)))
            .sorted(Comparator.comparingInt(Pinout::count).reversed())
            .toList();
    for (Pinout pinout : largestFirst) {
      claims.startTable();
      Map<String, Pin.Role> roles = PinRoles.of(pinout);
      pinout.pins().forEach(pin -> claim(pinout, described(pin), roles, claims));
    }
    claims.startTable();
    merge
        .disputes()
        .forEach(
            each -> claim("pin_name", each.other().name(), each.pinout(), each.other(), claims));
  }

  private Entry described(Entry pin) {
    Entry said = glossary.get(PinNames.bare(pin.name()));
    return said == null || !(pin.type() + pin.description()).isEmpty()
        ? pin
        : new Entry(pin.id(), pin.name(), said.type(), said.description(), pin.evidence());
  }

  private static void claim(Pinout pinout, Entry pin, Map<String, Pin.Role> roles, Claims claims) {
    Pin.Type type = PinTypes.of(pin, claims.value(Key.CATEGORY));
    if (!pin.id().equals(Pinout.PAD)) {
      claim("pin_name", pin.name(), pinout, pin, claims);
    } else if (type != Pin.Type.GROUND) {
      type = Pin.Type.TAB;
    }
    Pin.Role role = roles.get(pin.id());
    if (role != null) {
      // A chip's own regulator may have its output named VCC.
      claim(
          "pin", (type == Pin.Type.POWER_OUT ? Pin.Role.OTHER : role).name(), pinout, pin, claims);
    }
    if (type != Pin.Type.UNKNOWN) {
      claim("pin_type", type.name().toLowerCase(Locale.ROOT), pinout, pin, claims);
    }
    if (type == Pin.Type.INPUT || type == Pin.Type.ENABLE_HIGH || type == Pin.Type.ENABLE_LOW) {
      PinTypes.whenOpen(pin).ifPresent(open -> claim("pin_open", open, pinout, pin, claims));
    }
  }

  private static void claim(String kind, String value, Pinout pinout, Entry pin, Claims claims) {
    claims.fromTable(
        new Key(kind + "." + pin.id()), Reading.of(value, pin.evidence()), pinout.label());
  }
}
