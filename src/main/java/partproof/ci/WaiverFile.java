package partproof.ci;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import partproof.export.Table;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.TableFile;
import partproof.input.TableRow;
import partproof.report.Location;
import partproof.report.Verdict;

/** The table of waivers that is kept beside an input. */
public final class WaiverFile {
  /** Follows the input's whole name. */
  public static final String SUFFIX = ".waivers.csv";

  private static final List<String> COLUMNS =
      List.of("rule", "subject", "name", "reason", "expires", "found", "verdict");
  private static final List<String> REQUIRED = COLUMNS.subList(0, 4);
  private static final Map<String, String> SYNONYMS =
      Map.of("expiry", "expires", "until", "expires", "by", "name", "note", "notes");

  /** What an export puts before text that a spreadsheet would take for a formula. */
  private static final Pattern TEXT_MARK =
      Pattern.compile("(?:^|(?<=[;\\t\\r\\n]))'(?=[\\p{Z}\"]*+[=+\\-@＝＋－＠])");

  private WaiverFile() {}

  public static List<WaiverLine> read(InputFile file) {
    List<TableRow> rows =
        TableFile.read(file).stream()
            .map(sheet -> sheet.rows().stream().dropWhile(row -> !isHeader(row)).toList())
            .filter(table -> !table.isEmpty())
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        file.name() + " needs the columns " + String.join(", ", REQUIRED)));
    List<String> header = headings(rows.get(0));
    List<WaiverLine> lines = new ArrayList<>();
    for (TableRow row : rows.subList(1, rows.size())) {
      try {
        if (!row.text(0).startsWith("#") && !headings(row).equals(header)) {
          lines.add(line(cells(header, row), file.name(), row));
        }
      } catch (BadInputException e) {
        throw new BadInputException(file.name() + ", " + row.place() + ": " + e.getMessage(), e);
      }
    }
    return lines;
  }

  public static Table table(List<WaiverLine> lines) {
    return new Table(
        "Waivers",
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

  private static boolean isHeader(TableRow row) {
    return headings(row).containsAll(REQUIRED);
  }

  private static List<String> headings(TableRow row) {
    return row.texts().stream().map(WaiverLine::key).map(h -> SYNONYMS.getOrDefault(h, h)).toList();
  }

  /** A misspelt "expires" that was passed over would make a waiver last for ever. */
  private static Map<String, String> cells(List<String> header, TableRow row) {
    Map<String, String> cells = new HashMap<>();
    for (int i = 0; i < row.cells().size(); i++) {
      String column = i < header.size() ? header.get(i) : "";
      String text = TEXT_MARK.matcher(row.text(i)).replaceAll("");
      if (!text.isEmpty()
          && !column.equals("notes")
          && (!COLUMNS.contains(column) || cells.put(column, text) != null)) {
        throw new BadInputException(
            "\"%s\" stands in an unknown or repeated column; the columns are %s and notes"
                .formatted(text, String.join(", ", COLUMNS)));
      }
    }
    return cells;
  }

  private static WaiverLine line(Map<String, String> cells, String file, TableRow row) {
    UnaryOperator<String> cell = column -> cells.getOrDefault(column, "");
    if (cell.apply("rule").isEmpty() || cell.apply("subject").isEmpty()) {
      throw new BadInputException("a waiver needs a rule and a subject");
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
          throw new BadInputException("the verdict \"" + text + "\" is not fail, unknown or warn");
    };
  }
}
