package partproof.datasheet.table;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;

/** Names the variant that a column, a row or a caption is about, where one sheet covers several. */
public final class ColumnVariants {
  private static final Words WORDS = Words.of(ColumnVariants.class);
  private static final Phrase PART_OR_SPEED =
      WORDS.compile(
          "{variant_code}(?![.\\dμ])|{speed_mode}|^(?:{type_number}[,/ ]*)+$|^[a-z]{1,6}\\d{1,2}[a-z]{0,4}$|{grade}");
  private static final Phrase PART =
      WORDS.compile("(?:for )?(?:types? )?({variant_code}|\\d\\d[a-z]{1,5}\\d[a-z\\d]*)(?: only)?");
  private static final Phrase TYPE = WORDS.compile("{type_number}|\\b(?:54|74)a?hct?\\b");
  private static final Phrase TAG = WORDS.compile("^(?:for )?{type_number}|{grade}");

  /** A narrow column breaks its number over two lines: "SS 34". */
  private static final Phrase WRAPPED =
      WORDS.compile("(?!note|fig|typ|m(?:in|ax))\\d?[a-z]{1,4} \\d{2,5}[a-z]{0,3}");

  private static final int MAX_LENGTH = 40;

  private ColumnVariants() {}

  static String namedIn(String header) {
    return PART_OR_SPEED
        .first(WRAPPED.is(header) ? header.replace(" ", "") : header)
        .map(at -> upper(at.group()))
        .orElse(header.contains("=") ? Row.cut(header, MAX_LENGTH) : "");
  }

  /** The part number that a cell or a subheading consists of, or the empty string. */
  public static String partIn(String cell) {
    return PART.is(cell) ? upper(PART.first(cell).orElseThrow().group(1)) : "";
  }

  /** The part numbers in a heading such as "Electrical characteristics of the LM7805". */
  public static String typesIn(String heading) {
    return upper(
        TYPE.all(heading.replaceFirst("[(=@].*", "")).stream()
            .map(MatchResult::group)
            .collect(Collectors.joining(", ")));
  }

  /** Whether a row's cell says which types, packages or grade the row is for. */
  static boolean isTag(String cell) {
    return !cell.contains("=") && TAG.isIn(cell);
  }

  /** The micro sign of "µA7805" has no capital that a part number would use. */
  private static String upper(String folded) {
    return folded.replace('μ', 'u').toUpperCase(Locale.ROOT);
  }
}
