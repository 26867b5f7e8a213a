package partproof.datasheet.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.curve.Callout.Measure;
import partproof.datasheet.curve.Feature.Value;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Words;
import partproof.datasheet.layout.PageArt;
import partproof.datasheet.layout.Word;
import partproof.datasheet.picture.Picture;
import partproof.datasheet.picture.Pictures;
import partproof.datasheet.prose.Phrase;
import partproof.part.Box;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Plausibility;
import partproof.part.Reading;

/** The limits that a sheet prints on its reflow curves. */
public final class ReflowCurves {
  private static final Phrase OTHER_PROCESS =
      Words.of(ReflowCurves.class).compile("{other_process}");

  /** A picture that gives fewer features than this is some other chart. */
  private static final int LEAST_FEATURES = 2;

  private static final int MOST_WORDS = 800;

  /** In points. Anything smaller has no room for a curve's labels. */
  private static final double LEAST_WIDTH = 120;

  /** In points, over and under a curve and its labels. */
  private static final double CAPTION_REACH = 40;

  private final Map<Key, List<Reading>> readings = new LinkedHashMap<>();

  ReflowCurves() {}

  public static void read(Pictures pictures, Claims claims) {
    ReflowCurves curves = new ReflowCurves();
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
    curves.agreed().forEach(claims::fromProse);
  }

  /** Two curves that differ are for two cases, and nothing says which is this part's. */
  Map<Key, Reading> agreed() {
    Map<Key, Reading> agreed = new LinkedHashMap<>();
    readings.forEach(
        (key, all) -> {
          if (all.stream().map(Reading::bounds).distinct().count() == 1) {
            agreed.put(key, all.get(0));
          }
        });
    return agreed;
  }

  /** Captions are among the words of the {@code page}. */
  void read(Picture picture, List<Word> page) {
    List<Word> words = picture.words();
    List<Callout> callouts = words.size() > MOST_WORDS ? List.of() : Callouts.in(Label.of(words));
    if (callouts.stream().allMatch(callout -> callout.measure() == Measure.NUMBER)) {
      return;
    }
    Stencil stencil = Stencil.of(picture.ink(), words.stream().map(Word::box).toList());
    List<Trace> traces = Trace.findIn(stencil);
    List<Word> captions = new ArrayList<>(page);
    words.stream().filter(Word::recognised).forEach(captions::add);
    // Selectable text that is not on a curve has been read as sentences and tables.
    List<Callout> recognised = callouts.stream().filter(Callout::isRecognised).toList();
    if (traces.isEmpty()) {
      read(picture, new Plot(recognised, null, stencil), textNear(picture.box(), captions));
    }
    for (Trace trace : traces) {
      List<Callout> own =
          callouts.stream()
              .filter(c -> trace.equals(nearest(c, traces)))
              .filter(c -> c.isRecognised() || trace.reaches(c.box()))
              .toList();
      Box whole = own.stream().map(Callout::box).reduce(trace.box(), Box::union);
      read(picture, new Plot(own, trace, stencil), textNear(whole, captions));
    }
  }

  private void read(Picture picture, Plot plot, String caption) {
    Map<Feature, Value> profile = plot.read();
    Optional<Solder> solder = Solder.of(profile, caption);
    // A wave's or an iron's curve marks no liquidus.
    boolean otherProcess =
        !profile.containsKey(Feature.LIQUIDUS) && OTHER_PROCESS.isIn(caption.replace(" ", ""));
    if (solder.isEmpty() || otherProcess || profile.size() < LEAST_FEATURES) {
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

  private static @Nullable Trace nearest(Callout callout, List<Trace> traces) {
    return traces.stream()
        .min(Comparator.comparingDouble(trace -> distance(callout.box(), trace.box())))
        .orElse(null);
  }

  private static double distance(Box one, Box other) {
    return Math.hypot(
        Math.max(0, Math.max(one.left() - other.right(), other.left() - one.right())),
        Math.max(0, Math.max(one.top() - other.bottom(), other.top() - one.bottom())));
  }

  private static String textNear(Box plot, List<Word> words) {
    Box reach =
        new Box(
            plot.left(), plot.top() - CAPTION_REACH, plot.right(), plot.bottom() + CAPTION_REACH);
    List<Word> near = words.stream().filter(word -> word.box().overlaps(reach)).toList();
    return FoldedText.of(
        Label.of(near).stream().map(Label::printed).collect(Collectors.joining(" | ")));
  }
}
