package partproof.app.sourcing;

import java.util.function.Function;
import partproof.app.Storage;
import partproof.report.Waiver;
import partproof.sourcing.ExchangeRate;
import partproof.sourcing.ExchangeRates;
import partproof.store.sourcing.RateStore;

/** The exchange rates that people enter. Nothing fetches one. */
public final class Rates {
  private final Storage storage;

  public Rates(Storage storage) {
    this.storage = storage;
  }

  public ExchangeRates all() {
    return storage.existing().map(open -> new RateStore(open).all()).orElse(ExchangeRates.NONE);
  }

  /** From {@link ExchangeRate#FIELDS}, as typed. */
  public ExchangeRate.Saved add(Function<String, String> fields, String user) {
    ExchangeRate rate = ExchangeRate.parse(fields, Waiver.today());
    return new RateStore(storage.database()).add(rate, user);
  }

  /** By its id, as typed. Filed quotes keep the rates that they used. */
  public ExchangeRate.Saved remove(String id) {
    return new RateStore(storage.database()).remove(id);
  }
}
