package partproof.app.imports;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import partproof.app.Storage;
import partproof.app.part.PartRevisions;
import partproof.app.part.RevisionEffect;
import partproof.part.history.Imported;
import partproof.store.file.JobStore;

/** How a file of a background import has fared, to and from the fields that are stored. */
final class JobResults {
  static final Map<String, String> UNNAMED = Map.of("state", "unnamed");

  private JobResults() {}

  static Map<String, String> stored(Imported imported, Storage storage) {
    List<String> notes =
        new PartRevisions(storage).effect(imported).map(RevisionEffect::notes).orElse(List.of());
    return Map.of(
        "state",
        "stored",
        "notes",
        String.join("\n", notes),
        "mpn",
        imported.part().mpn(),
        "revision",
        imported.part().revision(),
        "outcome",
        imported.outcome().name(),
        "parameters",
        String.valueOf(imported.part().sheet().parameters().size()),
        "findings",
        String.valueOf(imported.part().sheet().findings().size()));
  }

  static Map<String, String> refused(String message) {
    return Map.of("state", "refused", "message", message);
  }

  /** Empty while it waits. */
  static Optional<ImportJob.Result> of(JobStore.Entry entry) {
    UnaryOperator<String> field = name -> entry.outcome().getOrDefault(name, "");
    return Optional.ofNullable(
        switch (field.apply("state")) {
          case "stored" ->
              new ImportJob.Stored(
                  field.apply("mpn"),
                  field.apply("revision"),
                  Imported.Outcome.valueOf(field.apply("outcome")),
                  Integer.parseInt(field.apply("parameters")),
                  Integer.parseInt(field.apply("findings")),
                  field.apply("notes").lines().toList());
          case "unnamed" -> new ImportJob.Unnamed();
          case "refused" -> new ImportJob.Refused(field.apply("message"));
          default -> null;
        });
  }
}
