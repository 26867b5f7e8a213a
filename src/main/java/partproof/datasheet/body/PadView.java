package partproof.datasheet.body;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import partproof.datasheet.body.Views.View;
import partproof.datasheet.drawing.Labels;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.layout.Word;
import partproof.datasheet.picture.Ink;
import partproof.part.Box;
import partproof.part.PadOrder;
import partproof.part.Pin.Role;

/**
 * A view of a body with a label at each pad, down two opposite sides.
 *
 * @param labels anticlockwise on the page
 * @param body between the labels and the body's other two edges
 */
record PadView(List<Label> labels, Box body) {
  /** A pad's name, or its number. */
  record Label(Word word, Role role) {}

  private record Pair(Label one, Label other) {}

  private static final int MAX_LABELS = 60;

  /** Labels at the very corners do not show which sides the pads are on. */
  private static final double MIN_INSET = 0.13;

  /** Each view that has all the pins, which are given from 1 on. */
  static List<PadView> in(List<Word> words, Ink ink, List<Role> pins) {
    // DIN1 may be a name, or a name and its pin's number.
    List<PadView> views = among(words, ink, pins);
    return views.isEmpty() ? among(Labels.parted(words), ink, pins) : views;
  }

  private static List<PadView> among(List<Word> words, Ink ink, List<Role> pins) {
    List<Label> names = new ArrayList<>();
    List<Label> numbers = new ArrayList<>();
    for (Word word : words) {
      Role role = Labels.role(word.text());
      if (role != Role.OTHER) {
        names.add(new Label(word, role));
      } else if (FoldedText.of(word.text()).matches("[1-9]")) {
        int number = Integer.parseInt(FoldedText.of(word.text()));
        if (number <= pins.size()) {
          numbers.add(new Label(word, pins.get(number - 1)));
        }
      }
    }
    List<PadView> views = new ArrayList<>();
    for (List<Label> labels : List.of(names, numbers)) {
      for (Axis axis : Axis.values()) {
        List<Pair> pairs = labels.size() > MAX_LABELS ? List.of() : pairs(labels, axis);
        pairs.forEach(
            first -> from(first, pairs, pins.size() / 2, axis, ink).ifPresent(views::add));
      }
    }
    List<Role> all = pins.stream().sorted().toList();
    views.removeIf(view -> !view.labels.stream().map(Label::role).sorted().toList().equals(all));
    return views;
  }

  /** Each label with the next one abreast of it. */
  private static List<Pair> pairs(List<Label> labels, Axis axis) {
    List<Pair> pairs = new ArrayList<>();
    for (Label one : labels) {
      Box box = box(one, axis);
      labels.stream()
          .filter(other -> box(other, axis).left() > box.right())
          .filter(
              other -> Math.abs(box(other, axis).centreY() - box.centreY()) < box.height() * 0.7)
          .min(Comparator.comparingDouble(other -> box(other, axis).left()))
          .ifPresent(other -> pairs.add(new Pair(one, other)));
    }
    return pairs;
  }

  private static Optional<PadView> from(
      Pair first, List<Pair> pairs, int count, Axis axis, Ink ink) {
    List<Pair> rows =
        pairs.stream()
            .filter(
                pair ->
                    isUnder(pair.one, first.one, axis) && isUnder(pair.other, first.other, axis))
            .sorted(Comparator.comparingDouble(pair -> box(pair.one, axis).top()))
            .limit(count)
            .toList();
    if (rows.size() < count) {
      return Optional.empty();
    }
    List<Label> labels = new ArrayList<>();
    for (Pair row : rows) {
      labels.addAll(labels.size() / 2, List.of(row.one, row.other));
    }
    if (axis == Axis.UPRIGHT) {
      Collections.reverse(labels);
    }
    return body(rows, axis, ink).map(body -> new PadView(labels, axis.of(body)));
  }

  private static boolean isUnder(Label label, Label first, Axis axis) {
    Box box = box(label, axis);
    Box above = box(first, axis);
    double slack = Math.min(above.width(), above.height());
    return box.top() >= above.top()
        && box.left() < above.right() + slack
        && box.right() > above.left() - slack;
  }

  /** The blank between two views has no edges, and a symbol in a circuit is seldom so square. */
  private static Optional<Box> body(List<Pair> rows, Axis axis, Ink ink) {
    double left = rows.stream().mapToDouble(row -> box(row.one, axis).right()).max().orElseThrow();
    double right =
        rows.stream().mapToDouble(row -> box(row.other, axis).left()).min().orElseThrow();
    double first = middle(rows.get(0), axis);
    double last = middle(rows.get(rows.size() - 1), axis);
    double span = last - first;
    if (right - left < span) {
      return Optional.empty();
    }
    double margin = (right - left) * 0.32;
    OptionalDouble top = edge(ink, axis, left + margin, right - margin, first, -span);
    OptionalDouble bottom = edge(ink, axis, left + margin, right - margin, last, span);
    if (top.isEmpty() || bottom.isEmpty()) {
      return Optional.empty();
    }
    Box body = new Box(left, top.getAsDouble(), right, bottom.getAsDouble());
    return Optional.of(body)
        .filter(box -> box.width() < box.height() * 2.6)
        .filter(box -> rows.size() > 2 || (box.height() - span) / 2 > box.height() * MIN_INSET);
  }

  /** The first line that is met on the way out from a row of labels. */
  private static OptionalDouble edge(
      Ink ink, Axis axis, double from, double to, double start, double reach) {
    return DoubleStream.iterate(
            start + reach * 0.08,
            y -> Math.abs(y - start) < Math.abs(reach),
            y -> y + Math.signum(reach) * Axis.STEP)
        .filter(y -> axis.inked(ink, from, to, y, Axis.STEP) > 0.95)
        .findFirst();
  }

  private static double middle(Pair pair, Axis axis) {
    return (box(pair.one, axis).centreY() + box(pair.other, axis).centreY()) / 2;
  }

  private static Box box(Label label, Axis axis) {
    return axis.of(label.word.box());
  }

  /**
   * As seen from the lens; empty if nothing shows which face this is. Without a caption, a view is
   * from above if it has the lens, or if its four pads wind as they do on every LED that is known.
   */
  Optional<PadOrder> order(Views views, Ink ink) {
    PadOrder drawn = new PadOrder(labels.stream().map(Label::role).toList());
    Optional<View> view = views.of(body);
    if (view.isEmpty()) {
      return Optional.of(drawn).filter(order -> order.layout().isPresent() || hasLens(ink));
    }
    return switch (view.get()) {
      case TOP -> Optional.of(drawn);
      case BOTTOM -> Optional.of(drawn.mirrored());
      case LAND, SIDE, DOUBTFUL -> Optional.empty();
    };
  }

  /** A ring that nearly fills the body. The mark of the mould underneath is far smaller. */
  private boolean hasLens(Ink ink) {
    double side = Math.min(body.width(), body.height());
    double slack = side * 0.03;
    for (double radius = side * 0.33; radius < side * 0.49; radius += slack / 2) {
      for (double stretch : new double[] {1, 0.93, 1.07, 0.86, 1.15}) {
        // Labels of unlike length put the body off their middle.
        for (double shift = -5 * slack; shift <= 5 * slack; shift += slack) {
          if (ring(ink, body.centreX() + shift, radius * stretch, radius, slack) > 0.9
              && ring(ink, body.centreX() + shift, radius * stretch * 0.7, radius * 0.7, slack)
                  < 0.7) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private double ring(Ink ink, double x, double halfWidth, double halfHeight, double slack) {
    return Axis.share(
        0,
        2 * Math.PI,
        angle ->
            DoubleStream.iterate(-slack, off -> off <= slack, off -> off + Axis.STEP)
                .anyMatch(
                    off ->
                        Axis.LEVEL.isDark(
                            ink,
                            x + (halfWidth + off) * Math.cos(angle),
                            body.centreY() + (halfHeight + off) * Math.sin(angle))));
  }
}
