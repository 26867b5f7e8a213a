package partproof.render;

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
import partproof.text.Message;
import partproof.text.Text;

/** Where each value of some parts comes from: one row for each reading that stands. */
public final class EvidenceTable {

  private EvidenceTable() {}

  public static Table of(List<Part> parts) {
    return of(parts, key -> true);
  }

  /** Only the parameters whose key is wanted. */
  public static Table of(List<Part> parts, Predicate<String> keys) {
    return new Table(
        Text.of("render:evidence_table.evidence"),
        headers(),
        () -> parts.stream().flatMap(part -> rows(part, keys)).iterator());
  }

  private static List<String> headers() {
    return List.of(
        Text.of("render:evidence_table.part"),
        Text.of("render:evidence_table.revision"),
        Text.of("render:evidence_table.key"),
        Text.of("render:evidence_table.parameter"),
        Text.of("render:evidence_table.value"),
        Text.of("render:evidence_table.min"),
        Text.of("render:evidence_table.typ"),
        Text.of("render:evidence_table.max"),
        Text.of("render:evidence_table.unit"),
        Text.of("render:evidence_table.conditions"),
        Text.of("render:evidence_table.status"),
        Text.of("render:evidence_table.by"),
        Text.of("render:evidence_table.document"),
        Text.of("render:evidence_table.place"),
        Text.of("render:evidence_table.printed"));
  }

  private static Stream<List<Cell>> rows(Part part, Predicate<String> keys) {
    return part.sheet().parameters().stream()
        .filter(parameter -> keys.test(parameter.key()))
        .sorted(Comparator.comparing(Parameter::key, Keys.ORDER))
        .flatMap(p -> p.readings().stream().map(reading -> row(part, p, reading)));
  }

  private static List<Cell> row(Part part, Parameter parameter, Reading reading) {
    Stamp stamp = parameter.stamp();
    Message doubt =
        Message.list(
            List.of(
                parameter.alternatives().isEmpty()
                    ? ""
                    : Message.of("render:evidence_table.one_several_readings"),
                reading.implausible() ? Message.of("render:evidence_table.implausible") : ""));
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
        Cell.of(Message.list(List.of(parameter.standing(), doubt)))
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
