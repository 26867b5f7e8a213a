package partproof.datasheet.pins;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import partproof.part.Evidence;
import partproof.part.Keys;
import partproof.part.PackagePins;

/**
 * The pins of one package, as one place in the sheet gives them.
 *
 * @param label the sheet's own words for its package or parts, such as {@code SOT-23-5} or {@code
 *     CH340G/C}; empty if it has none
 */
public record Pinout(String label, Source source, List<Entry> pins) {
  /** Where two disagree, the earlier leads. */
  public enum Source {
    TABLE,
    LIST,
    DRAWING
  }

  /**
   * One pin as printed.
   *
   * @param id a number, a ball such as {@code A1}, or {@link #PAD}
   * @param name with a leading {@code /} where a bar is drawn over it
   * @param type what a column of types says, such as {@code I/O}; {@link #PAD} for a numbered pad;
   *     may be empty
   * @param description may be empty
   */
  public record Entry(String id, String name, String type, String description, Evidence evidence) {
    public Entry(String id, String name, Evidence evidence) {
      this(id, name, "", "", evidence);
    }
  }

  /** The id of an exposed pad or a tab that has no number. */
  public static final String PAD = "EP";

  /** A part with more pins than this has a supply or a ground among them. */
  private static final int MAX_UNPOWERED = 16;

  private static final double MIN_SHARE_READ = 0.7;

  public Pinout {
    pins = List.copyOf(pins);
  }

  /** How many pins its package has, without a pad, whether or not each was read. */
  public int count() {
    Entry last = pins.stream().max(Comparator.comparingInt(Pinout::number)).orElse(null);
    if (last == null || number(last) == 0) {
      return (int) pins.stream().filter(pin -> !pin.id().equals(PAD)).count();
    }
    int highest = number(last);
    // After two or four even rows, one more ground is the pad under them.
    boolean oddGround =
        highest > 7 && highest % 2 == 1 && last.name().matches("(?i)[ap]?(?:gnd|vss)");
    boolean lonePad = PinTypes.isPad(last) && highest > 3 && (highest % 2 == 1 || highest <= 6);
    return oddGround || lonePad ? highest - 1 : highest;
  }

  public PackagePins names() {
    Map<String, String> names = new LinkedHashMap<>();
    pins.stream()
        .filter(pin -> !pin.id().equals(PAD))
        .sorted(Comparator.comparingInt(Pinout::number))
        .forEach(pin -> names.putIfAbsent(pin.id(), pin.name()));
    return new PackagePins(label, names);
  }

  Pinout labelled(String words) {
    return new Pinout(words, source, pins);
  }

  Map<String, Entry> byId() {
    Map<String, Entry> byId = new LinkedHashMap<>();
    pins.forEach(pin -> byId.putIfAbsent(pin.id(), pin));
    return byId;
  }

  /** Whether no number is missing. */
  boolean isWhole() {
    return !pins.isEmpty() && read() >= count();
  }

  /** A few of a chip's pins, as in a table of its supplies, are no pinout. */
  boolean isPlausible() {
    long names = pins.stream().map(Entry::name).distinct().count();
    return names >= 2
        && (count() <= MAX_UNPOWERED || pins.stream().map(Entry::name).anyMatch(PinTypes::isAnchor))
        && read() >= count() * MIN_SHARE_READ
        && pins.stream().allMatch(pin -> Keys.isKnown("pin_name." + pin.id()));
  }

  /** Whether both have as many pins, and every pin that both give has the same name. */
  boolean agreesWith(Pinout other) {
    return count() == other.count() && sharedWith(other, false) == 0;
  }

  /** How many of the pins that both give have names that agree, or that do not. */
  long sharedWith(Pinout other, boolean agreeing) {
    Map<String, Entry> theirs = other.byId();
    return pins.stream()
        .filter(
            pin -> {
              Entry their = theirs.get(pin.id());
              return their != null
                  && !pin.id().equals(PAD)
                  && PinNames.agree(pin.name(), their.name()) == agreeing;
            })
        .count();
  }

  private long read() {
    return pins.stream().filter(pin -> !pin.id().equals(PAD)).count();
  }

  private static int number(Entry pin) {
    return pin.id().chars().allMatch(Character::isDigit) ? Integer.parseInt(pin.id()) : 0;
  }
}
