package partproof.datasheet.picture;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.PageArt;
import partproof.datasheet.layout.Word;
import partproof.datasheet.layout.pdf.PdfLayout;
import partproof.datasheet.picture.Picture.Kind;
import partproof.input.InputFile;
import partproof.part.Box;
import partproof.part.Place;

/** The figures of one sheet. None is looked for until a kind is asked for. */
public final class Pictures implements AutoCloseable {
  private static final int MAX_PAGES_OF_KIND = 12;
  private static final int MAX_OF_KIND = 10;
  private static final double DRAWING_PIXELS_A_POINT = 5;

  /** More curves and slants than a drawing with selectable text has. */
  private static final int OUTLINED_STROKES = 60;

  private final Pages pages;
  private final int pageCount;
  private final Map<Place, Picture> pictures = new HashMap<>();
  private final Map<Picture, Picture> drawings = new HashMap<>();
  private Document document;
  private @Nullable Cues cues;

  /** Recognises at once any text that the document lacks because it is printed as a picture. */
  public Pictures(InputFile file, Document document, PictureUse use) {
    this.document = document;
    pages = new Pages(file, use.progress());
    pageCount = use.read() ? document.pages().count() : 0;
    if (pageCount > 0) {
      HiddenText.recognise(document.pages(), this::cues, pages);
    }
    if (!pages.transcripts().isEmpty()) {
      this.document = PdfLayout.read(file, pages.transcripts());
      cues = null;
    }
  }

  /** The sheet with the text of its scans, outlines, scrambled fonts and pasted tables. */
  public Document document() {
    return document;
  }

  /** Those that a heading or caption suggests to be of this kind, in the sheet's order. */
  public List<Picture> of(Kind kind) {
    if (pageCount == 0) {
      return List.of();
    }
    return cues()
        .pages(kind)
        .limit(MAX_PAGES_OF_KIND)
        .boxed()
        .flatMap(page -> on(page).stream())
        .filter(
            picture ->
                cues()
                    .suggest(
                        kind,
                        picture.page(),
                        picture.box(),
                        () -> pages.frames(picture.page() - 1)))
        .limit(MAX_OF_KIND)
        .toList();
  }

  /** Every figure of a page, from the top down. */
  public List<Picture> on(int page) {
    return art(page).stream()
        .flatMap(art -> Frames.on(art).stream().map(frame -> at(art, frame)))
        .toList();
  }

  /** Any part of a page, as a picture. */
  public Picture at(PageArt page, Box part) {
    Box box = part.within(page.size());
    return pictures.computeIfAbsent(
        Place.page(page.number(), box),
        unused -> picture(page, box, Pages.PIXELS_A_POINT, RecognisedWords::in));
  }

  /** The same figure taken as a line drawing, whose labels are small and stand apart. */
  public Picture asDrawing(Picture figure) {
    return drawings.computeIfAbsent(
        figure,
        unused ->
            pages
                .untranscribed(figure.page())
                .map(
                    art ->
                        picture(
                            art, figure.box(), DRAWING_PIXELS_A_POINT, RecognisedWords::labelsIn))
                .orElse(figure));
  }

  /** The text of a page, where captions stand, and the boxes of what else it draws. */
  public Optional<PageArt> art(int page) {
    return page < 1 || page > pageCount ? Optional.empty() : pages.art(page);
  }

  /** Why pictures that were asked for were not read. */
  public List<String> faults() {
    return pages.faults();
  }

  private Cues cues() {
    if (cues == null) {
      cues = new Cues(document);
    }
    return cues;
  }

  private Picture picture(PageArt art, Box box, double scale, Function<Ink, List<Word>> reader) {
    int page = art.number();
    List<Word> inside = art.words().stream().filter(word -> box.holds(word.box())).toList();
    boolean scrambled = inside.stream().filter(HiddenText::isScrambled).count() > 2;
    List<Word> known = scrambled ? List.of() : inside;
    boolean mayHideText =
        scrambled
            || art.images().stream().anyMatch(box::overlaps)
            || (inside.stream().noneMatch(Word::recognised)
                && art.strokes().stream().filter(box::overlaps).count()
                    > Math.max(OUTLINED_STROKES, inside.size()));
    Supplier<Ink> ink = () -> pages.ink(page, box, scale);
    Supplier<Ink> lettered =
        scrambled ? () -> pages.draw(page, box, scale, true).orElseGet(ink) : ink;
    return new Picture(
        page,
        box,
        known,
        ink,
        mayHideText ? () -> pages.recognise(page, () -> reader.apply(lettered.get())) : List::of);
  }

  @Override
  public void close() {
    pages.close();
  }
}
