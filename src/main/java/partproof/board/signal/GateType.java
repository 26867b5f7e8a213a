package partproof.board.signal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.board.level.LogicFamily;
import partproof.part.DataFile;

/**
 * What a gate's number says of it, from {@code gates.tsv}.
 *
 * @param pins from pin 1
 */
record GateType(Pattern number, Logic logic, List<GatePin> pins) {
  enum Logic {
    BUFFER,
    INVERTER,
    AND,
    OR,
    NAND,
    NOR,
    TRANSCEIVER,
    /** A translator that senses the direction. */
    AUTO,
    /** Of a gate that the table lacks. */
    UNKNOWN;

    boolean inverts() {
      return this == INVERTER || this == NAND || this == NOR;
    }

    /** Whether one input that is tied so holds the output still. */
    boolean isHeldBy(Strap input) {
      return input == Strap.LOW
          ? this == AND || this == NAND
          : input == Strap.HIGH && (this == OR || this == NOR);
    }
  }

  private static final List<GateType> ALL =
      DataFile.rows(GateType.class, "gates.tsv").stream()
          .map(
              row ->
                  new GateType(
                      Pattern.compile("(?i)(?:" + row.get(0) + ")(?!\\d)"),
                      Logic.valueOf(row.get(1).toUpperCase(Locale.ROOT)),
                      Stream.of(row.get(2).split(" ", -1))
                          .map(name -> GatePin.named(name).orElseThrow())
                          .toList()))
          .toList();

  /** Only the first word with a family in it counts, since a package may follow: SOIC14. */
  static Optional<GateType> named(String name) {
    return Stream.of(name.split("[^A-Za-z\\d]+", -1))
        .filter(word -> LogicFamily.named(word).isPresent())
        .limit(1)
        .flatMap(word -> ALL.stream().filter(type -> type.number.matcher(word).find()))
        .findFirst();
  }
}
