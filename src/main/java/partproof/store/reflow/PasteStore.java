package partproof.store.reflow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import partproof.input.UnknownRecordException;
import partproof.input.Version;
import partproof.reflow.Paste;
import partproof.store.Database;
import partproof.store.Names;
import partproof.store.Sql;
import partproof.text.Text;

/** Solder pastes, by name. */
public final class PasteStore {
  private final Database database;

  public PasteStore(Database database) {
    this.database = database;
  }

  public List<Paste> all() {
    return database.read(
        session ->
            Sql.sorted(
                    Sql.list(session, PasteRow.class, "select * from solder_paste"),
                    row -> row.nameKey)
                .stream()
                .map(PasteRow::paste)
                .toList());
  }

  /** Lays the fields over those of the paste with this name, if there is one. */
  public Paste save(String name, Map<String, String> fields, String version, String user) {
    return database.write(
        session -> {
          PasteRow earlier = session.get(PasteRow.class, Names.key(name));
          Map<String, String> typed =
              new HashMap<>(earlier == null ? Map.of() : earlier.paste().typed());
          Version.require(version, typed, Text.of("store.reflow:paste_store.paste", name));
          typed.putAll(fields);
          Paste paste = Paste.parse(earlier == null ? name : earlier.name, typed);
          session.upsert(new PasteRow(paste, Database.stamp(user)));
          return paste;
        });
  }

  public Paste remove(String name, String version) {
    return database.write(
        session -> {
          PasteRow row = session.get(PasteRow.class, Names.key(name));
          if (row == null) {
            throw new UnknownRecordException(
                Text.of("store.reflow:paste_store.there_no_paste", name));
          }
          Version.require(
              version, row.paste().typed(), Text.of("store.reflow:paste_store.paste", name));
          session.delete(row);
          return row.paste();
        });
  }
}
