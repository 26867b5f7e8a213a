package partproof.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.part.FloorLife;
import partproof.part.Key;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.render.Cell;
import partproof.render.EvidenceTable;
import partproof.render.Table;
import partproof.text.Message;
import partproof.text.Text;

/** A search's result as tables: the parts, their evidence, and what was asked. */
public final class SearchTables {
  /** The heading of the column of doubts, which the import of a table reads back. */
  public static final String IN_DOUBT = "In doubt";

  private SearchTables() {}

  public static List<Table> of(Search search, Found<Part> found) {
    List<String> keys =
        search.columns(found.items()).stream().map(SearchColumn::key).distinct().toList();
    List<String> headers =
        new ArrayList<>(
            List.of(
                Text.of("search:search_tables.part"),
                Text.of("search:search_tables.revision"),
                Text.of("search:search_tables.vendor")));
    keys.forEach(key -> headers.addAll(headers(Keys.info(key))));
    headers.add(IN_DOUBT);
    return List.of(
        new Table(
            Text.of("search:search_tables.parts"),
            headers,
            found.items().stream().map(part -> row(part, keys)).toList()),
        EvidenceTable.of(found.items(), keys::contains),
        question(search, found));
  }

  private static List<String> headers(KeyInfo info) {
    return info.text()
        ? List.of(info.name())
        : Stream.of(Bound.MIN, Bound.TYP, Bound.MAX).map(bound -> heading(info, bound)).toList();
  }

  /** As the import of a table reads it back, such as {@code Reset time, min (ns)}. */
  public static String heading(KeyInfo info, Bound bound) {
    String unit = info.unit().isEmpty() ? "" : " (" + info.unit() + ")";
    return info.name() + ", " + bound.describe() + unit;
  }

  /** The cells hold the preferred reading; the last one names every reading that is in doubt. */
  private static List<Cell> row(Part part, List<String> keys) {
    List<Cell> row =
        new ArrayList<>(
            Table.row(part.number(), part.revision(), part.sheet().value(Key.VENDOR).orElse("")));
    List<String> doubts = new ArrayList<>();
    for (String key : keys) {
      Optional<Parameter> parameter =
          FloorLife.inForce(part, key).filter(p -> !SearchColumn.areByVariant(p.readings()));
      // A misprinted minimum over its maximum stands only among the doubts.
      Bounds bounds =
          parameter.map(p -> p.reading().bounds()).filter(Bounds::isOrdered).orElse(Bounds.NONE);
      List<Cell> cells =
          Keys.info(key).text()
              ? Table.row(
                  key.equals(Key.CATEGORY.id())
                      ? part.category().label()
                      : part.sheet().value(new Key(key)).orElse(""))
              : Table.row(bounds.min(), bounds.typ(), bounds.max());
      boolean doubtful =
          parameter
              .filter(p -> p.reading().implausible() || !p.alternatives().isEmpty())
              .isPresent();
      cells.forEach(cell -> row.add(doubtful ? cell.marked(Cell.Mark.WARN) : cell));
      if (doubtful) {
        doubts.add(Keys.info(key).name() + ": " + new SearchColumn(key, null).of(part));
      }
    }
    row.add(Cell.text(Message.clauses(doubts).text()));
    return row;
  }

  private static Table question(Search search, Found<Part> found) {
    List<List<Cell>> rows = new ArrayList<>();
    search
        .conditions()
        .forEach(
            condition ->
                rows.add(
                    Table.row(Text.of("search:search_tables.condition"), condition.meaning())));
    if (!search.unjudged()) {
      rows.add(Table.row(Text.of("search:search_tables.parts_match"), found.total()));
    }
    rows.add(
        Table.row(
            search.unjudged()
                ? Text.of("search:search_tables.unjudged_listed")
                : Text.of("search:search_tables.unjudged_left_out"),
            found.unjudged()));
    return new Table(
        Text.of("search:search_tables.search"),
        List.of(Text.of("search:search_tables.item"), Text.of("search:search_tables.value")),
        rows);
  }
}
