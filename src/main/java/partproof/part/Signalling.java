package partproof.part;

import java.util.Locale;
import java.util.regex.Pattern;

/** How a part takes its data. */
public enum Signalling {
  /** On one wire, where the length of a pulse tells a 0 from a 1. */
  SINGLE_WIRE,
  /** On a data wire, with a clock on a second. */
  CLOCKED,
  /** The sheet gives neither bit times nor a clock. */
  UNKNOWN;

  /** A bare "clock frequency" is no sign: single-wire sheets call their bit rate that. */
  private static final Pattern CLOCK_ROW =
      Pattern.compile(
          "(?i)\\b(?:(?:data|serial|input) clock|clock (?:high|low|input)|tclk[hl])\\b|时钟[高低]电平|[入据]时钟");

  public static Signalling of(Datasheet sheet) {
    if (sheet.pins().stream()
        .anyMatch(pin -> pin.role() == Pin.Role.CIN || pin.role() == Pin.Role.COUT)) {
      return CLOCKED;
    }
    if (Key.BIT_TIMES.stream().anyMatch(key -> sheet.parameter(key).isPresent())) {
      return SINGLE_WIRE;
    }
    return sheet.otherRows().stream().anyMatch(row -> namesClock(row.text())) ? CLOCKED : UNKNOWN;
  }

  private static boolean namesClock(String row) {
    String lower = row.toLowerCase(Locale.ROOT);
    return (lower.contains("clock") || lower.contains("clk") || lower.contains("时钟"))
        && CLOCK_ROW.matcher(row).find();
  }
}
