package partproof.board.rules;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.board.model.Pad;
import partproof.part.Pin;
import partproof.part.Reading;

/**
 * Which of a sheet's rows for supplies are one pin's.
 *
 * @param likely a pass needs each of these; empty if the sheet has none for the pin
 * @param possible a failure needs each of these
 */
record SupplyRows(List<Reading> likely, List<Reading> possible, Tie tie) {
  /** What shows that the likely rows are the pin's. */
  enum Tie {
    CONDITIONS,
    TEXT,
    /** They name no pin, and so are those of the main supply. */
    NONE
  }

  static SupplyRows of(List<Reading> all, Supplies supplies, Pad pad) {
    String pin = Supplies.name(supplies.fitted(), pad);
    List<Reading> own = those(all, row -> isFor(row, pin));
    if (!own.isEmpty()) {
      return new SupplyRows(own, own, Tie.CONDITIONS);
    }
    List<String> pins =
        supplies
            .fitted()
            .pads(Pin.Type.POWER)
            .map(each -> Supplies.name(supplies.fitted(), each))
            .distinct()
            .toList();
    List<Reading> left = those(all, row -> pins.stream().noneMatch(other -> isFor(row, other)));
    List<Reading> named = those(left, row -> prints(row, pin));
    if (!named.isEmpty()) {
      return new SupplyRows(named, all, Tie.TEXT);
    }
    Predicate<Reading> general =
        row -> supplies.isMain(pad) && pins.stream().noneMatch(other -> prints(row, other));
    // Pins that share a rail, as VDD and AVDD do, are held to what the sheet says of either.
    return new SupplyRows(supplies.isSingle() ? left : those(left, general), all, Tie.NONE);
  }

  private static List<Reading> those(List<Reading> rows, Predicate<Reading> test) {
    return rows.stream().filter(test).toList();
  }

  private static boolean isFor(Reading row, String pin) {
    return Stream.of(row.conditions().split("[;,]"))
        .anyMatch(word -> word.strip().equalsIgnoreCase(pin));
  }

  private static boolean prints(Reading row, String pin) {
    return Pattern.compile("(?<![A-Za-z\\d])" + Pattern.quote(pin) + "(?![A-Za-z\\d])")
        .matcher(row.mainEvidence().text())
        .find();
  }
}
