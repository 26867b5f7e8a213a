package partproof.store.part;

import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hibernate.StatelessSession;
import partproof.datasheet.table.Row;
import partproof.search.Bound;
import partproof.search.Criterion;
import partproof.search.Entry;
import partproof.search.Slot;
import partproof.search.Spelling;
import partproof.search.ValueSource;
import partproof.store.Database;
import partproof.store.Sql;
import partproof.store.StorableText;

/** The database's values. Plain JDBC, because a condition may return a row for every part. */
public final class StoredValues implements ValueSource {
  private static final Places NOWHERE = new Places(0, 0);

  private final Database database;
  private final List<String> numbers = new ArrayList<>();

  private final List<Entry> entries = new ArrayList<>();

  /** Where each default revision stands in {@link #entries}. */
  private final Map<Long, Places> places = new HashMap<>();

  private record Places(int first, int end) {}

  private interface RowReader {
    void read(ResultSet row) throws SQLException;
  }

  private interface PartReader {
    void read(int place, ResultSet row) throws SQLException;
  }

  /** Knows the parts that are stored now; make a new one when the {@link #generation} changes. */
  public StoredValues(Database database) {
    this.database = database;
    Map<Long, Long> defaults = new HashMap<>();
    query(
        "select part_id, id from revision where is_default = true",
        row -> defaults.put(row.getLong(1), row.getLong(2)));
    record Listed(String key, String mpn, long revision) {}
    List<Listed> listed = new ArrayList<>();
    query(
        "select id, mpn, mpn_key from part",
        row -> {
          Long revision = defaults.get(row.getLong(1));
          if (revision != null) {
            listed.add(new Listed(row.getString(3), row.getString(2), revision));
          }
        });
    Map<Long, List<String>> variants = new HashMap<>();
    query(
        "select revision_id, numbers from revision_variants",
        row -> variants.put(row.getLong(1), row.getString(2).lines().toList()));
    for (Listed part : Sql.sorted(listed, Listed::key)) {
      int first = entries.size();
      entries.addAll(Entry.of(part.mpn(), variants.getOrDefault(part.revision(), List.of())));
      places.put(part.revision(), new Places(first, entries.size()));
      numbers.add(part.mpn());
    }
  }

  /** Changes whenever any process changes a value, an alias or an offer. */
  public static long generation(Database database) {
    return database.read(
        session -> Sql.list(session, Long.class, "select generation from value_generation").get(0));
  }

  public static void nextGeneration(StatelessSession session) {
    session.createNativeMutationQuery(ValueIndex.NEXT_GENERATION).executeUpdate();
  }

  @Override
  public List<String> numbers() {
    return Collections.unmodifiableList(numbers);
  }

  @Override
  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  @Override
  public BitSet holding(String word) {
    BitSet parts =
        set(
            "select id from revision where is_default = true and position(? in search_text) > 0",
            word);
    for (String table : List.of("part_alias", "offer")) {
      // A code's key is not folded as a word is, which matters only beyond ASCII.
      parts(
          "select r.id, c.code_key from "
              + table
              + " c join revision r on r.part_id = c.part_id"
              + " where c.code_key in (select code_key from "
              + table
              + " where position(? in code_key) > 0 or octet_length(code_key) > char_length(code_key))",
          (place, row) -> {
            if (Spelling.fold(row.getString(2)).contains(word)) {
              parts.set(place);
            }
          },
          word);
    }
    return parts;
  }

  @Override
  public BitSet meeting(Criterion.OnSlot criterion) {
    Slot slot = criterion.slot();
    if (criterion instanceof Criterion.Between range) {
      return valued(column(slot) + " between ? and ?", slot.key(), range.low(), range.high());
    }
    Criterion.Text text = (Criterion.Text) criterion;
    String test = text.whole() ? "text_key = ?" : given(slot) + " and position(? in text_key) > 0";
    return valued(test, slot.key(), text.text());
  }

  /** The first of the values is the key. */
  private BitSet valued(String test, Object... values) {
    BitSet set =
        set("select revision_id from parameter_value where parameter_key = ? and " + test, values);
    variants("preferred", "preferred and " + test, (place, row) -> set.set(place), values);
    return set;
  }

  @Override
  public List<Row> stated(Slot slot) {
    List<Row> rows = new ArrayList<>();
    parts(
        "select revision_id, %s from parameter_value where parameter_key = ? and %s"
            .formatted(column(slot), given(slot)),
        (place, row) -> rows.add(value(place, slot, row)),
        slot.key());
    variants(
        column(slot),
        "preferred and " + given(slot),
        (place, row) -> rows.add(value(place, slot, row)),
        slot.key());
    return rows;
  }

  @Override
  public List<Row> doubtful(Slot slot) {
    List<Row> rows = new ArrayList<>();
    PartReader reader =
        (place, row) -> rows.add(row.getBoolean(3) ? Row.unusable(place) : value(place, slot, row));
    variants(
        column(slot), "doubtful and (unusable or %s)".formatted(given(slot)), reader, slot.key());
    parts(
        "select revision_id, %s, unusable from doubtful_value where parameter_key = ? and (unusable or %s)"
            .formatted(column(slot), given(slot)),
        reader,
        slot.key());
    return rows;
  }

  private static Row value(int place, Slot slot, ResultSet row) throws SQLException {
    return slot.bound() == Bound.TEXT
        ? new Row(place, 0, row.getString(2))
        : new Row(place, row.getDouble(2), "");
  }

  private static String column(Slot slot) {
    return slot.bound() == Bound.TEXT ? "text_key" : slot.bound().label() + "_value";
  }

  /** H2 answers a range from the column's index, but not "is not null". */
  private static String given(Slot slot) {
    return column(slot)
        + (slot.bound() == Bound.TEXT ? " >= ''" : " >= cast(-1e308 as double precision)");
  }

  private BitSet set(String sql, Object... values) {
    BitSet set = new BitSet(entries.size());
    parts(sql, (place, row) -> set.set(place), values);
    return set;
  }

  /** The first column is a revision. Those that are not their part's default are passed over. */
  private void parts(String sql, PartReader reader, Object... values) {
    query(
        sql,
        row -> {
          Places own = places.getOrDefault(row.getLong(1), NOWHERE);
          for (int place = own.first; place < own.end; place++) {
            reader.read(place, row);
          }
        },
        values);
  }

  /** As {@link #parts}, for the values that only some of a family's variants have. */
  private void variants(String column, String test, PartReader reader, Object... values) {
    query(
        "select revision_id, %s, unusable, holders from variant_value where parameter_key = ? and %s"
            .formatted(column, test),
        row -> {
          Places own = places.getOrDefault(row.getLong(1), NOWHERE);
          for (int at :
              BitSet.valueOf(Base64.getDecoder().decode(row.getString(4))).stream().toArray()) {
            if (own.first + at < own.end) {
              reader.read(own.first + at, row);
            }
          }
        },
        values);
  }

  private void query(String sql, RowReader reader, Object... values) {
    database.read(
        session -> {
          session.doWork(
              connection -> {
                try (PreparedStatement statement = connection.prepareStatement(sql)) {
                  for (int i = 0; i < values.length; i++) {
                    statement.setObject(
                        i + 1,
                        values[i] instanceof String text ? StorableText.of(text) : values[i]);
                  }
                  try (ResultSet rows = statement.executeQuery()) {
                    while (rows.next()) {
                      reader.read(rows);
                    }
                  }
                }
              });
          return true;
        });
  }
}
