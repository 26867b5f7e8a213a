package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Lines;
import partproof.datasheet.layout.Table;

/**
 * Finds the tables that a text sets with spaces, by laying it out as a page in fixed-width type.
 */
public final class SpacedText {
  private static final double SIZE = 10;
  private static final double LETTER = 5;
  private static final double LINE = 14;
  private static final int PAGE_LINES = 200;
  private static final int PAGE_WIDTH = 300;
  private static final int MIN_ROWS = 2;
  private static final Pattern PARTED = Pattern.compile("[\\t|]|<t[dh]\\b");

  /** Stands for a line whose text has gone into a row, and does not end the table. */
  private static final String RULE = "---";

  private SpacedText() {}

  /** As many lines, with tabs between the cells of each table that leaves no doubt. */
  public static List<String> withTabs(List<String> text) {
    List<String> lines = new ArrayList<>(text);
    int from = 0;
    for (int i = 0; i <= lines.size(); i++) {
      boolean foreign = i == lines.size() || !isPlain(lines.get(i));
      if (foreign || i - from == PAGE_LINES || lines.get(i).startsWith("\f")) {
        rewrite(lines.subList(from, i));
        from = foreign ? i + 1 : i;
      }
    }
    return lines;
  }

  private static boolean isPlain(String line) {
    return line.length() <= PAGE_WIDTH && !PARTED.matcher(line).find();
  }

  private static void rewrite(List<String> page) {
    if (page.stream().filter(line -> line.strip().contains("  ")).count() < MIN_ROWS) {
      return;
    }
    // A converter gives a Chinese character one column and an editor two. The wrong width frays
    // the columns into more.
    boolean chinese = page.stream().anyMatch(line -> Lines.width(line) > line.length());
    (chinese ? Stream.of(1, 2) : Stream.of(1))
        .map(width -> tables(page, width))
        .min(
            Comparator.comparingInt(
                tables -> tables.stream().mapToInt(t -> ((Table) t.block()).width()).sum()))
        .orElseThrow()
        .forEach(placed -> write(placed, page));
  }

  private static List<PlacedBlock> tables(List<String> page, int chineseWidth) {
    List<Span> lines =
        IntStream.range(0, page.size())
            .mapToObj(i -> Span.lines(glyphs(page.get(i), i, chineseWidth)))
            .flatMap(List::stream)
            // On a line of its own, a figure could belong to the row above or the one below.
            .filter(line -> !Patch.isFigure(line.text()) || line.split(1).size() > 1)
            .toList();
    return new SpacedTables(
            lines,
            new PageInk(
                1, page.size() * LINE, List.of(), Map.of(), List.of(), List.of(), PageInk.Art.NONE))
        .tables();
  }

  private static List<Glyph> glyphs(String line, int index, int chineseWidth) {
    List<Glyph> glyphs = new ArrayList<>();
    double left = 0;
    for (int c : line.replace("\f", "").codePoints().toArray()) {
      double right = left + LETTER * (Lines.isChinese(c) ? chineseWidth : 1);
      if (!Character.isSpaceChar(c)) {
        glyphs.add(
            new Glyph(Character.toString(c), left, right, index * LINE + SIZE, SIZE, false, false));
      }
      left = right;
    }
    return glyphs;
  }

  private static void write(PlacedBlock placed, List<String> page) {
    List<List<Cell>> rows = ((Table) placed.block()).rows();

    int next = (int) (placed.box().top() / LINE);
    int last = (int) (placed.box().bottom() / LINE);
    if (!Alignment.isClear(rows, page.subList(next, last + 1))) {
      return;
    }
    Collections.fill(page.subList(next, last + 1), RULE);
    for (List<Cell> row : rows) {
      int own =
          row.stream()
              .filter(cell -> Patch.isFigure(cell.text()))
              .mapToInt(cell -> (int) (Objects.requireNonNull(cell.place().box()).top() / LINE))
              .min()
              .orElse(next);
      next = Math.max(next, own);
      page.set(
          next++,
          IntStream.range(0, row.size())
              .mapToObj(c -> Alignment.isMerged(row, c) ? "" : row.get(c).text())
              .collect(Collectors.joining("\t")));
    }
  }
}
