package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import partproof.part.Box;

/** A horizontal or vertical line at {@code position}, running from {@code start} to {@code end}. */
record Ruling(boolean horizontal, double position, double start, double end) {
  /** Lines this close are one: both edges of a thin box, or a double rule. */
  static final double SNAP = 3;

  static final Comparator<Ruling> ACROSS = Comparator.comparingDouble(Ruling::position);

  static Ruling along(Box box) {
    return box.width() >= box.height()
        ? new Ruling(true, box.centreY(), box.left(), box.right())
        : new Ruling(false, box.centreX(), box.top(), box.bottom());
  }

  Box box() {
    return horizontal
        ? new Box(start, position, end, position)
        : new Box(position, start, position, end);
  }

  double length() {
    return end - start;
  }

  boolean endsLike(Ruling other) {
    return Math.abs(start - other.start) <= SNAP && Math.abs(end - other.end) <= SNAP;
  }

  boolean covers(double along) {
    return along >= start - 1 && along <= end + 1;
  }

  boolean crosses(Ruling other) {
    return horizontal != other.horizontal && reaches(other.position) && other.reaches(position);
  }

  private boolean reaches(double along) {
    return along >= start - SNAP && along <= end + SNAP;
  }

  /** Fuses pieces that lie along one line and touch. All must run the same way. */
  static List<Ruling> joined(List<Ruling> pieces) {
    List<Ruling> sorted = pieces.stream().sorted(ACROSS).toList();
    List<Ruling> joined = new ArrayList<>();
    int from = 0;
    for (int i = 1; i <= sorted.size(); i++) {
      if (i == sorted.size()
          || sorted.get(i).position - sorted.get(i - 1).position > SNAP / 2
          || sorted.get(i).position - sorted.get(from).position > SNAP) {
        joinAlong(sorted.subList(from, i), joined);
        from = i;
      }
    }
    return joined;
  }

  private static void joinAlong(List<Ruling> line, List<Ruling> joined) {
    Ruling open = null;
    for (Ruling piece : line.stream().sorted(Comparator.comparingDouble(Ruling::start)).toList()) {
      if (open != null && piece.start <= open.end + SNAP) {
        open =
            new Ruling(open.horizontal, open.position, open.start, Math.max(open.end, piece.end));
      } else {
        if (open != null) {
          joined.add(open);
        }
        open = piece;
      }
    }
    if (open != null) {
      joined.add(open);
    }
  }
}
