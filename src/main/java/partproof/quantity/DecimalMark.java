package partproof.quantity;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How to take a number such as 1.250 or 1,250, whose mark may be decimal or group thousands. */
public enum DecimalMark {
  POINT,
  COMMA,
  /** In a file whose other numbers do not tell. Both spellings are refused. */
  UNKNOWN,
  /** In an option or a form. A point is decimal, as Partproof prints it; 1,250 is refused. */
  USUAL;

  private static final Pattern MARKED = Pattern.compile("[.,]?+\\d[\\d.,]*(?<=\\d)");

  /** The mark that a file's numbers prove; unknown if they prove neither, or both. */
  public static DecimalMark of(Stream<String> cells) {
    List<DecimalMark> proven =
        cells
            .flatMap(cell -> MARKED.matcher(Numbers.plain(cell)).results())
            .map(MatchResult::group)
            .map(DecimalMark::provenBy)
            .filter(mark -> mark != UNKNOWN)
            .distinct()
            .toList();
    return proven.size() == 1 ? proven.get(0) : UNKNOWN;
  }

  /** The only mark under which the digits are a number, or unknown. */
  public static DecimalMark provenBy(String digits) {
    boolean point = Numbers.written(digits, POINT).isPresent();
    boolean comma = Numbers.written(digits, COMMA).isPresent();
    return point == comma ? UNKNOWN : point ? POINT : COMMA;
  }
}
