package partproof.datasheet.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Words;
import partproof.datasheet.layout.Block;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.layout.Table;
import partproof.datasheet.picture.Picture.Kind;
import partproof.datasheet.prose.Phrase;
import partproof.part.Box;
import partproof.part.Place;

/** The headings and captions that say what a figure shows. */
final class Cues {
  private static final Words WORDS = Words.of(Cues.class);
  private static final Map<Kind, Phrase> KINDS =
      new EnumMap<>(
          Map.of(
              Kind.REFLOW, WORDS.compile("{figure.reflow}"),
              Kind.PINS, WORDS.compile("{figure.pins}"),
              Kind.PACKAGE, WORDS.compile("{figure.package}")));
  private static final Phrase OTHER = WORDS.compile("{figure.other}");
  private static final int MAX_LENGTH = 90;
  private static final double CAPTION_REACH = 40;

  private record Cue(int page, Box box, Set<Kind> kinds) {}

  private final List<Cue> cues = new ArrayList<>();

  Cues(Document document) {
    for (Block block : document.blocks()) {
      if (block instanceof Table table) {
        table.rows().forEach(row -> row.forEach(this::add));
      } else if (block instanceof Paragraph paragraph
          && paragraph.style() != Paragraph.Style.RUNNING) {
        paragraph.lines().forEach(this::add);
      }
    }
  }

  private void add(Cell line) {
    Place place = line.place();
    if (place.page() == null
        || place.box() == null
        || line.text().length() < 2
        || line.text().length() > 2 * MAX_LENGTH) {
      return;
    }
    String tight = FoldedText.of(line.text()).replace(" ", "");
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    KINDS.forEach(
        (kind, words) -> {
          if (words.isIn(tight)) {
            kinds.add(kind);
          }
        });
    if (tight.length() <= MAX_LENGTH
        && !tight.contains(".....")
        && (!kinds.isEmpty() || OTHER.isIn(tight))) {
      cues.add(new Cue(place.page(), place.box(), kinds));
    }
  }

  /** The pages that name this kind, and the next ones, since a heading may end its page. */
  IntStream pages(Kind kind) {
    return cues.stream()
        .filter(cue -> cue.kinds.contains(kind))
        .flatMapToInt(cue -> IntStream.of(cue.page, cue.page + 1))
        .sorted()
        .distinct();
  }

  /** Whether a cue in or just under the frame names this kind, or else the nearest above it. */
  boolean suggest(Kind kind, int page, Box frame) {
    Box captioned =
        new Box(
            frame.left() - CAPTION_REACH,
            frame.top(),
            frame.right() + CAPTION_REACH,
            frame.bottom() + CAPTION_REACH);
    if (cues.stream()
        .anyMatch(
            cue -> cue.page == page && cue.kinds.contains(kind) && cue.box.overlaps(captioned))) {
      return true;
    }
    List<Cue> above =
        cues.stream()
            .filter(
                cue ->
                    cue.page == page - 1
                        || (cue.page == page && cue.box.top() < frame.top() + CAPTION_REACH))
            .toList();
    return above.stream()
        .max(Comparator.comparingInt(Cue::page).thenComparingDouble(cue -> cue.box.top()))
        .filter(
            nearest ->
                above.stream()
                    .anyMatch(
                        cue ->
                            cue.page == nearest.page
                                && cue.kinds.contains(kind)
                                && nearest.box.top() - cue.box.top() < CAPTION_REACH))
        .isPresent();
  }
}
