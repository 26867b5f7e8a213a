package partproof.web.buying;

import java.util.Map;
import partproof.sourcing.ExchangeRates;
import partproof.web.http.Page;
import partproof.web.http.Refusal;

/** The exchange rates, and the form that enters one. */
public record RatesPage(ExchangeRates rates, Map<String, String> typed, Refusal refusal)
    implements Page {
  public String field(String name) {
    return typed.getOrDefault(name, "");
  }

  @Override
  public String template() {
    return "buying/rates.jte";
  }
}
