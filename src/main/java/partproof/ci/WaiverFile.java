package partproof.ci;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;
import partproof.input.table.Field;
import partproof.input.table.HeadedTable;
import partproof.input.table.Header;
import partproof.input.table.Heading;
import partproof.input.table.TableFile;
import partproof.input.table.TableFormat;
import partproof.input.table.TableRow;
import partproof.render.Table;
import partproof.report.Location;
import partproof.report.Verdict;
import partproof.text.Text;

/** The table of waivers that is kept beside an input. */
public final class WaiverFile {
  /** Follows the input's whole name. */
  public static final String SUFFIX = ".waivers.csv";

  private static final List<String> COLUMNS =
      List.of("rule", "subject", "name", "reason", "expires", "found", "verdict");

  /** What an export puts before text that a spreadsheet would take for a formula. */
  private static final Pattern TEXT_MARK =
      Pattern.compile("(?:^|(?<=[;\\t\\r\\n]))'(?=[\\p{Z}\"]*+[=+\\-@＝＋－＠])");

  private WaiverFile() {}

  public static List<WaiverLine> read(InputFile file) {
    List<WaiverLine> lines = new ArrayList<>();
    for (HeadedTable table :
        HeadedTable.find(file.name(), TableFile.read(file), new Format(), ColumnMap.NONE)) {
      List<TableRow> rows =
          table.rows().stream().filter(row -> !row.text(0).startsWith("#")).toList();
      table.header().settle(file.name(), rows);
      for (TableRow row : rows) {
        try {
          lines.add(line(table.header(), file.name(), row));
        } catch (BadInputException e) {
          throw new BadInputException(file.name() + ", " + row.place() + ": " + e.getMessage(), e);
        }
      }
    }
    return lines;
  }

  public static Table table(List<WaiverLine> lines) {
    return new Table(
        Text.of("ci:waiver_file.waivers"),
        COLUMNS,
        lines.stream()
            .map(
                line ->
                    Table.row(
                        line.rule(),
                        line.subject(),
                        line.waiver().name(),
                        line.waiver().reason(),
                        Objects.toString(line.waiver().expires(), ""),
                        line.found(),
                        line.worst().label()))
            .toList());
  }

  /** The file is Partproof's own, so its headings are mended and not mapped. */
  private static final class Format implements TableFormat {
    @Override
    public List<Field> fields() {
      return List.of(
          Field.of("rule"),
          Field.of("subject"),
          Field.of("name", "by"),
          Field.of("reason"),
          Field.of("expires", "expiry|until"),
          Field.of("found"),
          Field.of("verdict"),
          Field.of("notes", "note|remarks?|comments?|备注").repeating());
    }

    @Override
    public List<String> missing(Header header) {
      return header.lacking("rule", "subject", "name", "reason");
    }

    /** A misspelt "expires" that was passed over would make a waiver last for ever. */
    @Override
    public boolean couldChangeAFigure(Heading heading, List<String> cells) {
      return true;
    }

    @Override
    public String remedy(String heading) {
      return Text.of("ci:waiver_file.columns_notes", String.join(", ", COLUMNS));
    }
  }

  private static WaiverLine line(Header header, String file, TableRow row) {
    if (row.cells().size() > header.row().cells().size()) {
      throw new BadInputException(Text.of("ci:waiver_file.cell_stands_under_no"));
    }
    UnaryOperator<String> cell =
        column -> TEXT_MARK.matcher(header.text(row, column)).replaceAll("");
    if (cell.apply("rule").isEmpty() || cell.apply("subject").isEmpty()) {
      throw new BadInputException(Text.of("ci:waiver_file.waiver_needs_rule_subject"));
    }
    return new WaiverLine(
        cell.apply("rule"),
        cell.apply("subject"),
        cell.apply("found"),
        verdict(cell.apply("verdict")),
        TypedWaiver.read(cell.apply("name"), cell.apply("reason"), cell.apply("expires")),
        new Location(file, row.sheet().isEmpty() ? row.number() : 0));
  }

  private static Verdict verdict(String text) {
    return switch (WaiverLine.key(text)) {
      case "", "fail" -> Verdict.FAIL;
      case "unknown" -> Verdict.UNKNOWN;
      case "warn" -> Verdict.WARN;
      default ->
          throw new BadInputException(Text.of("ci:waiver_file.verdict_not_fail_unknown", text));
    };
  }
}
