package partproof.sourcing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The rates that people entered. None is ever derived through a third currency. */
public record ExchangeRates(List<ExchangeRate.Saved> all) {
  public static final ExchangeRates NONE = new ExchangeRates(List.of());

  /** Keeps them with the latest date first, and within a date the last that was entered. */
  public ExchangeRates {
    all =
        all.stream()
            .sorted(
                Comparator.comparing((ExchangeRate.Saved saved) -> saved.rate().date())
                    .thenComparingLong(ExchangeRate.Saved::id)
                    .reversed())
            .toList();
  }

  /** The one in use, whichever way round it was entered. */
  public Optional<ExchangeRate> between(String one, String other) {
    return all.stream()
        .map(ExchangeRate.Saved::rate)
        .filter(rate -> rate.joins(one, other))
        .findFirst();
  }

  public boolean isInUse(ExchangeRate.Saved saved) {
    return all.stream()
        .filter(each -> each.rate().joins(saved.rate().from(), saved.rate().to()))
        .limit(1)
        .anyMatch(saved::equals);
  }

  /** Empty without a rate. */
  public Optional<Money> convert(Money money, String currency) {
    return money.currency().equals(currency)
        ? Optional.of(money)
        : between(money.currency(), currency).map(rate -> rate.convert(money));
  }
}
