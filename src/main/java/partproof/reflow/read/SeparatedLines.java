package partproof.reflow.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.input.BadInputException;
import partproof.text.Text;

/** Finds the header and the rows of readings among a log's preamble and chatter. */
final class SeparatedLines {
  /** Fewer rows than this above the header are settings, not readings. */
  private static final int MAX_SETTINGS = 20;

  private static final Pattern NO_READING =
      Pattern.compile("(?i)|-+|n/?a|-?nan|null|-?inf|open|o\\.?l\\.?|err(?:or)?|fault|#N/A");

  private final String file;
  private final Separator separator;
  private final List<List<String>> sample;
  private final List<Integer> valueColumns;
  private final int width;
  private List<String> header = List.of();
  private List<String> names = List.of();
  private int start;

  SeparatedLines(String file, List<String> lines) {
    this.file = file;
    separator = Separator.of(lines.subList(Math.max(0, lines.size() - 200), lines.size()));
    sample = lines.stream().map(separator::split).toList();
    List<List<String>> usual =
        sample.stream()
            .filter(row -> row.stream().anyMatch(Cells::isValue))
            .collect(Collectors.groupingBy(List::size, TreeMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(Map.Entry::getValue)
            .max(Comparator.comparingInt(List::size))
            .orElseThrow(() -> LogTable.noReadings(file));
    width = usual.get(0).size();
    valueColumns =
        IntStream.range(0, width)
            .filter(
                c -> usual.stream().filter(r -> Cells.isValue(r.get(c))).count() * 3 > usual.size())
            .boxed()
            .toList();
    if (valueColumns.isEmpty()) {
      throw LogTable.noReadings(file);
    }
    findHeader(lines);
  }

  /** One for each column; empty where the log gives none. */
  List<String> names() {
    return IntStream.range(0, Math.max(width, names.size()))
        .mapToObj(c -> c < names.size() ? names.get(c) : "")
        .toList();
  }

  /** Gives back the numbers of the lines that look like damaged rows. */
  List<Integer> read(Iterable<String> lines, LogTable.Rows rows) {
    List<Integer> damaged = new ArrayList<>();
    int number = 0;
    boolean begun = false;
    for (String line : lines) {
      if (++number <= start) {
        continue;
      }
      if (begun && rows.addIfPlain(number, line, separator.mark())) {
        continue;
      }
      List<String> cells = separator.split(line);
      if (isRow(cells)) {
        rows.add(number, cells);
        begun = true;
      } else if (begun && isMostlyDigits(line)) {
        damaged.add(number);
      } else if (begun && !header.isEmpty() && isOtherHeader(headings(line))) {
        throw new BadInputException(
            Text.of("reflow.read:separated_lines.line_columns_change_here", file, number));
      }
    }
    return damaged;
  }

  private static boolean isMostlyDigits(String line) {
    String text = Separator.STAMP.matcher(line).replaceFirst("").strip();
    return text.matches("[-\\d\"].*")
        && text.chars().filter(Character::isDigit).count() * 3 > text.length();
  }

  private boolean isOtherHeader(List<String> cells) {
    return known(cells) >= 2
        && cells.stream().noneMatch(Cells::isValue)
        && !cells.equals(header)
        && cells.stream().anyMatch(cell -> !cell.isEmpty() && header.contains(cell));
  }

  private boolean isRow(List<String> cells) {
    if (cells.size() <= valueColumns.get(valueColumns.size() - 1)) {
      return false;
    }
    for (int c = Math.max(width, names.size()); c < cells.size(); c++) {
      if (Cells.isValue(cells.get(c))) {
        return false;
      }
    }
    String first = cells.get(valueColumns.get(0));
    if (!Cells.isValue(first)) {
      return NO_READING.matcher(first).matches()
          && valueColumns.stream().anyMatch(c -> Cells.isValue(cells.get(c)));
    }
    // A serial monitor stamps the header and the chatter too.
    return valueColumns.size() == 1
        || first.indexOf(':') < 0
        || valueColumns.stream()
            .skip(1)
            .map(cells::get)
            .anyMatch(
                cell ->
                    Cells.isValue(cell) || (!cell.isEmpty() && NO_READING.matcher(cell).matches()));
  }

  private void findHeader(List<String> lines) {
    int best = -1;
    int bestScore = 0;
    int rowsAbove = 0;
    int above = -1;
    for (int i = 0; i < lines.size(); i++) {
      if (isRow(sample.get(i))) {
        if (rowsAbove++ == 0 && above >= 0) {
          requireAsWideAsRows(headings(lines.get(above)), i);
        }
        continue;
      }
      List<String> cells = headings(lines.get(i));
      above = lines.get(i).isBlank() ? above : i;
      if (!fits(cells)
          || (best >= 0 && i <= best + 2 && isUnits(cells, headings(lines.get(best))))) {
        continue;
      }
      // Words that only happen to be as many as the columns are chatter.
      int known = known(cells);
      boolean separated =
          separator != Separator.SPACE && lines.get(i).indexOf(separator.mark()) >= 0;
      boolean plausible = rowsAbove == 0 ? known > 0 || separated : known >= 2;
      int score = plausible ? 1 + Math.min(known, 2) : 0;
      if (score > bestScore || (score > 0 && score == bestScore && rowsAbove == 0)) {
        best = i;
        bestScore = score;
        start = rowsAbove < MAX_SETTINGS ? i + 1 : 0;
      }
    }
    if (best >= 0) {
      header = headings(lines.get(best));
      names = header;
      for (int i = best + 1; i <= best + 2 && i < lines.size() && !isRow(sample.get(i)); i++) {
        addUnits(headings(lines.get(i)));
      }
    }
  }

  private void addUnits(List<String> units) {
    if (isUnits(units, header)) {
      names =
          IntStream.range(0, header.size())
              .mapToObj(
                  c ->
                      LogHeading.withUnit(
                          header.get(c),
                          c < units.size() && LogHeading.isUnit(units.get(c)) ? units.get(c) : ""))
              .toList();
    }
  }

  /** 25,5 between commas is two whole numbers, and the header is then too short. */
  private void requireAsWideAsRows(List<String> cells, int firstRow) {
    if (separator == Separator.COMMA
        && cells.size() < valueColumns.size()
        && known(cells) == cells.size()
        && cells.stream().anyMatch(cell -> LogHeading.of(cell).kind() == LogHeading.Kind.PROBE)
        && sample.get(firstRow).stream().noneMatch(cell -> cell.contains("."))) {
      throw new BadInputException(
          Text.of("reflow.read:separated_lines.line_more_cells_than", file, firstRow + 1));
    }
  }

  private boolean fits(List<String> cells) {
    int needed = valueColumns.get(valueColumns.size() - 1) + 1;
    return (separator == Separator.SPACE ? cells.size() == width : cells.size() >= needed)
        && !cells.contains("=")
        && valueColumns.stream().filter(c -> cells.get(c).matches(".*[\\p{L}\\d℃℉].*")).count() * 2
            >= valueColumns.size();
  }

  /** Under a sure header one scale is enough, since loggers put other words among the units. */
  private static boolean isUnits(List<String> cells, List<String> above) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    // A lone C or F may be the name of a lettered channel.
    return filled.stream().filter(LogHeading::isUnit).count() * 2 > filled.size()
        || (known(above) >= 2
            && filled.stream()
                .anyMatch(
                    c ->
                        c.length() > 1
                            && LogHeading.isUnit(c)
                            && LogHeading.of(c).scale().isPresent()));
  }

  private static int known(List<String> cells) {
    return (int)
        cells.stream().filter(c -> LogHeading.of(c).kind() != LogHeading.Kind.UNKNOWN).count();
  }

  /** A header need not be separated as its rows are. */
  private List<String> headings(String line) {
    String text = line.replaceFirst("^(?:#+(?!\\d)|//|%) *", "");
    List<String> cells = separator.split(text);
    if (cells.size() != width && (separator == Separator.SPACE || cells.size() == 1)) {
      for (String between : List.of("\t+", " *[,;] *", "\\s{2,}", "\\s+(?![\\s(\\[])")) {
        List<String> other = List.of(text.strip().split(between, -1));
        if (other.size() == width) {
          return other;
        }
      }
    }
    if (Separator.STAMP.matcher(text).lookingAt()) {
      cells.set(0, LabelledValues.STAMP);
    }
    return cells;
  }
}
