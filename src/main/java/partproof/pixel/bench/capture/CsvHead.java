package partproof.pixel.bench.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.table.ColumnMap;
import partproof.input.table.Header;
import partproof.input.table.SeparatedLine;
import partproof.input.text.StreamedText;
import partproof.text.Text;

/**
 * The comments and header at the top of an analyser's CSV, and its first row of data.
 *
 * @param lines how many lines come before that row
 * @param header empty if there is none
 * @param names the channels that sigrok's comment lists
 * @param sampleNanos from sigrok's comment
 */
record CsvHead(
    int lines,
    int headerLine,
    char separator,
    List<String> header,
    List<String> first,
    List<String> names,
    @Nullable Double sampleNanos) {
  /** sigrok's heading for every logic column, unless it is told to name them. */
  static final String LOGIC = "logic";

  private static final Pattern VALUE =
      Pattern.compile(
          "[-+]?[\\d.,]+([eE][-+]?\\d{1,2})?|0x\\p{XDigit}{1,8}|\\d{4}-\\d\\d-\\d\\dT.*");
  private static final Pattern RATE = Pattern.compile("(?:; Samplerate|META samplerate): (.*)");
  private static final Pattern NAMES = Pattern.compile("; Channels \\(\\d+/\\d+\\): (.*)");
  private static final int MOST_LINES = 50;

  /** Leaves {@code text} after the first row. */
  static CsvHead read(StreamedText text, String file, ColumnMap map) {
    List<String> header = List.of();
    List<String> names = List.of();
    Double sampleNanos = null;
    boolean titled = false;
    int lines = 0;
    int headerLine = 1;
    for (String line = text.line(); line != null && lines < MOST_LINES; line = text.line()) {
      Matcher rate = RATE.matcher(line);
      Matcher named = NAMES.matcher(line);
      char separator = separator(line);
      List<String> cells =
          SeparatedLine.cells(line, separator).stream()
              .map(cell -> cell.equalsIgnoreCase(LOGIC) ? LOGIC : cell)
              .toList();
      long values = cells.stream().filter(VALUE.asMatchPredicate()).count();
      if (rate.matches()) {
        sampleNanos = SampleRate.nanos(rate.group(1)).orElse(null);
      } else if (named.matches()) {
        names = SeparatedLine.cells(named.group(1), ',');
      } else if (isHeader(cells, header.isEmpty() ? names : List.of(), map)) {
        header = cells;
        headerLine = text.lineNumber();
      } else if (!header.isEmpty()
          ? values > 0
          : !titled && values > (sampleNanos == null ? 1 : 0)) {
        // Under a header one number makes a row data, so that a damaged first row is not skipped.
        return new CsvHead(lines, headerLine, separator, header, cells, names, sampleNanos);
      } else {
        titled |= !isRemark(line);
      }
      lines++;
    }
    throw new BadInputException(Text.of("bench.capture:csv_head.not_a_capture", file));
  }

  /** A comment, or one of the markers that sigrok-cli prints among its rows. */
  static boolean isRemark(String line) {
    return line.startsWith("#")
        || line.startsWith("FRAME-")
        || (line.startsWith("; ") && line.length() > 2 && Character.isLetter(line.charAt(2)));
  }

  private static char separator(String line) {
    String bare = line.replaceAll("\"[^\"]*\"", "");
    return (char) "\t;|".chars().filter(c -> bare.indexOf(c) >= 0).findFirst().orElse(',');
  }

  private static boolean isHeader(List<String> cells, List<String> names, ColumnMap map) {
    return (cells.size() > 1 && namesATime(cells, map))
        || cells.contains(LOGIC)
        || cells.equals(names);
  }

  /** A mapping by number makes a time of that column in any row, but a number is no heading. */
  private static boolean namesATime(List<String> cells, ColumnMap map) {
    return Header.of(CsvFormat.INSTANCE, SeparatedLine.row(0, cells), map).columns().all().stream()
        .anyMatch(column -> CsvFormat.isTime(column) && !VALUE.matcher(column.heading()).matches());
  }

  boolean isSigroks() {
    return sampleNanos != null || !names.isEmpty() || header.contains(LOGIC);
  }

  /** The header, with the headings that it leaves out. */
  Header headings(ColumnMap map) {
    List<String> headings = new ArrayList<>(header);
    if (header.isEmpty()) {
      if (!isSigroks() || first.size() == names.size() + 1) {
        headings.add(!isSigroks() && first.get(0).matches("-?\\d+") ? "Sample" : "Time");
      }
      IntStream.range(headings.size(), first.size()).forEach(i -> headings.add(LOGIC));
    }
    int offset = namesATime(headings.subList(0, 1), map) ? 1 : 0;
    for (int i = offset; i < headings.size(); i++) {
      if (headings.get(i).equals(LOGIC)) {
        headings.set(
            i, i - offset < names.size() ? names.get(i - offset) : "Channel " + (i - offset));
      }
    }
    return Header.of(CsvFormat.INSTANCE, SeparatedLine.row(headerLine, headings), map);
  }

  /** Where sigrok heads the columns with their units, it tells which are voltages. */
  boolean isAnalog(int column) {
    return header.contains(LOGIC) && !header.get(column).equals(LOGIC);
  }
}
