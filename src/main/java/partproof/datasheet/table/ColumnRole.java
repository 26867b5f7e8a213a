package partproof.datasheet.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Notation;
import partproof.datasheet.extract.Quantity;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;

/**
 * What a column of a parameter table holds.
 *
 * @param topic the rest of its header: a quantity, a colour or a variant; often empty
 */
public record ColumnRole(int index, Role role, String topic) {
  public enum Role {
    LABEL,
    SYMBOL,
    /** Codes for the three dice, each beginning with its colour's letter: R6, GH, BH. */
    DIE,
    CONDITION,
    UNIT,
    IGNORED,
    MIN,
    TYP,
    MAX,
    VALUE,
    TOLERANCE;

    boolean holdsFigures() {
      return compareTo(MIN) >= 0;
    }
  }

  private record Named(Role role, Phrase words) {}

  private static final Words WORDS = Words.of(ColumnRole.class);
  private static final Phrase RAIL = WORDS.compile("^{rail}");
  private static final List<Named> NAMES =
      List.of(
          new Named(Role.CONDITION, WORDS.compile("{column.condition}")),
          new Named(Role.TOLERANCE, WORDS.compile("{column.tolerance}")),
          new Named(Role.SYMBOL, WORDS.compile("{column.symbol}")),
          new Named(Role.MIN, WORDS.compile("{column.min}")),
          new Named(Role.TYP, WORDS.compile("{column.typ}")),
          new Named(Role.MAX, WORDS.compile("{column.max}")),
          new Named(Role.UNIT, WORDS.compile("{column.unit}")),
          new Named(Role.VALUE, WORDS.compile("{column.value}")),
          new Named(Role.IGNORED, WORDS.compile("{column.ignored}")),
          new Named(Role.LABEL, WORDS.compile("{column.label}")));

  /** The role that a header cell names, if any. */
  static Optional<Role> roleNamed(String header) {
    // A bare "VDD" is more often a row's symbol than a column's head.
    return named(header)
        .map(Named::role)
        .filter(role -> role != Role.CONDITION || !RAIL.is(header));
  }

  /** Tells a column's role by its header, or failing that by what its cells look like. */
  static ColumnRole of(int index, List<Row> header, List<Row> body) {
    if (Stream.concat(header.stream(), body.stream()).allMatch(row -> row.continuesLeft(index))) {
      // Two tables that touch share a grid, and each cuts the other's columns in two.
      return new ColumnRole(index, Role.IGNORED, "");
    }
    List<String> texts =
        header.stream()
            .map(row -> headerText(row, index, header.get(header.size() - 1)))
            .filter(t -> !t.isEmpty())
            .distinct()
            .toList();

    // "Minimum" may wrap onto a line that only says "value".
    String whole = String.join("", texts);
    Optional<Named> bound = named(whole).filter(name -> name.role().holdsFigures());
    if (bound.isEmpty() && listsDice(index, body)) {
      return new ColumnRole(index, Role.DIE, "");
    }
    if (texts.size() > 1 && bound.isPresent() && bound.get().words().is(whole.replace(" ", ""))) {
      return new ColumnRole(index, bound.get().role(), "");
    }
    // The lowest header row is the most specific: "Min" under "Intensity".
    for (int i = texts.size() - 1; i >= 0; i--) {
      Optional<Named> named = named(texts.get(i));
      if (named.isPresent()) {
        Role role = named.get().role();
        boolean figuresAfterAll = role == Role.LABEL && byShape(index, body).holdsFigures();
        if ((role == Role.TYP || (role == Role.VALUE && index + 2 < body.get(0).size()))
            && byShape(index, body) == Role.LABEL
            && body.stream().noneMatch(row -> row.isQuantity(index))) {
          // "Type" is also a misprint of "Typ", and "Ratings" heads figures, but not over words.
          return new ColumnRole(index, Role.LABEL, "");
        }
        if (role == Role.IGNORED && index == 0 && body.get(0).size() == 2) {
          // "Model" is only the first entry of a summary.
          return new ColumnRole(index, Role.LABEL, "");
        }
        if (role == Role.CONDITION) {
          // Bare figures under "VCC" are values of that supply.
          return new ColumnRole(
              index,
              role,
              RAIL.first(texts.get(i).replace(" ", "")).map(MatchResult::group).orElse(""));
        }
        if (!figuresAfterAll) {
          return new ColumnRole(index, role, topic(texts, named.get().words()));
        }
      }
    }
    return new ColumnRole(index, byShape(index, body), String.join(" ", texts));
  }

  /** In converted text, a header merged over several subheaders stands above the first alone. */
  private static String headerText(Row row, int index, Row lowest) {
    int c = index;
    while (c > 0
        && c < row.size()
        && row.text(c).isEmpty()
        && row.cell(c).place().line() != null
        && !lowest.text(c).isEmpty()
        && !lowest.text(c - 1).isEmpty()) {
      c--;
    }
    return c == index || named(row.text(c)).isEmpty() ? row.text(c) : "";
  }

  private static boolean listsDice(int index, List<Row> body) {
    List<String> codes =
        body.stream()
            .filter(row -> !row.isBlank(index) && !row.continuesLeft(index))
            .map(row -> row.text(index))
            .distinct()
            .limit(4)
            .toList();
    return codes.size() == 3
        && codes.stream().allMatch(code -> code.matches("[rgb][a-z\\d]?"))
        && codes.stream().map(code -> code.charAt(0)).distinct().count() == 3;
  }

  private static String topic(List<String> texts, Phrase roleWords) {
    return texts.stream()
        .map(text -> roleWords.removeFrom(text.replace(" ", "")).replaceAll("\\(\\)|^[./]+", ""))
        .filter(text -> !text.isEmpty() && named(text).isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** Narrow columns break their header anywhere, "Typic al", so spaces are ignored. */
  private static Optional<Named> named(String header) {
    String tight = header.replace(" ", "");
    if (tight.isEmpty()) {
      return Optional.empty();
    }
    return NAMES.stream().filter(name -> name.words().isIn(tight)).findFirst();
  }

  private static Role byShape(int index, List<Row> body) {
    List<Row> filled =
        body.stream().filter(row -> !row.isBlank(index) && !row.continuesLeft(index)).toList();
    if (filled.isEmpty()) {
      // Dashes stand where figures would.
      return most(body, row -> row.text(index).startsWith("-")) ? Role.VALUE : Role.IGNORED;
    }
    if (index == 0 && most(filled, row -> row.text(index).matches("\\d{1,2}\\.?"))) {
      return Role.IGNORED;
    }
    if (most(filled, row -> row.isQuantity(index))) {
      boolean spreads =
          most(
              filled,
              row ->
                  row.quantity(index).filter(q -> q.shape() == Quantity.Shape.SPREAD).isPresent());
      // With no figures before them, "±20 mA" are limits.
      boolean ofFigures =
          index > 0
              && body.stream().anyMatch(row -> IntStream.range(0, index).anyMatch(row::isQuantity));
      return spreads && ofFigures ? Role.TOLERANCE : Role.VALUE;
    }
    if (index > 0
        && most(
            filled,
            row ->
                Notation.unit(row.text(index)).isPresent()
                    && Bound.named(row.text(index)).isEmpty())) {
      return Role.UNIT;
    }
    return most(filled, row -> row.text(index).contains("=")) ? Role.CONDITION : Role.LABEL;
  }

  private static boolean most(List<Row> rows, Predicate<Row> test) {
    return rows.stream().filter(test).count() * 2 >= rows.size();
  }
}
