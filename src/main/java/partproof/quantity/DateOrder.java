package partproof.quantity;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;

/** How the day, month and year of a date such as 05/06/26 follow each other. */
public enum DateOrder {
  DMY,
  MDY,
  YMD;

  /** Null for an empty text: the dates must then speak for themselves. */
  public static @Nullable DateOrder parse(String text) {
    return switch (text.toLowerCase(Locale.ROOT).replaceAll("[\\s/.-]", "")) {
      case "" -> null;
      case "dmy" -> DMY;
      case "mdy" -> MDY;
      case "ymd" -> YMD;
      default ->
          throw new BadInputException("the date order must be dmy, mdy or ymd, not '" + text + "'");
    };
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
