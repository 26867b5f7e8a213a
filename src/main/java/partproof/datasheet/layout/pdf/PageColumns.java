package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.datasheet.layout.Lines;
import partproof.part.Box;

/** The parts of a page in reading order. Where prose runs in two columns, each is a part. */
final class PageColumns {
  private static final double GUTTER_FROM = 0.38;
  private static final double GUTTER_TO = 0.65;
  private static final int MIN_PROSE_LINES = 3;
  private static final int MIN_PROSE_WIDTH = 24;
  private static final int MAX_PIECES = 2000;
  private static final double HEADING_GAP_EM = 0.9;

  /** A table, or text up to a wide gap. Tables have a size of 0. */
  private record Piece(Box box, double size, boolean prose, boolean bold) {}

  private record Band(double top, double bottom, double gutter, int proseLines) {}

  private final List<Band> bands;

  PageColumns(List<Span> lines, List<PlacedBlock> tables) {
    List<Piece> pieces = new ArrayList<>();
    tables.forEach(table -> pieces.add(new Piece(table.box(), 0, false, false)));
    for (Span line : lines) {
      for (Span part : Paragraphs.withMarks(line.split(Gutters.CELL_GAP_EM))) {
        boolean prose = Lines.width(part.text()) >= MIN_PROSE_WIDTH;
        pieces.add(new Piece(part.box(), part.size(), prose, part.isBold()));
      }
    }
    pieces.sort(Comparator.comparingDouble(piece -> piece.box.top()));
    bands = pieces.isEmpty() || pieces.size() > MAX_PIECES ? List.of() : bestBands(pieces);
  }

  Collection<List<Span>> linesByPart(List<Span> lines) {
    if (bands.isEmpty()) {
      return List.of(lines);
    }
    Stream<Glyph> glyphs = lines.stream().flatMap(line -> line.glyphs().stream());
    return byPart(glyphs, glyph -> partAt(glyph.centreX(), glyph.centreY())).stream()
        .map(Span::lines)
        .toList();
  }

  Collection<List<PlacedBlock>> blocksByPart(List<PlacedBlock> blocks) {
    return byPart(blocks.stream(), block -> partAt(block.box().left(), block.box().top() + 2));
  }

  private static <T> Collection<List<T>> byPart(Stream<T> items, Function<T, Integer> part) {
    return items.collect(Collectors.groupingBy(part, TreeMap::new, Collectors.toList())).values();
  }

  /** Numbers the parts: what is above the first band, its left, its right, what follows, … */
  private int partAt(double x, double y) {
    int part = 0;
    for (Band band : bands) {
      if (y < band.top) {
        break;
      }
      if (y <= band.bottom) {
        return part + (x < band.gutter ? 1 : 2);
      }
      part += 3;
    }
    return part;
  }

  private static List<Band> bestBands(List<Piece> pieces) {
    Box text = pieces.stream().map(Piece::box).reduce(Box::union).orElseThrow();
    List<Band> best = List.of();
    for (double gutter :
        pieces.stream()
            .mapToDouble(piece -> Math.floor(piece.box.left() - 1))
            .filter(x -> x > text.left() + text.width() * GUTTER_FROM)
            .filter(x -> x < text.left() + text.width() * GUTTER_TO)
            .distinct()
            .sorted()
            .toArray()) {
      List<Band> found = bands(pieces, gutter);
      best = proseLines(found) > proseLines(best) ? found : best;
    }
    return best;
  }

  private static int proseLines(List<Band> bands) {
    return bands.stream().mapToInt(Band::proseLines).sum();
  }

  private static List<Band> bands(List<Piece> pieces, double gutter) {
    List<Band> bands = new ArrayList<>();
    int from = 0;
    for (int i = 0; i <= pieces.size(); i++) {
      if (i == pieces.size()
          || (pieces.get(i).box.left() < gutter && pieces.get(i).box.right() > gutter)) {
        if (i - from >= 2 * MIN_PROSE_LINES) {
          addBand(pieces.subList(from, i), gutter, bands);
        }
        from = i + 1;
      }
    }
    return bands;
  }

  private static void addBand(List<Piece> pieces, double gutter, List<Band> bands) {
    List<Piece> left = pieces.stream().filter(piece -> piece.box.left() < gutter).toList();
    List<Piece> right = pieces.stream().filter(piece -> piece.box.left() >= gutter).toList();
    int prose = Math.min(proseLinesOf(left), proseLinesOf(right));
    if (prose < MIN_PROSE_LINES) {
      return;
    }
    double bottom = right.stream().mapToDouble(piece -> piece.box.bottom()).max().orElseThrow();
    // The left column may run on further, but a heading down there is over the page's full width.
    for (Piece piece : left) {
      double gap = piece.box.top() - bottom;
      if (gap > piece.size * HEADING_GAP_EM || (gap > 0 && piece.bold && !piece.prose)) {
        break;
      }
      bottom = Math.max(bottom, piece.box.bottom());
    }
    bands.add(new Band(right.get(0).box.top() - 1, bottom, gutter, prose));
  }

  /** None if they stand among many short pieces, as the long cells of a table do. */
  private static int proseLinesOf(List<Piece> side) {
    long prose = side.stream().filter(Piece::prose).count();
    long cells = side.stream().filter(piece -> piece.box.width() > piece.size * 1.2).count();
    return prose * 5 >= cells * 2 ? (int) prose : 0;
  }
}
