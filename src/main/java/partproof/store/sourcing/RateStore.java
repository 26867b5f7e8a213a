package partproof.store.sourcing;

import java.util.List;
import org.hibernate.StatelessSession;
import partproof.input.UnknownRecordException;
import partproof.sourcing.ExchangeRate;
import partproof.sourcing.ExchangeRates;
import partproof.store.Database;
import partproof.store.Sql;
import partproof.text.Text;

/** Exchange rates. A new one leaves the earlier ones on record. */
public final class RateStore {
  private final Database database;

  public RateStore(Database database) {
    this.database = database;
  }

  public ExchangeRates all() {
    return database.read(
        session -> new ExchangeRates(rows(session).stream().map(RateRow::saved).toList()));
  }

  public ExchangeRate.Saved add(ExchangeRate rate, String user) {
    RateRow row = new RateRow(rate, Database.stamp(user));
    return database.write(
        session -> {
          session.insert(row);
          return row.saved();
        });
  }

  /** By its id, as typed. */
  public ExchangeRate.Saved remove(String id) {
    return database.write(
        session -> {
          RateRow row =
              rows(session).stream()
                  .filter(each -> String.valueOf(each.id).equals(id))
                  .findFirst()
                  .orElseThrow(
                      () ->
                          new UnknownRecordException(
                              Text.of("store.sourcing:rate_store.there_no_exchange_rate", id)));
          session.delete(row);
          return row.saved();
        });
  }

  private static List<RateRow> rows(StatelessSession session) {
    return Sql.list(session, RateRow.class, "select * from exchange_rate");
  }
}
