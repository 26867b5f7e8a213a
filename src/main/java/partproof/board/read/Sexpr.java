package partproof.board.read;

import java.util.List;
import partproof.board.model.Point;

/** A list such as {@code (at 1 2)}: its head, its words and the lists inside it. */
record Sexpr(String head, List<String> words, List<Sexpr> lists, Place place) {
  /** Empty if there is no such word. */
  String word(int index) {
    return index < words.size() ? words.get(index) : "";
  }

  double number(int index) {
    return place.number(word(index));
  }

  double numberOrZero(int index) {
    return index < words.size() ? number(index) : 0;
  }

  Point point() {
    return new Point(number(0), number(1));
  }

  boolean has(String name) {
    return !get(name).head.isEmpty();
  }

  /** The first list with that head, or an empty one. */
  Sexpr get(String name) {
    for (Sexpr list : lists) {
      if (list.head.equals(name)) {
        return list;
      }
    }
    return new Sexpr("", List.of(), List.of(), place);
  }

  /** The first word of the first list with that head; empty if there is none. */
  String text(String name) {
    return get(name).word(0);
  }

  List<Sexpr> all(String name) {
    return lists.stream().filter(list -> list.head.equals(name)).toList();
  }
}
