package partproof.sourcing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;

/** An exact amount, in the currency with this ISO 4217 code. */
public record Money(BigDecimal amount, String currency) {
  private static final int USUAL_PLACES = 2;

  /** To the currency's smallest coin, and to at least two places. */
  public Money rounded() {
    int places = Math.max(USUAL_PLACES, Currency.getInstance(currency).getDefaultFractionDigits());
    return new Money(amount.setScale(places, RoundingMode.HALF_UP), currency);
  }

  /** With every digit that counts, such as {@code 4.50 USD} or {@code 0.0425 USD}. */
  @Override
  public String toString() {
    BigDecimal plain = amount.stripTrailingZeros();
    return plain.setScale(Math.max(USUAL_PLACES, plain.scale())).toPlainString() + " " + currency;
  }
}
