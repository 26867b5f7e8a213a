package partproof.part;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Narrows a sheet to the variants that a number may mean. Where they differ, the reading of each
 * stands as an alternative, so that a check passes only what passes for them all.
 */
final class Resolution {
  private final Choice choice;
  private final List<Variant> meant;
  private final Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  private Resolution(Choice choice) {
    this.choice = choice;
    meant = choice.variants();
    meant.forEach(variant -> names.addAll(List.of(variant.mpn().strip(), variant.packageName())));
  }

  static Datasheet of(Datasheet sheet, String number) {
    if (sheet.variants().isEmpty()) {
      return sheet;
    }
    Choice choice = Choice.of(sheet, number);
    Datasheet narrowed = new Resolution(choice).narrowed(sheet);
    return choice.mayBeHousedOtherwise(sheet, number) ? withoutPackage(narrowed) : narrowed;
  }

  private static Datasheet withoutPackage(Datasheet sheet) {
    return sheet.with(
        sheet.parameters().stream()
            .filter(each -> !Pin.describes(each) && !each.key().startsWith("package."))
            .toList(),
        sheet.findings());
  }

  /** For those of the number's variants that a test accepts; empty unless that is only some. */
  static Optional<Datasheet> among(Datasheet sheet, String number, Predicate<Variant> test) {
    Choice all = Choice.of(sheet, number);
    List<Variant> some = all.variants().stream().filter(test).toList();
    return some.isEmpty() || some.size() == all.variants().size()
        ? Optional.empty()
        : Optional.of(new Resolution(new Choice(all.kind(), some, all.voltage())).narrowed(sheet));
  }

  /** Only what all the variants agree on. */
  static Datasheet shared(Datasheet sheet) {
    return sheet.variants().isEmpty()
        ? sheet
        : new Resolution(new Choice(Choice.Kind.UNLISTED, sheet.variants(), Optional.empty()))
            .narrowed(sheet);
  }

  private Datasheet narrowed(Datasheet sheet) {
    Datasheet ofMeant = new Datasheet(List.of(), List.of(), sheet.otherRows(), meant);
    List<Parameter> kept = new ArrayList<>();
    Set<String> keysOfOthers = new HashSet<>();
    Set<Evidence> saidOfOthers = new HashSet<>();
    Set<Evidence> saidOfThese = new HashSet<>();
    // The pins that two packages share are the pinout of neither.
    boolean samePins = true;
    for (Parameter parameter : sheet.parameters()) {
      List<Reading> relevant = relevant(parameter.readings());
      parameter.readings().forEach(each -> saidOfOthers.add(each.mainEvidence()));
      relevant.forEach(each -> saidOfThese.add(each.mainEvidence()));
      if (choice.voltage().isPresent() && parameter.key().equals(Key.OUTPUT_VOLTAGE.id())) {
        kept.add(Parameter.extracted(parameter.key(), choice.voltage().get(), List.of()));
      } else if (relevant.isEmpty()) {
        keysOfOthers.add(parameter.key());
      } else if (holdsForAll(relevant)
          && !(choice.kind() == Choice.Kind.UNLISTED && ofMeant.variesByVariant(parameter))) {
        kept.add(narrowed(parameter, relevant));
      } else if (parameter.key().matches("pin(?:_name)?\\.\\d+|pin_name\\.[A-Z]+\\d+|pin\\.EP")) {
        samePins = false;
      }
    }
    if (!samePins) {
      kept.removeIf(Pin::describes);
    }
    saidOfOthers.removeAll(saidOfThese);
    return ofMeant.with(
        kept,
        sheet.findings().stream()
            .filter(each -> !keysOfOthers.contains(each.subject()))
            .filter(each -> each.evidence().stream().noneMatch(saidOfOthers::contains))
            .toList());
  }

  /** A value that only some of them have must not be lent to the rest. */
  private boolean holdsForAll(List<Reading> readings) {
    Set<String> named = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    readings.forEach(each -> each.appliesTo().forEach(name -> named.add(name.strip())));
    return readings.stream().anyMatch(each -> each.appliesTo().isEmpty())
        || meant.stream()
            .allMatch(
                each -> named.contains(each.mpn().strip()) || named.contains(each.packageName()));
  }

  private Parameter narrowed(Parameter parameter, List<Reading> relevant) {

    List<Reading> readings = joined(relevant);
    Parameter standing = parameter.standingFor(meant);
    return new Parameter(
        parameter.key(),
        readings.get(0),
        readings.subList(1, readings.size()),
        standing.status(),
        standing.stamp(),
        relevant(parameter.superseded()));
  }

  /** What is said alike of several variants, each in its own place, is one reading. */
  private static List<Reading> joined(List<Reading> readings) {
    Map<Object, Reading> alike = new LinkedHashMap<>();
    for (Reading reading : readings) {
      alike.merge(
          reading.appliesTo().isEmpty() ? reading : reading.describe("") + reading.conditions(),
          reading,
          (one, other) ->
              one.onlyFor(
                  Stream.concat(one.appliesTo().stream(), other.appliesTo().stream())
                      .distinct()
                      .toList()));
    }
    return List.copyOf(alike.values());
  }

  private Reading forMeant(Reading reading) {
    return reading.onlyFor(
        reading.appliesTo().stream().filter(name -> names.contains(name.strip())).toList());
  }

  /** The first variant's lead, so that the preferred readings all describe one real part. */
  private List<Reading> relevant(List<Reading> readings) {
    return readings.stream()
        .filter(
            reading -> reading.appliesTo().isEmpty() || !forMeant(reading).appliesTo().isEmpty())
        .map(this::forMeant)
        .sorted(Comparator.comparing(reading -> !reading.holdsFor(meant.get(0))))
        .toList();
  }
}
