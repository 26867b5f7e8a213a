package partproof.datasheet.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.datasheet.drawing.Figure.Lead;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;

/**
 * The terminals of a transistor, a diode or a three-pin regulator, which stand in no order round a
 * symbol or beside a photograph: {@code 1. Gate}, {@code G(1)}, or {@code BASE} over a 1.
 */
final class Legends {
  private static final Words WORDS = Words.of(Legends.class);
  private static final Phrase TERMINAL = WORDS.compile("{terminal}");
  private static final Phrase UNCONNECTED = WORDS.compile("{unconnected}");
  private static final Phrase FILLER = WORDS.compile("{legend_filler}");
  private static final List<List<Phrase>> DEVICES =
      Stream.of(
              "gate drain source",
              "base collector emitter",
              "gate collector emitter",
              "anode cathode",
              "inlet outlet common")
          .map(
              set ->
                  Stream.of(set.split(" ")).map(name -> WORDS.compile("{" + name + "}")).toList())
          .toList();
  private static final Pattern NUMBER_FIRST =
      Pattern.compile("(?i)(?:pin)?[(（]?([1-9])(?:,4)?[-–.:=)）、．：,]{1,2}([\\p{L}/]*)[,;，；]?");
  private static final Pattern NAME_FIRST =
      Pattern.compile("(?i)(\\p{L}+)[(（]([1-9])(?:[)）]|,(?:tab\\))?)");
  private static final double BESIDE_EM = 2.2;
  private static final double SPREAD_EM = 16;
  private static final int MAX_LEADS = 60;
  private static final int MAX_PIECES = 9;
  private static final double LETTER_GAP_EM = 0.6;

  private final Page page;
  private final List<Lead> leads = new ArrayList<>();
  private final List<Token> numbers = new ArrayList<>();

  private Legends(Page page) {
    this.page = page;
    page.tokens().stream().filter(page::isFree).forEach(this::read);
  }

  static List<Figure> on(Page page) {
    Legends legends = new Legends(page);
    return legends.leads.size() > MAX_LEADS
        ? List.of()
        : legends.leads.stream()
            .filter(lead -> lead.number().number() == 1)
            .flatMap(one -> legends.around(one).stream())
            .toList();
  }

  /**
   * Whether the names are the terminals of one kind of device, as G1, S1, D1, G2, S2 and D2 are.
   */
  static boolean isDevice(Figure figure) {
    List<Token> names =
        figure.leads().stream()
            .map(lead -> lead.name().withText(lead.name().text().replaceFirst("(?<=\\D)[12]$", "")))
            .filter(name -> !UNCONNECTED.is(name.folded()))
            .toList();
    return names.stream().allMatch(Legends::isTerminal)
        && DEVICES.stream()
            .anyMatch(
                device ->
                    device.stream()
                            .allMatch(
                                terminal ->
                                    names.stream().anyMatch(name -> terminal.is(name.folded())))
                        && names.stream()
                            .allMatch(
                                name ->
                                    device.stream()
                                        .anyMatch(terminal -> terminal.is(name.folded()))));
  }

  private void read(Token token) {
    String text = token.text();
    if (token.number() > 0) {
      numbers.add(token);
      if (token.number() <= 4) {
        beside(token).ifPresent(name -> add(token, name));
      }
    } else if (text.length() > 1 && text.chars().anyMatch(Character::isDigit)) {
      Matcher first = NUMBER_FIRST.matcher(text);
      Matcher last = NAME_FIRST.matcher(text);
      if (first.matches()) {
        Token number = token.withText(first.group(1));
        numbers.add(number);
        (first.group(2).isEmpty() ? after(token) : Optional.of(token.withText(first.group(2))))
            .ifPresent(name -> add(number, name));
      } else if (last.matches()) {
        Token number = token.withText(last.group(2));
        numbers.add(number);
        add(number, token.withText(last.group(1)));
      }
    }
  }

  /** A number in brackets may also follow its name. */
  private Optional<Token> after(Token number) {
    return page.next(number, number.reading(), BESIDE_EM)
        .map(this::spelt)
        .filter(word -> isTerminal(bare(word)))
        .or(() -> number.folded().startsWith("(") ? beside(number) : Optional.empty());
  }

  /** An outline's lettering may fall apart, as "SOU RC E" does. */
  private Token spelt(Token start) {
    List<Token> pieces = new ArrayList<>(List.of(start));
    while (pieces.size() < MAX_PIECES && Character.isLetter(start.text().charAt(0))) {
      Optional<Token> next =
          page.next(pieces.get(pieces.size() - 1), start.reading(), LETTER_GAP_EM);
      if (next.isEmpty()) {
        break;
      }
      pieces.add(next.get());
      Token joined = Token.of(pieces);
      Token word = joined.withText(joined.text().replace(" ", ""));
      if (word.text().length() > 3 && isTerminal(word)) {
        return word;
      }
    }
    return start;
  }

  private static Token bare(Token name) {
    return name.withText(name.text().replaceFirst("(?<=.)[,;.，；]$", ""));
  }

  private void add(Token number, Token name) {
    Token bare = bare(name);
    // "1. Gate charge is measured at…" is a note.
    boolean readsOn =
        page.next(name, name.reading(), 0.5)
            .filter(next -> Character.isLetter(next.text().charAt(0)) && !FILLER.is(next.folded()))
            .isPresent();
    if (isTerminal(bare) && !readsOn) {
      leads.add(new Lead(number, List.of(bare)));
    }
  }

  /** A small letter is a dimension of an outline. */
  private static boolean isTerminal(Token word) {
    return (word.text().length() > 1 || Character.isUpperCase(word.text().charAt(0)))
        && TERMINAL.is(word.folded());
  }

  /** The terminal that is clearly nearer to the number than any other is. */
  private Optional<Token> beside(Token number) {
    List<Token> names =
        page.near(number.box(), number.size() * BESIDE_EM).stream()
            .filter(page::isFree)
            .map(this::spelt)
            .filter(Legends::isTerminal)
            .sorted(Comparator.comparingDouble(number::distanceTo))
            .toList();
    if (names.isEmpty()) {
      return Optional.empty();
    }
    Token nearest = names.get(0);
    // In a list, the names of the next lines are nearly as near.
    boolean listed = nearest.isInLineWith(number, Heading.RIGHT);
    return names.stream()
            .skip(1)
            .filter(other -> !listed || other.isInLineWith(number, Heading.RIGHT))
            .anyMatch(other -> number.distanceTo(other) < number.distanceTo(nearest) * 1.5 + 1)
        ? Optional.empty()
        : Optional.of(nearest);
  }

  private Optional<Figure> around(Lead one) {
    List<Lead> own = new ArrayList<>(List.of(one));
    for (int number = 2; number <= 3; number++) {
      nearest(own.get(own.size() - 1), number)
          .filter(lead -> nearest(lead, 1).filter(one::equals).isPresent())
          .ifPresent(own::add);
    }
    Figure figure = new Figure(own);
    // A fourth terminal that repeats the second is the tab.
    boolean tab =
        own.size() == 3
            && nearest(own.get(2), 4)
                .filter(lead -> lead.name().text().equals(own.get(1).name().text()))
                .isPresent();
    int beyond = own.size() + (tab ? 2 : 1);
    boolean goesOn =
        numbers.stream()
            .anyMatch(
                next ->
                    next.number() == beyond
                        && Heading.distance(next.box(), figure.box()) < figure.size() * 6);
    // "1 K" and "2 A" may as well be values.
    boolean doubtful = own.size() == 2 && figure.foldedNames().contains("a");
    return Optional.of(figure).filter(f -> !goesOn && !doubtful && isDevice(f));
  }

  private Optional<Lead> nearest(Lead from, int number) {
    Token at = from.number();
    return leads.stream()
        .filter(lead -> lead.number().number() == number)
        .filter(lead -> at.distanceTo(lead.number()) < at.size() * SPREAD_EM)
        .min(Comparator.comparingDouble(lead -> at.distanceTo(lead.number())));
  }
}
