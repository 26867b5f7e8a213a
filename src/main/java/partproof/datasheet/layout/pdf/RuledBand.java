package partproof.datasheet.layout.pdf;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import partproof.part.Box;

/**
 * What lies between two rules of one width, which may be a row of a table.
 *
 * @param rules the shorter rules inside it, which leave out a merged cell
 * @param joints where the two rules are pieced together, or meet a line between columns
 */
record RuledBand(Box box, List<Ruling> rules, List<Span> lines, List<Double> joints) {
  /** Wider than a space, and narrower than the padding of two cells. */
  static final double CELL_GAP_EM = 0.45;

  private static final double MAX_PADDING_EM = 1.2;
  private static final Pattern CAPTION = Pattern.compile("(?i)(?:table|表) ?\\d");

  RuledBand withJoints(List<Double> others) {
    return new RuledBand(box, rules, lines, others);
  }

  /** The joints that no words run across; none if all the text stands in one cell. */
  double[] partings() {
    List<Box> phrases =
        lines.stream().flatMap(line -> line.split(CELL_GAP_EM).stream()).map(Span::box).toList();
    double[] free =
        joints.stream()
            .filter(x -> phrases.stream().noneMatch(p -> p.left() < x - 1 && p.right() > x + 1))
            .mapToDouble(x -> x)
            .toArray();
    Box text = SpacedTables.extent(lines);
    return DoubleStream.of(free).anyMatch(x -> x > text.left() + 2 && x < text.right() - 2)
        ? free
        : new double[0];
  }

  /** Headings and notes between two tables leave wider gaps than a row's padding. */
  boolean mayBeRow() {
    double reach = box.top();
    for (Span line : lines) {
      if (!isBridged(reach, line.box().top(), line) || CAPTION.matcher(line.text()).lookingAt()) {
        return false;
      }
      reach = Math.max(reach, line.box().bottom());
    }
    return !lines.isEmpty() && isBridged(reach, box.bottom(), lines.get(0));
  }

  private boolean isBridged(double from, double to, Span line) {
    return to - from < line.size() * MAX_PADDING_EM
        || rules.stream().anyMatch(rule -> rule.position() > from && rule.position() < to);
  }

  boolean holdsHeadAndData() {
    return rowsOfText() > rules.size() + 1
        && lines.stream().anyMatch(line -> SpacedTables.isData(line.split(Gutters.CELL_GAP_EM)));
  }

  /** How many of its lines look like a whole row each. */
  long rowsOfText() {
    return lines.stream()
        .map(line -> line.split(Gutters.CELL_GAP_EM))
        .filter(cells -> cells.size() > 3 || SpacedTables.isData(cells))
        .count();
  }
}
