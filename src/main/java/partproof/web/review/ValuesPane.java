package partproof.web.review;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import partproof.part.Evidence;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Reading;
import partproof.part.SheetFinding;
import partproof.part.json.EvidenceJson;
import partproof.review.PinGroup;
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

  /** The values that were recognised in a picture. One that a person corrects keeps its place. */
  public List<String> pictured() {
    return review.part().whole().parameters().stream()
        .filter(p -> isPictured(p) && !isFolded(p))
        .map(Parameter::key)
        .sorted(Keys.ORDER)
        .toList();
  }

  public static boolean isPictured(PinGroup pinout) {
    return pinout.values().stream().anyMatch(ValuesPane::isPictured);
  }

  private static boolean isPictured(Parameter parameter) {
    return Stream.concat(parameter.readings().stream(), parameter.superseded().stream())
        .anyMatch(reading -> reading.recognised().findAny().isPresent());
  }

  /** After the {@link #pictured} values: what is lacking, then what is in doubt, then the rest. */
  public List<Group> groups() {
    Map<String, List<String>> groups = new LinkedHashMap<>();
    groups.put(Text.of("web.review:values_pane.needed_checks_not_found"), review.lacking());
    String doubts = Text.of("web.review:values_pane.decide");
    groups.put(doubts, new ArrayList<>());
    review.part().whole().parameters().stream()
        .filter(p -> !isFolded(p) && !isPictured(p))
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

  /** The pins' own values, which are seldom needed beside their pinout. */
  public List<String> folded() {
    return review.part().whole().parameters().stream()
        .filter(this::isFolded)
        .map(Parameter::key)
        .sorted(Keys.ORDER)
        .toList();
  }

  private boolean isFolded(Parameter parameter) {
    return PinGroup.covers(parameter)
        && !review.inDoubt(parameter)
        && !review.part().isAddressable();
  }

  public List<PinGroup> pinouts() {
    return review.pinouts();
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
    return places(reading.evidence());
  }

  public static String places(PinGroup pinout) {
    return places(
        pinout.values().stream().map(pin -> pin.reading().mainEvidence()).distinct().toList());
  }

  private static String places(List<Evidence> evidence) {
    return JsonNodeFactory.instance
        .arrayNode()
        .addAll(evidence.stream().map(EvidenceJson::write).toList())
        .toString();
  }

  @Override
  public String template() {
    return "review/values.jte";
  }
}
