package partproof.datasheet.picture;

import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.layout.Word;
import partproof.part.Box;
import partproof.part.Place;

/** A figure of a sheet. It is drawn, and its text recognised, only when that is first asked for. */
public final class Picture {
  /** What a picture may show, to judge by the text round it. */
  public enum Kind {
    REFLOW,
    PINS,
    PACKAGE,
    /** Ratings or characteristics, pasted as an image. */
    TABLE
  }

  private final int page;
  private final Box box;
  private final List<Word> selectable;
  private final Supplier<Ink> drawer;
  private final Supplier<List<Word>> reader;

  private @Nullable List<Word> words;

  Picture(
      int page, Box box, List<Word> selectable, Supplier<Ink> drawer, Supplier<List<Word>> reader) {
    this.page = page;
    this.box = box;
    this.selectable = selectable;
    this.drawer = drawer;
    this.reader = reader;
  }

  /** A picture whose words are known. */
  public static Picture of(int page, List<Word> words, Ink ink) {
    return new Picture(page, ink.box(), words, () -> ink, List::of);
  }

  public int page() {
    return page;
  }

  public Box box() {
    return box;
  }

  /** The words in it that need no more recognition. */
  public List<Word> selectableWords() {
    return selectable;
  }

  /** All the words in it, in no order. This is slow where they must be recognised. */
  public List<Word> words() {
    if (words == null) {
      words =
          Stream.concat(selectable.stream(), reader.get().stream().filter(this::isNew)).toList();
    }
    return words;
  }

  private boolean isNew(Word word) {
    return selectable.stream().noneMatch(known -> known.box().holds(word.box()));
  }

  /** All but the selectable text. It is blank if the picture is damaged or too large. */
  public Ink ink() {
    return drawer.get();
  }

  /** Where these of its words stand, to cite them. */
  public Place place(Collection<Word> cited) {
    return Place.page(
        page,
        cited.stream().map(Word::box).reduce(Box::union).orElse(box),
        cited.stream().anyMatch(Word::recognised));
  }
}
