package partproof.view.sourcing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.app.check.QuoteDeclaration;
import partproof.render.Opening;
import partproof.render.ReportKind;
import partproof.render.Table;
import partproof.render.draw.Picture;
import partproof.report.SavedReport;
import partproof.sourcing.quote.Quote;
import partproof.sourcing.quote.QuoteTables;
import partproof.text.Text;
import partproof.view.Links;

/** A quote leads with its total and its orders. */
public final class QuoteReport implements ReportKind {
  @Override
  public String id() {
    return QuoteDeclaration.KIND;
  }

  @Override
  public String title() {
    return Text.of("quote:form.name");
  }

  @Override
  public Opening opening(SavedReport saved) {
    Quote quote = Quote.of(saved.report());
    return new Opening(
        quote.headline().text(),
        List.of(QuoteTables.summary(saved.report()), QuoteTables.suppliers(quote)),
        printedTables(saved));
  }

  @Override
  public List<Picture> pictures(SavedReport saved) {
    return List.of();
  }

  @Override
  public Optional<String> again(SavedReport saved) {
    return Optional.of("/quote?report=" + saved.id());
  }

  @Override
  public List<Map.Entry<String, String>> links(SavedReport saved) {
    return Quote.of(saved.report()).bySupplier().keySet().stream()
        .map(
            supplier ->
                Map.entry(
                    Text.of("view.sourcing:quote_report.order_list", supplier),
                    "/api/v1"
                        + Links.report(saved.id())
                        + "/orders?format=csv&supplier="
                        + Links.encode(supplier)))
        .toList();
  }

  @Override
  public List<Table> tables(SavedReport saved) {
    return QuoteTables.of(saved.report());
  }

  @Override
  public List<Table> printedTables(SavedReport saved) {
    return List.of(QuoteTables.lines(Quote.of(saved.report())));
  }
}
