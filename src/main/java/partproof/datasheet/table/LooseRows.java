package partproof.datasheet.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.layout.Table;

/** Rows of a parameter table that came out as lines: "Supply voltage VDD 3.5 -- 5.5 V". */
public final class LooseRows {
  private static final int MAX_LENGTH = 140;
  private static final String BOUND =
      "((?<![\\d.])[-+]?\\d{1,4}(?:\\.\\d{1,3})?(?![\\d.])(?: ?[*×x]? ?V(?:DD|CC))?|VDD|——|--|[—–/-](?= ))";
  private static final Pattern ROW =
      Pattern.compile(
          "(\\D{2,60}?) ([A-Za-z][A-Za-z\\d]{0,5}) " // name and symbol
              + String.join(" ?", BOUND, BOUND, BOUND)
              + " ?(V|[mµμun]A|[nµμu]s|mcd|nm|[kKM]Hz|℃|°C)(?![A-Za-z/]) ?(.*)");

  private LooseRows() {}

  /** The paragraph's lines of that form, as name, symbol, min, typ, max, unit and conditions. */
  public static Optional<Table> in(Paragraph paragraph) {
    List<List<Cell>> rows = paragraph.lines().stream().flatMap(line -> row(line).stream()).toList();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    List<Cell> header =
        Stream.of("Parameter", "Symbol", "Min", "Typ", "Max", "Unit", "Conditions")
            .map(head -> new Cell(head, rows.get(0).get(0).place()))
            .toList();
    return Optional.of(new Table(Stream.concat(Stream.of(header), rows.stream()).toList()));
  }

  private static Optional<List<Cell>> row(Cell line) {
    String text = line.text();
    if (text.length() > MAX_LENGTH || text.chars().noneMatch(Character::isDigit)) {
      return Optional.empty();
    }
    Matcher parts = ROW.matcher(text);
    // A sign before a later figure is the dash of a range or a tolerance.
    return parts.matches()
            && !parts.group(4).matches("[-+].*\\d.*")
            && !parts.group(5).matches("-.*\\d.*")
        ? Optional.of(
            IntStream.rangeClosed(1, parts.groupCount())
                .mapToObj(group -> new Cell(parts.group(group), line.place()))
                .toList())
        : Optional.empty();
  }
}
