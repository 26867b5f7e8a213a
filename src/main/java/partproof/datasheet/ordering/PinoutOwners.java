package partproof.datasheet.ordering;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import partproof.datasheet.extract.Claims.Claim;
import partproof.datasheet.ordering.Orderable.Housing;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.OrderNumber;
import partproof.part.PackageName;
import partproof.part.Reading;

/** Which variants each pinout is of: those that its words name, or else that have as many pins. */
final class PinoutOwners {
  private static final class Pinout {
    final Set<String> ids = new HashSet<>();
    final Map<String, String> names = new HashMap<>();
    final String words;
    final BitSet owners = new BitSet();
    final Optional<Scope> scope;
    final Evidence evidence;

    Pinout(String words, Optional<Scope> scope, Evidence evidence) {
      this.words = words;
      this.scope = scope;
      this.evidence = evidence;
    }

    boolean hasBalls() {
      return ids.stream().anyMatch(id -> id.matches("[A-Z]+\\d+"));
    }

    int last() {
      return hasBalls() ? ids.size() : ids.stream().mapToInt(Integer::parseInt).max().orElse(0);
    }

    /** Whether a pin that both name has, in the other, the name of another of its pins. */
    boolean contradicts(Pinout other) {
      return !words.equals(other.words)
          && names.entrySet().stream()
                  .filter(
                      pin -> {
                        String theirs = other.names.get(pin.getKey());
                        return theirs != null
                            && !theirs.equals(pin.getValue())
                            && !theirs.equals("NC")
                            && names.containsValue(theirs);
                      })
                  .count()
              > 1;
    }

    boolean isWhole() {
      return ids.size() == last();
    }

    /** A pad or a tab may have the next number, and pins that are not connected may be left out. */
    boolean fits(Orderable part) {
      Housing housing = part.housing;
      return housing == null
          || ((housing.name().family().balls() || !hasBalls() || housing.name().family().sized())
              && (part.pins() == 0 || last() <= part.pins() + 1));
    }

    boolean counts(Orderable part, int pads) {
      Housing housing = part.housing;
      return housing != null
          && housing.name().family().balls() == hasBalls()
          && last() == housing.name().likelyPins() + pads;
    }
  }

  /** A pinout of no more pins is likelier to be that of a smaller package. */
  private static final int SMALLEST_JOINED = 8;

  private record Source(int table, String words) {}

  private final Map<Source, Pinout> pinouts = new LinkedHashMap<>();

  /** A table for several packages gives the pad of only those that can have one. */
  private final BitSet padded;

  private final List<PackageName> packages;

  /** Also gives each variant that lacks it the count of its pins. */
  PinoutOwners(
      List<Claim> claims,
      List<Orderable> parts,
      Function<String, Optional<Scope>> scopes,
      Set<Evidence> drawn) {
    padded =
        Scope.those(
            parts,
            part ->
                part.housing != null
                    && (part.housing.name().family().pad()
                        || part.housing.name().family().id().matches("[QD]FN")));
    for (Claim claim : claims) {
      String id = claim.key().substring(claim.key().indexOf('.') + 1);
      if (claim.key().matches("pin(?:_name)?\\..*") && id.matches("[A-Z]{0,2}[1-9]\\d{0,3}")) {
        Pinout pinout =
            pinouts.computeIfAbsent(
                sourceOf(claim),
                source ->
                    new Pinout(
                        source.words, scopes.apply(source.words), claim.reading().mainEvidence()));
        pinout.ids.add(id);
        if (claim.key().startsWith("pin_name")) {
          pinout.names.put(id, OrderNumber.plain(claim.reading().describe("")));
        }
      }
    }
    pinouts.replaceAll(this::disputed);
    packages =
        SheetPackages.distinct(
            parts.stream()
                .flatMap(part -> Stream.ofNullable(part.housing))
                .map(Housing::name)
                .toList());
    boolean leadsDiffer =
        packages.stream()
                .filter(name -> name.likelyPins() == 3)
                .map(PinoutOwners::leadOrder)
                .distinct()
                .count()
            > 1;
    for (int i = 0; i < parts.size(); i++) {
      // An uncaptioned picture shows one of them, where a table would speak for all.
      List<Pinout> own =
          undisputed(of(parts.get(i), i)).stream()
              .filter(
                  each ->
                      !(leadsDiffer
                          && each.words.matches("|3-pin")
                          && each.last() == 3
                          && drawn.contains(each.evidence)))
              .toList();
      for (Pinout pinout : own) {
        pinout.owners.set(i);
      }
      count(parts.get(i), own);
    }
  }

  /** Three-lead packages of one shape number a die's terminals alike. */
  private static String leadOrder(PackageName name) {
    return name.family()
        .id()
        .replaceFirst("TO-2\\d\\d.*|SOT-223", "tabbed")
        .replaceFirst("SOT-[57]?23|SC-\\d\\d", "small");
  }

  /** Of two that differ, one is another package's, and nothing says which. */
  private static List<Pinout> undisputed(List<Pinout> own) {
    return own.stream().anyMatch(one -> own.stream().anyMatch(one::contradicts)) ? List.of() : own;
  }

  /** A few pins under the words of a fuller pinout are other readings of that one. */
  private Pinout disputed(Source source, Pinout few) {
    return pinouts.entrySet().stream()
        .filter(
            each -> each.getKey().words.equals(source.words) && !(few.isWhole() && few.last() > 2))
        .map(Map.Entry::getValue)
        .filter(fuller -> fuller.ids.size() > few.ids.size() && fuller.ids.containsAll(few.ids))
        .findFirst()
        .orElse(few);
  }

  /** Empty unless the claim is part of a pinout. */
  Optional<BitSet> of(Claim claim) {
    return Optional.of(claim.key())
        .filter(key -> key.startsWith("pin"))
        .map(key -> pinouts.get(sourceOf(claim)))
        .map(
            each ->
                claim.key().endsWith(".EP") && each.owners.intersects(padded)
                    ? Scope.both(each.owners, padded)
                    : each.owners);
  }

  private List<Pinout> of(Orderable part, int place) {
    List<Pinout> fitting = pinouts.values().stream().filter(each -> each.fits(part)).toList();
    List<Pinout> named =
        fitting.stream()
            .filter(each -> each.scope.filter(scope -> scope.variants().get(place)).isPresent())
            .toList();
    if (!named.isEmpty()) {
      List<Pinout> counted = counted(named, part);
      List<Pinout> likely =
          counted.isEmpty()
              ? named.stream()
                  .filter(
                      each ->
                          part.pins() == 0
                              || !each.isWhole()
                              || (named.size() == 1 && each.last() * 4 >= part.pins() * 3))
                  .toList()
              : counted;
      int most =
          likely.stream()
              .mapToInt(each -> each.scope.orElseThrow().detailOf(place))
              .max()
              .orElse(0);
      return likely.stream()
          .filter(each -> each.scope.orElseThrow().detailOf(place) == most)
          .toList();
    }
    // Words that name no variant may be another name for its package.
    List<Pinout> unnamed =
        fitting.stream()
            .filter(each -> each.scope.filter(scope -> !scope.variants().isEmpty()).isEmpty())
            .toList();
    List<Pinout> counted = counted(unnamed, part);
    if (!counted.isEmpty()) {
      List<Pinout> bare = counted.stream().filter(each -> each.scope.isEmpty()).toList();
      boolean soleOfItsSize =
          packages.stream().filter(each -> each.likelyPins() == counted.get(0).last()).count() <= 1;
      return !bare.isEmpty() ? bare : counted.size() == 1 && soleOfItsSize ? counted : List.of();
    }
    boolean alone =
        pinouts.values().stream().allMatch(each -> each.scope.isEmpty())
            && unnamed.stream().map(Pinout::last).distinct().count() == 1;
    return alone
            && unnamed.containsAll(pinouts.values())
            && !(part.housing == null
                && (part.oddlyHoused || !packages.isEmpty())
                && unnamed.stream()
                    .anyMatch(
                        each ->
                            packages.stream().anyMatch(name -> name.likelyPins() == each.last())))
            && (part.pins() == 0 || !unnamed.get(0).isWhole() || joinsLeads(unnamed.get(0), part))
        ? unnamed
        : List.of();
  }

  /** A power package's name may count leads that its sheet numbers as one pin. */
  private boolean joinsLeads(Pinout sole, Orderable part) {
    return packages.size() == 1
        && packages.get(0).family().id().matches("[QD]FN")
        && sole.last() > SMALLEST_JOINED
        && sole.last() * 3 >= part.pins() * 2;
  }

  private static List<Pinout> counted(List<Pinout> all, Orderable part) {
    List<Pinout> exact = all.stream().filter(each -> each.counts(part, 0)).toList();
    return exact.isEmpty() ? all.stream().filter(each -> each.counts(part, 1)).toList() : exact;
  }

  private static void count(Orderable part, List<Pinout> own) {
    Housing housing = part.housing;
    List<Pinout> whole = own.stream().filter(each -> each.isWhole() && each.last() > 1).toList();
    part.miscounted =
        !whole.isEmpty() && whole.stream().allMatch(each -> each.last() * 4 < part.pins() * 3);
    if (part.pins() != 0 || whole.stream().map(Pinout::last).distinct().count() != 1) {
      return;
    }
    if (housing == null) {
      part.facts.putIfAbsent(
          Key.PACKAGE_PINS,
          Reading.of(Integer.toString(whole.get(0).last()), whole.get(0).evidence)
              .by(Reading.Method.DERIVED));
    } else {
      // Packages without leads have an even count, so an odd last pin is the pad.
      int last = whole.get(0).last();
      part.housing =
          housing.withPins(
              housing.name().family().id().matches("[QD]FN|SOIC|MSOP") ? last - last % 2 : last);
    }
  }

  private static Source sourceOf(Claim claim) {
    return new Source(claim.table(), claim.variant());
  }
}
