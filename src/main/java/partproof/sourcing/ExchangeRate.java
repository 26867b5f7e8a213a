package partproof.sourcing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.function.Function;
import partproof.input.BadFieldException;
import partproof.input.BadInputException;
import partproof.part.Stamp;
import partproof.quantity.DecimalMark;
import partproof.quantity.Numbers;
import partproof.text.Text;

/** On its date, one of the currency {@code from} was worth {@code rate} of {@code to}. */
public record ExchangeRate(String from, String to, BigDecimal rate, LocalDate date) {
  public static final List<String> FIELDS = List.of("from", "to", "rate", "date");

  /** A rate that someone entered. */
  public record Saved(long id, ExchangeRate rate, Stamp stamp) {}

  /** From the {@link #FIELDS}, as typed. A blank date is today. */
  public static ExchangeRate parse(Function<String, String> field, LocalDate today) {
    String from = BadFieldException.at("from", () -> OfferText.currency(field.apply("from")));
    String to = BadFieldException.at("to", () -> OfferText.currency(field.apply("to")));
    if (from.equals(to)) {
      throw new BadFieldException(
          "to", Text.of("sourcing:exchange_rate.rate_between_two_different"));
    }
    return new ExchangeRate(
        from,
        to,
        BadFieldException.at("rate", () -> rate(field.apply("rate"))),
        date(field.apply("date").strip(), today));
  }

  private static BigDecimal rate(String text) {
    return Numbers.parse(text, DecimalMark.USUAL)
        .filter(rate -> rate.signum() > 0 && Math.abs(rate.scale()) < 20)
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.of("sourcing:exchange_rate.rate_must_number_above", text)));
  }

  private static LocalDate date(String text, LocalDate today) {
    try {
      LocalDate date = text.isEmpty() ? today : LocalDate.parse(text);
      // It may be tomorrow already where the person is.
      if (date.isAfter(today.plusDays(1))) {
        throw new BadFieldException("date", Text.of("sourcing:exchange_rate.date_future", text));
      }
      return date;
    } catch (DateTimeParseException e) {
      throw new BadFieldException(
          "date", Text.of("sourcing:exchange_rate.write_date_like_not", text));
    }
  }

  boolean joins(String one, String other) {
    return (from.equals(one) && to.equals(other)) || (from.equals(other) && to.equals(one));
  }

  /** From either of its currencies to the other. */
  Money convert(Money money) {
    return money.currency().equals(from)
        ? new Money(money.amount().multiply(rate), to)
        : new Money(money.amount().divide(rate, MathContext.DECIMAL64), from);
  }

  /** Such as {@code 1 EUR = 1.08 USD on 2026-03-31}. */
  public String describe() {
    return Text.of(
        "sourcing:exchange_rate.describe", from, rate.toPlainString(), to, date.toString());
  }
}
