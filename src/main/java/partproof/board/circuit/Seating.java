package partproof.board.circuit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import partproof.board.model.Pad;
import partproof.part.Pin;

/**
 * One way that a part's pins may sit on a component's pads, and what the design says against it.
 */
public final class Seating {
  private final Map<Pad, Pin> pins;
  private final PinWords words;

  private Seating(Map<Pad, Pin> pins, PinWords words) {
    this.pins = pins;
    this.words = words;
  }

  static Seating of(List<Pad> pads, Function<Pad, Optional<Pin>> pin, PinWords words) {
    Map<Pad, Pin> pins = new LinkedHashMap<>();
    pads.forEach(pad -> pin.apply(pad).ifPresent(found -> pins.put(pad, found)));
    return new Seating(pins, words);
  }

  /** With one pad of each name. */
  public Map<Pad, Pin> pins() {
    return Collections.unmodifiableMap(pins);
  }

  /** How many pads the symbol names as the sheet does, or the nets show to be right. */
  public long agreeing() {
    return pins.entrySet().stream()
        .filter(
            each ->
                isNamedAlike(each.getKey(), each.getValue())
                    || (each.getValue().type() == Pin.Type.GROUND
                        && NetNames.isGround(each.getKey().net()))
                    || (each.getValue().type() == Pin.Type.POWER
                        && NetNames.isSupply(each.getKey().net())))
        .count();
  }

  /** The pads that the symbol names for another of the part's pins, where that changes a net. */
  public List<Pad> misnamed() {
    return pins.entrySet().stream()
        .filter(each -> isMisnamed(each.getKey(), each.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * The pads where, by the net's name, a ground pin is on a supply or the main supply pin on
   * ground.
   */
  public List<Pad> crossed() {
    return pins.entrySet().stream()
        .filter(
            each ->
                each.getValue().type() == Pin.Type.GROUND
                    ? NetNames.isBareRail(each.getKey().net())
                    : isMainSupply(each.getValue()) && NetNames.isGround(each.getKey().net()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Other supply pins, such as VBAT or VEE, are grounded where they are not used. */
  public boolean isMainSupply(Pin pin) {
    return pin.type() == Pin.Type.POWER
        && !Collections.disjoint(words.of(pin), Set.of("VCC", "IN", "VIN", "VS", "V+"));
  }

  public boolean isContradicted() {
    return !misnamed().isEmpty() || !crossed().isEmpty();
  }

  public boolean isNamedAlike(Pad pad, Pin pin) {
    return !Collections.disjoint(words.of(Footprint.label(pad)), words.of(pin));
  }

  private boolean isMisnamed(Pad pad, Pin pin) {
    Set<String> own = words.of(pin);
    if (Footprint.label(pad).isEmpty()
        || own.isEmpty()
        || own.contains(PinWords.OPEN)
        || pin.type() == Pin.Type.UNCONNECTED
        || isNamedAlike(pad, pin)) {
      return false;
    }
    List<Pin> meant = pins.values().stream().filter(other -> isNamedAlike(pad, other)).toList();
    List<Pad> elsewhere = pins.keySet().stream().filter(other -> isNamedAlike(other, pin)).toList();
    if (meant.isEmpty() || meant.stream().anyMatch(other -> areEquals(pin, other))) {
      return false;
    }
    // A symbol that has the pin's name nowhere may only call it by another of its functions.
    return elsewhere.isEmpty()
        ? isRail(pin)
            && meant.stream().noneMatch(other -> other.type() == pin.type())
            && !suits(pad, pin)
        : elsewhere.stream().noneMatch(other -> other.net().equals(pad.net())) && !suits(pad, pin);
  }

  private static boolean suits(Pad pad, Pin pin) {
    return pin.type() == Pin.Type.GROUND && NetNames.isGround(pad.net());
  }

  /** Makers number equal gates and channels in their own ways, from 0 or 1, or by letters. */
  private boolean areEquals(Pin one, Pin other) {
    return one.type() == other.type() && stem(one).equals(stem(other));
  }

  private String stem(Pin pin) {
    String letters = words.of(pin).stream().findFirst().orElse("").replaceAll("\\d", "");
    return pin.type() == Pin.Type.PASSIVE || words.isTransistor() || words.isDiode()
        ? letters
        : letters.replaceFirst("^[A-D](?=IN|OUT|$)|(?<=IN|OUT)[A-D]", "");
  }

  public static boolean isRail(Pin pin) {
    return pin.type() == Pin.Type.POWER
        || pin.type() == Pin.Type.POWER_OUT
        || pin.type() == Pin.Type.GROUND;
  }
}
