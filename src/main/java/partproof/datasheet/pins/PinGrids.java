package partproof.datasheet.pins;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.datasheet.extract.Words;
import partproof.datasheet.pins.Pinout.Entry;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Grid;
import partproof.datasheet.table.Row;

/** Tables whose heads are the pins' numbers: a map of balls, or a row of names for each package. */
final class PinGrids {
  private static final int MAX_HEAD_ROWS = 3;
  private static final Words WORDS = Words.of(PinGrids.class);
  private static final Phrase TOPIC = WORDS.compile("{pin_word}");
  private static final Phrase NUMBER = WORDS.compile("(?:pin ?#?|引脚|管脚)?(\\d\\d?)脚?");
  private static final Phrase LETTER = WORDS.compile("[ab]?[a-z]");
  private static final Phrase NOT_NAMES = WORDS.compile("{head.type}");

  private PinGrids() {}

  static void read(Grid grid, Pinouts pinouts) {
    List<Row> rows = grid.rows();
    if (rows.size() < 2 || rows.get(0).size() < 3) {
      return;
    }
    readBalls(grid, pinouts);
    boolean topic = false;
    for (int r = 0; r < Math.min(MAX_HEAD_ROWS, rows.size() - 1); r++) {
      Row head = rows.get(r);
      List<Integer> columns =
          head.filledColumns().filter(c -> NUMBER.is(head.text(c))).boxed().toList();
      topic |= TOPIC.isIn(head.text());
      if (topic && columns.size() >= 3 && countsFromOne(head, columns)) {
        rows.subList(r + 1, rows.size()).forEach(row -> readAcross(head, columns, row, pinouts));
        return;
      }
    }
  }

  private static boolean countsFromOne(Row head, List<Integer> columns) {
    return IntStream.range(0, columns.size())
        .allMatch(i -> id(head, columns.get(i)).equals(String.valueOf(i + 1)));
  }

  private static String id(Row head, int column) {
    return head.text(column).replaceAll("\\D", "");
  }

  private static void readAcross(Row head, List<Integer> columns, Row row, Pinouts pinouts) {
    List<Entry> pins = new ArrayList<>();
    for (int c : columns) {
      String name = PinNames.tidy(row.cell(c).text());
      if (PinNames.isSymbol(name) || PinNames.isPlainWord(name)) {
        pins.add(new Entry(id(head, c), name, row.evidence()));
      }
    }
    String label =
        IntStream.range(0, columns.get(0))
            .mapToObj(c -> PinLabels.inHead(row.cell(c)))
            .filter(text -> text.matches(".*\\d.*"))
            .distinct()
            .collect(Collectors.joining(" "));
    Pinout pinout = new Pinout(label, Pinout.Source.LIST, pins);
    if (pinout.isWhole()
        && !NOT_NAMES.is(row.text(0))
        && (!label.isEmpty() || pins.stream().anyMatch(pin -> PinTypes.isAnchor(pin.name())))) {
      pinouts.add(pinout);
    }
  }

  /** Letters run down one edge and numbers along the other. */
  private static void readBalls(Grid grid, Pinouts pinouts) {
    Row top = grid.rows().get(0);
    List<Row> body = grid.rows().subList(1, grid.rows().size());
    boolean lettersDown = LETTER.is(body.get(0).text(0));
    Phrase down = lettersDown ? LETTER : NUMBER;
    Phrase along = lettersDown ? NUMBER : LETTER;
    if (body.size() < 2
        || !body.stream().allMatch(row -> down.is(row.text(0)))
        || !IntStream.range(1, top.size()).allMatch(c -> along.is(top.text(c)))) {
      return;
    }
    List<Entry> balls = new ArrayList<>();
    for (Row row : body) {
      for (int c = 1; c < top.size(); c++) {
        String id = lettersDown ? row.text(0) + top.text(c) : top.text(c) + row.text(0);
        String name = PinNames.tidy(row.cell(c).text());
        if (PinNames.isSymbol(name) && id.matches("[a-z]+\\d+")) {
          balls.add(new Entry(id.toUpperCase(Locale.ROOT), name, row.evidence(List.of(0, c))));
        }
      }
    }
    if (balls.stream().anyMatch(ball -> PinTypes.isRail(ball.name()))) {
      pinouts.add(new Pinout(PinLabels.inCaptions(grid.above()), Pinout.Source.DRAWING, balls));
    }
  }
}
