package partproof.datasheet.picture;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Words;
import partproof.datasheet.layout.Block;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.Lines;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.layout.Table;
import partproof.datasheet.picture.Picture.Kind;
import partproof.datasheet.prose.Phrase;
import partproof.part.Box;

/** The headings and captions that say what a figure shows. */
final class Cues {
  private static final Words WORDS = Words.of(Cues.class);
  private static final Map<Kind, Phrase> KINDS =
      new EnumMap<>(
          Map.of(
              Kind.REFLOW, WORDS.compile("{figure.reflow}"),
              Kind.PINS, WORDS.compile("{figure.pins}"),
              Kind.PACKAGE, WORDS.compile("{figure.package}"),
              Kind.TABLE, WORDS.compile("{figure.table}")));
  private static final Phrase OTHER = WORDS.compile("{figure.other}|{figure.graph}");
  private static final Phrase NO_REFLOW = WORDS.compile("{figure.no_reflow}");
  private static final Phrase GRAPH = WORDS.compile("{figure.graph}");
  private static final int MAX_LENGTH = 120;
  private static final int TABLE_ROWS = 5;
  private static final int MAX_HEADING_WIDTH = 70;
  private static final double CAPTION_REACH = 40;
  private static final double SENTENCE_REACH = 90;

  /** A manual has its pins near its start, and its packages and soldering near its end. */
  private static final int END_PAGES = 40;

  /** A heading rules until the next one; a sentence speaks only of a figure next to it. */
  private record Cue(int page, Box box, Set<Kind> kinds, boolean heading) {}

  private final List<Cue> cues = new ArrayList<>();
  private final Set<Integer> tabled = new HashSet<>();
  private final int pageCount;

  Cues(Document document) {
    pageCount = document.pages().count();
    for (Block block : document.blocks()) {
      if (block instanceof Table table) {
        if (table.rows().size() >= TABLE_ROWS) {
          Optional.ofNullable(table.rows().get(0).get(0).place().page()).ifPresent(tabled::add);
        }
        table.rows().stream().flatMap(List::stream).distinct().forEach(cell -> add(cell, false));
      } else if (block instanceof Paragraph paragraph
          && paragraph.style() != Paragraph.Style.RUNNING) {
        paragraph.lines().forEach(line -> add(line, paragraph.lines().size() <= 2));
      }
    }
  }

  private void add(Cell line, boolean alone) {
    Integer page = line.place().page();
    Box box = line.place().box();
    String text = line.text();
    if (page == null
        || box == null
        || (page > END_PAGES && page <= pageCount - END_PAGES)
        || text.length() < 2
        || text.length() > MAX_LENGTH
        || text.contains(".....")) {
      return;
    }
    String tight = FoldedText.of(text).replace(" ", "");
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    for (Kind kind : Kind.values()) {
      if (Objects.requireNonNull(KINDS.get(kind)).isIn(tight)
          && !(kind == Kind.REFLOW && NO_REFLOW.isIn(tight))
          && !(kind == Kind.TABLE && GRAPH.isIn(tight))) {
        kinds.add(kind);
      }
    }
    if (!kinds.isEmpty() || OTHER.isIn(tight)) {
      cues.add(
          new Cue(
              page,
              box,
              kinds,
              alone && Lines.width(tight) <= MAX_HEADING_WIDTH && !Lines.endsSentence(text)));
    }
  }

  /** The pages that name this kind, and the next where the heading may end its page. */
  IntStream pages(Kind kind) {
    return cues.stream()
        .filter(cue -> cue.kinds.contains(kind))
        .flatMapToInt(
            cue ->
                lastHeadings(cue.page, Double.MAX_VALUE).anyMatch(cue::equals)
                    ? IntStream.of(cue.page, cue.page + 1)
                    : IntStream.of(cue.page))
        .filter(page -> page <= pageCount)
        .sorted()
        .distinct();
  }

  boolean hasTable(int page) {
    return tabled.contains(page);
  }

  /** Whether a page has a heading, and none of a table. */
  boolean headsOnlyFigures(int page) {
    List<Cue> own = cues.stream().filter(cue -> cue.page == page).toList();
    return !own.isEmpty() && own.stream().noneMatch(cue -> cue.kinds.contains(Kind.TABLE));
  }

  /**
   * Whether text in or beside the frame names this kind, or the heading above it does.
   *
   * @param framesBefore those of the page before, which may have answered its last heading
   */
  boolean suggest(Kind kind, int page, Box frame, Supplier<List<Box>> framesBefore) {
    Box near =
        new Box(
            frame.left() - SENTENCE_REACH,
            frame.top() - SENTENCE_REACH,
            frame.right() + SENTENCE_REACH,
            frame.bottom() + CAPTION_REACH);
    List<Cue> headings = lastHeadings(page, frame.top() + CAPTION_REACH).toList();
    double headed = headings.stream().mapToDouble(cue -> cue.box.top()).min().orElse(0);
    if (Stream.concat(
            headings.stream(),
            cues.stream()
                .filter(
                    cue -> cue.page == page && cue.box.overlaps(near) && cue.box.top() > headed))
        .anyMatch(cue -> cue.kinds.contains(kind))) {
      return true;
    }
    return headings.isEmpty()
        && lastHeadings(page - 1, Double.MAX_VALUE)
            .anyMatch(
                cue ->
                    cue.kinds.contains(kind)
                        && framesBefore.get().stream()
                            .noneMatch(before -> before.bottom() > cue.box.bottom()));
  }

  /** The last heading of a page above this height, with any beside it or in another language. */
  private Stream<Cue> lastHeadings(int page, double height) {
    List<Cue> above =
        cues.stream()
            .filter(cue -> cue.heading && cue.page == page && cue.box.top() < height)
            .toList();
    double lowest = above.stream().mapToDouble(cue -> cue.box.top()).max().orElse(0);
    return above.stream().filter(cue -> lowest - cue.box.top() < CAPTION_REACH);
  }
}
