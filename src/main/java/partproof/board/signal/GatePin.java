package partproof.board.signal;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pin of a gate, from its name: 1A2 is input A in group 1 with index 2.
 *
 * @param barred its name marks it as active while low
 */
record GatePin(Role role, String group, String index, boolean barred) {
  enum Role {
    VCCA("V_?CC_?A"),
    VCCB("V_?CC_?B"),
    VCC("V_?(?:CC|DD)|V\\+"),
    GROUND("GND|VSS"),
    A("A|IN?|IN_?A"),
    B("B|IN_?B"),
    Y("Y|O|OUT|OUT_?Y"),
    ENABLE("OE|G|EN?|CE"),
    DIRECTION("DIR|A->B"),
    NONE("N\\.?C\\.?|DNC|EP|PAD");

    private final Pattern name;

    Role(String names) {
      name = Pattern.compile("(\\d?)(?:" + names + ")(\\d?)");
    }
  }

  private static final Pattern BAR = Pattern.compile("^[~/!]|^N(?=\\d?OE)|#$|_N$");

  static Optional<GatePin> named(String printed) {
    String upper = printed.toUpperCase(Locale.ROOT).replaceAll("[{}()\\s]|@\\d+$", "");
    String plain = BAR.matcher(upper).replaceAll("").replace("~", "");
    for (Role role : Role.values()) {
      Matcher name = role.name.matcher(plain);
      if (name.matches()) {
        return Optional.of(new GatePin(role, name.group(1), name.group(2), !plain.equals(upper)));
      }
    }
    return Optional.empty();
  }

  String channel() {
    return group + index;
  }

  boolean carriesData() {
    return role == Role.A || role == Role.B || role == Role.Y;
  }

  boolean isSupply() {
    return role == Role.VCC || role == Role.VCCA || role == Role.VCCB;
  }
}
