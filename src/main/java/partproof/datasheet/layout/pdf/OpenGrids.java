package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.part.Box;

/**
 * Supplies the column lines of a table that is ruled only between its rows. Word processors draw
 * such a rule cell by cell, so its joints show where the columns part; otherwise white space does.
 */
final class OpenGrids {
  private static final double MIN_CELL = 10;
  private static final double MIN_INNER_RULE = 30;
  private static final double MIN_WIDTH = 120;
  private static final double MAX_ROW_HEIGHT = 300;
  private static final double LINE_HEIGHT = 22;
  private static final double MAX_LEADING_EM = 0.7;
  private static final int MAX_RULES = 300;

  /** A page with more lines is a drawing, and would take long. */
  private static final int MAX_PIECES = 6000;

  private final PageInk page;
  private final List<Ruling> pieces;
  private final List<Ruling> rules;
  private final List<Ruling> uprights;
  private final List<Ruling> shadeEdges;
  private final List<Box> tables = new ArrayList<>();
  private final List<Ruling> supplied = new ArrayList<>();

  private OpenGrids(PageInk page) {
    this.page = page;
    pieces = page.rulings().stream().filter(r -> r.horizontal() && r.length() >= MIN_CELL).toList();
    uprights = page.rulings().stream().filter(r -> !r.horizontal() && r.length() > 5).toList();
    rules = Ruling.joined(pieces).stream().sorted(Ruling.ACROSS).toList();
    shadeEdges =
        Ruling.joined(
            page.shades().stream()
                .flatMap(
                    box ->
                        Stream.of(box.top(), box.bottom())
                            .map(y -> new Ruling(true, y, box.left(), box.right())))
                .toList());
  }

  static List<Ruling> missingLines(PageInk page) {
    OpenGrids grids = new OpenGrids(page);
    if (grids.pieces.size() + grids.uprights.size() > MAX_PIECES) {
      return List.of();
    }
    List<Ruling> left = new ArrayList<>(grids.rules);
    left.removeIf(rule -> rule.length() < MIN_WIDTH);
    while (!left.isEmpty() && left.size() <= MAX_RULES) {
      Ruling first = left.get(0);
      grids.addTables(grids.withShadeEdges(grids.rules.stream().filter(first::endsLike).toList()));
      left.removeIf(first::endsLike);
    }
    return grids.supplied;
  }

  /** A shaded head needs no rule under it. */
  private List<Ruling> withShadeEdges(List<Ruling> alike) {
    Stream<Ruling> edges = shadeEdges.stream().filter(alike.get(0)::endsLike);
    return Ruling.joined(Stream.concat(alike.stream(), edges).toList());
  }

  private void addTables(List<Ruling> alike) {
    List<Box> boxes = new ArrayList<>();
    for (int i = 1; i < alike.size(); i++) {
      Ruling top = alike.get(i - 1);
      boxes.add(new Box(top.start(), top.position(), top.end(), alike.get(i).position()));
    }
    List<RuledBand> run = new ArrayList<>();
    for (int i = 0; i < boxes.size(); i++) {
      Box box = boxes.get(i);
      boolean parted = !partingsDrawnIn(box).isEmpty();
      // Only a head may have column lines of its own.
      boolean open =
          !parted
              || (run.isEmpty()
                  && i + 1 < boxes.size()
                  && partingsDrawnIn(boxes.get(i + 1)).isEmpty());
      RuledBand band = open && box.height() < MAX_ROW_HEIGHT && !isTaken(box) ? band(box) : null;
      if (band != null && band.mayBeRow()) {
        run.add(band);
      } else {
        addRun(run);
        run.clear();
      }
    }
    addRun(run);
  }

  private void addRun(List<RuledBand> run) {
    if (run.size() < 2) {
      return;
    }
    boolean jointed = run.stream().skip(1).allMatch(band -> !band.joints().isEmpty());
    List<Double> common = jointed ? List.of() : commonJoints(run);
    List<RuledBand> rows = new ArrayList<>();
    for (RuledBand drawn : run) {
      RuledBand band = jointed ? drawn : drawn.withJoints(common);
      // A row of one cell heads the rows under it, and cannot be a table's first.
      if (band.partings().length > 0 || (!rows.isEmpty() && band.lines().size() == 1)) {
        rows.add(band);
      } else {
        addTable(rows, jointed);
        rows.clear();
      }
    }
    addTable(rows, jointed);
  }

  private List<Double> commonJoints(List<RuledBand> run) {
    List<Double> drawn = partingsDrawnIn(run.get(0).box());
    if (!drawn.isEmpty()) {
      return drawn;
    }
    List<Box> columns =
        Gutters.of(
                run.stream()
                    .flatMap(band -> band.lines().stream())
                    .map(line -> line.split(RuledBand.CELL_GAP_EM))
                    .filter(cells -> cells.size() > 1)
                    .toList())
            .columns();
    return IntStream.range(1, columns.size()).mapToObj(c -> columns.get(c).left() - 1).toList();
  }

  /** Rows with no rule between them, or outside the rules, are better told by their spacing. */
  private void addTable(List<RuledBand> rows, boolean jointed) {
    if (rows.size() < (jointed ? 2 : 3)
        || rows.get(0).holdsHeadAndData()
        || rows.stream().skip(1).anyMatch(row -> row.rowsOfText() > row.rules().size() + 1)) {
      return;
    }
    openRowUnder(rows.get(rows.size() - 1)).ifPresent(rows::add);
    Box all = rows.get(0).box().union(rows.get(rows.size() - 1).box());
    if (Stream.of(all.top() - LINE_HEIGHT, all.bottom())
        .map(top -> band(new Box(all.left(), top, all.right(), top + LINE_HEIGHT)))
        .anyMatch(beside -> beside.lines().stream().anyMatch(SpacedTables::isRow))) {
      return;
    }
    tables.add(all);
    for (RuledBand row : rows) {
      Box box = row.box();
      supplied.add(new Ruling(true, box.top(), box.left(), box.right()));
      supplied.add(new Ruling(true, box.bottom(), box.left(), box.right()));
      DoubleStream inner =
          partingsDrawnIn(box).isEmpty() ? DoubleStream.of(row.partings()) : DoubleStream.empty();
      DoubleStream.concat(DoubleStream.of(box.left(), box.right()), inner)
          .forEach(x -> supplied.add(new Ruling(false, x, box.top(), box.bottom())));
    }
  }

  /** The last row on a page may have no rule under it. */
  private Optional<RuledBand> openRowUnder(RuledBand last) {
    Box box = last.box();
    double top = box.bottom();
    double bottom = top;
    for (Span line : band(new Box(box.left(), top, box.right(), top + 3 * LINE_HEIGHT)).lines()) {
      if (line.box().top() - bottom > line.size() * MAX_LEADING_EM) {
        break;
      }
      bottom = line.box().bottom();
    }
    return Optional.of(
            band(new Box(box.left(), top, box.right(), bottom)).withJoints(last.joints()))
        .filter(row -> row.rowsOfText() == 1 && row.partings().length > 1);
  }

  private List<Double> partingsDrawnIn(Box box) {
    List<Double> partings = new ArrayList<>();
    for (Ruling line : uprights) {
      if (line.position() > box.left() + MIN_CELL
          && line.position() < box.right() - MIN_CELL
          && line.start() < box.bottom() - Ruling.SNAP
          && line.end() > box.top() + Ruling.SNAP) {
        partings.add(line.position());
      }
    }
    return partings;
  }

  /** Rules that leave out a merged cell are inside the table of the longer ones. */
  private boolean isTaken(Box box) {
    return tables.stream().anyMatch(table -> table.contains(box.centreX(), box.centreY()));
  }

  private RuledBand band(Box box) {
    Box around = new Box(box.left() - 2, box.top() - 2, box.right() + 2, box.bottom() + 2);
    Box within = new Box(around.left(), box.top() + 2, around.right(), box.bottom() - 2);
    return new RuledBand(
        box,
        rules.stream()
            .filter(r -> r.length() > MIN_INNER_RULE && within.contains(r.start(), r.position()))
            .toList(),
        Span.lines(Glyph.inside(page.glyphs(), box)),
        Stream.concat(
                partingsDrawnIn(box).stream(),
                pieces.stream()
                    .filter(piece -> around.contains(piece.start(), piece.position()))
                    .filter(piece -> !within.contains(piece.start(), piece.position()))
                    .map(Ruling::start)
                    .filter(x -> x > box.left() + MIN_CELL))
            .distinct()
            .toList());
  }
}
