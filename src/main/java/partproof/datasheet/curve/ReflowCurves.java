package partproof.datasheet.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.datasheet.curve.Callout.Measure;
import partproof.datasheet.curve.Feature.Value;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Words;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.PageArt;
import partproof.datasheet.layout.Word;
import partproof.datasheet.picture.Picture;
import partproof.datasheet.picture.Pictures;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.prose.Sentence;
import partproof.datasheet.prose.SolderingProse;
import partproof.part.Box;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Plausibility;
import partproof.part.Reading;

/** The limits that a sheet prints on its reflow curves. */
public final class ReflowCurves {
  private static final Phrase REFLOW = Words.phrase("{reflow}");

  /** A picture that gives fewer features than this is some other chart. */
  private static final int LEAST_FEATURES = 2;

  private static final int MOST_WORDS = 1000;

  /** In words. A longer line is a sentence. */
  private static final int LONGEST_LABEL = 10;

  /** In points. Anything smaller has no room for a curve's labels. */
  private static final double LEAST_WIDTH = 120;

  /** In points, over and under a curve and its labels. */
  private static final double CAPTION_REACH = 40;

  private final Map<Key, List<Reading>> readings = new LinkedHashMap<>();

  private final Claims claims;

  ReflowCurves(Claims claims) {
    this.claims = claims;
  }

  public static void read(Pictures pictures, Claims claims) {
    ReflowCurves curves = new ReflowCurves(claims);
    int page = 0;
    for (Picture picture : pictures.of(Picture.Kind.REFLOW)) {
      if (picture.page() != page && curves.readings.containsKey(Key.REFLOW_PEAK)) {
        break;
      }
      page = picture.page();
      if (picture.box().width() >= LEAST_WIDTH) {
        curves.read(picture, pictures.art(page).map(PageArt::words).orElse(List.of()));
      }
    }
    curves.claimAgreed();
  }

  /** Two curves that differ are for two cases, and nothing says which is this part's. */
  void claimAgreed() {
    readings.forEach(
        (key, all) -> {
          if (all.stream().map(Reading::bounds).distinct().count() == 1) {
            claims.fromProse(key, all.get(0));
          }
        });
  }

  /**
   * The words of the {@code page} hold captions, and the ends of labels that the frame cuts off.
   */
  void read(Picture picture, List<Word> page) {
    Set<Word> inside = Set.copyOf(picture.words());
    Box around = picture.box().grown(2 * CAPTION_REACH);
    List<Word> words =
        Stream.concat(
                picture.words().stream(),
                page.stream()
                    .filter(
                        word -> around.overlaps(word.box()) && !picture.box().holds(word.box())))
            .toList();
    if (words.size() > MOST_WORDS) {
      return;
    }
    List<Label> labels = Label.of(words);
    List<Label> own =
        labels.stream().filter(label -> label.words().stream().anyMatch(inside::contains)).toList();
    own.forEach(label -> readPasses(picture, label));
    List<Callout> callouts =
        Callouts.in(
            own.stream()
                .filter(label -> label.isRecognised() || label.words().size() <= LONGEST_LABEL)
                .toList());
    if (callouts.stream().allMatch(callout -> callout.measure() == Measure.NUMBER)) {
      return;
    }
    Stencil stencil =
        Stencil.of(
            picture.ink(), inside.stream().map(Word::box).filter(picture.box()::overlaps).toList());
    List<Trace> traces = Trace.findIn(stencil);
    // Selectable text that is not on a curve has been read as sentences and tables.
    if (traces.isEmpty()) {
      List<Callout> recognised = callouts.stream().filter(Callout::isRecognised).toList();
      read(picture, new Plot(recognised, null, stencil), caption(picture.box(), labels));
    }
    for (Trace trace : traces) {
      List<Callout> near =
          callouts.stream()
              .filter(c -> trace.equals(nearest(c, traces)))
              .filter(c -> c.isRecognised() || trace.reaches(c.box()))
              .toList();
      Box whole =
          near.stream().map(Callout::box).filter(trace::reaches).reduce(trace.box(), Box::union);
      read(picture, new Plot(near, trace, stencil), caption(whole, labels));
    }
  }

  /** The notes under a curve may be part of its picture. */
  private void readPasses(Picture picture, Label note) {
    if (note.isRecognised() && REFLOW.isIn(note.tight())) {
      Cell line = new Cell(note.printed(), picture.place(note.words()));
      Sentence.split(Passage.of(line), new Sentence.Context("", "")).stream()
          .filter(sentence -> sentence.says(REFLOW))
          .forEach(sentence -> SolderingProse.claimPasses(sentence, Key.REFLOW_PASSES, claims));
    }
  }

  private void read(Picture picture, Plot plot, String caption) {
    Map<Feature, Value> profile = plot.read();
    Optional<Solder> solder = Solder.of(profile, caption);
    if (solder.isEmpty() || profile.size() < LEAST_FEATURES) {
      return;
    }
    profile.forEach(
        (feature, value) -> {
          String key = feature.key(solder.get().prefix);
          if (value.from().stream().allMatch(Callout::sure)
              && Plausibility.allows(key, value.bounds())) {
            readings
                .computeIfAbsent(new Key(key), unused -> new ArrayList<>())
                .add(Reading.of(value.bounds(), evidence(picture, value)));
          }
        });
  }

  private static Evidence evidence(Picture picture, Value value) {
    List<Label> lines =
        value.from().stream()
            .flatMap(callout -> callout.lines().stream())
            .distinct()
            .sorted(Comparator.comparingDouble(line -> line.box().top()))
            .toList();
    return new Evidence(
        picture.place(lines.stream().flatMap(line -> line.words().stream()).toList()),
        lines.stream().map(Label::printed).collect(Collectors.joining(" ")));
  }

  private static Trace nearest(Callout callout, List<Trace> traces) {
    return traces.stream()
        .min(Comparator.comparingDouble(trace -> distance(callout.box(), trace.box())))
        .orElseThrow();
  }

  private static double distance(Box one, Box other) {
    return Math.hypot(
        Math.max(0, Math.max(one.left() - other.right(), other.left() - one.right())),
        Math.max(0, Math.max(one.top() - other.bottom(), other.top() - one.bottom())));
  }

  private static String caption(Box plot, List<Label> labels) {
    Box reach =
        new Box(
            plot.left(), plot.top() - CAPTION_REACH, plot.right(), plot.bottom() + CAPTION_REACH);
    return FoldedText.of(
        labels.stream()
            .filter(label -> label.box().overlaps(reach))
            .map(Label::printed)
            .collect(Collectors.joining(" | ")));
  }
}
