package partproof.input.office;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.poi.hwpf.HWPFDocument;
import org.apache.poi.hwpf.model.StyleDescription;
import org.apache.poi.hwpf.usermodel.CharacterRun;
import org.apache.poi.hwpf.usermodel.Paragraph;
import org.apache.poi.hwpf.usermodel.Range;
import org.apache.poi.hwpf.usermodel.Table;
import org.apache.poi.hwpf.usermodel.TableCell;
import org.apache.poi.hwpf.usermodel.TableRow;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.text.Text;

/** Reads a Word 97-2003 file. */
final class DocReader {
  private static final int MAX_CHARACTERS = 2_000_000;

  /** Cell edges closer than this many twentieths of a point are one grid line. */
  private static final int SAME_EDGE = 40;

  private static final int RAISED_HALF_POINTS = 6;
  private static final char LINE_BREAK = 0x0B;
  private static final char FIELD_START = 0x13;
  private static final char FIELD_RESULT = 0x14;
  private static final char FIELD_END = 0x15;
  private static final char HARD_HYPHEN = 0x1E;

  private final HWPFDocument document;

  /** For each open field, whether its instruction is still being read rather than its result. */
  private final Deque<Boolean> fields = new ArrayDeque<>();

  private DocReader(HWPFDocument document) {
    this.document = document;
  }

  static WordFile read(InputFile file) throws IOException {
    try (POIFSFileSystem container = CompoundFile.open(file);
        HWPFDocument document = new HWPFDocument(container)) {
      if (document.characterLength() > MAX_CHARACTERS) {
        throw BadInputException.overLimit(
            file.name(), MAX_CHARACTERS, Text.of("input.office:doc_reader.characters"));
      }
      DocReader reader = new DocReader(document);
      List<WordFile.Piece> body = reader.pieces(document.getRange(), 0);
      body.addAll(reader.pieces(document.getMainTextboxRange(), 0));
      body.addAll(reader.pieces(document.getFootnoteRange(), 0));
      return new WordFile(body, reader.pieces(document.getHeaderStoryRange(), 0));
    }
  }

  /** {@code depth} is the number of tables around the range. */
  private List<WordFile.Piece> pieces(Range range, int depth) {
    List<WordFile.Piece> pieces = new ArrayList<>();
    int next = 0;
    while (range.getEndOffset() > range.getStartOffset() && next < range.numParagraphs()) {
      Paragraph paragraph = range.getParagraph(next);
      if (paragraph.isInTable() && paragraph.getTableLevel() > depth) {
        Table table = range.getTable(paragraph);
        pieces.addAll(table(table, paragraph.getTableLevel()));
        next += Math.max(1, table.numParagraphs());
      } else {
        pieces.add(text(paragraph));
        next++;
      }
    }
    return pieces;
  }

  /** The format has no grid, only the edges of each row's cells. */
  private List<WordFile.Piece> table(Table table, int depth) {
    List<List<TableCell>> rows =
        IntStream.range(0, table.numRows()).mapToObj(r -> cells(table.getRow(r))).toList();
    TreeSet<Integer> edges = new TreeSet<>();
    for (TableCell cell : rows.stream().flatMap(List::stream).toList()) {
      int edge = cell.getLeftEdge();
      if (edges.subSet(edge - SAME_EDGE, edge + SAME_EDGE).isEmpty()) {
        edges.add(edge);
      }
    }
    WordGrid grid = new WordGrid();
    List<WordFile.Piece> all = new ArrayList<>();
    for (List<TableCell> row : rows) {
      grid.startRow();
      int column = row.isEmpty() ? 0 : edges.headSet(row.get(0).getLeftEdge() - SAME_EDGE).size();
      grid.add(List.of(), column);
      for (TableCell cell : row) {
        int end = edges.headSet(cell.getLeftEdge() + cell.getWidth() - SAME_EDGE).size();
        int columns = Math.max(1, end - column);
        column += columns;
        List<WordFile.Piece> content = pieces(cell, depth);
        all.addAll(content);
        if (cell.isVerticallyMerged() && !cell.isFirstVerticallyMerged()) {
          grid.continueAbove(columns);
        } else if (cell.isMerged() && !cell.isFirstMerged()) {
          grid.continueLeft(columns);
        } else {
          grid.add(content, columns);
        }
      }
    }
    return all.stream().anyMatch(WordFile.Grid.class::isInstance) ? all : List.of(grid.build());
  }

  private static List<TableCell> cells(TableRow row) {
    return IntStream.range(0, row.numCells()).mapToObj(row::getCell).toList();
  }

  private WordFile.Text text(Paragraph paragraph) {
    RichText text = new RichText();
    for (int i = 0; i < paragraph.numCharacterRuns(); i++) {
      CharacterRun run = paragraph.getCharacterRun(i);
      Lettering lettering =
          new Lettering(
              run.getFontName(),
              run.getFontSize() / 2.0,
              run.isBold(),
              run.getSubSuperScriptIndex() == 1 || run.getVerticalOffset() >= RAISED_HALF_POINTS,
              run.isMarkedDeleted()
                  || run.isVanished()
                  || run.isStrikeThrough()
                  || run.isDoubleStrikeThrough());
      String shown = printed(run.text());
      if (run.isSymbol()) {
        text.add(
            String.valueOf(run.getSymbolCharacter()).repeat(shown.length()),
            lettering.in(
                run.getSymbolFont() == null ? null : run.getSymbolFont().getMainFontName()));
      } else {
        text.add(shown, lettering);
      }
    }
    StyleDescription style =
        document.getStyleSheet().getStyleDescription(paragraph.getStyleIndex());
    String name = style == null ? "" : String.valueOf(style.getName()).toLowerCase(Locale.ROOT);
    Emphasis emphasis =
        name.matches("title|标题|標題")
            ? Emphasis.LARGE
            : name.matches("(?:heading|标题|標題) \\d.*") ? Emphasis.HEADING : text.emphasis();
    return new WordFile.Text(text.text(), emphasis, paragraph.isInList());
  }

  /** Without the instructions of fields, and the marks for pictures and the ends of cells. */
  private String printed(String run) {
    StringBuilder printed = new StringBuilder();
    for (int i = 0; i < run.length(); i++) {
      char c = run.charAt(i);
      if (c == FIELD_START) {
        fields.push(true);
      } else if (c == FIELD_RESULT || c == FIELD_END) {
        fields.poll();
        if (c == FIELD_RESULT) {
          fields.push(false);
        }
      } else if (!fields.contains(true)) {
        if (c == LINE_BREAK || c == HARD_HYPHEN) {
          printed.append(c == LINE_BREAK ? '\n' : '-');
        } else if (c >= ' ' || c == '\t') {
          printed.append(c);
        }
      }
    }
    return printed.toString();
  }
}
