package partproof.project;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.part.Category;
import partproof.part.Key;
import partproof.part.OrderNumber;
import partproof.text.Message;

/** Why a sheet is that of a number, the surest reason first. A near number is none of these. */
enum Claim {
  /** It lists the number among those that can be ordered. */
  VARIANT,
  /** The number is its own, or in its title. */
  TITLE,
  /** Its file is named after the distributor's code. */
  ORDER_CODE,
  /** The number is of the family that its title names, and its text prints it. */
  TEXT,
  /** The number is its own with a suffix, as for a package or a grade. */
  SUFFIX,
  FILE_NAME;

  /** Each maker puts its own letters before the standard logic numbers. */
  private static final Pattern MAKERS_PREFIX =
      Pattern.compile("^(?:SN|MC|MM|CD|TC|NL|M)(?=74[A-Z]+\\d)");

  private static final Pattern WILDCARD = Pattern.compile("(?<=.{3})(?:x+|X{2,}|(?<=\\d)X$)");
  private static final Pattern LEADING_LETTERS = Pattern.compile("\\d?[A-Z]+");
  private static final int LONGEST_SUFFIX = 8;

  /** What file names add after a number without meaning another part. */
  private static final String FILLER =
      "(?:data-?sheets?|ds\\d*|spec\\w*|(?:user)?manual|rev\\w*|v(?:er)?\\d\\w*|en|cn|zh|C\\d{4,}|\\d{6,})(?![a-z\\d])";

  static Optional<Claim> of(Sheet sheet, String path, String number) {
    if (Numbers.isOrderCode(number) && isNamedAfter(path, number)) {
      return Optional.of(ORDER_CODE);
    }
    List<String> keys = Numbers.keys(number).stream().map(Claim::unbranded).toList();
    if (sheet.part().offers(number)) {
      return Optional.of(VARIANT);
    }
    if (sheet.names().stream()
        .flatMap(name -> Numbers.keys(name).stream())
        .anyMatch(name -> keys.contains(unbranded(name)))) {
      return Optional.of(TITLE);
    }
    // A pixel's suffix means another body, with other pins and often other timing.
    boolean pixel = Category.isAddressable(sheet.whole());
    boolean printed = Numbers.keys(number).stream().anyMatch(sheet.printed()::contains);
    String key = keys.get(keys.size() - 1);
    List<String> stems = sheet.names().stream().flatMap(name -> stem(name, key).stream()).toList();
    if (printed && !pixel && (!stems.isEmpty() || isOfSeries(sheet, key))) {
      return Optional.of(TEXT);
    }
    if (!pixel && stems.stream().anyMatch(stem -> isSuffixed(sheet, stem, key))) {
      return Optional.of(SUFFIX);
    }
    boolean nameless = sheet.whole().parameter(Key.MPN).isEmpty();
    return isNamedAfter(path, number) && (printed || nameless)
        ? Optional.of(FILE_NAME)
        : Optional.empty();
  }

  /** Whether the sheet's own words leave no doubt, so that the board's pads need not agree. */
  boolean isSure() {
    return compareTo(ORDER_CODE) <= 0;
  }

  Message why(String number) {
    return switch (this) {
      case VARIANT -> Message.of("project:claim.lists_among_orderable_numbers", number);
      case TITLE -> Message.of("project:claim.title_names", number);
      case ORDER_CODE -> Message.of("project:claim.file_named_after_order", number);
      case TEXT -> Message.of("project:claim.title_names_family_text", number);
      case SUFFIX -> Message.of("project:claim.number_title_suffix", number);
      case FILE_NAME -> Message.of("project:claim.file_named_after", number);
    };
  }

  private static String unbranded(String key) {
    return MAKERS_PREFIX.matcher(key).replaceFirst("");
  }

  /** The start of the key that a name such as LM75B or SCD4x stands for. */
  private static Optional<String> stem(String name, String key) {
    List<String> pieces = Stream.of(WILDCARD.split(name, -1)).map(Numbers::key).toList();
    Matcher start = Pattern.compile(unbranded(String.join(".{1,3}?", pieces))).matcher(key);
    return start.lookingAt()
            && (pieces.size() > 1 || name.endsWith("00") || hasBreak(start.group(), key))
        ? Optional.of(start.group())
        : Optional.empty();
  }

  /** SS32 does not begin SS320. AMS1117 begins AMS111733, whose digits were parted by a sign. */
  private static boolean hasBreak(String start, String key) {
    return OrderNumber.begins(start, key) || key.length() - start.length() > 1;
  }

  /** A title such as "1N4001 thru 1N4007" covers the numbers between. */
  private static boolean isOfSeries(Sheet sheet, String key) {
    Matcher letters = LEADING_LETTERS.matcher(key);
    return letters.lookingAt()
        && sheet.names().stream()
                .map(Numbers::key)
                .filter(name -> name.regionMatches(0, key, 0, letters.end() + 1))
                .distinct()
                .count()
            > 1;
  }

  /** The text must print the number up to the suffix, unless the title has all of that. */
  private static boolean isSuffixed(Sheet sheet, String stem, String key) {
    Category category = Category.of(sheet.whole());
    boolean family = category == Category.MCU || category == Category.MODULE;
    for (int end = key.length() - 1; end >= stem.length(); end--) {
      String start = key.substring(0, end);
      boolean known =
          sheet.printed().contains(start)
              || sheet.names().stream().map(Numbers::key).anyMatch(start::equals);
      if (known) {
        return key.length() - end <= (family ? 3 : LONGEST_SUFFIX);
      }
    }
    return false;
  }

  /** A maker's name may stand before the number, in the design or in the file's name. */
  private static boolean isNamedAfter(String path, String number) {
    String bare = number.replaceFirst("^[A-Za-z]{3,}[-_](?=[A-Za-z].{7})", "");
    String spelt = String.join("[-_. ]?", Numbers.key(bare).split("", 0));
    return Pattern.compile(
            "(?i)(?:^|[_ (]|(?<![a-z\\d])[a-z]{3,}-)"
                + spelt
                + "(?:$|[ )]|[-_.]"
                + FILLER
                + "|_(?!\\d{4}$))")
        .matcher(ProjectFiles.stem(path))
        .find();
  }
}
