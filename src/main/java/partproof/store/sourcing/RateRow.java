package partproof.store.sourcing;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import partproof.part.Stamp;
import partproof.sourcing.ExchangeRate;

@Entity(name = "exchange_rate")
public class RateRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  String fromCurrency;
  String toCurrency;
  String rate;
  LocalDate dated;
  String createdBy;
  Instant createdAt;

  RateRow() {}

  RateRow(ExchangeRate entered, Stamp stamp) {
    fromCurrency = entered.from();
    toCurrency = entered.to();
    rate = entered.rate().toPlainString();
    dated = entered.date();
    createdBy = stamp.who();
    createdAt = stamp.when();
  }

  ExchangeRate.Saved saved() {
    return new ExchangeRate.Saved(
        id,
        new ExchangeRate(fromCurrency, toCurrency, new BigDecimal(rate), dated),
        new Stamp(createdBy, createdAt));
  }
}
