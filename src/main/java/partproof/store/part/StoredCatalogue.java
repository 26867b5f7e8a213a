package partproof.store.part;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.part.Datasheet;
import partproof.part.Part;
import partproof.part.history.Edit;
import partproof.part.history.Lineage;
import partproof.store.Database;
import partproof.store.Names;
import partproof.store.Sql;

/** The parts in the database. */
public final class StoredCatalogue implements Catalogue {
  private final Database database;

  public StoredCatalogue(Database database) {
    this.database = database;
  }

  @Override
  public Optional<Lineage> lineage(String mpn) {
    return lineages(List.of(mpn)).get(0);
  }

  @Override
  public List<Optional<Lineage>> lineages(List<String> mpns) {
    List<String> keys = mpns.stream().map(Names::key).toList();
    Map<String, Lineage> found = database.read(session -> database.parts.of(session, keys));
    return keys.stream().map(key -> Optional.ofNullable(found.get(key))).toList();
  }

  /**
   * The default revisions of up to a few hundred parts, by their numbers, in two queries. Those
   * that people have edited are left to {@link #lineages}, which takes three for each.
   */
  public Map<String, Part> uneditedDefaults(List<String> mpns) {
    String marks =
        IntStream.rangeClosed(1, mpns.size())
            .mapToObj(i -> "?" + i)
            .collect(Collectors.joining(", "));
    Object[] keys = mpns.stream().map(Names::key).toArray();
    return database.read(
        session -> {
          Map<Long, String> numbers =
              Sql.list(
                      session,
                      PartRow.class,
                      "select * from part where mpn_key in (" + marks + ")",
                      keys)
                  .stream()
                  .collect(Collectors.toMap(row -> row.id, row -> row.mpn));
          String sql =
              "select r.* from part p join revision r on r.part_id = p.id where p.mpn_key in (%s)"
                  + " and not exists (select 1 from parameter_edit e where e.revision_id = r.id)";
          return Sql.list(session, RevisionRow.class, sql.formatted(marks), keys).stream()
              .filter(row -> row.isDefault)
              .flatMap(row -> Stream.ofNullable(numbers.get(row.partId)).map(row::unedited))
              .collect(Collectors.toMap(Part::mpn, part -> part));
        });
  }

  /** By each part's number: a figure that is another after any change to the part. */
  public Map<String, Long> changeMarks() {
    return database.read(
        session ->
            Sql.list(session, Object[].class, "select mpn, change_mark from part").stream()
                .collect(Collectors.toMap(row -> (String) row[0], row -> (Long) row[1])));
  }

  /** Appends a person's edit, and returns the revision with it. */
  public Part edit(Part part, Edit edit) {
    return change(part, (stored, row) -> stored.edit(row, edit));
  }

  /** Replaces what was extracted for a revision. People's edits stay on top. */
  public Part reread(Part part, Datasheet sheet, String user) {
    return change(part, (stored, row) -> stored.reread(row, sheet, Database.stamp(user)));
  }

  private Part change(Part part, BiFunction<StoredPart, RevisionRow, Part> change) {
    return database.write(
        session -> {
          StoredPart stored = StoredPart.of(session, part);
          return change.apply(stored, stored.rowOf(part));
        });
  }
}
