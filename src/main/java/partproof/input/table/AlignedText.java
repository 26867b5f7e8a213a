package partproof.input.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.office.Emphasis;
import partproof.input.office.Workbooks;
import partproof.text.Text;

/** Splits text whose columns are lined up with spaces, as in a printed report. */
public final class AlignedText {
  private static final int MAX_HEADER = 1000;
  private static final int MAX_TITLE_LINES = 100;

  private AlignedText() {}

  /**
   * The header and the rows below it; empty if no line's words are a header.
   *
   * @param isHeader is given a line's words
   */
  public static List<TableRow> rows(InputFile file, Predicate<List<String>> isHeader) {
    List<String> lines = file.text().lines().toList();
    for (int i = 0; i < Math.min(lines.size(), MAX_TITLE_LINES); i++) {
      String line = lines.get(i);
      if (line.length() <= MAX_HEADER
          && line.strip().contains("  ")
          && isHeader.test(List.of(line.strip().split(" +", -1)))) {
        return rows(file, lines, i);
      }
    }
    return List.of();
  }

  private static List<TableRow> rows(InputFile file, List<String> lines, int header) {
    int[] starts = starts(lines.subList(header, lines.size()));
    if ((long) starts.length * lines.size() > Workbooks.MAX_CELLS) {
      throw BadInputException.overLimit(
          file.name(), Workbooks.MAX_CELLS, Text.of("input.table:aligned_text.cells"));
    }
    List<TableRow> rows = new ArrayList<>();
    for (int i = header; i < lines.size(); i++) {
      if (!lines.get(i).isBlank()) {
        rows.add(new TableRow("", i + 1, cells(file, lines.get(i), starts), false));
      }
    }
    return rows;
  }

  /** A word of the header starts a column unless the cells below run through that place. */
  private static int[] starts(List<String> lines) {
    String header = lines.get(0);
    return IntStream.range(0, header.length())
        .filter(at -> header.charAt(at) != ' ' && (at == 0 || header.charAt(at - 1) == ' '))
        .filter(at -> lines.stream().filter(line -> !mayCut(line, at)).count() * 5 < lines.size())
        .toArray();
  }

  private static boolean mayCut(String line, int at) {
    return at == 0 || at >= line.length() || line.charAt(at - 1) == ' ';
  }

  /** A word that overflows its column stays whole. */
  private static List<SheetCell> cells(InputFile file, String line, int[] starts) {
    List<SheetCell> cells = new ArrayList<>();
    for (int column = 1, from = 0; from < line.length(); column++) {
      int to = column < starts.length ? Math.max(from, starts[column]) : line.length();
      while (!mayCut(line, to)) {
        to++;
      }
      String text = line.substring(from, Math.min(to, line.length())).strip();
      Workbooks.requireCellFits(file.name(), text);
      cells.add(new SheetCell(text, null, null, Emphasis.PLAIN, false));
      from = to;
    }
    return cells;
  }
}
