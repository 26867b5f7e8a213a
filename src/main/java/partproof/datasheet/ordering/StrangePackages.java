package partproof.datasheet.ordering;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.datasheet.prose.Phrase;
import partproof.part.PackageName;

/**
 * Packages that {@code packages.tsv} lacks, known by the shape of their names. Unless they are
 * counted, a sheet's one known package passes for its only one.
 */
final class StrangePackages {
  /** Such names end in the initials of "package", "no-lead" or "grid array". */
  private static final String NAME = "(?<name>[A-Z]{2,5}P|[A-Z]{1,4}(?:FN|SON|GA|PAK))";

  private static final String COUNT = "(?<![\\w.])(?<pins>[1-9]\\d{0,2})[- ]?(?i:pin|lead|ball)s?";
  private static final List<Pattern> FORMS =
      Stream.of(
              COUNT + ",? " + NAME + "\\b", // 10-Lead XYZP
              COUNT
                  + "\\D{0,60}(?i:package) \\((?<name>[A-Z]{3,7})\\)", // 10-Lead Tiny Package (XYZ)
              "\\b(?=[A-Z]{4})" + NAME + "-(?<pins>[1-9]\\d?)L?(?![\\w.-])") // XYZP-10
          .map(Pattern::compile)
          .toList();
  private static final Phrase OTHER_WORD = Facts.WORDS.compile("{like_a_package}");

  private StrangePackages() {}

  /** One in brackets is only another name for the package before it. */
  static List<PackageName> in(String printed) {
    return SheetPackages.distinct(FORMS.stream().flatMap(form -> in(printed, form)).toList());
  }

  private static Stream<PackageName> in(String printed, Pattern form) {
    Stream.Builder<PackageName> found = Stream.builder();
    for (Matcher at = form.matcher(printed); at.find(); ) {
      String name = at.group("name");
      if (PackageName.allIn(at.group()).isEmpty()
          && !OTHER_WORD.is(name.toLowerCase(Locale.ROOT))
          && !printed.startsWith("(", at.start() - 1)) {
        found.add(PackageName.unlisted(name).withPins(Integer.parseInt(at.group("pins"))));
      }
    }
    return found.build();
  }
}
