package partproof.app.imports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.app.Storage;
import partproof.app.part.Extraction;
import partproof.app.part.PartRevisions;
import partproof.app.part.Parts;
import partproof.bulk.BulkImport;
import partproof.bulk.BulkImport.Action;
import partproof.bulk.BulkImport.Line;
import partproof.bulk.PartTable;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.part.Source;
import partproof.store.Names;
import partproof.store.part.ImportStore;
import partproof.text.Text;

/** Importing a table of parts. */
public final class BulkImports {
  private final Storage storage;

  /** Follows the work. */
  public interface Watcher {
    Watcher NONE = (what, total) -> () -> {};

    /** A stage begins; what it returns is run after each of the stage's rows. */
    Runnable begin(String what, int total);
  }

  public BulkImports(Storage storage) {
    this.storage = storage;
  }

  /** Stores nothing. */
  public BulkImport preview(InputFile file) {
    return preview(file, ColumnMap.NONE, Watcher.NONE);
  }

  public BulkImport preview(InputFile file, ColumnMap map, Watcher watcher) {
    PartTable table = PartTable.read(file, map, Extraction.READER);
    Source source = Source.table(file.name(), file.sha256());
    Map<String, String> places = new HashMap<>();
    List<Line> lines = new ArrayList<>();
    Runnable checked =
        watcher.begin(Text.of("app.imports:bulk_imports.rows_checked"), table.rows().size());
    for (PartTable.Row row : table.rows()) {
      Part part =
          new Part(
              row.sheet().value(Key.MPN).orElse(""),
              Names.label(row.sheet(), List.of()),
              source,
              row.sheet());
      try {
        // Another tool's export may hold what we gave it, which is no news and needs no mending.
        if (table.ofAnotherTool() && new Parts(storage).knows(part.mpn())) {
          lines.add(skipped(row.place(), part));
          continue;
        }
        if (!row.problems().isEmpty()) {
          throw new BadInputException(String.join("; ", row.problems()));
        }
        String earlier = places.putIfAbsent(Names.key(part.reference()), row.place());
        if (earlier != null) {
          throw new BadInputException(Text.of("app.imports:bulk_imports.same_part", earlier));
        }
        lines.add(
            planned(
                row.place(),
                new Part(
                    Names.checked(Text.of("app.imports:bulk_imports.part_number"), part.mpn()),
                    part.revision(),
                    source,
                    part.whole())));
      } catch (BadInputException e) {
        lines.add(new Line(row.place(), part, Action.BAD, String.valueOf(e.getMessage())));
      } finally {
        checked.run();
      }
    }
    return new BulkImport(lines, table.ignored(), table.columns());
  }

  /** Stores every new row, or none if one is bad. */
  public BulkImport add(InputFile file, String user) {
    return add(file, ColumnMap.NONE, user, Watcher.NONE);
  }

  public BulkImport add(InputFile file, ColumnMap map, String user, Watcher watcher) {
    BulkImport plan = preview(file, map, watcher);
    plan.requireGood();
    new ImportStore(storage.database())
        .records(
            plan.added(),
            user,
            watcher.begin(Text.of("app.imports:bulk_imports.parts_written"), plan.added().size()));
    PartRevisions revisions = new PartRevisions(storage);
    return plan.explained(
        part ->
            revisions
                .effectOfImporting(part)
                .map(effect -> String.join(" ", effect.notes()))
                .orElse(""));
  }

  private static Line skipped(String place, Part part) {
    return new Line(
        place, part, Action.SKIPPED, Text.of("app.imports:bulk_imports.already_catalogue_left"));
  }

  /** A row for a known part is stored only if it names a new revision. */
  private Line planned(String place, Part part) {
    Optional<Revisions> known = new Parts(storage).lookUp(part.mpn());
    if (known.isEmpty()) {
      return new Line(place, part, Action.NEW_PART, "");
    }
    String number = known.get().chosen().mpn();
    if (!Names.same(number, part.mpn())) {
      throw new BadInputException(
          Text.of("app.imports:bulk_imports.alias_order_code", part.mpn(), number));
    }
    return part.parameter(Key.REVISION).isEmpty()
            || new Parts(storage).lookUp(part.reference()).isPresent()
        ? skipped(place, part)
        : new Line(place, part, Action.NEW_REVISION, "");
  }
}
