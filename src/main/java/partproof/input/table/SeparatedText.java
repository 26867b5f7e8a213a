package partproof.input.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.office.Emphasis;
import partproof.input.office.Workbooks;
import partproof.text.Text;

/** Splits CSV and its relatives into rows. */
final class SeparatedText {
  /** A tie goes to the earlier: commas also stand inside numbers and lists, tabs do not. */
  private static final String SEPARATORS = "\t;,|，";

  private static final int SAMPLE_ROWS = 200;
  private static final int SAMPLE_CHARACTERS = 1 << 20;

  /** A row is built whole before its cells can be counted. Some separators may be in quotes. */
  private static final int MAX_SEPARATORS = 2 * Workbooks.MAX_CELLS;

  /** Excel's way to declare the separator. */
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[,;\t ]*(?=\n)");

  /** Excel's way to keep a cell such as 0603 as text. */
  private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"");

  private static final Pattern PADDING = Pattern.compile("^[\\h\\v]+|(?<![\\h\\v])[\\h\\v]+$");

  private static final Pattern COUNT = Pattern.compile("\\d{1,3}");

  private SeparatedText() {}

  static List<TableRow> rows(InputFile file) {
    String text = file.text();
    Matcher declared = DECLARATION.matcher(text);
    if (declared.lookingAt() && !declared.group(1).equals("\"")) {
      return split(file, text.substring(declared.end()), declared.group(1).charAt(0));
    }
    return split(
        file, text, separator(text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS))));
  }

  private static List<TableRow> split(InputFile file, String text, char separator) {
    if (text.chars().filter(c -> c == separator).count() > MAX_SEPARATORS) {
      throw BadInputException.overLimit(
          file.name(), Workbooks.MAX_CELLS, Text.of("input.table:separated_text.cells"));
    }
    List<TableRow> rows = new ArrayList<>();
    int line = 1;
    long slots = 0;
    try (CSVParser parser = parser(text, separator)) {
      for (CSVRecord record : parser) {
        slots += record.size();
        if (slots > Workbooks.MAX_CELLS) {
          throw BadInputException.overLimit(
              file.name(), Workbooks.MAX_CELLS, Text.of("input.table:separated_text.cells"));
        }
        for (String value : record) {
          Workbooks.requireCellFits(file.name(), value);
        }
        if (swallowsRows(text, record, separator)) {
          throw new BadInputException(
              Text.of("input.table:separated_text.line_stray_quotation_mark", file.name(), line));
        }
        List<SheetCell> cells = cells(record);
        if (!cells.isEmpty()) {
          rows.add(new TableRow("", line, cells, false));
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(
          Text.of("input.table:separated_text.line_quotation_mark_never", file.name(), line), e);
    }
    return List.copyOf(rows);
  }

  /**
   * Whether a cell of several lines is really rows between two stray quotation marks. Then text
   * follows the mark that closes it, or each of its lines is as wide as a row, with counts in the
   * same columns.
   */
  private static boolean swallowsRows(String text, CSVRecord record, char separator) {
    String gap = String.valueOf(separator);
    List<String> joined =
        record.stream().filter(cell -> cell.contains("\n") && cell.contains(gap)).toList();
    if (joined.isEmpty()) {
      return false;
    }
    int end = (int) record.getCharacterPosition();
    for (long n = String.join("", record).chars().filter(c -> c == '\n').count(); n >= 0; n--) {
      int next = text.indexOf('\n', end);
      end = next < 0 ? text.length() : next + 1;
    }
    String lines = text.substring((int) record.getCharacterPosition(), end);
    List<List<Boolean>> layouts =
        lines
            .lines()
            .map(line -> Stream.of(line.replace("\"", "").split(Pattern.quote(gap), -1)))
            .map(
                cells ->
                    cells.limit(record.size() + 1L).map(COUNT.asMatchPredicate()::test).toList())
            .distinct()
            .toList();
    return joined.stream().anyMatch(cell -> !lines.contains('"' + cell.replace("\"", "\"\"") + '"'))
        || (layouts.stream().allMatch(layout -> layout.size() == record.size())
            && (layouts.size() == 1
                || IntStream.range(0, record.size())
                    .anyMatch(column -> layouts.stream().allMatch(layout -> layout.get(column)))));
  }

  private static List<SheetCell> cells(CSVRecord record) {
    List<SheetCell> cells = new ArrayList<>();
    for (String value : record) {
      Matcher kept = KEPT_AS_TEXT.matcher(value);
      String text = PADDING.matcher(kept.matches() ? kept.group(1) : value).replaceAll("");
      cells.add(new SheetCell(text, null, null, Emphasis.PLAIN, false));
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return List.copyOf(cells);
  }

  private static char separator(String text) {
    char best = ',';
    int bestFit = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      int fit = fit(text, SEPARATORS.charAt(i));
      if (fit > bestFit) {
        best = SEPARATORS.charAt(i);
        bestFit = fit;
      }
    }
    return best;
  }

  /** The rows that a separator splits, with those of the commonest width counted twice. */
  private static int fit(String text, char separator) {
    Map<Integer, Integer> rowsByWidth = new HashMap<>();
    try (CSVParser parser = parser(text, separator)) {
      parser.stream()
          .limit(SAMPLE_ROWS)
          .filter(record -> record.size() > 1)
          .forEach(record -> rowsByWidth.merge(record.size(), 1, Integer::sum));
    } catch (IOException | UncheckedIOException e) {
      // The rows before an unclosed quotation mark still count; splitting reports it.
      return fit(rowsByWidth);
    }
    return fit(rowsByWidth);
  }

  private static int fit(Map<Integer, Integer> rowsByWidth) {
    int split = rowsByWidth.values().stream().mapToInt(Integer::intValue).sum();
    return split == 0 ? 0 : split + Collections.max(rowsByWidth.values());
  }

  private static CSVParser parser(String text, char separator) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    return CSVParser.parse(text, format);
  }
}
