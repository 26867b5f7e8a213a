package partproof.datasheet.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import partproof.part.Box;

/**
 * Numbers that count from 1 round a body, as no axis, table or schematic has them.
 *
 * @param turn 1 where they count anticlockwise, as seen from the top, or -1
 */
record Ring(List<Side> sides, int turn) {

  private static final double MAX_WIDTH_EM = 45;
  private static final double MAX_CORNER_EM = 22;

  /** The longest rings that start at this number 1, anticlockwise ones first. */
  static List<Ring> from(Token one, Page page) {
    List<Ring> rings = new ArrayList<>();
    for (int turn : new int[] {1, -1}) {
      for (Heading heading : Heading.values()) {
        Ring start = new Ring(List.of(Side.from(one, heading, page)), turn);
        start.withOpposite(page).ifPresent(rings::add);
        start.roundCorners(page, Set.of()).ifPresent(rings::add);
        start.roundCorners(page, Set.of(Heading.LEFT, Heading.RIGHT)).ifPresent(rings::add);
        start.roundCorners(page, Set.of(Heading.UP, Heading.DOWN)).ifPresent(rings::add);
      }
    }
    int most = rings.stream().mapToInt(Ring::count).max().orElse(0);
    return rings.stream()
        .filter(ring -> ring.count() == most && !ring.goesOn(page))
        .distinct()
        .toList();
  }

  int count() {
    return last().last().number();
  }

  List<Token> numbers() {
    return sides.stream().flatMap(side -> side.numbers().stream()).toList();
  }

  Box box() {
    return Token.bounds(numbers());
  }

  Heading inward(Side side) {
    return side.heading().turned(turn);
  }

  /** Whether the next number stands at the body, other than on a pad in its middle. */
  boolean goesOn(Page page) {
    Box box = box();
    Box middle = Heading.grown(box, -last().size() * 2, -last().size() * 2);
    return page.numbered(count() + 1).stream()
        .filter(next -> next.isSizedLike(last().last()))
        .anyMatch(
            next ->
                Heading.distance(box, next.box()) < next.size() * 2
                    && !middle.contains(next.box().centreX(), next.box().centreY()));
  }

  /** One wide lead across from three is a tab, as on a SOT-223. */
  boolean endsInTab() {
    return sides.size() == 2 && sides.get(0).count() == 3 && last().count() == 1;
  }

  private Side last() {
    return sides.get(sides.size() - 1);
  }

  private Ring with(Side side) {
    return new Ring(Stream.concat(sides.stream(), Stream.of(side)).toList(), turn);
  }

  private Stream<Token> following(Page page, double reachEm, double inwardEm) {
    Token last = last().last();
    return page.numbered(count() + 1).stream()
        .filter(next -> next.isSizedLike(last) && next.distanceTo(last) < last.size() * reachEm)
        .filter(next -> inward(last()).step(last.box(), next.box()) > last.size() * inwardEm)
        .sorted(Comparator.comparingDouble(last::distanceTo));
  }

  private Optional<Ring> withOpposite(Page page) {
    Side first = last();
    if (first.count() == 1) {
      return Optional.empty();
    }
    return following(page, MAX_WIDTH_EM, 0.4)
        .map(next -> Side.from(next, first.heading().turned(2), page))
        .filter(side -> first.faces(side) && (side.count() > 1 || first.count() <= 3))
        .findFirst()
        .map(this::with);
  }

  /**
   * Where pin 1 is in the middle of a side, that side is met again as a fifth.
   *
   * @param yielding the headings of the sides that leave a pad in the very corner to the next side
   */
  private Optional<Ring> roundCorners(Page page, Set<Heading> yielding) {
    Ring ring = this;
    while (ring.sides.size() < 5) {
      if (yielding.contains(ring.last().heading())) {
        ring = ring.withoutCorner(page);
      }
      Optional<Side> next = ring.afterCorner(page);
      if (next.isEmpty()) {
        break;
      }
      ring = ring.with(next.get());
    }
    return Optional.of(ring).filter(Ring::isClosed);
  }

  private Ring withoutCorner(Page page) {
    Side side = last();
    if (side.count() == 1 || Side.from(side.last(), inward(side), page).count() == 1) {
      return this;
    }
    return new Ring(sides.subList(0, sides.size() - 1), turn)
        .with(new Side(side.heading(), side.numbers().subList(0, side.count() - 1)));
  }

  private Optional<Side> afterCorner(Page page) {
    Side side = last();
    return following(page, MAX_CORNER_EM, -0.6)
        .filter(next -> side.heading().step(side.last().box(), next.box()) > -side.size() * 0.6)
        .map(next -> Side.from(next, inward(side), page))
        .filter(next -> inward(side).step(side.last().box(), next.last().box()) > side.size() * 0.4)
        .filter(this::fits)
        .findFirst();
  }

  private boolean fits(Side next) {
    Side first = sides.get(0);
    return sides.size() < 4
        || (next.last().isInLineWith(first.first(), first.heading())
            && first.heading().step(next.last().box(), first.first().box()) > 0);
  }

  private boolean isClosed() {
    if (sides.size() < 3) {
      return false;
    }
    Side first = sides.get(0);
    if (sides.size() == 5) {
      first =
          new Side(
              first.heading(),
              Stream.concat(last().numbers().stream(), first.numbers().stream()).toList());
    }
    // A module has no pins at its aerial. Three equal sides are a square whose fourth was not read.
    return first.faces(sides.get(2))
        && (sides.size() > 3
            ? sides.get(1).faces(sides.get(3))
            : first.count() > 4 && first.count() != sides.get(1).count());
  }
}
