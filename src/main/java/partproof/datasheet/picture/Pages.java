package partproof.datasheet.picture;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.apache.commons.collections4.map.LRUMap;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.layout.PageArt;
import partproof.datasheet.layout.Transcript;
import partproof.datasheet.layout.pdf.PdfPages;
import partproof.datasheet.layout.pdf.Transcripts;
import partproof.input.InputFile;
import partproof.input.pdf.PdfFile;
import partproof.input.picture.NoEngineException;
import partproof.part.Box;
import partproof.text.Text;

/** Scans, draws and recognises parts of a sheet's pages. What fails is noted and passed over. */
final class Pages implements AutoCloseable {
  static final double PIXELS_A_POINT = 3;
  private static final double MAX_PIXELS = 5_000_000;

  private static final int KEPT_INKS = 5;

  private record View(int page, Box box, double scale) {}

  private final InputFile file;
  private final IntConsumer progress;
  private final Transcripts transcripts = new Transcripts();
  private final Map<Integer, Optional<PageArt>> arts = new HashMap<>();
  private final Map<View, Ink> inks = new LRUMap<>(KEPT_INKS);
  private final Set<String> faults = new LinkedHashSet<>();
  private @Nullable PdfPages pdf;
  private boolean hasEngine = true;

  Pages(InputFile file, IntConsumer progress) {
    this.file = file;
    this.progress = progress;
  }

  Optional<PageArt> art(int page) {
    return arts.computeIfAbsent(page, unused -> attempt(page, () -> pdf().art(page, transcripts)));
  }

  /** The page as it was before anything was recognised on it. */
  Optional<PageArt> untranscribed(int page) {
    return transcripts.isEmpty()
        ? art(page)
        : attempt(page, () -> pdf().art(page, new Transcripts()));
  }

  List<Box> frames(int page) {
    return art(page).map(Frames::on).orElse(List.of());
  }

  /** Blank if it cannot be drawn. */
  Ink ink(int page, Box box, double scale) {
    return inks.computeIfAbsent(
        new View(page, box, scale),
        unused -> draw(page, box, scale, false).orElseGet(() -> Ink.blank(box)));
  }

  Optional<Ink> draw(int page, Box box, double wanted, boolean withText) {
    double scale = Math.min(wanted, Math.sqrt(MAX_PIXELS / box.area()));
    return attempt(page, () -> new Ink(pdf().draw(page, box, scale, withText), box));
  }

  /** Empty where there is no engine. */
  <T> List<T> recognise(int page, Supplier<List<T>> work) {
    if (!hasEngine) {
      return List.of();
    }
    progress.accept(page);
    return attempt(page, work::get).orElse(List.of());
  }

  void transcribe(int page, Supplier<List<Transcript>> work) {
    for (Transcript transcript : recognise(page, work)) {
      if (!transcript.words().isEmpty()) {
        transcripts.add(page, transcript);
        arts.remove(page);
      }
    }
  }

  /** Draws a part of a page, and transcribes it unless it is damaged. */
  void transcribe(int page, Box box, boolean withText, Function<Ink, Transcript> reader) {
    transcribe(page, () -> draw(page, box, PIXELS_A_POINT, withText).map(reader).stream().toList());
  }

  Transcripts transcripts() {
    return transcripts;
  }

  List<String> faults() {
    return List.copyOf(faults);
  }

  private <T> Optional<T> attempt(int page, IOSupplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (NoEngineException e) {
      hasEngine = false;
      faults.add(Text.of("datasheet.picture:pages.pictures_were_not_read", e.getMessage()));
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      faults.add(
          Text.of(
              "datasheet.picture:pages.picture_page_skipped",
              page,
              PdfFile.damaged(file, e).getMessage()));
    }
    return Optional.empty();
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
