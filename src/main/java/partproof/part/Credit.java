package partproof.part;

import java.util.Locale;

/**
 * Whose word a value is.
 *
 * @param source who says it, and where; empty for the part's own sheet
 */
public record Credit(Origin origin, String source) {
  public static final Credit SHEET = new Credit(Origin.SHEET, "");

  /** The kinds of source. */
  public enum Origin {
    SHEET("Sheet"),
    /** Someone's published measurement or experience of the real part. */
    FIELD("Field report");

    private final String heading;

    Origin(String heading) {
      this.heading = heading;
    }

    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String heading() {
      return heading;
    }
  }
}
