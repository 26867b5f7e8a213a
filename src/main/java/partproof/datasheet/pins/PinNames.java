package partproof.datasheet.pins;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;

/** Tidies a pin's name, and shares out a cell such as {@code 1A to 4A} among several pins. */
final class PinNames {
  private static final int MAX_LENGTH = 160;
  private static final int MAX_WORDS = 4;
  private static final Words WORDS = Words.of(PinNames.class);
  private static final Phrase PLAIN = WORDS.compile("{plain_name}|{pad}");
  private static final Phrase UNCONNECTED = WORDS.compile("(?:n\\.? ?c\\.?|空脚?|悬空)");
  private static final Phrase PAD_AFTER = WORDS.compile("(?<=[a-z\\d])[ ,(]+(?:and )?{pad}\\)?$");
  private static final Pattern FOOTNOTES =
      Pattern.compile(
          "(?i) ?(?:\\(\\d\\d?(?:, ?\\d)*\\)|\\[\\d\\]|\\^(?:[\\d()]|, ?\\^?)+(?: \\d+$)?|\\(note ?\\d\\)|\\*+\\d$)");
  private static final Pattern LOOSE =
      Pattern.compile("(?:(?<! or) )?([/_]) ?|(?<=^V) (?=[A-Z]+$)|(?<=\\w-) ");
  private static final Pattern CHINESE = Pattern.compile(" ?\\(?\\p{IsHan}.*");
  private static final Pattern WORD = Pattern.compile("[a-z]{4}");
  private static final Pattern SYMBOL = Pattern.compile("[\\p{Graph} …、µ‾\\u0305]*[A-Za-z].*");
  private static final Pattern BUS =
      Pattern.compile("(.+?) ?[\\[<](\\d\\d?)(?::|\\.\\.|-)(\\d\\d?)[\\]>]");
  private static final Pattern RANGE =
      Pattern.compile("(.*\\d.*?) ?(?:~|-| to |\\.{2,3}|至) ?(.*\\d.*)");
  private static final Pattern LETTERS = Pattern.compile("(\\w*)([A-Z]) ?(?:~|-| to ) ?\\1([A-Z])");

  /** A port's other functions may be stacked under its name. */
  private static final Pattern STACKED =
      Pattern.compile("^(P\\d\\.\\d+|P[A-K]\\d+) (?=[A-Z]\\w+$)");

  private static final Set<String> NO_FUNCTION = Set.of("", "i", "o", "in", "out");
  private static final Pattern MARKS = Pattern.compile("[^\\p{L}\\d+-]");
  private static final Pattern DASH = Pattern.compile("[\\p{Pd}−]");
  private static final Pattern BETWEEN_FUNCTIONS = Pattern.compile("[/,(]|-(?=\\w\\w)");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,3}");

  private PinNames() {}

  static String tidy(String printed) {
    String name =
        FOOTNOTES
            .matcher(
                DASH.matcher(Normalizer.normalize(printed, Normalizer.Form.NFKC)).replaceAll("-"))
            .replaceAll("")
            .strip();
    String folded = name.toLowerCase(Locale.ROOT);
    if (UNCONNECTED.is(folded)) {
      return "NC";
    }
    if (PLAIN.is(folded)) {
      return name;
    }
    name = name.substring(0, PAD_AFTER.first(folded).map(at -> at.start()).orElse(name.length()));
    name = CHINESE.matcher(name.replace('至', '~')).replaceFirst("");
    return LOOSE.matcher(STACKED.matcher(name).replaceFirst("$1/")).replaceAll("$1");
  }

  /** Whether tidy text could be a name or a list of names, and not a description. */
  static boolean isName(String name) {
    return name.length() <= MAX_LENGTH
        && (isPlainWord(name)
            || (SYMBOL.matcher(name).matches()
                && Arrays.stream(name.split(" ")).filter(WORD.asPredicate()).count() < 2
                && (name.contains(",") || name.split(" ").length <= MAX_WORDS * 2)));
  }

  /** Whether it is written as symbols are, with no word in lower case. */
  static boolean isSymbol(String name) {
    return isName(name) && !WORD.matcher(name).find();
  }

  /** Whether it is a word such as "cathode", which small parts have in place of a symbol. */
  static boolean isPlainWord(String name) {
    return PLAIN.is(FoldedText.of(name));
  }

  /** A name for each of so many pins, or none if the cell does not settle which has which. */
  static List<String> shared(String name, int pins) {
    if (pins == 1) {
      return List.of(name);
    }
    List<String> listed = split(name, " ?[,、;] ?");
    if (listed.size() > 1) {
      return listed.size() == pins ? listed : List.of();
    }
    for (String separator : List.of("/", " ")) {
      List<String> parts = split(name, separator);
      if (parts.size() == pins && areSiblings(parts)) {
        return parts;
      }
    }
    // "LEDx" stands for names that the cell does not give.
    return name.matches(".*[A-Z][xn]|.*\\d.*~.*") ? List.of() : Collections.nCopies(pins, name);
  }

  private static List<String> split(String name, String separator) {
    return Arrays.stream(name.split(separator)).flatMap(PinNames::expanded).toList();
  }

  /** OUTR/OUTG are two pins, where GND/VSS is two names for each. */
  private static boolean areSiblings(List<String> names) {
    String first = names.get(0);
    return names.stream()
        .allMatch(
            name ->
                (name.length() == first.length()
                        && (first.length() > 1 || names.size() > 2)
                        && IntStream.range(0, name.length())
                                .filter(i -> name.charAt(i) != first.charAt(i))
                                .count()
                            <= 1)
                    || (!first.isEmpty() && stem(name).equals(stem(first))));
  }

  private static String stem(String name) {
    return NUMBER.matcher(name).replaceAll("0");
  }

  private static Stream<String> expanded(String name) {
    Matcher bus = BUS.matcher(name);
    if (bus.matches()) {
      return run(Integer.parseInt(bus.group(2)), Integer.parseInt(bus.group(3)))
          .mapToObj(n -> bus.group(1) + n);
    }
    Matcher letters = LETTERS.matcher(name);
    if (letters.matches()) {
      return run(letters.group(2).charAt(0), letters.group(3).charAt(0))
          .mapToObj(letter -> letters.group(1) + (char) letter);
    }
    Matcher range = RANGE.matcher(name);
    if (!range.matches()) {
      return Stream.of(name);
    }
    String first = range.group(1);
    String last =
        NUMBER.matcher(range.group(2)).matches()
            ? first.replaceFirst("\\d+$", range.group(2))
            : range.group(2);
    List<Integer> from = numbers(first);
    List<Integer> to = numbers(last);
    if (!stem(first).equals(stem(last)) || from.equals(to)) {
      return Stream.of(name);
    }
    int steps =
        IntStream.range(0, from.size()).map(i -> Math.abs(to.get(i) - from.get(i))).max().orElse(0);
    return IntStream.rangeClosed(0, steps)
        .mapToObj(
            step -> {
              var numbers =
                  IntStream.range(0, from.size())
                      .map(i -> from.get(i) + step * Integer.signum(to.get(i) - from.get(i)))
                      .iterator();
              return NUMBER
                  .matcher(first)
                  .replaceAll(at -> padded(numbers.nextInt(), at.group(), last));
            });
  }

  /** P00 to P07 keeps its noughts. */
  private static String padded(int number, String first, String last) {
    boolean noughts = first.startsWith("0") || last.matches(".*\\D0\\d.*");
    String digits = String.valueOf(number);
    return "0".repeat(noughts ? Math.max(0, first.length() - digits.length()) : 0) + digits;
  }

  private static List<Integer> numbers(String name) {
    return NUMBER.matcher(name).results().map(at -> Integer.valueOf(at.group())).toList();
  }

  /** Rising or falling, with both ends. */
  static IntStream run(int from, int to) {
    return IntStream.rangeClosed(0, Math.abs(to - from))
        .map(step -> from + step * Integer.signum(to - from));
  }

  /** Whether two spellings can name one pin: they share a function, bars and spaces aside. */
  static boolean agree(String one, String other) {
    return one.equals(other)
        || bare(one).equals(bare(other))
        || !Collections.disjoint(functions(one), functions(other));
  }

  /** Whether two spellings begin with the same function. */
  static boolean areOne(String one, String other) {
    List<String> first = functions(one).stream().limit(1).toList();
    return bare(one).equals(bare(other))
        || (!first.isEmpty() && first.equals(functions(other).stream().limit(1).toList()));
  }

  private static List<String> functions(String name) {
    return BETWEEN_FUNCTIONS
        .splitAsStream(name)
        .map(PinNames::bare)
        .filter(each -> !NO_FUNCTION.contains(each))
        .toList();
  }

  static String bare(String name) {
    return MARKS.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
