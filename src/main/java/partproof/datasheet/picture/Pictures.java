package partproof.datasheet.picture;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.PageArt;
import partproof.datasheet.layout.Word;
import partproof.datasheet.layout.pdf.PdfPages;
import partproof.datasheet.picture.Picture.Kind;
import partproof.input.InputFile;
import partproof.input.pdf.PdfFile;
import partproof.input.picture.NoEngineException;
import partproof.part.Box;
import partproof.part.Place;
import partproof.text.Text;

/** The figures of one sheet. Nothing is looked for until a kind is asked for. */
public final class Pictures implements AutoCloseable {
  private static final int MAX_PAGES_OF_KIND = 12;
  private static final int MAX_OF_KIND = 8;
  private static final double PIXELS_A_POINT = 3;
  private static final double DRAWING_PIXELS_A_POINT = 5;
  private static final double MAX_PIXELS = 5_000_000;
  private static final int OUTLINED_STROKES = 40;

  private final InputFile file;
  private final Document document;
  private final PictureUse use;
  private final Map<Integer, Optional<PageArt>> arts = new HashMap<>();
  private final Map<Place, Picture> pictures = new HashMap<>();
  private final Map<Picture, Picture> drawings = new HashMap<>();
  private final Set<String> faults = new LinkedHashSet<>();
  private @Nullable PdfPages pdf;
  private @Nullable Cues cues;

  public Pictures(InputFile file, Document document, PictureUse use) {
    this.file = file;
    this.document = document;
    this.use = use;
  }

  /** Those that a heading or caption suggests to be of this kind, in the sheet's order. */
  public List<Picture> of(Kind kind) {
    if (!use.read() || !PdfFile.isPdf(file)) {
      return List.of();
    }
    Cues known = cues == null ? new Cues(document) : cues;
    cues = known;
    return known
        .pages(kind)
        .limit(MAX_PAGES_OF_KIND)
        .boxed()
        .flatMap(page -> on(page).stream())
        .filter(picture -> known.suggest(kind, picture.page(), picture.box()))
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
        unused -> picture(page, box, PIXELS_A_POINT, RecognisedWords::in));
  }

  /** The same figure taken as a line drawing, whose labels are small and stand apart. */
  public Picture asDrawing(Picture figure) {
    return drawings.computeIfAbsent(
        figure,
        unused ->
            picture(
                art(figure.page()).orElseThrow(),
                figure.box(),
                DRAWING_PIXELS_A_POINT,
                RecognisedWords::labelsIn));
  }

  /** The text of a page, where captions stand, and the boxes of what else it draws. */
  public Optional<PageArt> art(int page) {
    return !use.read() || !PdfFile.isPdf(file) || page > pdf().count()
        ? Optional.empty()
        : arts.computeIfAbsent(page, this::scan);
  }

  /** Why pictures that were asked for were not read. */
  public List<String> faults() {
    return List.copyOf(faults);
  }

  private Optional<PageArt> scan(int page) {
    try {
      return Optional.of(pdf().art(page));
    } catch (IOException | RuntimeException e) {
      skip(page, e);
      return Optional.empty();
    }
  }

  private Picture picture(PageArt page, Box box, double scale, Function<Ink, List<Word>> reader) {
    List<Word> inside =
        page.words().stream()
            .filter(word -> box.contains(word.box().centreX(), word.box().centreY()))
            .toList();
    boolean scrambled = inside.stream().anyMatch(word -> word.text().contains("\uFFFD"));
    List<Word> selectable = scrambled ? List.of() : inside;
    boolean mayHideText =
        scrambled
            || page.images().stream().anyMatch(box::overlaps)
            || page.strokes().stream().filter(box::overlaps).count()
                > Math.max(OUTLINED_STROKES, 4L * inside.size());
    return new Picture(
        page.number(),
        box,
        selectable,
        () -> draw(page.number(), box, scale, scrambled),
        ink -> mayHideText ? recognise(page.number(), ink, reader) : List.of());
  }

  private Ink draw(int page, Box box, double scale, boolean withText) {
    try {
      return new Ink(
          pdf().draw(page, box, Math.min(scale, Math.sqrt(MAX_PIXELS / box.area())), withText),
          box);
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      skip(page, e);
      BufferedImage blank = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
      blank.setRGB(0, 0, Color.WHITE.getRGB());
      return new Ink(blank, box);
    }
  }

  private List<Word> recognise(int page, Ink ink, Function<Ink, List<Word>> reader) {
    use.progress().accept(page);
    try {
      return reader.apply(ink);
    } catch (NoEngineException e) {
      faults.add(Text.of("datasheet.picture:pictures.pictures_were_not_read", e.getMessage()));
      return List.of();
    }
  }

  private void skip(int page, Throwable cause) {
    faults.add(
        Text.of(
            "datasheet.picture:pictures.picture_page_skipped",
            page,
            PdfFile.damaged(file, cause).getMessage()));
  }

  private PdfPages pdf() {
    if (pdf == null) {
      pdf = new PdfPages(file);
    }
    return pdf;
  }

  @Override
  public void close() {
    try {
      if (pdf != null) {
        pdf.close();
      }
    } catch (IOException e) {
      throw PdfFile.damaged(file, e);
    }
  }
}
