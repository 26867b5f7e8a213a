package partproof.store.part;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import partproof.part.Part;
import partproof.part.Stamp;
import partproof.part.history.Edit;
import partproof.part.history.EditLog;
import partproof.store.Database;

/** People's edits. Each write decides on the log as it is inside its own transaction. */
public final class EditStore {
  private final Database database;

  public EditStore(Database database) {
    this.database = database;
  }

  public EditLog log(Part part) {
    return database.read(
        session -> {
          StoredPart stored = StoredPart.of(session, part);
          return stored.log(stored.rowOf(part));
        });
  }

  /** Appends the edits that {@code decide} makes of the log and the time. */
  public EditLog append(Part part, String user, BiFunction<EditLog, Stamp, List<Edit>> decide) {
    return write(
        part,
        user,
        (log, stamp) -> decide.apply(log, stamp).stream(),
        (row, edit, stamp) -> new EditRow(row.id, edit));
  }

  /** Takes back the entries that {@code choose} finds in the log. */
  public EditLog undo(Part part, String user, Function<EditLog, List<EditLog.Entry>> choose) {
    return write(
        part,
        user,
        (log, stamp) -> choose.apply(log).stream(),
        (row, entry, stamp) -> EditRow.undoing(row.id, entry, stamp));
  }

  private interface RowMaker<T> {
    EditRow make(RevisionRow revision, T item, Stamp stamp);
  }

  private <T> EditLog write(
      Part part, String user, BiFunction<EditLog, Stamp, Stream<T>> items, RowMaker<T> maker) {
    return database.write(
        session -> {
          StoredPart stored = StoredPart.of(session, part);
          RevisionRow row = stored.rowOf(part);
          Stamp stamp = Database.stamp(user);
          items
              .apply(stored.log(row), stamp)
              .forEach(item -> session.insert(maker.make(row, item, stamp)));
          stored.changed(row, stamp);
          return stored.log(row);
        });
  }
}
