package partproof.bulk;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.exchange.Orderable;
import partproof.input.BadInputException;
import partproof.input.table.SheetCell;
import partproof.input.table.TableRow;
import partproof.input.table.TableSheet;
import partproof.part.Category;
import partproof.text.Text;

/** Another tool's export, laid out as a table of parts: a column for each of its parameters. */
final class ToolExport implements Cells {
  /** Every part has a cell in every column. */
  private static final int MAX_CELLS = 20_000_000;

  /** As in {@code -40°C ~ 85°C (TA)} and {@code 3 (168 Hours)}. */
  private static final Pattern REMARK =
      Pattern.compile("(?i)(.+?) ?@?\\((T[AJC]|Unlimited|\\d+ (?:Hours|Weeks|Year))\\)");

  /** As in {@code 0.063" (1.60mm)} and {@code ROHS3 Compliant}. */
  private static final Pattern INNER =
      Pattern.compile("(?i)(?:[\\d.]+\" \\(|RoHS3? )([\\d.]+ ?mm|Compliant)\\)?");

  private final String file;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final List<String> headings = new ArrayList<>();
  private final List<TableRow> rows = new ArrayList<>();
  private final IdentityHashMap<TableRow, Map<Integer, String>> conditions =
      new IdentityHashMap<>();

  /** One value of a part, under the name that the tool has for it. */
  record Entry(String name, SheetCell cell, String conditions) {
    static Entry of(String name, String text, String conditions) {
      return new Entry(
          name, new SheetCell(text, null, null, SheetCell.EMPTY.emphasis(), false), conditions);
    }

    static Entry of(String name, String text) {
      return of(name, text, "");
    }

    /** Without a distributor's habits, since such tools copy their values from one. */
    private Entry plain() {
      Matcher remark = REMARK.matcher(cell.text());
      if (remark.matches()) {
        return of(name, remark.group(1), remark.group(2));
      }
      Matcher inner = INNER.matcher(cell.text());
      return inner.matches() ? of(name, inner.group(1), conditions) : this;
    }
  }

  ToolExport(String file) {
    this.file = file;
  }

  /** Adds a part, which stands at this line or row of the file. */
  void add(String sheet, int number, List<Entry> entries) {
    List<SheetCell> cells = new ArrayList<>();
    Map<Integer, String> under = new HashMap<>();
    Map<String, Integer> repeats = new HashMap<>();
    for (Entry entry :
        entries.stream().filter(each -> !each.cell.isEmpty()).map(Entry::plain).toList()) {
      // A name that a part has twice gets a second column, so that neither value hides the other.
      String key = repeats.merge(entry.name, 1, Integer::sum) + " " + entry.name;
      int column = columns.computeIfAbsent(key, unused -> headings.size());
      if (column == headings.size()) {
        headings.add(entry.name);
      }
      cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), SheetCell.EMPTY));
      cells.set(column, entry.cell);
      under.put(column, entry.conditions);
    }
    TableRow row = new TableRow(sheet, number, cells, false);
    rows.add(row);
    conditions.put(row, under);
    if ((long) rows.size() * headings.size() > MAX_CELLS) {
      throw BadInputException.overLimit(file, MAX_CELLS, Text.of("bulk:tool_export.cells"));
    }
  }

  /**
   * Our category, by the last step of the tool's path that has its title. People keep addressable
   * LEDs among LEDs and diodes, so there it is left to the values.
   */
  static Entry category(String path) {
    String label =
        Stream.of(path.split("->", -1))
            .flatMap(
                step ->
                    Stream.of(Category.values())
                        .filter(each -> Orderable.title(each).equalsIgnoreCase(step.strip())))
            .reduce((outer, inner) -> inner)
            .filter(each -> each != Category.LED && each != Category.OTHER)
            .filter(each -> each.isLighting() || !path.matches("(?is).*\\bLED.*"))
            .map(Category::label)
            .orElse("");
    return Entry.of("Category", label);
  }

  List<TableSheet> sheets() {
    if (rows.isEmpty()) {
      throw new BadInputException(Text.of("bulk:part_table.no_rows_under_header", file));
    }
    String sheet = rows.get(0).sheet();
    List<SheetCell> header = headings.stream().map(name -> Entry.of(name, name).cell).toList();
    return List.of(
        new TableSheet(
            sheet,
            false,
            Stream.concat(Stream.of(new TableRow(sheet, 1, header, false)), rows.stream())
                .toList()));
  }

  @Override
  public String place(TableRow row, int column) {
    return Text.of("bulk:tool_export.format", row.place(), headings.get(column));
  }

  @Override
  public String conditions(TableRow row, int column) {
    return conditions.getOrDefault(row, Map.of()).getOrDefault(column, "");
  }
}
