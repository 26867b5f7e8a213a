package partproof.datasheet.ordering;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.ordering.Orderable.Housing;
import partproof.datasheet.prose.Phrase;
import partproof.part.Bounds;
import partproof.part.Key;
import partproof.part.OrderNumber;
import partproof.part.PackageName;
import partproof.part.Reading;

/**
 * The variants that a column's head, a row's tag or a caption speaks of.
 *
 * @param variants by their places in the list
 * @param detail for each that a number named, the length of that number
 */
record Scope(BitSet variants, Map<Integer, Integer> detail) {
  private static final Pattern WORD = Pattern.compile("[A-Z][A-Z\\d]{0,4}");
  private static final Pattern CODES =
      Pattern.compile(
          "(?:PIN|NO|OR|AND|PACKAGES?|PKG|SUFFIX|VERSION|GRADE|TYPE|ONLY|TOP|VIEW|[A-Z][A-Z\\d]{0,3}\\b|[^A-Z])*+");
  private static final Phrase PIN_COUNT =
      Facts.WORDS.compile("\\b(\\d{1,3})[- ]?(?:pins?|leads?|[引管]?脚)");
  private static final Phrase COMMERCIAL = Facts.WORDS.compile("{commercial}");
  private static final Phrase INDUSTRIAL = Facts.WORDS.compile("{industrial}");
  private static final Phrase MILITARY = Facts.WORDS.compile("{military}");
  private static final Phrase OTHERS = Facts.WORDS.compile("except|\\bother|除");

  int detailOf(int variant) {
    return detail.getOrDefault(variant, 0);
  }

  /** Empty if the words are a mere condition. */
  static Optional<Scope> of(String words, List<Orderable> parts, Title title) {
    String upper = words.toUpperCase(Locale.ROOT);
    String folded = FoldedText.of(words);
    Map<Integer, Integer> detail = new HashMap<>();
    List<BitSet> tests =
        Stream.of(
                byNumber(words, parts, title, detail),
                byPackage(upper, folded, parts, title),
                byGrade(folded, parts))
            .flatMap(Optional::stream)
            .toList();
    if (tests.isEmpty()) {
      return bySuffix(upper, parts, title).map(found -> new Scope(found, detail));
    }
    BitSet found = tests.stream().reduce(tests.get(0), Scope::both);
    if (OTHERS.isIn(folded) && tests.size() == 1) {
      found.flip(0, parts.size());
    }
    return Optional.of(new Scope(found, detail));
  }

  private static Optional<BitSet> byNumber(
      String words, List<Orderable> parts, Title title, Map<Integer, Integer> detail) {
    List<Numbers.Range> ranges = Numbers.rangesIn(words);
    BitSet all = those(parts, part -> ranges.stream().anyMatch(range -> range.holds(part.plain)));
    boolean named = !all.isEmpty();
    for (String number : title.numbersIn(words)) {
      BitSet found = numbered(number, parts);
      named |= !found.isEmpty() || title.resembles(number);
      all.or(found);
      int length = OrderNumber.plain(number.replaceAll("x|X{2,}", "")).length();
      found.stream().forEach(i -> detail.merge(i, length, Math::max));
    }
    return named ? Optional.of(all) : Optional.empty();
  }

  /** A package's letters may stand where the words have a hyphen, and a maker's before them. */
  private static BitSet numbered(String number, List<Orderable> parts) {
    String body =
        Stream.of(number.replaceAll("x+|X{2,}|(?<=\\d)X", "-*-").split("-", -1))
            .filter(piece -> !piece.isEmpty())
            .map(piece -> piece.equals("*") ? ".{0,4}" : Pattern.quote(OrderNumber.plain(piece)))
            .collect(Collectors.joining("(?:[A-Z]+\\d?|)-?"));
    String whole = body + "(?!(?<=\\d)\\d)";
    String unprefixed = whole.replaceFirst("^\\\\Q[A-Z]{1,3}(?=\\d\\d[A-Z]+\\d)", "\\\\Q");
    String plain = OrderNumber.plain(number);
    return Stream.<Predicate<Orderable>>of(
            starting("[A-Z]{0,3}" + unprefixed),
            starting(body),
            starting(".{1,5}" + whole),
            part -> OrderNumber.begins(OrderNumber.unpacked(number), part.plain),
            part -> part.number.endsWith("*") && OrderNumber.fills(part.number, plain),
            part ->
                part.number.endsWith("*")
                    && plain.startsWith(OrderNumber.plain(part.number.replaceFirst("\\*.*", ""))))
        .map(test -> those(parts, test))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElseGet(BitSet::new);
  }

  private static Predicate<Orderable> starting(String regex) {
    Pattern pattern = Pattern.compile(regex);
    return part -> pattern.matcher(part.plain).lookingAt();
  }

  private static Optional<BitSet> byPackage(
      String upper, String folded, List<Orderable> parts, Title title) {
    if (parts.stream().allMatch(part -> part.housing == null)) {
      return Optional.empty();
    }
    List<PackageName> names = PackageName.allIn(upper);
    // A lone "D" or "N" is a package only among such codes, or beside a package's name.
    boolean mayBeCodes =
        !names.isEmpty()
            || upper.contains("PACKAGE")
            || (CODES.matcher(upper).matches() && !upper.contains("="));
    List<String> codes =
        mayBeCodes
            ? Stream.of(upper.split("[^A-Z\\d]+", -1)).filter(WORD.asMatchPredicate()).toList()
            : List.of();
    BitSet coded = housed(parts, housing -> codes.contains(housing.code()));
    BitSet named = new BitSet();
    names.forEach(name -> named.or(named(name, parts)));
    if (!coded.isEmpty() && names.size() <= codes.size() / 2 + 1) {
      return Optional.of(coded);
    }
    named.or(coded);
    // A code that no table gives still leads the ending of its numbers, as R5A in EX2112R5A-1.8.
    BitSet ended =
        those(
            parts,
            part ->
                codes.stream()
                    .anyMatch(
                        code -> code.length() > 1 && hasCode(title.ending(part.plain), code)));
    if (!names.isEmpty()) {
      if (names.size() == 1 && ended.intersects(named)) {
        named.and(ended);
      }
      return Optional.of(named);
    }
    String spelling = OrderNumber.plain(upper.replace("PACKAGE", ""));
    List<String> words = List.of(upper.split("[^A-Z]+", -1));
    ended.or(
        housed(
            parts,
            each ->
                OrderNumber.plain(each.name().name()).equals(spelling)
                    || (each.name().family().sized()
                        && words.contains(each.name().family().id()))));
    if (!ended.isEmpty()) {
      return Optional.of(ended);
    }
    return PIN_COUNT
        .first(folded)
        .map(at -> those(parts, part -> part.pins() == Integer.parseInt(at.group(1))))
        .filter(found -> !found.isEmpty());
  }

  private static boolean hasCode(String ending, String code) {
    return ending.startsWith(code)
        && ending.substring(code.length()).matches("(?:[^A-Z].*|T?R.*)?");
  }

  /** A bare SOT-23 is the one of three pins, if the sheet has that. A spelling picks its like. */
  private static BitSet named(PackageName name, List<Orderable> parts) {
    String spelling = OrderNumber.plain(name.name());
    return Stream.<Predicate<Housing>>of(
            each ->
                each.name().mayBe(name)
                    && each.name().likelyPins() == name.likelyPins()
                    && (each.name().family().sized()
                        ? OrderNumber.plain(each.name().name()).equals(spelling)
                        : each.name().family().pad() == name.family().pad()),
            each -> each.name().mayBe(name),
            each ->
                PackageName.allIn(each.words()).stream()
                    .anyMatch(alias -> alias.withPins(each.name().pins()).mayBe(name)),
            each -> name.pins() == 0 && OrderNumber.plain(each.name().name()).startsWith(spelling))
        .map(test -> housed(parts, test))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElseGet(BitSet::new);
  }

  private static Optional<BitSet> byGrade(String folded, List<Orderable> parts) {
    Optional<BitSet> found = Optional.empty();
    if (Facts.ADJUSTABLE.isIn(folded) && !folded.contains("fixed")) {
      found = Optional.of(those(parts, part -> !part.facts.containsKey(Key.OUTPUT_VOLTAGE)));
    } else if (COMMERCIAL.isIn(folded)) {
      found = Optional.of(rated(parts, 0));
    } else if (INDUSTRIAL.isIn(folded)) {
      found = Optional.of(rated(parts, -40));
    } else if (MILITARY.isIn(folded)) {
      found = Optional.of(rated(parts, -55));
    }
    return found.filter(set -> !set.isEmpty());
  }

  private static BitSet rated(List<Orderable> parts, double coldest) {
    return those(
        parts,
        part ->
            Optional.ofNullable(part.facts.get(Key.RATING_OPERATING_TEMP))
                .map(Reading::bounds)
                .map(Bounds::min)
                .filter(min -> min.constant() == coldest)
                .isPresent());
  }

  /** As in "B version" or "C suffix". */
  private static Optional<BitSet> bySuffix(String upper, List<Orderable> parts, Title title) {
    String letters =
        upper.replaceAll("\\b(?:SUFFIX|VERSIONS?|GRADE|TYPE|SERIES|ONLY)\\b|型|版本|[\\s\"“”-]", "");
    return Optional.of(letters)
        .filter(each -> each.matches("[A-Z]{1,2}"))
        .map(each -> those(parts, part -> title.ending(part.plain).startsWith(each)))
        .filter(found -> !found.isEmpty());
  }

  private static BitSet housed(List<Orderable> parts, Predicate<Housing> test) {
    return those(parts, part -> part.housing != null && test.test(part.housing));
  }

  static BitSet both(BitSet one, BitSet other) {
    BitSet both = (BitSet) one.clone();
    both.and(other);
    return both;
  }

  static BitSet those(List<Orderable> parts, Predicate<Orderable> test) {
    BitSet found = new BitSet();
    IntStream.range(0, parts.size()).filter(i -> test.test(parts.get(i))).forEach(found::set);
    return found;
  }
}
