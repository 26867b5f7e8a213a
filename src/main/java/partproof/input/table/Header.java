package partproof.input.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.input.table.TableColumn.State;
import partproof.text.Message;
import partproof.text.Text;

/** A row, read as the headings of a format's columns. */
public final class Header {
  private final TableFormat format;
  private final TableRow row;
  private final List<TableColumn> columns = new ArrayList<>();
  private final Map<Integer, Field.Match> matches = new HashMap<>();
  private final Map<String, List<TableColumn>> byField = new HashMap<>();

  private Header(TableFormat format, TableRow row) {
    this.format = format;
    this.row = row;
  }

  /** Any row can be tried: it is a header if nothing is {@link #missing}. */
  public static Header of(TableFormat format, TableRow row, ColumnMap map) {
    Header header = new Header(format, row);
    for (int i = 0; i < row.cells().size(); i++) {
      header.add(i, row.text(i), map.target(i, row.text(i)).orElse(""));
    }
    header.rank();
    return header;
  }

  private void add(int index, String text, String mapped) {
    Heading own = Heading.of(text.length() > Heading.LONGEST ? "" : text);
    if (mapped.equalsIgnoreCase(ColumnMap.IGNORE)) {
      columns.add(new TableColumn(index, text, State.IGNORED, "", own, ColumnMap.IGNORE));
      return;
    }
    Optional<Field.Match> match =
        mapped.isEmpty()
            ? Optional.of(text)
                .filter(t -> !t.isEmpty() && t.length() <= Heading.LONGEST)
                .flatMap(format::match)
            : Optional.of(mappedTo(mapped, own));
    match.ifPresent(found -> matches.put(index, found));
    columns.add(
        match
            .map(m -> new TableColumn(index, text, State.READ, m.field().id(), m.heading(), mapped))
            .orElseGet(() -> new TableColumn(index, text, State.UNREAD, "", own, "")));
  }

  /** The file's own unit stays, unless the person gives another or the field has none like it. */
  private Field.Match mappedTo(String mapped, Heading own) {
    Field.Match match =
        format
            .match(mapped)
            .orElseThrow(
                () ->
                    new BadInputException(
                        Text.of(
                            "input.table:header.map_knows_no_column",
                            mapped,
                            some(format.choices()))));
    String unit =
        Stream.concat(Stream.of(match.heading(), own), own.withBareUnit().stream())
            .map(Heading::unit)
            .filter(u -> u.equals(match.heading().unit()) || match.field().units() != null)
            .filter(u -> u.equals(match.heading().unit()) || match.field().takes(u))
            .filter(u -> !u.isEmpty())
            .findFirst()
            .orElse("");
    return new Field.Match(match.field(), new Heading(match.heading().name(), unit), -1);
  }

  /** Of a field that does not repeat, only the surest columns stay read. */
  private void rank() {
    List<Integer> surestFirst =
        matches.keySet().stream()
            .sorted(Comparator.<Integer>comparingInt(i -> matchAt(i).rank()).thenComparing(i -> i))
            .toList();
    for (int index : surestFirst) {
      Field.Match match = matchAt(index);
      List<TableColumn> same = byField.computeIfAbsent(match.field().id(), id -> new ArrayList<>());
      if (same.isEmpty()
          || match.field().repeats()
          || matchAt(same.get(0).index()).rank() == match.rank()) {
        same.add(columns.get(index));
      } else {
        columns.set(index, columns.get(index).as(State.UNREAD));
      }
    }
  }

  private Field.Match matchAt(int index) {
    return Optional.ofNullable(matches.get(index)).orElseThrow();
  }

  /**
   * Judges the columns by the rows below, and refuses what a person must decide.
   *
   * @param body the rows below it, or a sample of them
   */
  public void settle(String file, List<TableRow> body) {
    List<String> problems = new ArrayList<>();
    for (TableColumn column : List.copyOf(columns)) {
      problem(column, body)
          .ifPresent(
              problem -> {
                problems.add(problem);
                columns.set(column.index(), column.as(State.UNCLEAR));
              });
    }
    if (!problems.isEmpty()) {
      TableColumn first =
          columns.stream().filter(c -> c.state() == State.UNCLEAR).findFirst().orElseThrow();
      throw new UnclearColumnsException(
          Text.of(
              "input.table:header.unclear",
              file,
              row.place(),
              Message.clauses(problems.stream().limit(5).toList()),
              format.remedy(columns().nameOf(first))),
          columns());
    }
  }

  private Optional<String> problem(TableColumn column, List<TableRow> body) {
    if (column.state() == State.READ) {
      Field field = matchAt(column.index()).field();
      TableColumn leading = all(field.id()).get(0);
      if (!field.repeats() && leading.index() != column.index()) {
        return Optional.of(
            Text.of(
                "input.table:header.columns_both_mean",
                leading.label(),
                column.label(),
                field.id()));
      }
      return field.takes(column.unit())
          ? format.doubt(this, column)
          : Optional.of(
              Text.of("input.table:header.heading_not_understood", column.unit(), column.label()));
    }
    List<String> cells =
        body.stream().map(r -> r.text(column.index())).filter(text -> !text.isEmpty()).toList();
    return column.state() == State.UNREAD
            && !cells.isEmpty()
            && format.couldChangeAFigure(column.readAs(), cells)
        ? Optional.of(Text.of("input.table:header.column_not_read_could", column.label()))
        : Optional.empty();
  }

  public TableRow row() {
    return row;
  }

  public List<String> missing() {
    return format.missing(this);
  }

  /** Those of these fields that no column holds. */
  public List<String> lacking(String... fields) {
    return Stream.of(fields).filter(field -> !has(field)).toList();
  }

  public boolean has(String field) {
    return byField.containsKey(field);
  }

  /** The columns of a field, the surest first. */
  public List<TableColumn> all(String field) {
    return byField.getOrDefault(field, List.of());
  }

  /** A row's cell in the field's leading column; empty if there is no such column. */
  public SheetCell cell(TableRow of, String field) {
    return has(field) ? of.cell(all(field).get(0).index()) : SheetCell.EMPTY;
  }

  public String text(TableRow of, String field) {
    return cell(of, field).text();
  }

  /** The unit in the field's leading heading; may be empty. */
  public String unit(String field) {
    return has(field) ? all(field).get(0).unit() : "";
  }

  /** Refuses a line of text whose cells cannot be laid against the headings. */
  public void requireFits(TableRow other) {
    if (other.sheet().isEmpty() && other.cells().size() > row.cells().size()) {
      throw new BadInputException(Text.of("input.table:header.more_cells_than_header"));
    }
  }

  public Columns columns() {
    return new Columns(List.copyOf(columns), format.choices());
  }

  int fieldsRead() {
    return byField.size();
  }

  private static List<String> some(List<String> names) {
    return names.size() > 20
        ? Stream.concat(names.stream().limit(20), Stream.of("…")).toList()
        : names;
  }
}
