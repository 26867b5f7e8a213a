package partproof.export;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.part.Evidence;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.part.Stamp;

/** Where each value of some parts comes from: one row for each reading that stands. */
public final class EvidenceTable {
  private static final List<String> HEADERS =
      List.of(
          "Part",
          "Revision",
          "Key",
          "Parameter",
          "Value",
          "Min",
          "Typ",
          "Max",
          "Unit",
          "Conditions",
          "Status",
          "By",
          "Document",
          "Place",
          "As printed");

  private EvidenceTable() {}

  public static Table of(List<Part> parts) {
    return of(parts, key -> true);
  }

  /** Only the parameters whose key is wanted. */
  public static Table of(List<Part> parts, Predicate<String> keys) {
    return new Table(
        "Evidence", HEADERS, () -> parts.stream().flatMap(part -> rows(part, keys)).iterator());
  }

  private static Stream<List<Cell>> rows(Part part, Predicate<String> keys) {
    return part.sheet().parameters().stream()
        .filter(parameter -> keys.test(parameter.key()))
        .sorted(Comparator.comparing(Parameter::key, Keys.ORDER))
        .flatMap(p -> p.readings().stream().map(reading -> row(part, p, reading)));
  }

  private static List<Cell> row(Part part, Parameter parameter, Reading reading) {
    Stamp stamp = parameter.stamp();
    String doubt =
        (parameter.alternatives().isEmpty() ? "" : ", one of several readings")
            + (reading.implausible() ? ", implausible" : "");
    return Table.row(
        part.mpn(),
        part.revision(),
        parameter.key(),
        Keys.info(parameter.key()).name(),
        reading.value(),
        reading.bounds().min(),
        reading.bounds().typ(),
        reading.bounds().max(),
        parameter.unit(),
        reading.conditions(),
        Cell.text(parameter.standing() + doubt)
            .marked(doubt.isEmpty() ? Cell.Mark.NONE : Cell.Mark.WARN),
        stamp == null ? "" : stamp.who() + ", " + stamp.when(),
        reading.mainEvidence().place().equals(Place.NOWHERE) ? "" : part.source().name(),
        reading.evidence().stream()
            .map(Evidence::where)
            .distinct()
            .collect(Collectors.joining(", ")),
        reading.evidence().stream().map(Evidence::text).collect(Collectors.joining(" | ")));
  }
}
