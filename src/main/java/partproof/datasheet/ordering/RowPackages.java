package partproof.datasheet.ordering;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.datasheet.ordering.Orderable.Housing;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Row;
import partproof.part.Evidence;
import partproof.part.PackageName;

/** Finds the packages in a row of an ordering table. */
final class RowPackages {
  private static final Phrase PACKAGE = Facts.WORDS.compile("{package_head}");
  private static final Phrase NOT_PACKAGE = Facts.WORDS.compile("{not_package_head}");
  private static final Phrase PINS = Facts.WORDS.compile("{pins_head}");
  private static final Phrase PACKING = Facts.WORDS.compile("{packing}");
  private static final Pattern CODE =
      Pattern.compile("(?<=^|\\| |\\(|[-–—] )([A-Z]{1,4})(?=\\)| \\(| \\||$)");
  private static final Pattern COUNT = Pattern.compile("(?:\\| |\\) )([1-9]\\d{0,2})(?: |$)");

  private final Title title;
  private final Scheme scheme;
  private final Map<String, Optional<PackageName>> packages = new HashMap<>();

  RowPackages(Title title, Scheme scheme) {
    this.title = title;
    this.scheme = scheme;
  }

  /** The package in the column's head, else those in the row. */
  List<Housing> in(Row row, int numberColumn, List<String> heads) {
    Optional<PackageName> headed =
        packageIn(heads.get(numberColumn).replaceAll("^package(?: type)? ", ""))
            .or(() -> strangeHead(heads.get(numberColumn)));
    if (headed.isPresent()) {
      return List.of(
          new Housing(
              headed.get(),
              new Evidence(
                  row.cell(numberColumn).place(),
                  headed.get().name() + " | " + row.cell(numberColumn).text())));
    }
    List<Integer> others = row.filledColumns().filter(c -> c != numberColumn).boxed().toList();
    List<Integer> named = others.stream().filter(c -> isPackageHead(heads.get(c))).toList();
    Optional<Integer> found =
        Stream.concat(
                named.stream(),
                others.stream()
                    .filter(
                        c ->
                            !OrderingTables.MARKING.isIn(heads.get(c))
                                && !title.covers(row.cell(c).text())))
            .filter(
                c ->
                    row.text(c).length() <= OrderingTables.LONGEST_CELL
                        && packageIn(row.cell(c).text())
                            .filter(p -> named.contains(c) || !row.text(c).matches("\\d+|.{0,3}"))
                            .isPresent())
            .findFirst();
    if (found.isEmpty()) {
      return named.stream().findFirst().map(c -> unlisted(row, c, heads.get(c))).orElse(List.of());
    }
    int column = found.get();
    String cell = row.cell(column).text();
    Evidence evidence = row.evidence(List.of(column));
    List<PackageName> several =
        SheetPackages.distinct(SheetPackages.namedIn(cell.replaceAll("\\(.*?\\)|\\[.*?]", "")));
    if (several.size() > 1
        && several.stream().allMatch(name -> name.likelyPins() > 0)
        && cell.length()
            <= several.stream().mapToInt(name -> name.name().length() + " and ".length()).sum()) {
      return several.stream().map(name -> new Housing(name, evidence)).toList();
    }
    List<Integer> next = others.stream().filter(c -> c >= column).limit(3).toList();
    String words = next.stream().map(c -> row.cell(c).text()).collect(Collectors.joining(" | "));
    String described =
        named.stream().map(c -> row.cell(c).text()).collect(Collectors.joining("; "));
    PackageName name = packageIn(cell).orElseThrow();
    Matcher count = COUNT.matcher(words);
    Optional<Integer> pins =
        others.stream()
            .filter(
                c ->
                    PINS.isIn(heads.get(c))
                        && !PACKAGE.isIn(heads.get(c))
                        && row.text(c).matches("[1-9]\\d{0,2}"))
            .findFirst();
    if (pins.isPresent()) {
      name = name.withPins(Integer.parseInt(row.text(pins.get())));
    } else if (next.stream().anyMatch(c -> heads.get(c).contains("pins")) && count.find()) {
      name = name.withPins(Integer.parseInt(count.group(1)));
    }
    String code =
        CODE.matcher(words)
            .results()
            .map(at -> at.group(1))
            .filter(each -> PackageName.allIn(each).isEmpty())
            .filter(
                each ->
                    row.cell(numberColumn).text().contains(each) || words.startsWith(each + " ("))
            .findFirst()
            .orElse("");
    return List.of(new Housing(name, code, described.isEmpty() ? cell : described, evidence));
  }

  /** Codes that a legend explains, or a name that only this maker uses. */
  private List<Housing> unlisted(Row row, int column, String head) {
    String cell = row.cell(column).text().replaceAll("\\(.*?\\)", "").strip();
    List<Housing> coded =
        Stream.of(cell.split(" ", -1)).flatMap(code -> scheme.housing(code).stream()).toList();
    boolean isName =
        cell.matches("(?=.*[A-Z]{2})(?=.*[A-Za-z]{3})[\\w-]{3,16}")
            && !PACKING.isIn(row.text(column))
            && head.matches("(?:package|case|封装)(?: ?(?:type|name|形式|类型))?");
    List<PackageName> strange = StrangePackages.in(row.cell(column).text());
    if (coded.isEmpty() && !strange.isEmpty()) {
      return strange.stream()
          .map(name -> new Housing(name, row.evidence(List.of(column))))
          .toList();
    }
    return coded.isEmpty() && isName
        ? List.of(new Housing(PackageName.unlisted(cell), row.evidence(List.of(column))))
        : coded;
  }

  /** Whether the row says anything of its package, understood or not. */
  static boolean speaksOfPackage(Row row, List<String> heads) {
    return row.filledColumns()
        .anyMatch(
            c ->
                isPackageHead(heads.get(c))
                    && !row.isBlank(c)
                    && !row.isQuantity(c)
                    && !PACKING.isIn(row.text(c)));
  }

  private static boolean isPackageHead(String head) {
    return PACKAGE.isIn(head) && (!NOT_PACKAGE.isIn(head) || head.contains("pins"));
  }

  Optional<PackageName> strangeHead(String head) {
    return StrangePackages.in(head.toUpperCase(Locale.ROOT)).stream()
        .filter(name -> !title.covers(head))
        .findFirst();
  }

  Optional<PackageName> packageIn(String text) {
    return packages.computeIfAbsent(text, PackageName::of);
  }
}
