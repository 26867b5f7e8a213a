package partproof.part;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A numbered pin and what it does. */
public record Pin(int number, Role role) {
  private static final Pattern KEY = Pattern.compile("pin\\.(\\d{1,4})");

  /** CIN and COUT carry a clock; BIN and BOUT carry backup data. */
  public enum Role {
    VDD,
    GND,
    DIN,
    DOUT,
    CIN,
    COUT,
    BIN,
    BOUT,
    NC,
    OTHER
  }

  static Optional<Pin> of(Parameter parameter) {
    Matcher key = KEY.matcher(parameter.key());
    if (!key.matches()) {
      return Optional.empty();
    }
    return Arrays.stream(Role.values())
        .filter(role -> role.name().equals(parameter.reading().value()))
        .findFirst()
        .map(role -> new Pin(Integer.parseInt(key.group(1)), role));
  }
}
