package partproof.board.circuit;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a net's name says about it. */
public final class NetNames {
  private static final Pattern GROUND =
      Pattern.compile(
          "(?:.*[^A-Z])?(?:[A-Z]{0,3}GND[A-Z]{0,3}|VSS[A-Z]?|GROUND|EARTH)(?:\\d*|[^A-Z\\d].*)|0V|地");
  private static final Pattern RAIL =
      Pattern.compile(
          "(?:.*[^A-Z])?(?:[A-Z]?V(?:CC|DD|BUS|BAT|SYS|LED|USB|IN)[A-Z]{0,4}|RAW|P?\\d{1,2}(?:[.,]\\d+)?V\\d*[A-Z]{0,3}|V\\+|BATT?\\+)(?:[^A-Z].*)?|\\+.+");

  /** DATA_5V and 5V_EN are signals. */
  private static final Pattern SIGNAL =
      Pattern.compile(
          "DATA|SIG|CLK|(?<![A-Z])(?:D(?:IN?|O|OUT|AT)|EN|ENABLE|SENSE|DET|TX|RX|SDA|SCL|(?:GP)?IO\\d+|NEO\\w*)(?![A-Z])");

  private static final Pattern BARE_RAIL =
      Pattern.compile("\\+?(?:V(?:CC|DD|BUS|BATT?|SYS|LED|USB|IN)|RAW|P?[\\d.,]+V\\d*)[A-Z]?");

  private static final Pattern INPUT = Pattern.compile(".*(?:IN|DI)\\d*");
  private static final Pattern OUTPUT = Pattern.compile(".*(?:OUT|DO)\\d*");

  /** The end of Net-(D1-DOUT) or unconnected-(D1-DOUT-Pad2), which a test netlist keeps too. */
  private static final Pattern AFTER_A_PIN = Pattern.compile("(?i)(.+?)-(\\w+)(?:-PAD\\w+)?\\)");

  public record SourcePin(String reference, String function) {}

  private NetNames() {}

  /** Such as +5V or VCC. One with another word in it, such as LED_5V, may be a signal's. */
  public static boolean isBareRail(String net) {
    return BARE_RAIL.matcher(plain(net)).matches();
  }

  public static boolean isGround(String net) {
    return !isAutomatic(net) && GROUND.matcher(plain(net)).matches();
  }

  public static boolean isSupply(String net) {
    String plain = plain(net);
    return !isAutomatic(net) && !isGround(net) && RAIL.matcher(plain).matches() && !isSignal(net);
  }

  public static boolean isSignal(String net) {
    return SIGNAL.matcher(plain(net)).find();
  }

  /** Such as DIN or DATA_IN. */
  public static boolean isInput(String net) {
    return !isAutomatic(net) && INPUT.matcher(plain(net)).matches();
  }

  public static boolean isOutput(String net) {
    return !isAutomatic(net) && OUTPUT.matcher(plain(net)).matches();
  }

  /** A name that the design tool made up from one of its pads. It says nothing of the others. */
  public static boolean isAutomatic(String net) {
    String upper = net.toUpperCase(Locale.ROOT);
    return net.isEmpty()
        || upper.startsWith("UNCONNECTED-")
        || upper.startsWith("N$")
        || (upper.contains("-") && upper.endsWith(")"));
  }

  /** Also Net-(U1-GND), which is a ground if that pin is wired as it should be. */
  public static boolean suggestsGround(String net) {
    return isGround(net) || sourcePin(net).filter(pin -> isGround(pin.function())).isPresent();
  }

  /** The pin that an automatic name is made from. */
  public static Optional<SourcePin> sourcePin(String net) {
    if (!net.endsWith(")")) {
      return Optional.empty();
    }
    Matcher pin = AFTER_A_PIN.matcher(net.substring(net.lastIndexOf('(') + 1));
    return pin.matches()
        ? Optional.of(new SourcePin(pin.group(1), pin.group(2)))
        : Optional.empty();
  }

  /** In capitals, without the path of its sheet. */
  public static String plain(String net) {
    return net.substring(net.lastIndexOf('/') + 1).toUpperCase(Locale.ROOT);
  }
}
