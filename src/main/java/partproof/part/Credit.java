package partproof.part;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import partproof.text.Message;
import partproof.text.Text;

/**
 * Where a value comes from.
 *
 * @param source who says it, and where; empty for the part's own sheet
 */
public record Credit(Origin origin, String source) {
  public static final Credit SHEET = new Credit(Origin.SHEET, "");

  public static final Credit TABLE = new Credit(Origin.TABLE, "");

  /** The kinds of source. */
  public enum Origin {
    SHEET("part:credit.sheet"),
    /** Someone's published measurement or experience of the real part. */
    FIELD("part:credit.field"),
    TYPED("part:credit.typed"),
    BENCH("part:credit.bench"),
    TABLE("part:credit.table"),
    /** A passive's number, read by its maker's scheme. */
    NUMBER("part:credit.number"),
    /** A passive's value or description, on a BOM or a board. */
    TEXT("part:credit.text"),
    /** A standard's figure, where no sheet gives one. */
    STANDARD("part:credit.standard");

    private final String headingKey;

    Origin(String headingKey) {
      this.headingKey = headingKey;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String heading() {
      return Text.of(headingKey);
    }
  }

  /**
   * For what a person typed or accepted from the bench.
   *
   * @param replaced what it takes the place of; may be empty
   */
  static Credit of(Origin origin, Stamp stamp, String replaced) {
    LocalDate day = LocalDate.ofInstant(stamp.when(), ZoneOffset.UTC);
    Message by =
        origin == Origin.BENCH
            ? Message.of("part:credit.accepted", stamp.who(), day)
            : Message.of("part:credit.by", stamp.who(), day);
    return new Credit(
        origin, replaced.isEmpty() ? by.text() : Text.of("part:credit.replacing", by, replaced));
  }
}
