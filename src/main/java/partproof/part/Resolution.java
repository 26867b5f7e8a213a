package partproof.part;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Narrows a sheet to the variants that a number may mean. Where they differ, the reading of each
 * stands as an alternative, so that a check passes only what passes for them all.
 */
final class Resolution {
  private final List<Variant> meant;

  private Resolution(List<Variant> meant) {
    this.meant = meant;
  }

  static Datasheet of(Datasheet sheet, String number) {
    return sheet.variants().isEmpty()
        ? sheet
        : new Resolution(Variant.meantBy(number, sheet.variants())).narrowed(sheet);
  }

  private Datasheet narrowed(Datasheet sheet) {
    List<Parameter> relevant =
        sheet.parameters().stream().filter(each -> !relevant(each.readings()).isEmpty()).toList();
    // The pins that two packages share are the pinout of neither.
    boolean samePins = relevant.stream().filter(Pin::describes).allMatch(this::holdsForAll);
    List<Parameter> parameters =
        relevant.stream()
            .filter(each -> holdsForAll(each) && (samePins || !Pin.describes(each)))
            .map(this::narrowed)
            .toList();
    Set<String> ofOthers =
        sheet.parameters().stream()
            .filter(each -> !relevant.contains(each))
            .map(Parameter::key)
            .collect(Collectors.toSet());
    return new Datasheet(
        parameters,
        sheet.findings().stream().filter(each -> !ofOthers.contains(each.subject())).toList(),
        sheet.otherRows(),
        meant);
  }

  /** A value that only some of them have must not be lent to the rest. */
  private boolean holdsForAll(Parameter parameter) {
    return meant.stream()
        .allMatch(
            variant -> parameter.readings().stream().anyMatch(each -> each.holdsFor(variant)));
  }

  private Parameter narrowed(Parameter parameter) {
    List<Reading> readings = relevant(parameter.readings());
    return new Parameter(
        parameter.key(),
        readings.get(0),
        readings.subList(1, readings.size()),
        parameter.status(),
        parameter.stamp(),
        relevant(parameter.superseded()));
  }

  /** The first variant's lead, so that the preferred readings all describe one real part. */
  private List<Reading> relevant(List<Reading> readings) {
    return readings.stream()
        .filter(reading -> meant.stream().anyMatch(reading::holdsFor))
        .sorted(Comparator.comparing(reading -> !reading.holdsFor(meant.get(0))))
        .toList();
  }
}
