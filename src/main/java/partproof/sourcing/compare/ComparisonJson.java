package partproof.sourcing.compare;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.json.Json;
import partproof.part.Part;
import partproof.part.json.DatasheetJson;
import partproof.report.ReportJson;
import partproof.sourcing.BuyingJson;
import partproof.sourcing.ExchangeRate;
import partproof.sourcing.Money;
import partproof.text.Message;

/** Comparisons, rankings and the changes between revisions as JSON. */
public final class ComparisonJson {
  /** What a comparison's report says that it read. */
  record Read(List<String> parts, List<Substitute> substitutes) {}

  record Substitute(String mpn, String revision, Outcome outcome, Message summary) {}

  record Ranking(List<Substitute> items) {}

  record Values(
      @Nullable Long quantity,
      @Nullable List<PartCosts> costs,
      @Nullable List<ExchangeRate> rates,
      List<Row> rows) {}

  record PartCosts(String mpn, List<BuyingJson.Quote> cheapest, @Nullable Money total) {}

  record Row(
      String key,
      Comparison.State state,
      @Nullable Message note,
      List<@Nullable JsonNode> values) {}

  record Changes(String from, String to, List<Change> changes, List<AffectedReport> reports) {}

  record Change(String key, @Nullable JsonNode from, @Nullable JsonNode to) {}

  record AffectedReport(long id, String kind, List<String> rules) {}

  private ComparisonJson() {}

  /** Its report, with the rows and any costs added. */
  public static ObjectNode write(Comparison comparison) {
    Costs costs = comparison.costs();
    Values values =
        new Values(
            costs == null ? null : costs.quantity(),
            costs == null ? null : costs.parts().stream().map(ComparisonJson::costs).toList(),
            costs == null ? null : costs.rates(),
            comparison.rows().stream().map(ComparisonJson::row).toList());
    return ReportJson.write(comparison.report()).setAll(Json.tree(values));
  }

  public static ObjectNode write(RevisionChanges of) {
    return Json.tree(
        new Changes(
            of.from().reference(),
            of.to().reference(),
            of.changed().stream()
                .map(ComparisonJson::row)
                .map(row -> new Change(row.key(), row.values().get(0), row.values().get(1)))
                .toList(),
            of.reports().stream()
                .map(it -> new AffectedReport(it.report().id(), it.report().kind(), it.rules()))
                .toList()));
  }

  public static ObjectNode ranking(List<Substitution> ranked) {
    return Json.tree(new Ranking(substitutes(ranked)));
  }

  static ObjectNode read(Comparison of) {
    return Json.tree(
        new Read(of.parts().stream().map(Part::number).toList(), substitutes(of.substitutions())));
  }

  private static List<Substitute> substitutes(List<Substitution> all) {
    return all.stream()
        .map(
            s ->
                new Substitute(
                    s.substitute().number(), s.substitute().revision(), s.outcome(), s.summary()))
        .toList();
  }

  private static PartCosts costs(Costs.OfPart of) {
    return new PartCosts(
        of.part().mpn(),
        of.cheapest().stream().map(BuyingJson.Quote::of).toList(),
        of.total().map(Money::rounded).orElse(null));
  }

  private static Row row(Comparison.Row row) {
    return new Row(
        row.info().key(),
        row.state(),
        row.note().isEmpty() ? null : row.note(),
        row.cells().stream()
            .<@Nullable JsonNode>map(cell -> cell.map(DatasheetJson::write).orElse(null))
            .toList());
  }
}
