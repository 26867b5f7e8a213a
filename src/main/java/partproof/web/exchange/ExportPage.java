package partproof.web.exchange;

import partproof.exchange.Tool;
import partproof.view.Links;
import partproof.web.http.Page;

/**
 * The downloads for other tools.
 *
 * @param query the search whose parts they hold; empty for all
 * @param error why the IDs were refused; may be empty
 */
public record ExportPage(String query, long parts, String error) implements Page {
  public String download(Tool tool) {
    return "/export/parts?for="
        + tool.label()
        + (query.isEmpty() ? "" : "&q=" + Links.encode(query));
  }

  @Override
  public String template() {
    return "exchange/export.jte";
  }
}
