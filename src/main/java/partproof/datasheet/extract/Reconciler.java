package partproof.datasheet.extract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.datasheet.extract.Claims.Claim;
import partproof.datasheet.ordering.Variants;
import partproof.datasheet.prose.Phrase;
import partproof.part.Bounds;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Reading;
import partproof.part.SheetFinding;

/** Makes one parameter of all the claims on a key, and keeps those that disagree. */
final class Reconciler {
  /** A sheet repeats and rewords these freely; the first mention stands. */
  private static final Phrase FIRST_STANDS =
      Words.phrase(
          "mpn|vendor|revision|date|kind|bake\\.mandatory|(?:packing|handling|design|storage|compliance)\\..*");

  private static final Phrase SUPPLY_RANGE =
      Words.phrase("v(?:dd|cc) ?= ?[\\d.]+ ?v? ?(?:~|to) ?[\\d.]+ ?v");
  private static final Phrase LEVEL =
      Words.phrase("electrical\\.v[io][hl]|output\\.drive|switching\\.delay");
  private static final int MAX_ALTERNATIVES = 8;
  private static final int MAX_LEVELS = 24;
  private static final int MIN_SHARED_START = 6;

  private final String mpn;
  private final List<SheetFinding> conflicts = new ArrayList<>();

  private Reconciler(String mpn) {
    this.mpn = compact(mpn);
  }

  /** The sheet that the claims make, with each variant's reconciled apart. */
  static Datasheet sheet(Claims claims, Variants variants, List<Evidence> otherRows) {
    Map<String, List<Claim>> byKey = new LinkedHashMap<>();
    claims.byKey().forEach(same -> byKey.put(same.get(0).key(), same));
    variants.keys().forEach(key -> byKey.putIfAbsent(key, List.of()));
    boolean single = variants.isEmpty();
    Reconciler reconciler = new Reconciler(single ? claims.value(Key.MPN) : "");
    List<Parameter> parameters = new ArrayList<>();
    byKey.forEach(
        (key, same) -> {
          if (single) {
            parameters.add(reconciler.reconcile(same));
          } else {
            reconciler.reconcile(key, same, variants).ifPresent(parameters::add);
          }
        });
    parameters.sort(Comparator.comparing(Parameter::key, Keys.ORDER));
    return new Datasheet(
        parameters,
        Stream.concat(reconciler.conflicts.stream(), claims.findings().stream())
            .distinct()
            .toList(),
        otherRows,
        variants.all());
  }

  /** Every variant's preferred reading comes before any alternative, so that it leads for it. */
  private Optional<Parameter> reconcile(String key, List<Claim> all, Variants variants) {
    Map<Reading, BitSet> preferred = new LinkedHashMap<>();
    Map<Reading, BitSet> others = new LinkedHashMap<>();
    for (Variants.Case each : variants.cases(key, all)) {
      Parameter parameter = reconcile(each.claims());
      preferred.computeIfAbsent(parameter.reading(), r -> new BitSet()).or(each.variants());
      parameter
          .alternatives()
          .forEach(other -> others.computeIfAbsent(other, r -> new BitSet()).or(each.variants()));
    }
    List<Reading> readings =
        Stream.concat(preferred.entrySet().stream(), others.entrySet().stream())
            .map(each -> each.getKey().onlyFor(variants.names(each.getValue())))
            .toList();
    return readings.stream()
        .findFirst()
        .map(first -> Parameter.extracted(key, first, readings.subList(1, readings.size())));
  }

  private Parameter reconcile(List<Claim> all) {
    List<Claim> claims = ranked(all);
    Claim first = claims.get(0);
    if (first.key().endsWith("_ban")) {
      return Parameter.extracted(first.key(), listed(claims), List.of());
    }
    Reading preferred = first.reading();
    List<Claim> others = new ArrayList<>();
    for (Claim claim : claims.subList(1, claims.size())) {
      if (isNextRow(first, claim) && first.isPlausible() && !claim.isPlausible()) {
        // A row that has lost its own label takes the one above.
        continue;
      }
      boolean otherVariant = isOtherVariant(first, claim);
      if (repeats(preferred, claim)) {
        preferred = otherVariant ? preferred : filled(preferred, claim.reading());
      } else if (!FIRST_STANDS.is(first.key())
          && others.size() < (LEVEL.is(first.key()) ? MAX_LEVELS : MAX_ALTERNATIVES)
          && others.stream().noneMatch(other -> repeats(other.reading(), claim))) {
        others.add(claim);
      }
    }
    List<Reading> disputing =
        others.stream()
            .filter(other -> !isOtherVariant(first, other) && !isNextRow(first, other))
            .map(Claim::reading)
            .toList();
    if (!disputing.isEmpty()) {
      conflicts.add(SheetFinding.conflict(first.key(), preferred, disputing));
    }
    List<Reading> alternatives = new ArrayList<>();
    for (Claim other : others) {
      Reading whole = filled(other.reading(), preferred);
      boolean standsAlone = isOtherVariant(first, other) || !whole.bounds().isOrdered();
      alternatives.add(standsAlone ? other.reading() : whole);
    }
    return Parameter.extracted(first.key(), preferred, alternatives);
  }

  /** Bans add up. */
  private static Reading listed(List<Claim> claims) {
    Map<String, Evidence> items = new LinkedHashMap<>();
    claims.forEach(
        claim -> items.putIfAbsent(claim.reading().describe(""), claim.reading().mainEvidence()));
    return new Reading(
        String.join(", ", items.keySet()), Bounds.NONE, "", List.copyOf(items.values()), false);
  }

  /**
   * Text before pictures, tables before prose, and a demand before advice. Where a column is headed
   * by the sheet's own part, the others go.
   */
  private List<Claim> ranked(List<Claim> claims) {
    int best = claims.stream().mapToInt(this::likeness).max().orElse(0);
    return claims.stream()
        .filter(claim -> claim.variant().isEmpty() || likeness(claim) == best)
        .sorted(
            Comparator.comparing((Claim claim) -> isRecognised(claim.reading()))
                .thenComparing(claim -> !claim.fromTable())
                .thenComparing(claim -> !claim.reading().describe("").matches("required|yes")))
        .toList();
  }

  /** How much of the sheet's own number the claim's variant has: all, its start, or none. */
  private int likeness(Claim claim) {
    String variant = compact(claim.variant());
    if (variant.contains(mpn)) {
      return mpn.isEmpty() ? 0 : mpn.length() + (variant.equals(mpn) ? 1 : 0);
    }
    int shared = Arrays.mismatch(variant.toCharArray(), mpn.toCharArray());
    return shared < MIN_SHARED_START ? 0 : shared;
  }

  private static boolean isOtherVariant(Claim first, Claim other) {

    return (first.fromTable() == other.fromTable())
        && (!first.variant().equals(other.variant())
            || differ(first.reading().conditions(), other.reading().conditions()));
  }

  /** Two rows of one table are two cases, even where it does not say what tells them apart. */
  private static boolean isNextRow(Claim first, Claim other) {
    return first.fromTable() && first.table() == other.table();
  }

  /** A range of supplies that only one of them names does not make it another case. */
  private static boolean differ(String conditions, String others) {
    String one = FoldedText.of(conditions);
    String other = FoldedText.of(others);
    return !one.isEmpty()
        && !other.isEmpty()
        && !compact(one).equals(compact(other))
        && !compact(SUPPLY_RANGE.removeFrom(one)).equals(compact(other))
        && !compact(SUPPLY_RANGE.removeFrom(other)).equals(compact(one));
  }

  /**
   * A level that is the same at another supply is needed all the same, for a rail of that supply.
   */
  private static boolean repeats(Reading reading, Claim claim) {
    Optional<Bounds> supplies = LEVEL.is(claim.key()) ? reading.testSupplies() : Optional.empty();
    return agree(reading, claim.reading())
        && (supplies.isEmpty()
            || claim.reading().testSupplies().map(supplies.get()::covers).orElse(true));
  }

  private static boolean agree(Reading a, Reading b) {
    return Objects.equals(a.value(), b.value())
        && Arrays.stream(Bound.values())
            .allMatch(
                bound -> {
                  Figure one = bound.of(a.bounds());
                  Figure other = bound.of(b.bounds());
                  return one == null || other == null || one.equals(other);
                });
  }

  private static Reading filled(Reading reading, Reading from) {
    Bounds bounds = reading.bounds().or(from.bounds());
    if (bounds.equals(reading.bounds())) {
      return reading;
    }
    List<Evidence> evidence =
        Stream.concat(reading.evidence().stream(), from.evidence().stream())
            .distinct()
            // Findings cite the first, and must not pass a picture's limit off as the text's.
            .sorted(Comparator.comparing(each -> !each.place().recognised()))
            .toList();
    return new Reading(reading.value(), bounds, reading.conditions(), evidence, false);
  }

  private static boolean isRecognised(Reading reading) {
    return reading.mainEvidence().place().recognised();
  }

  private static String compact(String text) {
    return FoldedText.of(text).replaceAll("[^\\p{L}\\d]", "");
  }
}
