package partproof.datasheet.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.input.BadInputException;
import partproof.part.Place;
import partproof.text.Text;

/** Plain text and Markdown, with tables whose cells are parted by tabs, pipes or HTML tags. */
public final class TextLayout {
  private static final int MAX_CHARACTERS = 4_000_000;
  private static final int MAX_LINES = 200_000;
  private static final int MAX_COLUMNS = 256;

  /** A shorter line ended because its writer ended it, not because the page did. */
  private static final int WRAPPED_WIDTH = 50;

  private static final Pattern HEADING = Pattern.compile("^\\s*#{1,6}\\s+");
  private static final Pattern RULE = Pattern.compile("[-:|\\s]*");
  private static final Pattern PIPE = Pattern.compile("(?<!\\\\)\\|");

  private final HtmlTable html = new HtmlTable(MAX_COLUMNS);
  private final List<Block> blocks = new ArrayList<>();
  private final List<List<Cell>> rows = new ArrayList<>();
  private final List<Cell> lines = new ArrayList<>();

  private int rowCount;

  private TextLayout() {}

  /** Throws {@link BadInputException} beyond the limits. */
  public static List<String> lines(String text) {
    if (text.length() > MAX_CHARACTERS) {
      throw new BadInputException(
          Text.of("datasheet.layout:text_layout.text_more_than_limit", MAX_CHARACTERS));
    }
    List<String> all = text.lines().limit(MAX_LINES + 1).toList();
    if (all.size() > MAX_LINES) {
      throw new BadInputException(
          Text.of("datasheet.layout:text_layout.text_more_than_limit_2", MAX_LINES));
    }
    return all;
  }

  public static Document read(List<String> all) {
    TextLayout layout = new TextLayout();
    for (int i = 0; i < all.size(); i++) {
      String next = i + 1 < all.size() ? all.get(i + 1) : "";
      layout.add(all.get(i), next, Place.line(i + 1));
    }
    layout.endTable();
    layout.endParagraph();
    return new Document(layout.blocks);
  }

  private void add(String line, String next, Place place) {
    if (HtmlTable.hasRows(line)) {
      endParagraph();
      html.rows(line).forEachOrdered(cells -> addRow(cells, place));
      if (line.contains("</table>")) {
        endTable();
      }
      return;
    }
    if (RULE.matcher(line).matches()) {
      if (line.isBlank() && !line.contains("\t") && !tableGoesOn(next)) {
        endTable();
      }
      endParagraph();
      return;
    }
    List<String> cells = cells(line);
    long filled = cells.stream().filter(cell -> !cell.isBlank()).count();
    if (cells.size() > 1 && (filled > 1 || !rows.isEmpty())) {
      endParagraph();
      addRow(cells, place);
    } else {
      endTable();
      addProse(cells.size() > 1 ? String.join(" ", cells) : line, place);
    }
  }

  private void addRow(List<String> cells, Place place) {
    if (++rowCount > MAX_LINES) {
      throw new BadInputException(
          Text.of("datasheet.layout:text_layout.text_more_than_limit_3", MAX_LINES));
    }
    if (!cells.isEmpty()) {
      rows.add(cells.stream().map(cell -> new Cell(Markup.strip(cell), place)).toList());
    }
  }

  /** Some editors save a blank line after every line, so also between the rows of a table. */
  private boolean tableGoesOn(String next) {
    return !rows.isEmpty() && cells(next).size() == rows.get(0).size();
  }

  private static List<String> cells(String line) {
    if (line.contains("\t") && !line.strip().startsWith("|")) {
      return List.of(line.split("\t", MAX_COLUMNS));
    }
    String inner = line.strip().replaceAll("^\\||(?<!\\\\)\\|$", "");
    return List.of(PIPE.split(inner, MAX_COLUMNS));
  }

  private void addProse(String line, Place place) {
    Matcher heading = HEADING.matcher(line);
    boolean isHeading = heading.find();
    Cell cell = new Cell(Markup.strip(isHeading ? line.substring(heading.end()) : line), place);
    if (cell.isEmpty()) {
      return;
    }
    if (isHeading || !continuesParagraph(cell.text())) {
      endParagraph();
    }
    if (blocks.isEmpty() && lines.isEmpty() && Lines.width(cell.text()) < WRAPPED_WIDTH) {
      blocks.add(new Paragraph(List.of(cell), Paragraph.Style.TITLE));
    } else if (isHeading) {
      blocks.add(new Paragraph(List.of(cell), Paragraph.Style.HEADING));
    } else {
      lines.add(cell);
    }
  }

  private boolean continuesParagraph(String line) {
    if (lines.isEmpty()) {
      return false;
    }
    String last = lines.get(lines.size() - 1).text();
    return Lines.width(last) >= WRAPPED_WIDTH
        && !Lines.endsSentence(last)
        && !Lines.startsItem(line);
  }

  private void endTable() {
    if (!rows.isEmpty()) {
      blocks.add(new Table(rows));
      rows.clear();
    }
  }

  private void endParagraph() {
    if (!lines.isEmpty()) {
      blocks.add(new Paragraph(lines, Paragraph.Style.BODY));
      lines.clear();
    }
  }
}
