package partproof.quantity;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.text.Text;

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
          throw new BadInputException(Text.of("quantity:date_order.date_order_must_dmy", text));
    };
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
