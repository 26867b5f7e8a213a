package partproof.datasheet.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import partproof.datasheet.drawing.Figure.Lead;
import partproof.datasheet.extract.Words;
import partproof.datasheet.pins.Pinout;
import partproof.datasheet.prose.Phrase;
import partproof.part.Box;

/** Pairs each number of a ring with the name in line with it: every number, or none. */
final class Pairing {
  private static final Phrase NO_NAME = Words.of(Pairing.class).compile("{no_name}");
  private static final double REACH_EM = 9;
  private static final double WORD_GAP_EM = 0.65;
  private static final double RECOGNISED_WORD_GAP_EM = 1;
  private static final int MAX_LENGTH = 120;

  /** A number may stand on its lead's line, and the name at the line's end. */
  private static final double ON_THE_LINE_EM = 0.5;

  private final Ring ring;
  private final Page page;
  private final Set<Token> numbers;

  private Pairing(Ring ring, Page page) {
    this.ring = ring;
    this.page = page;
    numbers = new HashSet<>(ring.numbers());
  }

  /** Names are all outside their numbers, all inside, or all after them; the nearest set counts. */
  static Optional<Figure> of(Ring ring, Page page) {
    Pairing names = new Pairing(ring, page);
    return Stream.of(
            names.figure(side -> ring.inward(side).turned(2)),
            names.figure(ring::inward),
            names.figure(side -> side.heading().isLevel() ? Heading.DOWN : Heading.RIGHT))
        .flatMap(Optional::stream)
        .min(
            Comparator.comparingInt((Figure figure) -> -figure.leads().size())
                .thenComparingDouble(Pairing::spread));
  }

  static double spread(Figure figure) {
    return figure.leads().stream().mapToDouble(lead -> lead.number().distanceTo(lead.name())).sum();
  }

  static boolean isName(Token name) {
    return name.text().length() <= MAX_LENGTH
        && name.text().chars().anyMatch(Character::isLetter)
        && !NO_NAME.isIn(name.folded());
  }

  private Optional<Figure> figure(Function<Side, Heading> toNames) {
    List<Lead> leads = new ArrayList<>();
    for (Side side : ring.sides()) {
      Heading way = toNames.apply(side);
      List<Lead> own = leads(side, way, 0);
      if (own.isEmpty() && way.isLevel()) {
        own = leads(side, way, side.size() * ON_THE_LINE_EM);
      }
      if (ring.endsInTab() && side.count() == 1) {
        own.forEach(tab -> leads.add(new Lead(Pinout.PAD, tab.number(), tab.words())));
      } else if (own.isEmpty()) {
        return Optional.empty();
      } else {
        leads.addAll(own);
      }
    }
    return Optional.of(new Figure(leads))
        .filter(figure -> new HashSet<>(figure.tokens()).size() == figure.tokens().size());
  }

  private List<Lead> leads(Side side, Heading way, double drop) {
    List<Token> seeds = new ArrayList<>();
    for (Token number : side.numbers()) {
      Optional<Token> seed = inLine(number, side, way, drop);
      if (seed.isEmpty()) {
        return List.of();
      }
      seeds.add(seed.get());
    }
    List<Lead> leads = new ArrayList<>();
    for (int i = 0; i < seeds.size(); i++) {
      Token number = side.numbers().get(i);
      leads.add(new Lead(number, words(number, seeds.get(i), seeds, side, way)));
    }
    return leads.stream().allMatch(lead -> isName(lead.name())) && standTogether(leads, way)
        ? withoutDashes(leads)
        : List.of();
  }

  /** A sign before every name, as in "1 – IN", is punctuation. Before some, it is a minus. */
  private static List<Lead> withoutDashes(List<Lead> leads) {
    return leads.size() > 2
            && leads.stream().allMatch(lead -> lead.words().get(0).text().matches("[-–—=:：.]"))
        ? leads.stream()
            .map(lead -> new Lead(lead.number(), lead.words().subList(1, lead.words().size())))
            .toList()
        : leads;
  }

  /** A long name may be set in two lines, both nearer to its own pin than to the next. */
  private List<Token> words(Token number, Token seed, List<Token> seeds, Side side, Heading way) {
    Predicate<Token> own =
        word -> page.isFree(word) && !numbers.contains(word) && !seeds.contains(word);
    double gap = page.isRecognised() ? RECOGNISED_WORD_GAP_EM : WORD_GAP_EM;
    List<Token> line = page.line(seed, gap, own);
    if (seed.reading().isLevel() != way.isLevel()) {
      return line;
    }
    Heading down = seed.reading().turned(-1);
    Box box = Token.bounds(line);
    return page.near(box, seed.size() / 2).stream()
        .filter(word -> own.test(word) && !line.contains(word) && word.number() == 0)
        .filter(word -> word.direction() == seed.direction() && word.isSizedLike(seed))
        .filter(word -> Math.abs(down.step(box, word.box())) > seed.size() * 0.7)
        .filter(
            word ->
                Math.abs(down.step(number.box(), word.box()))
                    < Math.min(side.pitch() * 0.45, seed.size() * 0.9))
        .findFirst()
        .map(
            word ->
                Stream.of(line, page.line(word, gap, own))
                    .sorted(Comparator.comparingDouble(words -> down.start(words.get(0).box())))
                    .flatMap(List::stream)
                    .toList())
        .orElse(line);
  }

  /** The first word met on the way out from a number, unless a drawing has it already. */
  private Optional<Token> inLine(Token number, Side side, Heading way, double drop) {
    Box from = number.box();
    return page.near(from, Math.max(number.size(), 7) * REACH_EM).stream()
        .filter(word -> way.middle(word.box()) > way.end(from))
        .filter(
            word -> word.number() > 0 || word.text().chars().anyMatch(Character::isLetterOrDigit))
        .filter(
            word -> {
              Heading across = way.isLevel() ? Heading.DOWN : Heading.RIGHT;
              double off = Math.abs(across.step(from, word.box()) - drop);
              boolean lengthwise = word.reading().isLevel() == way.isLevel();
              double room =
                  lengthwise
                      ? word.size() * 0.7
                      : Math.max(word.size(), word.box().width() / 2 + word.size() / 2);
              return off < Math.min(room, side.pitch() * (lengthwise ? 0.36 : 0.48));
            })
        .min(Comparator.comparingDouble(word -> way.start(word.box())))
        .filter(word -> page.isFree(word) && !numbers.contains(word));
  }

  /** Where a name is drawn and not printed, the word that is met instead lies farther off. */
  private static boolean standTogether(List<Lead> leads, Heading way) {
    List<Box> names = leads.stream().map(lead -> lead.name().box()).toList();
    double lastStart = names.stream().mapToDouble(way::start).max().orElseThrow();
    double firstEnd = names.stream().mapToDouble(way::end).min().orElseThrow();
    Token first = leads.get(0).name();
    return lastStart - firstEnd < first.size() * 1.2
        && leads.stream().allMatch(lead -> lead.name().isSizedLike(first));
  }
}
