package partproof.part;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The supply that test conditions name, in the ways that sheets write it. */
public final class TestSupply {
  private static final String NAME =
      "\\bV ?(?:DD|CC|IO)(?:_?IO|[A-DIO]|\\([AB]\\))?(?: ?\\(V\\))? ?";
  private static final String VOLTS = " ?\\+?(\\d{1,4}(?:\\.\\d{1,4})?) ?V? ?";
  private static final Pattern SUPPLY =
      Pattern.compile(
          String.join(
              "|",
              VOLTS + "[<≤]=? ?" + NAME + "[<≤]=?" + VOLTS, // 2.7 V ≤ VDD ≤ 3.6 V
              NAME + "=" + VOLTS + "(?:(to|[~～–-]|±)" + VOLTS + "(%)?)?", // VCC = 5 V ± 10 %
              NAME + "([<≤>≥])=?" + VOLTS), // VDD ≥ 2.7 V
          Pattern.CASE_INSENSITIVE);

  private TestSupply() {}

  /** The first range named, in V. One voltage is both of its ends; "≥ 2.7 V" has only one. */
  public static Optional<Bounds> in(String conditions) {
    Matcher m = SUPPLY.matcher(conditions);
    if (!m.find()) {
      return Optional.empty();
    }
    if (m.group(1) != null) {
      return Optional.of(Bounds.between(number(m, 1), number(m, 2)));
    }
    if (m.group(7) != null) {
      return Optional.of(
          m.group(7).matches("[<≤]") ? Bounds.atMost(number(m, 8)) : Bounds.atLeast(number(m, 8)));
    }
    double first = number(m, 3);
    if ("±".equals(m.group(4))) {
      double spread = number(m, 5) * (m.group(6) == null ? 1 : first / 100);
      return Optional.of(Bounds.between(first - spread, first + spread));
    }
    return Optional.of(Bounds.between(first, m.group(4) == null ? first : number(m, 5)));
  }

  /** Each supply that the text names, as written. */
  public static List<String> quoted(String text) {
    return SUPPLY.matcher(text).results().map(MatchResult::group).map(String::strip).toList();
  }

  private static double number(Matcher m, int group) {
    return Double.parseDouble(m.group(group));
  }
}
