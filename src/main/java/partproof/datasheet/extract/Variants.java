package partproof.datasheet.extract;

import java.util.Locale;

/** Names the variant that a column is about, where one table covers several. */
final class Variants {
  private static final Phrase PART_OR_SPEED =
      Words.phrase("[a-z]+-?\\d{3}[a-z\\d-]*(?: ?-[a-z\\d]+)*|{speed_mode}");
  private static final int MAX_LENGTH = 40;

  private Variants() {}

  static String namedIn(String header) {
    return PART_OR_SPEED
        .first(header)
        .map(at -> at.group().toUpperCase(Locale.ROOT))
        .orElse(header.contains("=") ? Row.cut(header, MAX_LENGTH) : "");
  }
}
