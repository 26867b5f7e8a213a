package partproof.part;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Whose word a value is.
 *
 * @param source who says it, and where; empty for the part's own sheet
 */
public record Credit(Origin origin, String source) {
  public static final Credit SHEET = new Credit(Origin.SHEET, "");

  public static final Credit TABLE = new Credit(Origin.TABLE, "");

  /** How the rules' messages speak of the source of a limit. */
  private static final Pattern THE_SHEET = Pattern.compile("\\b([Tt]he) (?:data)?sheet\\b('s)?");

  /** The kinds of source. */
  public enum Origin {
    SHEET("Sheet"),
    /** Someone's published measurement or experience of the real part. */
    FIELD("Field report"),
    TYPED("Typed in"),
    BENCH("Measured"),
    TABLE("Table of parts");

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

  /**
   * For what a person typed or accepted from the bench.
   *
   * @param replaced what it takes the place of; may be empty
   */
  static Credit of(Origin origin, Stamp stamp, String replaced) {
    return new Credit(
        origin,
        (origin == Origin.BENCH ? "accepted by " : "by ")
            + stamp.who()
            + " on "
            + LocalDate.ofInstant(stamp.when(), ZoneOffset.UTC)
            + (replaced.isEmpty() ? "" : ", in place of " + replaced));
  }

  /**
   * A message about this value, with its real source named in place of "the sheet". A field report
   * is set against the sheet, so its messages mean what they say.
   */
  public String reword(String message) {
    return switch (origin) {
      case SHEET, FIELD -> message;
      case TYPED -> reword(message, "typed entry", "typed");
      case BENCH -> reword(message, "bench run", "measured");
      case TABLE -> reword(message, "table of parts", "table's");
    };
  }

  private static String reword(String message, String noun, String possessive) {
    return THE_SHEET
        .matcher(message)
        .replaceAll(found -> "$1 " + (found.group(2) == null ? noun : possessive));
  }
}
