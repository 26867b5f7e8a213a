package partproof.datasheet.ordering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import partproof.datasheet.extract.Outline;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.prose.Passage;
import partproof.part.Evidence;
import partproof.part.OrderNumber;
import partproof.part.Reading;

/** The numbers that head a sheet, which tell its own parts from others that it mentions. */
final class Title {
  private static final int OPENING_PASSAGES = 40;
  private static final int OPENING_LINES = 6;
  private static final int LONGEST = 90;
  private static final int SHORTEST = 2;
  private static final int LONGEST_NAME = 40;
  private static final Pattern WILDCARD = Pattern.compile("(?:x|X{2}|(?<=\\d)X$).*");
  private static final Pattern CORE = Pattern.compile(".*?\\d{2,}(?:[A-Z]{1,5}\\d+)?|.*\\d");
  private static final Pattern SHORT_PREFIX = Pattern.compile("[A-Z]{2}\\d.*|[A-Z]\\d[A-Z]");
  private static final Pattern DIGITS = Pattern.compile("\\d{3,}");

  private final List<String> names = new ArrayList<>();
  private final List<String> cores;
  private Optional<Reading> family = Optional.empty();
  private Optional<Evidence> evidence;
  private Optional<Numbers.Range> span = Optional.empty();

  /**
   * @param own the number that the sheet gives itself, if it has one
   */
  Title(Outline outline, Optional<Reading> own) {
    evidence = own.map(Reading::mainEvidence);
    String number = own.map(reading -> reading.describe("")).orElse("");
    List<Passage> passages = outline.passages();
    for (int i = 0; i < Math.min(passages.size(), OPENING_PASSAGES); i++) {
      Passage passage = passages.get(i);
      boolean heads =
          passage.style() == Paragraph.Style.TITLE
              || passage.style() == Paragraph.Style.RUNNING
              || (passage.isFromText() && i < OPENING_LINES);
      if (heads && passage.text().length() <= LONGEST) {
        read(passage, number);
      }
    }
    if (!number.isEmpty() && !isRange() && names.stream().noneMatch(number::contains)) {
      names.add(0, number);
    }
    // Titles such as EX32F103x8 and EX32F103xB are all of one family.
    List<String> stems = names.stream().map(Title::stem).distinct().toList();
    if (names.size() > 1 && stems.size() == 1) {
      family = evidence.map(at -> Reading.of(stems.get(0), at));
    }
    cores = names.stream().map(Title::core).filter(core -> core.length() > 2).distinct().toList();
  }

  private void read(Passage passage, String own) {
    String printed = passage.printed(0, passage.text().length());
    Optional<Numbers.Range> range = Numbers.rangesIn(printed).stream().findFirst();
    List<String> found =
        range
            .filter(ends -> ends.first().length() == SHORTEST)
            .map(ends -> List.of(ends.first(), ends.last()))
            .orElseGet(() -> numbersIn(printed));
    if (found.isEmpty()) {
      return;
    }
    String first = found.get(0);
    boolean several = found.size() > 1 && found.stream().allMatch(other -> areAlike(first, other));
    boolean series = passage.text().matches(".*(?:series|系列).*") && printed.startsWith(first);
    String known = !names.isEmpty() ? names.get(0) : own;
    if (known.isEmpty() ? !(several || series) : !areAlike(known, first)) {
      return;
    }
    if (names.isEmpty() && (own.isEmpty() || range.isPresent())) {
      String all = String.join(range.isPresent() ? "-" : "/", several ? found : List.of(first));
      evidence = Optional.of(Places.quote(passage));
      family = Optional.of(Reading.of(all.length() <= LONGEST_NAME ? all : first, evidence.get()));
      span = range;
    }
    // A footer's document number may resemble the part's.
    if (several || names.isEmpty() || passage.style() == Paragraph.Style.TITLE) {
      found.stream()
          .filter(each -> areAlike(first, each) && !names.contains(each) && !each.contains("_"))
          .forEach(names::add);
    }
  }

  /** The part numbers in a text. One as short as M4 counts only within the title's range. */
  List<String> numbersIn(String words) {
    return words.length() == SHORTEST && spans(words)
        ? List.of(words)
        : Numbers.in(words).stream().filter(Numbers::isLikePart).toList();
  }

  /** The name for a sheet whose title lists several parts, a range or a series. */
  Optional<Reading> family() {
    return family;
  }

  /** Each part that it names whole, for a sheet that lists no numbers elsewhere. */
  List<Orderable> members() {
    return evidence
        .map(at -> names.stream().map(name -> new Orderable(name, at)).toList())
        .orElse(List.of());
  }

  /** Whether it names the first and the last of many parts. */
  boolean isRange() {
    return span.isPresent();
  }

  /** Whether a plain number lies in its range. */
  boolean spans(String plain) {
    return span.filter(range -> range.holds(plain)).isPresent();
  }

  boolean isEmpty() {
    return cores.isEmpty();
  }

  /** A name up to its first wildcard. */
  static String stem(String name) {
    return WILDCARD.matcher(name).replaceFirst("");
  }

  /** Whether a number is one of the sheet's own, wherever it stands. */
  boolean covers(String number) {
    String plain = OrderNumber.plain(number);
    return cores.stream().anyMatch(plain::contains) || spans(plain);
  }

  /** Whether a number could be one of its own, as it is if it stands in an ordering table. */
  boolean resembles(String number) {
    return covers(number) || names.stream().anyMatch(name -> areAlike(name, number));
  }

  /** What follows the family's name in a plain number; empty if it lacks that. */
  String ending(String plain) {
    return cores.stream()
        .filter(plain::contains)
        .max(Comparator.comparingInt(String::length))
        .map(core -> plain.substring(plain.indexOf(core) + core.length()))
        .orElse("");
  }

  /** A name without its suffix letters, and without the zeros that stand for any member. */
  private static String core(String name) {
    String stem = OrderNumber.plain(stem(name));
    if (!stem.equals(OrderNumber.plain(name))) {
      return stem;
    }
    Matcher core = CORE.matcher(stem);
    return (core.lookingAt() ? core.group() : stem).replaceFirst("(?<=7[89][A-Z]?)00$", "");
  }

  private static boolean areAlike(String one, String other) {
    String a = OrderNumber.plain(one);
    String b = OrderNumber.plain(other);
    if (a.length() == SHORTEST && b.length() == SHORTEST) {
      return a.charAt(0) == b.charAt(0);
    }
    return a.regionMatches(
            0, b, 0, SHORT_PREFIX.matcher(a).matches() && SHORT_PREFIX.matcher(b).matches() ? 2 : 3)
        || DIGITS.matcher(a).results().anyMatch(digits -> b.contains(digits.group()));
  }
}
