package partproof.pixel.bench;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import partproof.part.Stamp;
import partproof.report.Verdict;

/**
 * A filed run. It never changes.
 *
 * @param id that of its report
 * @param lot may be empty
 */
public record BenchRun(
    long id,
    String mpn,
    String revision,
    String lot,
    String operator,
    Verdict verdict,
    Measurement seen,
    Stamp stamp) {
  public String reference() {
    return mpn + "@" + revision;
  }

  /** Such as {@code bench run 7, lot 2419A}. */
  public String cite() {
    return (seen.simulated() ? "simulated " : "")
        + "bench run "
        + id
        + (lot.isEmpty() ? ", lot not recorded" : ", lot " + lot);
  }

  /** Without the raw data. */
  public ObjectNode json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("id", id).put("part", reference());
    json.put("lot", lot).put("operator", operator).put("verdict", verdict.label());
    json.put("by", stamp.who()).put("at", stamp.when().toString());
    return json.setAll(BenchCheck.read(seen));
  }
}
