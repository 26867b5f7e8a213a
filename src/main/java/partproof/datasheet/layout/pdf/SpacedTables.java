package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import partproof.datasheet.layout.Lines;
import partproof.part.Box;

/** Tables with no rulings between their columns. */
final class SpacedTables {
  private static final double MAX_LINE_GAP_EM = 3.2;
  private static final int MAX_LINES_BETWEEN_ROWS = 3;
  private static final double CELL_GAP_EM = 0.8;
  private static final int MAX_VALUE_LENGTH = 28;

  private static final double HEADING_SIZE = 1.1;
  static final Pattern COLUMN_NAME =
      Pattern.compile(
          "(?i)(?:parameters?|symbol|units?|m[ai][nx]|typ|description|function|items?|values?)\\b.{0,4}|(?:参数|符号|单位|最[大小]|典型|序号|功能|描述|名称).{0,12}");

  private static final String BULLETS = "•●■◆◇➤▪·※";
  private static final Pattern ITEM_MARK = Pattern.compile(".{0,3}[.)、]|\\D");
  private static final Pattern PLAIN_WORD = Pattern.compile("[a-z-]{2,}[.,]?");
  private static final Pattern SECTION_NUMBER = Pattern.compile("\\d\\d?(?:\\.\\d\\d?){0,3}");
  private static final Pattern LONG_WORD = Pattern.compile("[a-z]{5}|[A-Z]{8}|\\p{IsHan}{4}");

  private final RowRules rules;
  private final List<PlacedBlock> tables = new ArrayList<>();
  private final List<Span> free = new ArrayList<>();

  SpacedTables(List<Span> lines, PageInk page) {
    rules = new RowRules(page.rulings().stream().filter(Ruling::horizontal).toList());
    List<List<Span>> cut = lines.stream().map(SpacedTables::cells).toList();
    int start = 0;
    while (start < lines.size()) {
      int last = isRow(cut.get(start)) ? lastRow(cut, start) : start;
      if (last > start && hasFigures(cut.subList(start, last + 1))) {
        tables.add(PlacedBlock.table(grid(cut.subList(start, last + 1)), page.number()));
      } else {
        free.addAll(lines.subList(start, last + 1));
      }
      start = last + 1;
    }
  }

  List<PlacedBlock> tables() {
    return tables;
  }

  /** The lines that stand in no table. */
  List<Span> free() {
    return free;
  }

  private static List<Span> cells(Span line) {
    List<Span> cells =
        line.split(CELL_GAP_EM).stream()
            .filter(cell -> cell.text().length() > 1 || !BULLETS.contains(cell.text()))
            .toList();
    return isJustified(cells) ? List.of(line) : cells;
  }

  /** Prose that is stretched to fill a narrow column has wide gaps, all alike. */
  private static boolean isJustified(List<Span> words) {
    if (words.size() < 3
        || words.stream().filter(word -> PLAIN_WORD.matcher(word.text()).matches()).count() * 2
            < words.size()) {
      return false;
    }
    DoubleSummaryStatistics gaps =
        IntStream.range(1, words.size())
            .mapToDouble(i -> words.get(i).box().left() - words.get(i - 1).box().right())
            .summaryStatistics();
    return gaps.getMax() - gaps.getMin() < 1;
  }

  static boolean isRow(Span line) {
    return isRow(cells(line));
  }

  /** Two columns of prose are no row: a row ends in something short. */
  private static boolean isRow(List<Span> cells) {
    if (cells.size() < 2) {
      return false;
    }
    long brief =
        cells.stream().skip(1).filter(cell -> Lines.width(cell.text()) <= MAX_VALUE_LENGTH).count();
    String first = cells.get(0).text();
    boolean listItem =
        cells.size() == 2
            && (ITEM_MARK.matcher(first).matches()
                || Lines.startsItem(cells.get(1).text())
                || isNumberedHeading(cells.get(0), cells.get(1)));
    return brief > 0 && !listItem;
  }

  private static boolean isNumberedHeading(Span number, Span words) {
    return Paragraphs.CAPTION_NUMBER.matcher(number.text()).matches()
        || (number.isBold()
            && words.isBold()
            && SECTION_NUMBER.matcher(number.text()).matches()
            && LONG_WORD.matcher(words.text()).find());
  }

  private static boolean hasFigures(List<List<Span>> lines) {
    return lines.stream()
        .anyMatch(
            cells ->
                cells.size() > 2
                    || (cells.size() == 2
                        && cells.stream().anyMatch(cell -> Patch.isFigure(cell.text()))));
  }

  private int lastRow(List<List<Span>> cut, int start) {
    int last = start;
    boolean inBody = isData(cut.get(start));
    double width = extent(cut.get(start)).width();
    for (int i = start + 1;
        i < cut.size() && i - last <= MAX_LINES_BETWEEN_ROWS + 1 && !cut.get(i).isEmpty();
        i++) {
      Span above = cut.get(i - 1).get(0);
      boolean apart =
          cut.get(i).get(0).baseline() - above.baseline() > above.size() * MAX_LINE_GAP_EM;
      if (apart
          || isHeading(cut.get(i), cut.get(last).get(0))
          || (inBody && isHeader(cut.get(i)))
          || (!isRow(cut.get(i)) && extent(cut.get(i)).width() > width * 0.6)) {
        break;
      }
      inBody |= isData(cut.get(i));
      boolean closesRow =
          last > start
              && !rules.isRuledOff(cut.get(i - 1), cut.get(i))
              && i - last == 1
              && (rules.isRuledBelow(cut.get(i))
                  || WrappedVddFractions.ends(cut.get(last), cut.get(i)));
      last = isRow(cut.get(i)) || closesRow ? i : last;
    }
    return last;
  }

  static boolean isData(List<Span> line) {
    return isRow(line)
        && !isHeader(line)
        && line.stream().anyMatch(cell -> Patch.isFigure(cell.text()));
  }

  private static boolean isHeading(List<Span> line, Span row) {
    Span first = line.get(0);
    boolean outdented = first.box().left() < row.box().left() + 1;
    boolean otherSize =
        first.size() > row.size() * HEADING_SIZE
            || (outdented && first.size() * HEADING_SIZE < row.size());
    return line.size() == 1 && ((first.isBold() && !row.isBold()) || otherSize);
  }

  /** A second header starts another table, whose columns stand elsewhere. */
  private static boolean isHeader(List<Span> line) {
    return line.stream().filter(cell -> COLUMN_NAME.matcher(cell.text()).matches()).count() >= 2;
  }

  /** A line between rows is a wrapped or merged cell, and goes with the nearest row. */
  private List<List<Patch>> grid(List<List<Span>> printed) {
    Gutters gutters = Gutters.of(printed.stream().filter(SpacedTables::isRow).toList());
    List<List<Span>> lines = WrappedVddFractions.joined(rules.unwrapped(printed));
    List<List<Span>> anchors = new ArrayList<>();
    for (List<Span> line : lines) {
      if (isRow(line) && (anchors.isEmpty() || !isBeside(line, anchors.get(anchors.size() - 1)))) {
        anchors.add(line);
      }
    }
    Map<List<Span>, List<Span>> rows = new LinkedHashMap<>();
    for (List<Span> line : lines) {
      double y = line.get(0).baseline();
      List<Span> anchor =
          Collections.min(
              anchors, Comparator.comparingDouble(a -> Math.abs(a.get(0).baseline() - y)));
      boolean wrapped = Math.abs(anchor.get(0).baseline() - y) < anchor.get(0).size() * 1.3;
      rows.computeIfAbsent(wrapped ? anchor : line, key -> new ArrayList<>()).addAll(line);
    }
    return withCentredLabels(
        rows.values().stream()
            .map(cells -> gutters.patches(cells, extent(cells).top(), extent(cells).bottom()))
            .toList());
  }

  /** Cells of one row may sit a little higher or lower than each other. */
  private static boolean isBeside(List<Span> line, List<Span> above) {
    return line.get(0).baseline() - above.get(0).baseline() < above.get(0).size() * 0.9
        && line.stream()
            .allMatch(
                cell ->
                    above.stream().noneMatch(other -> Gutters.overlap(cell.box(), other.box())));
  }

  /** If the first figures have no label, labels stand in the middle of the rows that they cover. */
  private static List<List<Patch>> withCentredLabels(List<List<Patch>> rows) {
    List<List<Patch>> data =
        rows.stream().dropWhile(row -> row.stream().noneMatch(Patch::isFigures)).toList();
    List<List<Patch>> labelled =
        data.stream().filter(row -> !row.get(0).lines().isEmpty()).toList();
    if (labelled.isEmpty() || labelled.get(0).equals(data.get(0))) {
      return rows;
    }
    List<List<Patch>> filled = new ArrayList<>(rows.subList(0, rows.size() - data.size()));
    for (List<Patch> row : data) {
      double y = row.get(0).box().centreY();
      List<Patch> owner =
          Collections.min(
              labelled,
              Comparator.comparingDouble(other -> Math.abs(other.get(0).box().centreY() - y)));
      filled.add(
          IntStream.range(0, row.size())
              .mapToObj(
                  c ->
                      row.get(c).lines().isEmpty() && !owner.get(c).isFigures()
                          ? owner.get(c)
                          : row.get(c))
              .toList());
    }
    return filled;
  }

  static Box extent(List<Span> cells) {
    return cells.stream().map(Span::box).reduce(Box::union).orElseThrow();
  }
}
