package partproof.datasheet.ordering;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Claims.Claim;
import partproof.datasheet.extract.Outline;
import partproof.datasheet.ordering.Orderable.Housing;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Reading;
import partproof.part.Variant;

/** A sheet's variants, and the claims that hold for each. */
public final class Variants {
  /** The claims on one key that are all that is said of some variants. */
  public record Case(List<Claim> claims, BitSet variants) {}

  /** The number of the table that an ordering table's own claims stand in. */
  private static final int ORDERING = -1;

  private final Title title;
  private final List<Orderable> parts;
  private final Map<String, Optional<Scope>> scopes = new HashMap<>();
  private final PinoutOwners pinouts;
  private final List<Variant> variants;

  private Variants(Title title, List<Orderable> parts, List<Claim> claims, Set<Evidence> drawn) {
    this.title = title;
    this.parts = parts;
    pinouts = new PinoutOwners(claims, parts, this::scope, drawn);
    Map<List<Object>, Reading> alike = new HashMap<>();
    for (Orderable part : parts) {
      describePackage(part);
      // Rows that say the same share one reading, which keeps a long table small.
      part.facts.replaceAll(
          (key, reading) ->
              alike.computeIfAbsent(
                  List.of(
                      key,
                      reading.describe(""),
                      reading.method() == Reading.Method.DERIVED
                          ? ""
                          : reading.mainEvidence().text()),
                  same -> reading));
    }
    variants =
        parts.stream()
            .map(
                part ->
                    new Variant(
                        part.number, part.housing == null ? "" : part.housing.name().name()))
            .toList();
  }

  /**
   * Reads them once every other reader has made its claims.
   *
   * @param drawn the evidence of the pins that stand in or beside drawings
   */
  public static Variants read(Outline outline, Claims claims, Set<Evidence> drawn) {
    List<Claim> all = claims.byKey().stream().flatMap(List::stream).toList();
    Title title =
        new Title(
            outline,
            all.stream()
                .filter(claim -> claim.key().equals(Key.MPN.id()))
                .map(Claim::reading)
                .findFirst());
    if (isLight(claims)) {
      return new Variants(title, List.of(), List.of(), drawn);
    }
    title
        .family()
        .ifPresent(
            name -> {
              claims.drop(Key.MPN);
              claims.fromProse(Key.MPN, name);
            });
    Map<String, Claim> byWords = new LinkedHashMap<>();
    all.forEach(claim -> byWords.putIfAbsent(claim.variant(), claim));
    List<Orderable> tagged =
        byWords.values().stream()
            .flatMap(
                claim ->
                    title.numbersIn(claim.variant()).stream()
                        .filter(
                            number -> title.resembles(number) && Title.stem(number).equals(number))
                        .map(number -> new Orderable(number, claim.reading().mainEvidence())))
            .toList();
    return new Variants(
        title, Listing.of(outline, title, tagged, claims.value(Key.CATEGORY)), all, drawn);
  }

  /** An LED's sheet is of one part, whatever others its tables mention. */
  private static boolean isLight(Claims claims) {
    return claims.value(Key.CATEGORY).matches("pixel|led")
        || (!claims.has(Key.CATEGORY) && claims.value(Key.KIND).equals("led"))
        || claims.has(Key.TIMING_T0H)
        || claims.has(Key.PROTOCOL_COLOR_ORDER)
        || claims.has(Key.PROTOCOL_BITS_PER_PIXEL);
  }

  private static void describePackage(Orderable part) {
    Housing housing = part.housing;
    if (housing != null) {
      part.facts.put(Key.PACKAGE_NAME, Reading.of(housing.name().name(), housing.evidence()));
      int pins = housing.name().likelyPins();
      if (pins > 0 && !part.miscounted) {
        part.facts.put(Key.PACKAGE_PINS, Reading.of(Integer.toString(pins), housing.evidence()));
      }
    }
  }

  /** Whether the sheet is read as that of one part, with no claims to part. */
  public boolean isEmpty() {
    return parts.isEmpty();
  }

  public List<Variant> all() {
    return variants.stream().filter(variant -> !variant.mpn().isEmpty()).toList();
  }

  /** The keys that ordering tables give. */
  public List<String> keys() {
    return parts.stream()
        .flatMap(part -> part.facts.keySet().stream())
        .map(Key::id)
        .distinct()
        .toList();
  }

  /** Parts the claims on a key, so that each variant is in one case at most. */
  public List<Case> cases(String key, List<Claim> claims) {
    List<Optional<BitSet>> owners = claims.stream().map(this::owners).toList();
    Key asKey = new Key(key);
    boolean ordered =
        parts.stream().anyMatch(part -> part.facts.containsKey(asKey) || part.adjustable);
    if (!ordered && owners.stream().allMatch(Optional::isEmpty)) {
      return List.of(new Case(claims, Scope.those(parts, part -> true)));
    }
    List<Integer> pages =
        parts.stream()
            .map(part -> part.facts.get(asKey))
            .filter(Objects::nonNull)
            .map(Variants::page)
            .distinct()
            .toList();
    Map<List<Claim>, BitSet> cases = new LinkedHashMap<>();
    for (int i = 0; i < parts.size(); i++) {
      int place = i;
      List<Claim> named =
          mostDetailed(
              IntStream.range(0, claims.size())
                  .filter(c -> owners.get(c).filter(set -> set.get(place)).isPresent())
                  .mapToObj(claims::get)
                  .toList(),
              place);
      Stream<Claim> general =
          IntStream.range(0, claims.size())
              .filter(c -> owners.get(c).isEmpty())
              .mapToObj(claims::get)
              // Another reader has taken a row of the ordering table for a statement on them all.
              .filter(
                  claim ->
                      !key.matches("msl.level|reflow.peak")
                          || !pages.contains(page(claim.reading())));
      List<Claim> own =
          withFact(parts.get(i), asKey, Stream.concat(named.stream(), general).toList());
      if (!own.isEmpty()) {
        cases.computeIfAbsent(own, same -> new BitSet()).set(i);
      }
    }
    return cases.entrySet().stream().map(each -> new Case(each.getKey(), each.getValue())).toList();
  }

  /** How a reading names these variants: not at all, by their packages, or else by number. */
  public List<String> names(BitSet some) {
    if (some.cardinality() == variants.size()) {
      return List.of();
    }
    Map<String, Boolean> whole = new HashMap<>();
    IntStream.range(0, variants.size())
        .forEach(i -> whole.merge(variants.get(i).packageName(), some.get(i), Boolean::logicalAnd));
    whole.put("", false);
    return some.stream()
        .mapToObj(variants::get)
        .map(
            each ->
                some.cardinality() > 2 && whole.getOrDefault(each.packageName(), false)
                    ? each.packageName()
                    : each.mpn())
        .distinct()
        .toList();
  }

  /** What its row in an ordering table says of a variant outranks what is said elsewhere. */
  private static List<Claim> withFact(Orderable part, Key key, List<Claim> claims) {
    Reading fact = part.facts.get(key);
    if (fact == null) {
      return part.adjustable && key.equals(Key.OUTPUT_VOLTAGE) ? List.of() : claims;
    }
    List<Claim> agreeing = claims.stream().filter(claim -> agrees(claim.reading(), fact)).toList();
    List<Claim> own = new ArrayList<>(agreeing);
    // A table of characteristics has the limits of a voltage that the ordering table only names.
    boolean fuller = key.equals(Key.OUTPUT_VOLTAGE) && !agreeing.isEmpty();
    own.add(fuller ? own.size() : 0, new Claim(key.id(), fact, ORDERING, ""));
    return own;
  }

  private static boolean agrees(Reading reading, Reading fact) {
    Bounds bounds = reading.bounds();
    Figure nominal = fact.bounds().typ();
    if (nominal == null) {
      return Objects.equals(reading.value(), fact.value()) && bounds.equals(fact.bounds());
    }
    return nominal.equals(bounds.typ());
  }

  /** A row for EX62-3.3 outranks one for EX62. */
  private List<Claim> mostDetailed(List<Claim> claims, int place) {
    Map<Claim, Integer> details =
        claims.stream()
            .distinct()
            .collect(
                Collectors.toMap(
                    claim -> claim,
                    claim -> scope(claim.variant()).map(scope -> scope.detailOf(place)).orElse(0)));
    int most = details.values().stream().mapToInt(Integer::intValue).max().orElse(0);
    return claims.stream().filter(claim -> List.of(0, most).contains(details.get(claim))).toList();
  }

  /** Empty if it is said of them all. */
  private Optional<BitSet> owners(Claim claim) {
    return pinouts.of(claim).or(() -> scope(claim.variant()).map(Scope::variants));
  }

  private Optional<Scope> scope(String words) {
    return words.isEmpty()
        ? Optional.empty()
        : scopes.computeIfAbsent(words, each -> Scope.of(each, parts, title));
  }

  private static int page(Reading reading) {
    return Places.page(reading.mainEvidence().place());
  }
}
