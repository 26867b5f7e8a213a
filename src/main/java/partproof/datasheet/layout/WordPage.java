package partproof.datasheet.layout;

import java.util.List;

/** The words of a page in no order, for drawings, whose meaning is in where their words stand. */
public record WordPage(int number, List<Word> words) {
  public WordPage {
    words = List.copyOf(words);
  }
}
