package partproof.datasheet.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import partproof.part.Box;

/** Pin numbers that count up in a straight line, along one side of a package. */
record Side(Heading heading, List<Token> numbers) {
  private static final double MAX_PITCH_EM = 16;

  /** A package may leave out a lead, or draw one wider. */
  private static final double PITCH_RATIO = 2.4;

  /** The longest that starts here. */
  static Side from(Token first, Heading heading, Page page) {
    Side side = new Side(heading, new ArrayList<>(List.of(first)));
    for (Optional<Token> next = side.next(page); next.isPresent(); next = side.next(page)) {
      side.numbers.add(next.get());
    }
    return side;
  }

  private Optional<Token> next(Page page) {
    Token last = last();
    double least = count() > 1 ? pitch() / PITCH_RATIO : last.size() * 0.5;
    double most = count() > 1 ? pitch() * PITCH_RATIO : last.size() * MAX_PITCH_EM;
    return page.numbered(last.number() + 1).stream()
        .filter(next -> next.isSizedLike(last) && next.isInLineWith(last, heading))
        .filter(next -> heading.step(last.box(), next.box()) > least)
        .filter(next -> heading.step(last.box(), next.box()) < most)
        .min(Comparator.comparingDouble(last::distanceTo));
  }

  Token first() {
    return numbers.get(0);
  }

  Token last() {
    return numbers.get(count() - 1);
  }

  int count() {
    return numbers.size();
  }

  Box box() {
    return first().box().union(last().box());
  }

  double size() {
    return first().size();
  }

  /** From one pin to the next; for a lone pin, the room that it may be taken to have. */
  double pitch() {
    return count() == 1 ? size() * 3 : heading.step(first().box(), last().box()) / (count() - 1);
  }

  /** Whether the two begin and end abreast, as the opposite sides of a body do. */
  boolean faces(Side other) {
    double slack = Math.max(size() * 0.6, Math.min(pitch(), other.pitch()) * 0.35);
    return (count() == 1 || other.count() == 1)
        ? Math.abs(heading.step(box(), other.box())) < slack
        : Math.abs(heading.step(first().box(), other.last().box())) < slack
            && Math.abs(heading.step(last().box(), other.first().box())) < slack;
  }
}
