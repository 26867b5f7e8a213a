package partproof.datasheet.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Notation;
import partproof.datasheet.extract.Section;
import partproof.datasheet.extract.SoleColour;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.rating.Ratings;
import partproof.datasheet.rating.Statements;

/**
 * Ratings, electrical, optical and timing tables. One grid may hold several, each with a header.
 */
public final class ParameterTable implements TableReader {
  private static final int MAX_CAPTIONS = 8;
  private static final Phrase LOGIC_INPUT = Words.phrase("logic(?:al)? input|逻辑输入");
  private static final Phrase PLAIN_INPUT = Words.phrase("(?:inputvoltage|输入电压)\\|vin");

  private final Statements statements = new Statements();
  private final SoleColour soleColour = new SoleColour();
  private List<Row> lastHeader = List.of();
  private List<Passage> lastCaptions = List.of();

  /** The rows about supplies, temperatures, ESD and logic levels. */
  public Statements statements() {
    return statements;
  }

  @Override
  public void finish(Claims claims) {
    soleColour.claim(claims);
    new Ratings(statements, claims).claimRows();
  }

  @Override
  public boolean accepts(Grid grid) {
    return grid.width() > 1;
  }

  @Override
  public void read(Grid grid, Claims claims) {
    statements.startTable();
    // With nothing between them, a table of the same width goes on from the one before.
    boolean goesOn =
        grid.above().isEmpty() && !lastHeader.isEmpty() && lastHeader.get(0).size() == grid.width();
    List<Passage> captions = goesOn ? lastCaptions : captionsOf(grid);
    List<Row> header = new ArrayList<>(goesOn ? lastHeader : List.of());
    List<Row> body = new ArrayList<>();
    for (Row row : grid.rows()) {
      boolean isCaption = isCaption(row);
      boolean isHeader =
          !isCaption
              && (isHeader(row, body.isEmpty() && !goesOn && !headsGroup(row, header))
                  || isOverHeader(grid, row));
      if ((isCaption || isHeader) && !body.isEmpty()) {
        readRows(captions, header, body, claims);
        body = new ArrayList<>();
      }
      if (isCaption) {
        Passage caption = Passage.of(row.cell(row.filledColumns().findFirst().orElseThrow()));
        captions =
            Stream.concat(Stream.of(caption), captions.stream()).limit(MAX_CAPTIONS).toList();
      } else if (isHeader) {
        boolean continues =
            !header.isEmpty() && isDirectlyBelow(grid, header.get(header.size() - 1), row);
        header = continues ? header : new ArrayList<>();
        header.add(row);
        if (row.filledColumns().anyMatch(c -> ColumnRole.roleNamed(row.text(c)).isPresent())) {
          row.markUnderstood();
        }
      } else {
        body.add(row);
      }
    }
    if (!body.isEmpty()) {
      readRows(captions, header, body, claims);
    }
    lastHeader = header;
    lastCaptions = captions;
  }

  private static List<Passage> captionsOf(Grid grid) {
    return Stream.concat(grid.captions().stream(), grid.heading().stream()).distinct().toList();
  }

  /** Below a full header, a name with no figures heads the rows that follow. */
  private static boolean headsGroup(Row row, List<Row> header) {
    return !header.isEmpty()
        && !row.text(0).isEmpty()
        && ColumnRole.roleNamed(header.get(0).text(0)).isPresent()
        && !row.text(0).equals(header.get(0).text(0))
        && row.filledColumns().count() <= 2
        && row.filledColumns().skip(1).allMatch(c -> Notation.unit(row.text(c)).isPresent());
  }

  private static boolean isDirectlyBelow(Grid grid, Row upper, Row lower) {
    int at = grid.rows().indexOf(lower);
    return at > 0 && grid.rows().get(at - 1).equals(upper);
  }

  private static boolean isCaption(Row row) {
    return row.filledColumns().count() == 1
        && (Section.kindNamed(row.text()).isPresent()
            || !ColumnVariants.partIn(row.text()).isEmpty());
  }

  /** A test current may head the columns: "Colour | 12 mA" over "Wavelength | Intensity". */
  private static boolean isOverHeader(Grid grid, Row row) {
    List<Row> rows = grid.rows();
    return rows.size() > 2
        && rows.get(0).equals(row)
        && ColumnRole.roleNamed(row.text(0)).isPresent()
        && !rows.get(1).hasQuantity()
        && rows.get(1).filledColumns().count() > 1;
  }

  private static boolean isHeader(Row row, boolean atTop) {
    long named =
        row.filledColumns()
            .filter(c -> !row.isQuantity(c) && ColumnRole.roleNamed(row.text(c)).isPresent())
            .count();
    if (row.hasQuantity()) {
      return named >= 3;
    }
    if (named == 0 && row.filledColumns().count() == 1 && row.size() == 2) {
      // It groups the entries below.
      return false;
    }
    // A first row of data can be unreadable too, "260°C for 6 s", but then it has a lone figure.
    return atTop ? named > 0 || !row.text().matches(".* [<>≤≥+-]?\\d.*") : named >= 3;
  }

  private void readRows(List<Passage> captions, List<Row> header, List<Row> body, Claims claims) {
    for (ParameterColumns headed : ParameterColumns.sidesOf(header, body)) {
      ParameterColumns columns = headed.withLimitsInOrder(body);

      readRows(Section.of(captions, header, body, columns), columns, body, claims);
    }
  }

  private void readRows(Section section, ParameterColumns columns, List<Row> body, Claims claims) {
    if (section.kind() == Section.Kind.FOREIGN) {
      body.forEach(Row::markForeign);
      return;
    }
    ParameterRows rows = new ParameterRows(section, claims, soleColour, statements);
    boolean hasLogicInput = body.stream().anyMatch(row -> LOGIC_INPUT.isIn(row.text()));
    CompletedRow above = null;
    for (Row row : body) {
      above = CompletedRow.of(row, columns, above);
      // Beside the logic input's rating, a plain "input voltage" is not the data pin's.
      if (!hasLogicInput || !PLAIN_INPUT.is(above.label())) {
        rows.read(above);
      }
    }
  }
}
