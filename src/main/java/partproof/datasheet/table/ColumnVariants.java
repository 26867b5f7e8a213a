package partproof.datasheet.table;

import java.util.Locale;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;

/** Names the variant that a column is about, where one table covers several. */
public final class ColumnVariants {
  private static final Phrase PART_OR_SPEED =
      Words.phrase("{variant_code}|{speed_mode}|^[a-z]{1,6}\\d{1,2}[a-z]{0,4}$");
  private static final Phrase PART = Words.phrase("(?:for )?(?:type )?({variant_code})");
  private static final int MAX_LENGTH = 40;

  private ColumnVariants() {}

  static String namedIn(String header) {
    return PART_OR_SPEED
        .first(header)
        .map(at -> at.group().toUpperCase(Locale.ROOT))
        .orElse(header.contains("=") ? Row.cut(header, MAX_LENGTH) : "");
  }

  /** The part number that a cell or a subheading consists of, or the empty string. */
  public static String partIn(String cell) {
    return PART.is(cell) ? namedIn(cell) : "";
  }
}
