package partproof.board.level;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.board.circuit.NetNames;
import partproof.part.Figure;
import partproof.text.Message;

/** A net's voltage. The ends differ for a battery, which runs down, and behind a diode. */
public record Voltage(double low, double high) {
  private static final Pattern STATED =
      Pattern.compile(
          "(?<![\\d.,])(\\d{1,2})(?:[.,P](\\d{1,2})V|V(\\d{1,2})?)(?!\\d)|^(?:V(?:CC|DD)?[_+]?|\\+)(3[._P]?3|1[._P]?8|5[._P]0)$|^\\+(5|12|24)$");
  private static final Pattern NEGATIVE = Pattern.compile("^[-−]|^[NM]\\d|_-\\d|NEG|^VEE");
  private static final Pattern USB =
      Pattern.compile("\\+?(?:USB_?)?(?:VBUS|V_?USB)(?:_(?:IN|F|FUSED))?\\d?");
  private static final Pattern LITHIUM_CELL =
      Pattern.compile("\\+?(?:V_?|VBATT?_|1S_?)?LI_?(?:PO|ION)\\+?");

  /** A span such as 5-12V, a battery's nominal voltage, or a count as in LED1VDD. */
  private static final Pattern OPEN = Pattern.compile("\\d(?:-|~|TO)\\d+V|BAT|[A-Z]{2}\\d+V[A-Z+]");

  /** A regulator's own nets are named after its rail. */
  private static final Pattern CONTROL =
      Pattern.compile(
          "(?<![A-Z])(?:PG|P?GOOD|FB|ADJ|LX|BST|BOOT|COMP|MON|DIV|OK|CTRL|GATE|SNS|FAULT)(?![A-Z])");

  static Voltage of(double volts) {
    return new Voltage(volts, volts);
  }

  /** What a rail's name says. VCC says nothing, and nor does VBAT, whose cells are not known. */
  static Optional<Voltage> named(String net) {
    if (NetNames.isAutomatic(net) || NetNames.isGround(net)) {
      return Optional.empty();
    }
    String name = NetNames.plain(net);
    if (LITHIUM_CELL.matcher(name).matches()) {
      return Optional.of(new Voltage(3, 4.2));
    }
    List<MatchResult> stated = STATED.matcher(name).results().toList();
    if (stated.isEmpty()) {
      return isUsb(net) ? Optional.of(of(5)) : Optional.empty();
    }
    // NEOPIXEL_5V is as likely a rail as a signal.
    if (stated.size() > 1
        || OPEN.matcher(name).find()
        || CONTROL.matcher(name).find()
        || NetNames.isSignal(name.replace("NEO", ""))) {
      return Optional.empty();
    }
    MatchResult match = stated.get(0);
    double volts =
        Double.parseDouble(
            IntStream.rangeClosed(1, match.groupCount())
                .mapToObj(
                    group ->
                        group == 4 && match.group(4) != null
                            ? match.group(4).replaceFirst("(\\d)\\D?", "$1.")
                            : match.group(group))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(".")));
    return Optional.of(of(NEGATIVE.matcher(name).find() ? -volts : volts));
  }

  static boolean isNegative(String net) {
    return !NetNames.isAutomatic(net)
        && NEGATIVE.matcher(NetNames.plain(net)).find()
        && (named(net).isPresent() || net.contains("V"));
  }

  /** Named for USB, and not for a voltage. */
  static boolean isUsb(String net) {
    return USB.matcher(NetNames.plain(net)).matches();
  }

  public boolean isRange() {
    return low != high;
  }

  Voltage above(Voltage other) {
    return new Voltage(rounded(low - other.high), rounded(high - other.low));
  }

  /** To the millivolt, so that 5 less 0.45 equals 4.55. */
  public static double rounded(double volts) {
    return Math.rint(volts * 1000) / 1000;
  }

  public Message label() {
    return isRange()
        ? Message.of("board.level:voltage.range", Figure.format(low), Figure.format(high))
        : Message.verbatim(Figure.format(low) + " V");
  }
}
