package partproof.board.circuit;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a symbol's name for a pin says about it. */
public final class PinNames {
  private static final Pattern NUMBER_BESIDE = Pattern.compile("^\\d+[-_]|[-_@]\\d+$|[~{}\\s]");
  private static final Pattern SUPPLY =
      Pattern.compile("(?:LED_?)?V(?:DD|CC)\\d?|V\\+?|\\+?(?:5|12)V|VLED|\\+");

  private PinNames() {}

  public static boolean isSupply(String name) {
    return SUPPLY.matcher(plain(name)).matches();
  }

  /** In capitals, without the pin's number or an overbar's markup. */
  public static String plain(String name) {
    return NUMBER_BESIDE.matcher(name.toUpperCase(Locale.ROOT)).replaceAll("");
  }
}
