package partproof.store;

import java.util.List;
import java.util.function.BiFunction;
import partproof.part.Datasheet;
import partproof.part.Edit;
import partproof.part.Part;

/** The parts in the database. */
public final class StoredCatalogue implements Catalogue {
  private final Database database;

  public StoredCatalogue(Database database) {
    this.database = database;
  }

  @Override
  public List<Part> revisions(String mpn) {
    return database.read(
        session -> StoredPart.find(session, mpn).map(StoredPart::revisions).orElse(List.of()));
  }

  @Override
  public List<String> numbers(String query, int offset, int limit) {
    String page =
        " order by p.mpn_key offset " + offset + " rows fetch next " + limit + " rows only";
    return matching(String.class, "p.mpn", query, page);
  }

  @Override
  public long count(String query) {
    return matching(Long.class, "count(*)", query, "").get(0);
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

  private <T> List<T> matching(Class<T> type, String column, String query, String page) {
    List<String> words = SearchText.words(query);
    StringBuilder sql = new StringBuilder("select " + column + " from part p");
    if (!words.isEmpty()) {
      sql.append(" join revision r on r.part_id = p.id where r.is_default");
    }
    for (int i = 1; i <= words.size(); i++) {
      sql.append(" and position(?").append(i).append(" in r.search_text) > 0");
    }
    return database.read(session -> Sql.list(session, type, sql + page, words.toArray()));
  }
}
