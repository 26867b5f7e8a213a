package partproof.datasheet.pins;

import java.util.List;
import partproof.part.Evidence;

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
   * @param type what a column of types says, such as {@code I/O}; may be empty
   * @param description may be empty
   */
  public record Entry(String id, String name, String type, String description, Evidence evidence) {
    public Entry(String id, String name, Evidence evidence) {
      this(id, name, "", "", evidence);
    }
  }

  /** The id of an exposed pad or a tab that has no number. */
  public static final String PAD = "EP";

  public Pinout {
    pins = List.copyOf(pins);
  }

  /** How many pins it has, without a pad. */
  public int count() {
    return (int) pins.stream().map(Entry::id).filter(id -> !id.equals(PAD)).distinct().count();
  }
}
