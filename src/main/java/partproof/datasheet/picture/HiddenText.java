package partproof.datasheet.picture;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.PageArt;
import partproof.datasheet.layout.Word;
import partproof.datasheet.picture.Picture.Kind;
import partproof.part.Box;

/**
 * Recognises the text that belongs with a sheet's own: scans, outlines, scrambled fonts and pasted
 * tables.
 */
final class HiddenText {
  private static final int MAX_PAGES = 16;
  private static final int MAX_IMAGES = 12;

  /** In a sheet that has text, a later page without any is a drawing. */
  private static final int OPENING_PAGES = 5;

  /** A longer sheet would have to be laid out again for the sake of a formula. */
  private static final int MAX_PAGES_OF_TEXT = 60;

  private static final double MIN_TABLE_WIDTH = 150;
  private static final int WORDS_ON_WATERMARK = 8;

  private HiddenText() {}

  static void recognise(Document.Pages all, Supplier<Cues> cues, Pages pages) {
    boolean mostly = 2 * (all.wordless().size() + all.scrambled().size()) >= all.count();
    if (!mostly && all.count() > MAX_PAGES_OF_TEXT) {
      return;
    }
    List<Integer> whole =
        all.wordless().stream()
            .filter(page -> mostly || (page <= OPENING_PAGES && !cues.get().headsOnlyFigures(page)))
            .limit(MAX_PAGES)
            .toList();
    whole.forEach(page -> pages.art(page).ifPresent(art -> readWhole(art, pages)));
    all.scrambled().stream()
        .filter(page -> !whole.contains(page))
        .limit(MAX_PAGES - whole.size())
        .forEach(page -> pages.art(page).ifPresent(art -> readScrambled(art, pages)));
    List<Integer> illustrated =
        all.illustrated().stream().filter(page -> !whole.contains(page)).toList();
    if (!illustrated.isEmpty()) {
      readTables(illustrated, cues.get(), pages);
    }
  }

  private static void readWhole(PageArt art, Pages pages) {
    pages.transcribe(
        art.number(),
        art.size(),
        art.words().stream().anyMatch(HiddenText::isScrambled),
        Transcriber::page);
  }

  static boolean isScrambled(Word word) {
    return !word.recognised() && word.text().contains("\uFFFD");
  }

  /** Where most of a page can be selected, only the garbled lines are read. */
  private static void readScrambled(PageArt art, Pages pages) {
    if (2 * art.words().stream().filter(HiddenText::isScrambled).count() > art.words().size()) {
      readWhole(art, pages);
      return;
    }
    List<Box> lines =
        art.lines().stream()
            .filter(line -> line.text().contains("\uFFFD"))
            .map(line -> Objects.requireNonNull(line.place().box()))
            .toList();
    lines.stream()
        .reduce(Box::union)
        .ifPresent(
            all ->
                pages.transcribe(
                    art.number(), all.grown(4), true, ink -> Transcriber.lines(ink, lines)));
  }

  /** An image under selectable words is a watermark, and the rules across it are the page's. */
  private static List<Box> mayBeTables(PageArt art) {
    return Frames.images(art).stream()
        .filter(image -> image.width() > MIN_TABLE_WIDTH)
        .filter(
            image ->
                art.words().stream().filter(word -> image.holds(word.box())).count()
                    < WORDS_ON_WATERMARK)
        .toList();
  }

  private static void readTables(List<Integer> illustrated, Cues cues, Pages pages) {
    List<Kind> kinds = List.of(Kind.TABLE, Kind.PINS, Kind.REFLOW);
    int images = 0;
    for (int page :
        kinds.stream()
            .flatMapToInt(cues::pages)
            .filter(illustrated::contains)
            .distinct()
            .toArray()) {
      // Beside a table of pins or of a profile, an image is the drawing that goes with it.
      List<Kind> wanted = cues.hasTable(page) ? List.of(Kind.TABLE) : kinds;
      for (Box image : pages.art(page).map(HiddenText::mayBeTables).orElse(List.of())) {
        if (wanted.stream()
                .anyMatch(kind -> cues.suggest(kind, page, image, () -> pages.frames(page - 1)))
            && images++ < MAX_IMAGES) {
          Transcriber transcriber =
              Transcriber.ofImage(pages.ink(page, image, Pages.PIXELS_A_POINT));
          List<Box> tables = transcriber.tables();
          if (!tables.isEmpty()) {
            pages.transcribe(page, () -> transcriber.read(tables));
          }
        }
      }
    }
  }
}
