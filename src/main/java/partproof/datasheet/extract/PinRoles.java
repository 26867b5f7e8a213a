package partproof.datasheet.extract;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Row;
import partproof.part.Pin;

/** Tells a pin's role from its name, or failing that from a plain description. */
public final class PinRoles {
  private static final Phrase BACKUP = Words.phrase("{backup}");
  private static final Phrase BLUE_OUTPUT = Words.phrase("{colour.blue}|constant|pwm|driv|恒流|驱动");
  private static final Phrase DIFFERENTIAL = Words.phrase("{differential}");
  private static final Map<Pin.Role, Phrase> NAMES = phrases("pin", EnumSet.of(Pin.Role.OTHER));
  private static final Map<Pin.Role, Phrase> FUNCTIONS =
      phrases("function", EnumSet.of(Pin.Role.OTHER, Pin.Role.BIN, Pin.Role.BOUT));

  private PinRoles() {}

  public static Pin.Role named(String name) {
    return among(NAMES, name)
        .or(() -> among(NAMES, name.replaceFirst("[(/].*", "")))
        .orElse(Pin.Role.OTHER);
  }

  public static Pin.Role of(Row row, int nameColumn) {
    Pin.Role role = named(row.text(nameColumn));
    if (DIFFERENTIAL.isIn(row.text()) || (role == Pin.Role.BOUT && BLUE_OUTPUT.isIn(row.text()))) {
      return Pin.Role.OTHER;
    }
    if (role == Pin.Role.OTHER) {
      // The last cell describes the pin; an earlier one may only give its type.
      int last = row.filledColumns().max().orElse(nameColumn);
      role =
          among(FUNCTIONS, row.text(last).replaceFirst("(?<=in|out|input|output|输入|输出)[,(].*", ""))
              .orElse(Pin.Role.OTHER);
    }
    if ((role == Pin.Role.DIN || role == Pin.Role.DOUT) && BACKUP.isIn(row.text())) {
      return role == Pin.Role.DIN ? Pin.Role.BIN : Pin.Role.BOUT;
    }
    return role;
  }

  private static Optional<Pin.Role> among(Map<Pin.Role, Phrase> phrases, String text) {
    String tight = text.replace(" ", "");
    return phrases.entrySet().stream()
        .filter(e -> e.getValue().is(tight))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static Map<Pin.Role, Phrase> phrases(String kind, EnumSet<Pin.Role> without) {
    Map<Pin.Role, Phrase> phrases = new EnumMap<>(Pin.Role.class);
    for (Pin.Role role : EnumSet.complementOf(without)) {
      phrases.put(
          role, Words.phrase("{" + kind + "." + role.name().toLowerCase(Locale.ROOT) + "}"));
    }
    return phrases;
  }
}
