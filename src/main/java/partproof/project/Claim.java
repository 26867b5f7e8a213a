package partproof.project;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.board.circuit.PartNumbers;
import partproof.part.Category;
import partproof.part.OrderNumber;
import partproof.text.Message;

/** Why a sheet is that of a number, the surest reason first. A near number is none of these. */
enum Claim {
  /** It lists the number among those that can be ordered. */
  VARIANT,
  OWN_NUMBER,
  /** Its file is named after the distributor's code. */
  ORDER_CODE,
  /** Its title or a running head has the number. */
  TITLE,
  /** The number is of the sheet's family, and its text prints it. */
  TEXT,
  /** The number is the sheet's with a suffix, as for a package or a grade. */
  SUFFIX,
  FILE_NAME;

  private static final Pattern WILDCARD = Pattern.compile("(?<=.{3})(?:x+|X{2,}|(?<=\\d)X$)");
  private static final Pattern LEADING_LETTERS = Pattern.compile("\\d?[A-Z]+");
  private static final Pattern MAKERS_NAME = Pattern.compile("^[A-Za-z]{3,}[-_](?=[A-Za-z].{7})");
  private static final int LONGEST_SUFFIX = 8;

  /** After a processor's number, a longer one usually means a module or another chip. */
  private static final int LONGEST_PROCESSOR_SUFFIX = 3;

  /** What file names add after a number without meaning another part. */
  private static final String FILLER =
      "(?:data-?sheets?|ds\\d*|spec\\w*|(?:user)?manual|rev\\w*|v(?:er)?\\d\\w*|en|cn|zh|C\\d{4,}|\\d{6,})(?![a-z\\d])";

  static Optional<Claim> of(FiledSheet filed, String number) {
    Sheet sheet = filed.sheet();
    boolean named = isNamedAfter(filed, number);
    if (named && PartNumbers.isOrderCode(number)) {
      return Optional.of(ORDER_CODE);
    }
    if (!named && !sheet.mayName(PartNumbers.key(number))) {
      return Optional.empty();
    }
    List<String> keys = PartNumbers.keys(number);
    if (sheet.part().offers(number)) {
      return Optional.of(VARIANT);
    }
    if (anyIs(sheet.names(), keys)) {
      return Optional.of(anyIs(sheet.own(), keys) ? OWN_NUMBER : TITLE);
    }
    // A pixel's suffix means another body, with other pins and often other timing.
    if (Category.of(sheet.whole()) == Category.PIXEL) {
      return Optional.of(FILE_NAME).filter(claim -> named && sheet.own().isEmpty());
    }
    boolean printed = keys.stream().anyMatch(sheet.printed()::contains);
    String key = keys.get(keys.size() - 1);
    List<String> stems = sheet.names().stream().flatMap(name -> stem(name, key).stream()).toList();
    if (printed && (!stems.isEmpty() || isOfSeries(sheet, key) || beginsAVariant(sheet, key))) {
      return Optional.of(TEXT);
    }
    if (stems.stream()
        .anyMatch(stem -> isSuffixed(sheet, stem, number) || isSibling(sheet, stem, key))) {
      return Optional.of(SUFFIX);
    }
    // A file's name is believed unless the sheet calls itself something else.
    boolean agrees =
        printed
            || sheet.own().isEmpty()
            || anyIs(sheet.own(), PartNumbers.keys(MAKERS_NAME.matcher(number).replaceFirst("")))
            || sheet.own().stream().anyMatch(own -> own.startsWith(number + "-"));
    return Optional.of(FILE_NAME).filter(claim -> named && agrees);
  }

  /** Whether it leaves no doubt, so that pads which disagree are the board's fault. */
  boolean isSure() {
    return compareTo(ORDER_CODE) <= 0;
  }

  /** Of a list such as "EX100 in a.pdf and EX200 in b.pdf". */
  Message why(Message matches) {
    return switch (this) {
      case VARIANT -> Message.of("project:claim.sheet_lists_number_among", matches);
      case OWN_NUMBER, TITLE -> Message.of("project:claim.sheet_title_names_part", matches);
      case ORDER_CODE -> Message.of("project:claim.file_named_after_order_2", matches);
      case TEXT -> Message.of("project:claim.sheet_title_names_family", matches);
      case SUFFIX -> Message.of("project:claim.number_one_sheet_title", matches);
      case FILE_NAME -> Message.of("project:claim.file_named_after_part", matches);
    };
  }

  private static boolean anyIs(List<String> names, List<String> keys) {
    return names.stream().flatMap(name -> PartNumbers.keys(name).stream()).anyMatch(keys::contains);
  }

  /** The start of the key that a name such as LM75B or SCD4x stands for. */
  private static Optional<String> stem(String name, String key) {
    List<String> pieces = Stream.of(WILDCARD.split(name, -1)).map(PartNumbers::key).toList();
    Matcher start = Pattern.compile(String.join(".{1,3}?", pieces)).matcher(key);
    return start.lookingAt() ? Optional.of(start.group()) : Optional.empty();
  }

  /** A title such as "1N4001 thru 1N4007" covers the numbers between. */
  private static boolean isOfSeries(Sheet sheet, String key) {
    Matcher letters = LEADING_LETTERS.matcher(key);
    List<String> ends =
        sheet.names().stream()
            .flatMap(name -> Stream.of(name.split("-", -1)))
            .map(PartNumbers::key)
            .toList();
    return letters.lookingAt()
        && ends.stream()
                .filter(end -> end.regionMatches(0, key, 0, letters.end() + 1))
                .distinct()
                .count()
            > 1;
  }

  /** As a value does that leaves the package open. */
  private static boolean beginsAVariant(Sheet sheet, String key) {
    return sheet.whole().variants().stream()
        .anyMatch(variant -> OrderNumber.begins(key, PartNumbers.key(variant.mpn())));
  }

  /** A listed number but for one character of its suffix, as another revision of the die is. */
  private static boolean isSibling(Sheet sheet, String stem, String key) {
    return sheet.whole().variants().stream()
        .map(variant -> PartNumbers.key(variant.mpn()))
        .filter(listed -> listed.length() == key.length() && listed.startsWith(stem))
        .anyMatch(
            listed -> {
              int at = Arrays.mismatch(listed.toCharArray(), key.toCharArray());
              return at > stem.length() && listed.endsWith(key.substring(at + 1));
            });
  }

  /** The sheet must print the number up to the suffix, which cannot go on with a digit. */
  private static boolean isSuffixed(Sheet sheet, String stem, String number) {
    Category category = Category.of(sheet.whole());
    int longest =
        category == Category.MCU || category == Category.MODULE
            ? LONGEST_PROCESSOR_SUFFIX
            : LONGEST_SUFFIX;
    for (int end = number.length() - 1; end > 0; end--) {
      String start = PartNumbers.key(number.substring(0, end));
      boolean inDigits =
          Character.isDigit(number.charAt(end - 1)) && Character.isDigit(number.charAt(end));
      if (!inDigits && start.startsWith(stem) && sheet.printed().contains(start)) {
        return PartNumbers.key(number).length() - start.length() <= longest;
      }
    }
    return false;
  }

  /** A maker's name may stand before the number, in the design or in the file's name. */
  private static boolean isNamedAfter(FiledSheet filed, String number) {
    String key = PartNumbers.key(MAKERS_NAME.matcher(number).replaceFirst(""));
    if (!filed.nameKey().contains(key)) {
      return false;
    }
    String before = "(?:^|[_ (]|(?<![a-z\\d])[a-z]{3,}-)(?:[a-z]{1,2}(?=74))?";
    String after = "(?:$|[ )]|[-_.]" + FILLER + "|_(?!\\d{4}$))";
    return Pattern.compile("(?i)" + before + String.join("[-_. ]?", key.split("", 0)) + after)
        .matcher(ProjectFiles.stem(filed.path()))
        .find();
  }
}
