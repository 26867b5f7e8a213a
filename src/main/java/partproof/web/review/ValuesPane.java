package partproof.web.review;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Reading;
import partproof.part.SheetFinding;
import partproof.part.json.EvidenceJson;
import partproof.review.Review;
import partproof.text.Text;
import partproof.web.http.Page;

/**
 * The half of the review page that is fetched again after each decision.
 *
 * @param notCarried corrections to other revisions that this one lacks, a sentence each
 */
public record ValuesPane(Review review, List<String> notCarried) implements Page {
  /** Keys under a heading. */
  public record Group(String name, List<String> keys) {}

  /** What is lacking, then what is in doubt, then the rest. */
  public List<Group> groups() {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    groups.put(Text.of("web.review:values_pane.needed_checks_not_found"), review.lacking());
    String doubts = Text.of("web.review:values_pane.decide");
    groups.put(doubts, new ArrayList<>());
    review.part().whole().parameters().stream()
        .sorted(Comparator.comparing(Parameter::key, Keys.ORDER))
        .forEach(
            p ->
                groups
                    .computeIfAbsent(
                        review.inDoubt(p) ? doubts : Keys.info(p.key()).group(),
                        name -> new ArrayList<>())
                    .add(p.key()));
    return groups.entrySet().stream()
        .filter(group -> !group.getValue().isEmpty())
        .map(group -> new Group(group.getKey(), group.getValue()))
        .toList();
  }

  public long reviewed() {
    return review.part().whole().parameters().stream().filter(Parameter::isReviewed).count();
  }

  /** Findings that stand beside no value. */
  public List<SheetFinding> otherFindings() {
    return review.part().whole().findings().stream()
        .filter(finding -> review.part().whole().parameter(finding.subject()).isEmpty())
        .filter(finding -> !finding.subject().equals("text"))
        .toList();
  }

  /** A reading's places, as JSON for the script that highlights them. */
  public static String places(Reading reading) {
    return JsonNodeFactory.instance
        .arrayNode()
        .addAll(reading.evidence().stream().map(EvidenceJson::write).toList())
        .toString();
  }

  @Override
  public String template() {
    return "review/values.jte";
  }
}
