package partproof.datasheet.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import partproof.datasheet.layout.Word;
import partproof.datasheet.layout.WordPage;
import partproof.part.Box;

/** A page's tokens, found by place or by number, and which of them a drawing has taken. */
final class Page {
  private static final double SAME_LINE_EM = 0.3;

  /** A number printed more often than this is a value in a table. */
  private static final int MAX_REPEATS = 60;

  private final List<Token> tokens;
  private final NavigableMap<Double, List<Token>> byHeight = new TreeMap<>();
  private final Map<Integer, List<Token>> byNumber = new HashMap<>();
  private final Set<Token> taken = Collections.newSetFromMap(new IdentityHashMap<>());
  private final boolean recognised;
  private double tallest;

  Page(WordPage page) {
    tokens = Spelling.tokens(page.words());
    recognised = page.words().stream().anyMatch(Word::recognised);
    for (Token token : tokens) {
      byHeight.computeIfAbsent(token.box().centreY(), y -> new ArrayList<>()).add(token);
      tallest = Math.max(tallest, token.box().height());
      if (token.number() > 0) {
        byNumber.computeIfAbsent(token.number(), n -> new ArrayList<>()).add(token);
      }
    }
    byNumber.values().removeIf(same -> same.size() > MAX_REPEATS);
  }

  /** Then a word's box is drawn tightly round its ink. */
  boolean isRecognised() {
    return recognised;
  }

  List<Token> tokens() {
    return tokens;
  }

  /** Where the number stands alone, and no drawing has taken it. */
  List<Token> numbered(int number) {
    return byNumber.getOrDefault(number, List.of()).stream().filter(this::isFree).toList();
  }

  void take(Collection<Token> own) {
    taken.addAll(own);
  }

  boolean isFree(Token token) {
    return !taken.contains(token);
  }

  /** The tokens that come within this distance of the box. */
  List<Token> near(Box box, double distance) {
    Box area = Heading.grown(box, distance, distance);
    List<Token> found = new ArrayList<>();
    for (List<Token> level :
        byHeight.subMap(area.top() - tallest / 2, area.bottom() + tallest / 2).values()) {
      for (Token token : level) {
        Box own = token.box();
        if (own.right() >= area.left()
            && own.left() <= area.right()
            && own.bottom() >= area.top()
            && own.top() <= area.bottom()) {
          found.add(token);
        }
      }
    }
    return found;
  }

  /** The words that read on from this one either way, with no wider gap than so many ems. */
  List<Token> line(Token word, double gapEm, Predicate<Token> allowed) {
    List<Token> line = new ArrayList<>(List.of(word));
    for (Heading way : List.of(word.reading().turned(2), word.reading())) {
      Collections.reverse(line);
      Optional<Token> next = next(word, way, gapEm);
      while (next.filter(allowed).isPresent()) {
        line.add(next.get());
        next = next(next.get(), way, gapEm);
      }
    }
    return line;
  }

  /** The word beside this one on its line. */
  Optional<Token> next(Token word, Heading way, double gapEm) {
    return near(word.box(), word.size() * gapEm).stream()
        .filter(other -> other.direction() == word.direction() && other.isSizedLike(word))
        .filter(other -> way.middle(other.box()) > way.end(word.box()))
        .filter(
            other ->
                Math.abs(way.turned(1).step(word.box(), other.box())) < word.size() * SAME_LINE_EM)
        .min(Comparator.comparingDouble(other -> way.start(other.box())));
  }
}
