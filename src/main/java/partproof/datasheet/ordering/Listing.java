package partproof.datasheet.ordering;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.datasheet.extract.Outline;
import partproof.datasheet.ordering.Orderable.Housing;
import partproof.part.Key;
import partproof.part.OrderNumber;
import partproof.part.PackageName;
import partproof.part.Reading;

/** Puts together all that a sheet lets people order, from its tables, its scheme and its title. */
final class Listing {
  private static final int MOST_VARIANTS = 2000;

  private Listing() {}

  /**
   * @param tagged the parts that head columns or rows of its other tables
   * @param category as the key holds it
   */
  static List<Orderable> of(Outline outline, Title title, List<Orderable> tagged, String category) {
    Scheme scheme = new Scheme(outline);
    List<Orderable> rows = OrderingTables.in(outline.grids(), title, scheme);
    List<Orderable> parts = merged(rows.stream().filter(row -> !hasWildcard(row)).toList());

    boolean listsNone = parts.isEmpty();
    if (listsNone) {
      parts = new ArrayList<>(title.members());
      parts.removeIf(member -> !tagged.isEmpty() && hasWildcard(member));
    }
    addMissing(parts, tagged);
    if (parts.isEmpty() && !outline.passages().isEmpty()) {
      // A sheet that gives no number is still of some part.
      parts.add(new Orderable("", Places.quote(outline.passages().get(0))));
    }
    if (listsNone && scheme.chooses()) {
      List<Orderable> patterns =
          merged(
              parts.stream()
                  .flatMap(part -> scheme.patterns(part).stream())
                  .limit(MOST_VARIANTS)
                  .toList());
      parts = patterns.isEmpty() ? parts : patterns;
    } else {
      scheme.decode(
          parts.stream().filter(part -> part.housing == null || part.facts.isEmpty()).toList(),
          title);
    }
    if (category.matches("regulator|converter")) {
      SpeltVoltage.read(
          parts.stream().filter(part -> !part.number.endsWith("*")).toList(),
          title,
          category.equals("regulator"));
    } else {
      parts.forEach(part -> part.facts.remove(Key.OUTPUT_VOLTAGE));
    }
    share(parts, part -> OrderNumber.unpacked(part.number));
    house(parts, title);
    if (parts.stream().anyMatch(Orderable::mayBorrowPackage)) {
      List<Housing> ofFamily = packagesOf(rows.stream().filter(Listing::hasWildcard).toList());
      SheetPackages named = new SheetPackages(outline);
      List<Housing> housings = ofFamily.isEmpty() ? named.all() : ofFamily;
      parts = housed(parts, housings, named);
    }
    if (parts.stream().allMatch(Orderable::mayBorrowPackage)) {
      List<Orderable> all = parts;
      SheetPackages.pinCount(outline)
          .ifPresent(count -> all.forEach(part -> part.facts.put(Key.PACKAGE_PINS, count)));
    }
    shareWithFamily(parts, title);
    return named(parts.subList(0, Math.min(parts.size(), MOST_VARIANTS)));
  }

  /** A row for the family's name has the moisture level that all numbers of its package have. */
  private static void shareWithFamily(List<Orderable> parts, Title title) {
    Set<String> names =
        title.members().stream().map(member -> member.plain).collect(Collectors.toSet());
    for (Orderable family : parts) {
      Housing housing = family.housing;
      if (housing == null || !names.contains(family.plain)) {
        continue;
      }
      List<Orderable> numbers =
          parts.stream()
              .filter(
                  part ->
                      !names.contains(part.plain)
                          && part.housing != null
                          && part.housing.name().mayBe(housing.name()))
              .toList();
      for (Key key : List.of(Key.MSL_LEVEL, Key.REFLOW_PEAK)) {
        List<Reading> said =
            numbers.stream().flatMap(part -> Stream.ofNullable(part.facts.get(key))).toList();
        if (said.stream().map(reading -> reading.describe("")).distinct().count() == 1) {
          family.facts.putIfAbsent(key, said.get(0));
        }
      }
    }
  }

  private static boolean hasWildcard(Orderable row) {
    return row.number.matches(".*(?:x|X\\.?X).*");
  }

  /** One for each number and package. */
  private static List<Orderable> merged(List<Orderable> rows) {
    Map<String, List<Orderable>> byNumber = new LinkedHashMap<>();
    for (Orderable row : rows) {
      List<Orderable> known = byNumber.computeIfAbsent(row.plain, plain -> new ArrayList<>());
      known.stream()
          .filter(each -> isSamePackage(each, row))
          .findFirst()
          .ifPresentOrElse(each -> each.learn(row), () -> known.add(row));
    }
    // A number that stands for several packages is only a family's name, if the sheet completes it.
    List<String> all = List.copyOf(byNumber.keySet());
    byNumber
        .entrySet()
        .removeIf(
            e ->
                e.getValue().size() > 1
                    && all.stream()
                            .filter(
                                other ->
                                    other.length() > e.getKey().length()
                                        && other.startsWith(e.getKey().replaceFirst("[A-Z]+$", "")))
                            .count()
                        > e.getValue().size());
    return byNumber.values().stream()
        .flatMap(List::stream)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Two tables may name one number's package differently; two rows of one page mean two. */
  private static boolean isSamePackage(Orderable one, Orderable other) {
    Housing a = one.housing;
    Housing b = other.housing;
    return a == null
        || b == null
        || (a.name().mayBe(b.name())
            && (a.code().isEmpty() || b.code().isEmpty() || a.code().equals(b.code())))
        || (!a.code().isEmpty() && a.code().equals(b.code()))
        || Places.page(a.evidence().place()) != Places.page(b.evidence().place());
  }

  private static void addMissing(List<Orderable> parts, List<Orderable> tagged) {
    List<Orderable> listed = List.copyOf(parts);
    boolean hasOwnNumbers = listed.stream().anyMatch(part -> part.housing != null);
    for (Orderable tag : merged(tagged)) {
      if (!hasOwnNumbers
          && listed.stream().noneMatch(part -> OrderNumber.begins(tag.plain, part.plain))) {
        parts.add(tag);
      }
    }
  }

  /** Numbers with the same key learn from each other, where their packages agree. */
  private static void share(List<Orderable> parts, Function<Orderable, String> key) {
    for (List<Orderable> alike : parts.stream().collect(Collectors.groupingBy(key)).values()) {
      if (alike.size() > 1 && packagesOf(alike).size() <= 1) {
        Orderable all = alike.get(0).as("");
        alike.forEach(all::learn);
        alike.forEach(part -> part.learn(all));
      }
    }
  }

  /** A number may spell its package, or end as others do whose package is given. */
  private static void house(List<Orderable> parts, Title title) {
    Function<Orderable, String> suffix =
        part ->
            OrderNumber.unpacked(part.number).replaceFirst(".*\\d[\\d.]\\d*|.*\\d(?=[A-Z]*$)", "");
    Map<String, List<Orderable>> bySuffix = parts.stream().collect(Collectors.groupingBy(suffix));
    for (Orderable part : parts) {
      if (part.housing == null) {
        List<Orderable> alike = bySuffix.getOrDefault(suffix.apply(part), List.of());
        List<Housing> theirs =
            suffix.apply(part).isEmpty() || part.oddlyHoused ? List.of() : packagesOf(alike);
        part.housing =
            PackageName.allIn(title.ending(part.plain).isEmpty() ? "" : part.number).stream()
                .filter(name -> name.pins() > 0)
                .findFirst()
                .map(name -> new Housing(name, part.evidence))
                .orElse(theirs.size() == 1 ? theirs.get(0) : null);
      }
    }
  }

  private static List<Housing> packagesOf(Collection<Orderable> parts) {
    List<Housing> distinct = new ArrayList<>();
    for (Orderable part : parts) {
      Housing housing = part.housing;
      if (housing != null
          && distinct.stream().noneMatch(each -> each.name().mayBe(housing.name()))) {
        distinct.add(housing);
      }
    }
    return distinct;
  }

  /**
   * The sheet's one package is that of all. Of several, a number may come in any, unless the
   * sheet's numbers differ in letters that could choose one.
   */
  private static List<Orderable> housed(
      List<Orderable> parts, List<Housing> housings, SheetPackages named) {
    boolean anyKnown = !packagesOf(parts).isEmpty();
    boolean sole =
        housings.size() == 1
            && packagesOf(parts).stream()
                .allMatch(each -> each.name().mayBe(housings.get(0).name()));
    boolean open =
        !anyKnown
            && parts.size() * housings.size() <= MOST_VARIANTS
            && parts.stream()
                    .map(part -> OrderNumber.unpacked(part.number).replaceAll("ADJ|[\\d.-]", ""))
                    .distinct()
                    .count()
                == 1;
    Set<String> known =
        parts.stream()
            .filter(part -> part.housing != null)
            .map(part -> OrderNumber.options(part.number))
            .collect(Collectors.toSet());
    List<Orderable> housed = new ArrayList<>();
    for (Orderable part : parts) {
      List<Housing> own =
          part.housing != null
              ? List.of()
              : part.mayBorrowPackage() && (open || (sole && endsAlike(part, known)))
                  ? housings
                  : named.beside(part.plain);
      if (own.isEmpty()) {
        housed.add(part);
      }
      for (Housing housing : own) {
        Orderable copy = part.as(part.number);
        copy.housing = housing;
        housed.add(copy);
      }
    }
    return housed;
  }

  /** Letters that no number of a known package has may choose another package. */
  private static boolean endsAlike(Orderable part, Set<String> known) {
    String options = OrderNumber.options(part.number);
    return known.isEmpty()
        || known.stream().anyMatch(each -> each.startsWith(options) || options.startsWith(each));
  }

  /** Where one number comes in several packages, each is named with its package. */
  private static List<Orderable> named(List<Orderable> parts) {
    Map<String, Long> counts =
        parts.stream().collect(Collectors.groupingBy(part -> part.plain, Collectors.counting()));
    Map<String, Orderable> named = new LinkedHashMap<>();
    for (Orderable part : parts) {
      Housing housing = part.housing;
      boolean shared = counts.getOrDefault(part.plain, 0L) > 1 && housing != null;
      Orderable each =
          shared && housing != null
              ? part.as((part.number + " (" + housing.name().name() + ")").strip())
              : part;
      named.putIfAbsent(each.plain, each);
    }
    return List.copyOf(named.values());
  }
}
