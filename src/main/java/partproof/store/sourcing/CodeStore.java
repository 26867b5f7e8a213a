package partproof.store.sourcing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.hibernate.StatelessSession;
import partproof.input.BadInputException;
import partproof.input.UnknownRecordException;
import partproof.sourcing.Alias;
import partproof.store.Database;
import partproof.store.Names;
import partproof.store.Sql;
import partproof.store.part.StoredValues;
import partproof.text.Text;

/** Aliases, and the parts that an alias or an order code stands for. */
public final class CodeStore {
  static final String PART_ID = "(select id from part where mpn_key = ?1)";
  static final String BY_NUMBER = "select mpn from part where mpn_key = ?1";
  static final String BY_ALIAS =
      "select p.mpn from part_alias a join part p on p.id = a.part_id where a.code_key = ?1";
  static final String BY_OFFER =
      "select p.mpn from offer o join part p on p.id = o.part_id where o.code_key = ?1";

  private final Database database;

  public CodeStore(Database database) {
    this.database = database;
  }

  /** There are several where two suppliers use one code for different parts. */
  public List<String> numbers(String code) {
    return database.read(session -> numbers(session, code));
  }

  /** For many codes at once, by their {@link Names#key keys}. An unknown code has no entry. */
  public Map<String, Set<String>> numbers(List<String> codes) {
    Map<String, Set<String>> found = new HashMap<>();
    List<String> keys = codes.stream().map(Names::key).toList();
    return database.read(
        session -> {
          for (String table : List.of("part_alias", "offer")) {
            Sql.byKeys(
                session,
                "select c.code_key, p.mpn from "
                    + table
                    + " c join part p on p.id = c.part_id where c.code_key in (%s)",
                keys,
                row ->
                    found
                        .computeIfAbsent(row.getString(1), key -> new TreeSet<>())
                        .add(row.getString(2)));
          }
          return found;
        });
  }

  public static List<String> numbers(StatelessSession session, String code) {
    return Sql.sorted(
        Sql.list(session, String.class, BY_ALIAS + " union " + BY_OFFER, Names.key(code)),
        mpn -> mpn);
  }

  public List<Alias> aliases(String mpn) {
    return database.read(session -> rows(session, mpn).stream().map(AliasRow::alias).toList());
  }

  /** All or none. One that the part has already stays as it is. */
  public List<Alias> add(String mpn, List<String> codes, String user) {
    return database.write(
        session -> {
          StoredValues.nextGeneration(session);
          for (String typed : codes) {
            String code = Names.checked(Text.of("store.sourcing:code_store.alias"), typed);
            requireFree(
                mpn,
                code,
                Sql.list(
                    session,
                    String.class,
                    String.join(" union ", BY_NUMBER, BY_ALIAS, BY_OFFER),
                    Names.key(code)));
            if (session.get(AliasRow.class, Names.key(code)) == null) {
              session.insert(new AliasRow(partId(session, mpn), code, Database.stamp(user)));
            }
          }
          return rows(session, mpn).stream().map(AliasRow::alias).toList();
        });
  }

  public List<Alias> remove(String mpn, List<String> codes) {
    return database.write(
        session -> {
          StoredValues.nextGeneration(session);
          for (String code : codes) {
            session.delete(
                rows(session, mpn).stream()
                    .filter(row -> Names.same(row.code, code))
                    .findFirst()
                    .orElseThrow(
                        () ->
                            new UnknownRecordException(
                                Text.of("store.sourcing:code_store.no_alias", mpn, code))));
          }
          return rows(session, mpn).stream().map(AliasRow::alias).toList();
        });
  }

  static void requireFree(String mpn, String code, List<String> owners) {
    for (String owner : owners) {
      if (!Names.same(owner, mpn)) {
        throw new BadInputException(
            Text.of("store.sourcing:code_store.already_means_so_cannot", code, owner, mpn));
      }
    }
  }

  static long partId(StatelessSession session, String mpn) {
    return Sql.list(session, Long.class, "select id from part where mpn_key = ?1", Names.key(mpn))
        .stream()
        .findFirst()
        .orElseThrow(
            () -> new BadInputException(Text.of("store.sourcing:code_store.not_stored", mpn)));
  }

  private static List<AliasRow> rows(StatelessSession session, String mpn) {
    return Sql.sorted(
        Sql.list(
            session,
            AliasRow.class,
            "select * from part_alias where part_id = " + PART_ID,
            Names.key(mpn)),
        row -> row.codeKey);
  }
}
