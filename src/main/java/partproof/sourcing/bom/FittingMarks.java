package partproof.sourcing.bom;

import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.input.table.Heading;
import partproof.part.DataFile;

/** What a cell says of fitting a part. In doubt a part is fitted, so that its limits count. */
final class FittingMarks {
  private static final Map<String, String> WORDS =
      DataFile.rows(FittingMarks.class, "marks.tsv").stream()
          .collect(Collectors.toMap(row -> row.get(0), row -> row.get(1)));

  private static final String MARK = words("SHORT") + "|" + words("OMIT");
  private static final Pattern SHORT = pattern(words("SHORT"));
  private static final Pattern OMITTED = pattern("[(\\[]?(?:" + MARK + "|nc)[)\\]]?[.!。]?");
  private static final Pattern YES = pattern(words("YES"));
  private static final Pattern NO = pattern(words("NO"));
  private static final Pattern FIT = pattern(words("FIT"));
  private static final Pattern NEGATION = pattern(words("NEGATION") + "|" + words("EXCLUDED"));
  private static final Pattern CONDITION = pattern("\\b(?:" + words("CONDITION") + ")\\b");
  private static final Pattern LEADING = pattern("[(\\[]?(" + MARK + ")([ ():\\]/_,].*)");
  private static final Pattern TRAILING = pattern("(.*?[ (\\[/_,-])(" + MARK + ")[)\\]]?");
  private static final Pattern SET_APART = pattern("^ ?[-–():\\]/_,]|[-–(\\[/_,:] ?$");
  private static final Pattern FIGURES = pattern("(?: ?+(?=\\S*\\d)\\S++){1,9} ?");

  /** "NC" counts only beside a passive's value: on a switch it is "normally closed". */
  private static final Pattern NOT_CONNECTED =
      pattern(
          "%1$s ?[-/(_]nc\\)?|nc ?[-/(_]%1$s\\)?"
              .formatted("\\d[\\d.]*[rkmunpµΩ]?(?:hz|[fhΩ])?\\d*"));

  /** What a cell under a heading such as DNP or Populate comes to. */
  enum Answer {
    BLANK,
    FITTED,
    OMITTED,
    UNCLEAR
  }

  private FittingMarks() {}

  /** Whether the cell is a mark such as DNP, and nothing else. */
  static boolean omits(String cell) {
    return OMITTED.matcher(Heading.plain(cell)).matches();
  }

  /** As {@link #omits}, under a heading that is not known: there "NC" may be a contact's state. */
  static boolean saysDnp(String cell) {
    return omits(cell) && !cell.equalsIgnoreCase("NC");
  }

  /** Whether it says in words that a part is fitted or not, whatever its heading. */
  static boolean isWord(String cell) {
    return omits(cell) || FIT.matcher(cell).matches();
  }

  /** As in {@code 10k (DNP)}, but not a sentence such as "Do not place near the antenna". */
  static boolean omitsBesideAValue(String cell) {
    String text = Heading.plain(cell);
    Matcher leading = LEADING.matcher(text);
    Matcher trailing = TRAILING.matcher(text);
    return NOT_CONNECTED.matcher(text).matches()
        || (leading.matches() && standsAlone(leading.group(1), leading.group(2)))
        || (trailing.matches() && standsAlone(trailing.group(2), trailing.group(1)));
  }

  private static boolean standsAlone(String mark, String rest) {
    return !CONDITION.matcher(rest).find()
        && (SHORT.matcher(mark).matches()
            || SET_APART.matcher(rest).find()
            || FIGURES.matcher(rest).matches());
  }

  /** {@code yesOmits} is true under a heading such as DNP, and false under Populate. */
  static Answer answer(String cell, boolean yesOmits) {
    String text = Heading.plain(cell);
    if (isBlank(text)) {
      return Answer.BLANK;
    }
    boolean yes = YES.matcher(text).matches();
    if (yes || NO.matcher(text).matches()) {
      return yes == yesOmits ? Answer.OMITTED : Answer.FITTED;
    }
    if (omits(text) || omitsBesideAValue(text) || text.matches("(?i)excluded?")) {
      return Answer.OMITTED;
    }
    if (FIT.matcher(text).matches()) {
      return Answer.FITTED;
    }
    return yesOmits && NEGATION.matcher(text).matches() ? Answer.OMITTED : Answer.UNCLEAR;
  }

  /** Empty, or what people write for nothing. */
  static boolean isBlank(String cell) {
    return cell.chars().allMatch(c -> "-~–—/?".indexOf(c) >= 0)
        || Stream.of("n/a", "na", "none", "tbd").anyMatch(cell::equalsIgnoreCase);
  }

  private static String words(String kind) {
    return Objects.requireNonNull(WORDS.get(kind));
  }

  private static Pattern pattern(String expression) {
    return Pattern.compile(expression, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }
}
