package partproof.part;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The variants that a number means.
 *
 * @param voltage the output that a number which is not listed spells
 */
record Choice(Kind kind, List<Variant> variants, Optional<Reading> voltage) {
  enum Kind {
    /** It is one of them, or leaves open which. */
    LISTED,
    /** It differs from them in its output voltage alone. */
    SIBLING,
    /** It may be none of them, so only what they all share holds for it. */
    UNLISTED
  }

  /** The most characters of a number that a scheme's known fields may leave unexplained. */
  private static final int MOST_UNEXPLAINED = 9;

  private static final int SHORTEST_STEM = 4;

  static Choice of(Datasheet sheet, String number) {
    List<Variant> all = sheet.variants();
    String plain = OrderNumber.plain(number);
    String unpacked = OrderNumber.unpacked(number);
    String own = OrderNumber.plain(ownName(sheet));
    List<Variant> begun = those(all, each -> OrderNumber.begins(plain, plainOf(each)));
    // A family's name is also the number of its adjustable part, and must not choose that.
    boolean isFamily =
        plain.equals(own)
            && sheet.parameter(Key.OUTPUT_VOLTAGE).isPresent()
            && begun.stream().anyMatch(each -> plainOf(each).startsWith(plain + "-"));
    if (plain.isEmpty() || isFamily) {
      return new Choice(Kind.LISTED, all, Optional.empty());
    }
    List<Variant> numbered = those(all, each -> !each.isPattern());
    Optional<List<Variant>> listed =
        Stream.<Predicate<Variant>>of(
                each -> each.isNumbered(number),
                each -> plainOf(each).equals(plain),
                each -> OrderNumber.plain(each.number()).equals(plain),
                each -> OrderNumber.unpacked(each.number()).equals(unpacked),
                // A small reel's T stands where the full reel has R.
                each -> plainOf(each).replaceFirst("(?<=[A-Z]{3})R$", "T").equals(plain))
            .map(test -> those(numbered, test))
            .filter(found -> !found.isEmpty())
            .findFirst();
    if (listed.isPresent() || plain.equals(own)) {
      return new Choice(
          Kind.LISTED, listed.orElse(begun.isEmpty() ? all : begun), Optional.empty());
    }
    List<Variant> decoded =
        OrderNumber.bestFitting(those(all, Variant::isPattern), Variant::mpn, number);
    if (!decoded.isEmpty()) {
      boolean whole = decoded.stream().allMatch(each -> isSpelt(each, number));
      return new Choice(whole ? Kind.LISTED : Kind.UNLISTED, decoded, Optional.empty());
    }
    if (!begun.isEmpty()) {
      return new Choice(Kind.LISTED, begun, Optional.empty());
    }
    List<Variant> unhoused = withAnyPackage(numbered, own, unpacked);
    if (!unhoused.isEmpty()) {
      return new Choice(Kind.LISTED, unhoused, Optional.empty());
    }
    return sibling(sheet, unpacked, Choice::isSameEnding)
        .orElseGet(
            () ->
                new Choice(
                    Kind.UNLISTED,
                    nearest(all, number),
                    sibling(sheet, unpacked, (given, other) -> true).flatMap(Choice::voltage)));
  }

  /** People leave out the package's letters, as in EX1117-3.3 for EX1117M3-3.3. */
  private static List<Variant> withAnyPackage(List<Variant> all, String family, String number) {
    if (family.isEmpty() || !number.startsWith(family + "-")) {
      return List.of();
    }
    Pattern housed =
        Pattern.compile(
            Pattern.quote(family)
                + "[A-Z]+(?:\\d-)?"
                + Pattern.quote(number.substring(family.length() + 1)));
    return those(all, each -> housed.matcher(OrderNumber.unpacked(each.number())).matches());
  }

  /** Whether the number has letters that may choose a package which none of its variants has. */
  boolean mayBeHousedOtherwise(Datasheet sheet, String number) {
    String options = OrderNumber.options(number);
    boolean several = sheet.variants().stream().map(Variant::packageName).distinct().count() > 1;
    return kind == Kind.UNLISTED
        && !options.isEmpty()
        && PackageName.of(number).isEmpty()
        && variants.stream()
            .noneMatch(
                each -> {
                  if (each.isPattern()) {
                    // Codes of digits alone are voltages.
                    return OrderNumber.fills(
                        each.mpn().replaceAll("\\*[\\d.]+(?=\\*)", ""), number);
                  }
                  String listed = OrderNumber.options(each.number());
                  // Beside other packages, D and DB are two, but what follows a hyphen is an
                  // option.
                  return (several && !listed.isEmpty())
                      ? listed.equals(options)
                          || number.toUpperCase(Locale.ROOT).startsWith(each.number() + "-")
                      : options.startsWith(listed) || listed.startsWith(options);
                });
  }

  /** Whether a catalogue may answer the number with this sheet. A bare start of numbers may not. */
  static boolean isOffered(Datasheet sheet, String storedAs, String number) {
    if (sheet.variants().isEmpty() || OrderNumber.plain(number).isEmpty()) {
      return false;
    }
    Choice choice = of(sheet, number);
    Variant first = choice.variants.get(0);
    String unpacked = OrderNumber.unpacked(number);
    if (choice.kind != Kind.LISTED) {
      return choice.kind == Kind.SIBLING;
    }
    return first.isPattern()
        || !OrderNumber.begins(unpacked, plainOf(first))
        || unpacked.equals(OrderNumber.unpacked(first.number()))
        || unpacked.equals(OrderNumber.unpacked(first.mpn()))
        || first.isNumbered(number)
        || Stream.of((ownName(sheet) + "/" + storedAs).split("/", -1))
            .map(name -> OrderNumber.plain(name.replaceFirst("(?:x+|X{2,}|00)[A-Z]?$", "")))
            .anyMatch(name -> !name.isEmpty() && unpacked.contains(name));
  }

  private static boolean isSpelt(Variant pattern, String number) {
    int unexplained = OrderNumber.plain(number).length() - plainOf(pattern).length();
    return (OrderNumber.fills(pattern.mpn(), number) && unexplained <= MOST_UNEXPLAINED)
        || OrderNumber.begins(OrderNumber.plain(number), plainOf(pattern));
  }

  /** Sheets list a few voltages as examples, each spelt in its number in tenths of a volt. */
  private static Optional<Choice> sibling(
      Datasheet sheet, String number, BiPredicate<String, String> endsAlike) {
    List<Reading> voltages =
        sheet.parameter(Key.OUTPUT_VOLTAGE).map(Parameter::readings).orElse(List.of());
    for (Variant variant : sheet.variants()) {
      Reading stated = voltages.stream().filter(r -> r.holdsFor(variant)).findFirst().orElse(null);
      Figure volts = stated == null ? null : stated.bounds().typ();
      if (stated == null || volts == null) {
        continue;
      }
      String listed = OrderNumber.unpacked(variant.number());
      String tenths = Long.toString(Math.round(volts.constant() * 10));
      int at = listed.lastIndexOf(tenths);
      if (tenths.length() != 2 || at < SHORTEST_STEM) {
        continue;
      }
      Matcher same =
          Pattern.compile(Pattern.quote(listed.substring(0, at)) + "([1-9]\\d)(?!\\d)(.*)")
              .matcher(number);
      if (same.matches() && endsAlike.test(same.group(2), listed.substring(at + 2))) {
        Reading spelt =
            Reading.of(
                    Bounds.typical(Integer.parseInt(same.group(1)) / 10.0), stated.mainEvidence())
                .by(Reading.Method.DERIVED);
        return Optional.of(new Choice(Kind.SIBLING, List.of(variant), Optional.of(spelt)));
      }
    }
    return Optional.empty();
  }

  private static boolean isSameEnding(String given, String listed) {
    return listed.equals(given) || (given.length() > 1 && OrderNumber.begins(given, listed));
  }

  /** Those of the longest listed number that it begins with, in the package that it may name. */
  private static List<Variant> nearest(List<Variant> all, String number) {
    String plain = OrderNumber.plain(number);
    List<Variant> kin =
        all.stream()
            .map(each -> OrderNumber.unpacked(each.number()))
            .filter(start -> OrderNumber.begins(start, plain))
            .max(Comparator.comparingInt(String::length))
            .map(start -> those(all, each -> OrderNumber.begins(start, plainOf(each))))
            .orElse(all);
    Optional<PackageName> named = PackageName.of(number);
    List<Variant> packed =
        those(
            kin,
            each ->
                named.isPresent()
                    && PackageName.of(each.packageName()).filter(named.get()::mayBe).isPresent());
    return packed.isEmpty() ? kin : packed;
  }

  private static String ownName(Datasheet sheet) {
    return sheet.parameter(Key.MPN).map(Parameter::describe).orElse("");
  }

  private static String plainOf(Variant variant) {
    return OrderNumber.plain(variant.mpn());
  }

  private static List<Variant> those(List<Variant> all, Predicate<Variant> test) {
    return all.stream().filter(test).toList();
  }
}
