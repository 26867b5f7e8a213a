package partproof.sourcing.bom;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.report.References;
import partproof.text.Text;

/** Lists of reference designators, as people write them. */
public final class Designators {
  /** More than any board has. */
  static final int MAX = 200_000;

  private static final Pattern RANGE_SIGN =
      Pattern.compile("(?<=\\d) ?(?:[\\p{Pd}~〜至]|\\.{2,3}| TO | THRU ) ?(?=[A-Z$_]*\\d)");
  private static final Pattern RANGE = Pattern.compile("(.*\\D)(\\d{1,6})-(?:\\1)?(\\d{1,6})");
  private static final Pattern SHORTHAND = Pattern.compile("\\d{1,4}(?:-\\d{1,4})?");
  private static final Pattern REGULAR =
      Pattern.compile("[A-Z][A-Z$_]{0,9}\\d{1,4}[A-Z]?(?:[-_.][A-Z$_]*\\d+|_[A-Z]{1,9})?");

  /** With the letters that every tool uses, and fewer digits than a part number has. */
  private static final Pattern USUAL =
      Pattern.compile(
          "(?:[CDFJKLPQRSTUXY]|BT|BZ|CN|FB|IC|JP|LED|RN|SW|TP)\\d{1,3}(?:-[A-Z]*\\d{1,3})?");

  /** A remark in brackets, or the "and" of a list. */
  private static final Pattern FILLER = Pattern.compile("(?<=\\d) ?(?:\\([^()]{0,60}\\)|&|AND )");

  /** "D1 (D2, D3)" lists more of a kind, where "LED1 (D13)" names a pin. */
  private static final Pattern MORE =
      Pattern.compile("(?<![A-Z])(([A-Z]{1,9})\\d{1,6}) ?\\((\\2\\d(?:\\2|[\\d, -]){0,200})\\)");

  /** As in "C 12". */
  private static final Pattern GAP =
      Pattern.compile("(?<=^[A-Z]{1,3}|[ ,;][A-Z]{1,3}) (?=\\d+(?![^ ,;-]))");

  /** KiBot's BOM of several boards writes prj0:C1. */
  private static final Pattern LABEL = Pattern.compile("[\\p{L}\\p{N}_.-]{1,30}:(?=[A-Z])");

  /** The commonest cell, which needs no tidying. */
  private static final Pattern SINGLE = Pattern.compile("[A-Z]+\\d+");

  private static final int MAX_LENGTH = 60;

  private Designators() {}

  /** In capitals, with ranges such as {@code D2-14} and {@code C1~C4} written out. */
  static List<String> parse(String cell) {
    List<String> all = new ArrayList<>();
    for (String listed : words(cell)) {
      if (listed.endsWith(":")) {
        continue;
      }
      String label = label(listed);
      String written = listed.replace(label, "");
      // "R1, 2, 5-7" gives the letters once.
      Matcher last = References.NUMBERED.matcher(all.isEmpty() ? "" : all.get(all.size() - 1));
      String word =
          SHORTHAND.matcher(written).matches() && last.matches()
              ? last.group(1) + written
              : written;
      Matcher range = RANGE.matcher(word);
      if (word.length() <= MAX_LENGTH
          && range.matches()
          && Integer.parseInt(range.group(2)) < Integer.parseInt(range.group(3))) {
        String first = range.group(2);
        for (int n = Integer.parseInt(first); n <= Integer.parseInt(range.group(3)); n++) {
          String number = String.valueOf(n);
          String zeros = "0".repeat(Math.max(0, first.length() - number.length()));
          all.add(label + range.group(1) + zeros + number);
        }
      } else {
        all.add(label + word);
      }
      if (all.size() > MAX) {
        throw tooMany();
      }
    }
    return all;
  }

  static BadInputException tooMany() {
    return new BadInputException(Text.of("sourcing.bom:designators.bom_more_than_limit", MAX));
  }

  /** Whether there are some, and each is letters and then a number. */
  static boolean areRegular(String cell) {
    return all(REGULAR, cell);
  }

  /** Whether they can be told for designators without a heading that says so. */
  static boolean areUsual(String cell) {
    return all(USUAL, cell);
  }

  private static boolean all(Pattern form, String cell) {
    List<String> words = words(cell);
    return !words.isEmpty()
        && words.stream().allMatch(word -> form.matcher(word.replace(label(word), "")).matches());
  }

  /** Of its board, with the colon; empty if it has none. */
  private static String label(String word) {
    Matcher label = LABEL.matcher(word);
    return label.lookingAt() ? label.group() : "";
  }

  /** "R1/R2" and "R1/2" are two designators, but "IN/L" and "I/O1" are one. */
  private static Stream<String> betweenSlashes(String word) {
    List<String> pieces = Stream.of(word.split("/", -1)).filter(p -> !p.isEmpty()).toList();
    return pieces.stream().allMatch(piece -> piece.chars().anyMatch(Character::isDigit))
        ? pieces.stream()
        : Stream.of(word);
  }

  private static List<String> words(String cell) {
    if (SINGLE.matcher(cell).matches()) {
      return List.of(cell);
    }
    String plain =
        Normalizer.normalize(cell, Normalizer.Form.NFKC)
            .toUpperCase(Locale.ROOT)
            .replaceAll("\\s+", " ");
    String listed = MORE.matcher(plain).replaceAll("$1 $3");
    String ranged =
        RANGE_SIGN
            .matcher(FILLER.matcher(listed).replaceAll(" ").replace("  ", " "))
            .replaceAll("-");
    return Stream.of(GAP.matcher(ranged).replaceAll("").split("[ ,;、|]+"))
        .flatMap(Designators::betweenSlashes)
        .toList();
  }
}
