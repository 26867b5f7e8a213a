package partproof.part;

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
    return sheet.otherRows().stream().anyMatch(row -> CLOCK_ROW.matcher(row.text()).find())
        ? CLOCKED
        : UNKNOWN;
  }
}
