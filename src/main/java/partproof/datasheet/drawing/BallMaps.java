package partproof.datasheet.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.datasheet.drawing.Figure.Lead;
import partproof.part.Box;

/** A ball grid with numbers along one edge, letters along another, and a name on each ball. */
final class BallMaps {
  /** JEDEC leaves out the letters that look like digits. */
  private static final String ROWS = "ABCDEFGHJKLMNPRTUVWY";

  private static final double FILLED_SHARE = 0.6;
  private static final int MIN_BALLS = 4;

  private final Page page;
  private final Side columns;

  private BallMaps(Page page, Side columns) {
    this.page = page;
    this.columns = columns;
  }

  static Optional<Figure> from(Token one, Page page) {
    return Stream.of(Heading.values())
        .map(heading -> Side.from(one, heading, page))
        .filter(side -> side.count() > 1)
        .flatMap(side -> new BallMaps(page, side).figures())
        .findFirst();
  }

  private Stream<Figure> figures() {
    Heading along = columns.heading();
    return page.near(columns.box(), columns.pitch() * ROWS.length()).stream()
        .filter(word -> word.text().equals("A") && page.isFree(word))
        .filter(a -> isAtAnEnd(along, columns.box(), a.box()))
        .flatMap(a -> Stream.of(1, -1).map(turn -> rows(a, along.turned(turn))))
        .filter(
            rows ->
                rows.size() > 1 && isAtAnEnd(along.turned(1), Token.bounds(rows), columns.box()))
        .flatMap(rows -> figure(rows).stream());
  }

  /** Whether the box stands just past either end of a line of heads. */
  private boolean isAtAnEnd(Heading along, Box heads, Box box) {
    double gap = Math.max(along.gap(heads, box), along.turned(2).gap(heads, box));
    return gap > 0 && gap < columns.pitch() * 1.5;
  }

  private List<Token> rows(Token a, Heading heading) {
    List<Token> rows = new ArrayList<>();
    Optional<Token> next = Optional.of(a);
    while (next.isPresent() && rows.size() < ROWS.length() - 1) {
      Token last = next.get();
      rows.add(last);
      String letter = String.valueOf(ROWS.charAt(rows.size()));
      next =
          page.near(last.box(), columns.pitch() * 1.5).stream()
              .filter(word -> word.text().equals(letter) && word.isInLineWith(last, heading))
              .filter(word -> heading.step(last.box(), word.box()) > 0)
              .findFirst();
    }
    return next.isPresent() ? List.of() : rows;
  }

  /** Empty if any name lies across two balls. */
  private Optional<Figure> figure(List<Token> rows) {
    Heading along = columns.heading();
    Heading across = along.turned(1);
    double rowPitch = Math.abs(across.step(rows.get(0).box(), rows.get(1).box()));
    List<Lead> leads = new ArrayList<>();
    for (Token row : rows) {
      for (Token column : columns.numbers()) {
        String id = row.text() + column.number();
        double x = (along.isLevel() ? column : row).box().centreX();
        double y = (along.isLevel() ? row : column).box().centreY();
        Box ball = new Box(x, y, x, y);
        List<Token> words =
            page.near(ball, Math.max(columns.pitch(), rowPitch) / 2).stream()
                .filter(word -> Math.abs(along.step(ball, word.box())) < columns.pitch() / 2)
                .filter(word -> Math.abs(across.step(ball, word.box())) < rowPitch / 2)
                .sorted(
                    Comparator.comparingDouble((Token word) -> word.box().top())
                        .thenComparingDouble(word -> word.box().left()))
                .toList();
        if (words.isEmpty()) {
          continue;
        }
        Token name = Token.of(words);
        if (!Pairing.isName(name)
            || !words.stream().allMatch(page::isFree)
            || Math.abs(along.step(ball, name.box())) > columns.pitch() / 4
            || Math.abs(across.step(ball, name.box())) > rowPitch / 3) {
          return Optional.empty();
        }
        // A ball may carry its own id over its name.
        List<Token> own =
            words.size() > 1 && words.get(0).text().equals(id)
                ? words.subList(1, words.size())
                : words;
        leads.add(new Lead(id, name.withText(id), own));
      }
    }
    boolean named = leads.stream().anyMatch(lead -> !lead.name().text().equals(lead.id()));
    boolean filled =
        leads.size() >= Math.max(MIN_BALLS, rows.size() * columns.count() * FILLED_SHARE);
    return named && filled ? Optional.of(new Figure(leads)) : Optional.empty();
  }
}
