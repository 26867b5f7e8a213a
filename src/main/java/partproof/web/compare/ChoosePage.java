package partproof.web.compare;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.sourcing.choice.Need;
import partproof.view.Links;
import partproof.view.sourcing.ChoicePaper;
import partproof.web.http.Page;
import partproof.web.http.Refusal;

/**
 * A choice, under the form that asks for it.
 *
 * @param paper null until the form is sent
 */
public record ChoosePage(
    Need need, List<String> designs, @Nullable ChoicePaper paper, Refusal refusal) implements Page {
  /** The exports have the rest. */
  public static final int SHOWN = 30;

  public String apiAddress() {
    return "/api/v1/choice?q="
        + Links.encode(need.query())
        + "&part="
        + Links.encode(need.part())
        + "&design="
        + Links.encode(need.design())
        + "&quantity="
        + Links.encode(need.quantity())
        + "&currency="
        + Links.encode(need.currency())
        + "&for="
        + Links.encode(need.firmware());
  }

  @Override
  public String template() {
    return "compare/choose.jte";
  }
}
