package partproof.datasheet.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Words;
import partproof.datasheet.layout.Word;
import partproof.datasheet.layout.WordPage;
import partproof.datasheet.pins.Pinout;
import partproof.datasheet.prose.Phrase;

/** Reads the pin drawings of a sheet, and tells them from its other figures. */
public final class PinDrawings {
  private static final Words WORDS = Words.of(PinDrawings.class);
  private static final Phrase PIN_FIGURE = WORDS.compile("{pin_figure}|{view}");
  private static final Phrase LEGEND = WORDS.compile("{legend}");
  private static final Phrase CUE = WORDS.compile("{cue}");
  private static final Phrase CIRCUIT = WORDS.compile("{circuit}");
  private static final Phrase APPLICATION = WORDS.compile("{application}");
  private static final Phrase COMPONENT = WORDS.compile("{component}");
  private static final Phrase KNOWN_NAME = WORDS.compile("{known_name}");
  private static final Phrase STYLE = WORDS.compile("{case_style}");
  private static final Phrase COLUMN_HEAD = WORDS.compile("{column_head}");

  /** A short sheet draws its package at the front, under no heading. */
  static final int FRONT_PAGES = 2;

  private static final int MAX_WORDS = 4000;
  private static final int MAX_IN_ONE_ROW = 11;

  private final Page page;
  private final List<Figure> figures = new ArrayList<>();

  private PinDrawings(Page page) {
    this.page = page;
  }

  public static List<Pinout> read(List<WordPage> pages) {
    return pages.stream().flatMap(page -> read(page).stream()).distinct().toList();
  }

  private static List<Pinout> read(WordPage words) {
    if (words.words().size() > MAX_WORDS) {
      return List.of();
    }
    String text = cues(words.words());
    // An outline that many parts share lists the pinouts of them all.
    boolean announced = words.number() <= FRONT_PAGES || PIN_FIGURE.isIn(text);
    if ((!announced && !LEGEND.isIn(text)) || STYLE.all(text).size() > 2) {
      return List.of();
    }
    WordPage repaired = new WordPage(words.number(), Labels.repaired(words.words()));
    return new PinDrawings(new Page(repaired)).pinouts(repaired, announced);
  }

  /** Of the words in and round one picture. */
  static List<Pinout> inPicture(WordPage words) {
    return new PinDrawings(new Page(words)).pinouts(words, true);
  }

  private List<Pinout> pinouts(WordPage words, boolean announced) {
    if (announced) {
      addRings();
      if (page.isRecognised()) {
        Callouts.on(page).forEach(this::add);
      }
      addBallMaps();
      addRows();
    }
    Legends.on(page).forEach(this::add);
    Captions captions = new Captions(page, figures);
    return figures.stream()
        .filter(figure -> showsPins(figure, captions))
        .map(
            figure ->
                new Pinout(
                    captions.label(figure),
                    Pinout.Source.DRAWING,
                    figure.leads().stream().map(lead -> lead.entry(words.number())).toList()))
        .flatMap(pinout -> Doubts.settled(pinout, words).stream())
        .toList();
  }

  /**
   * The few words that may announce a drawing, with their neighbours, so that most pages cost
   * little.
   */
  private static String cues(List<Word> words) {
    StringBuilder cues = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      if (CUE.mayBeIn(words.get(i).text().toLowerCase(Locale.ROOT))) {
        words
            .subList(Math.max(0, i - 1), Math.min(words.size(), i + 3))
            .forEach(word -> cues.append(word.text()).append(' '));
      }
    }
    return FoldedText.of(cues.toString());
  }

  private void add(Figure figure) {
    figures.add(figure);
    page.take(figure.tokens());
  }

  /** Two drawings that want the same word have been misread, and neither is given. */
  private void addRings() {
    List<Figure> found = new ArrayList<>();
    for (Token one : page.numbered(1)) {
      Ring.from(one, page).stream()
          .flatMap(ring -> Pairing.of(ring, page).stream())
          .findFirst()
          .ifPresent(found::add);
    }
    found.stream()
        .filter(
            figure ->
                found.stream()
                        .filter(other -> !Collections.disjoint(figure.tokens(), other.tokens()))
                        .count()
                    == 1)
        .forEach(this::add);
  }

  private void addBallMaps() {
    page.numbered(1).forEach(one -> BallMaps.from(one, page).ifPresent(this::add));
  }

  /** The leads of a TO-220 or a SOT-89 stand in one row, as the numbers of a table do. */
  private void addRows() {
    for (Token one : page.numbered(1)) {
      Stream.of(Heading.values())
          .map(heading -> Side.from(one, heading, page))
          .filter(side -> side.count() >= 3 && side.count() <= MAX_IN_ONE_ROW && standsAlone(side))
          .flatMap(side -> Pairing.of(new Ring(List.of(side), 1), page).stream())
          .filter(figure -> !isTable(figure) && (Legends.isDevice(figure) || isCaptioned(figure)))
          .min(Comparator.comparingDouble(Pairing::spread))
          .ifPresent(this::add);
    }
  }

  private boolean isCaptioned(Figure row) {
    return knownNames(row) * 2 > row.count()
        && !new Captions(page, List.of(row)).label(row).isEmpty();
  }

  private boolean standsAlone(Side side) {
    Optional<Token> head =
        page.near(side.first().box(), side.size() * 3).stream()
            .filter(word -> COLUMN_HEAD.is(word.folded()))
            .findAny();
    return head.isEmpty()
        && page.near(side.box(), side.size() * 14).stream()
            .filter(page::isFree)
            .noneMatch(word -> word.text().matches((side.count() + 1) + "(?:[-,~–].*)?"));
  }

  /** A table's rows go on, with other packages' numbers or a description. */
  private boolean isTable(Figure figure) {
    List<Token> own = figure.tokens();
    long continued =
        figure.leads().stream()
            .filter(
                lead ->
                    Stream.of(Heading.LEFT, Heading.RIGHT)
                        .flatMap(
                            way ->
                                Stream.of(lead.number(), lead.name())
                                    .flatMap(word -> page.next(word, way, 5).stream()))
                        .anyMatch(word -> page.isFree(word) && !own.contains(word)))
            .count();
    return continued * 3 > figure.leads().size() * 2L;
  }

  private static long knownNames(Figure figure) {
    return figure.foldedNames().stream().filter(KNOWN_NAME::isIn).count();
  }

  /** A circuit may draw its chips pin by pin too, but they need not be the sheet's own. */
  private boolean showsPins(Figure figure, Captions captions) {
    Optional<String> heading =
        Stream.of(Heading.UP, Heading.DOWN)
            .flatMap(way -> captions.beyond(figure, way).stream())
            .sorted(Comparator.comparingDouble(line -> Heading.distance(line.box(), figure.box())))
            .map(Token::folded)
            .filter(line -> PIN_FIGURE.isIn(line) || CIRCUIT.isIn(line))
            .findFirst();
    long components =
        page.near(figure.box(), figure.size() * 6).stream()
            .filter(word -> page.isFree(word) && COMPONENT.is(word.folded()))
            .count();
    boolean announced = heading.filter(PIN_FIGURE::isIn).isPresent();
    if (announced
        ? components > 3
        : (components > 1 || heading.filter(APPLICATION::isIn).isPresent())) {
      return false;
    }
    // The letters on an outline, such as D and E1, are its dimensions.
    long signals = figure.foldedNames().stream().filter(name -> !name.matches("[a-z]\\d?")).count();
    return Legends.isDevice(figure)
        || (announced
            ? knownNames(figure) > 0 || (figure.count() > 4 && signals * 2 > figure.count())
            : heading.isEmpty() && knownNames(figure) > 1);
  }
}
