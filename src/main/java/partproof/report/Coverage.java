package partproof.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import partproof.json.Json;
import partproof.text.Message;

/**
 * How much of a board a verdict speaks for.
 *
 * @param judged the number of fitted parts that were judged
 * @param leftOut the designators of the other fitted parts
 */
public record Coverage(int judged, List<String> leftOut) {
  private static final String FIELD = "coverage";

  /** More ranges than this would bury the verdict. */
  private static final int MOST_NAMED = 30;

  public Coverage {
    leftOut = List.copyOf(leftOut);
  }

  /** Empty for a check that is not of a board's parts. */
  public static Optional<Coverage> of(Report report) {
    return Optional.of(report.read().path(FIELD))
        .filter(JsonNode::isObject)
        .map(json -> Json.bind(json, Coverage.class));
  }

  /** What was read, for a view that shows the coverage beside the verdict instead. */
  public static JsonNode omittedFrom(JsonNode read) {
    return read.has(FIELD) ? read.<ObjectNode>deepCopy().without(FIELD) : read;
  }

  public void addTo(ObjectNode read) {
    read.set(FIELD, Json.tree(this));
  }

  /** {@code Judged 6 parts. Left out 4: C1-C3, U1.} */
  public String describe() {
    Message count = Message.of("report:coverage.judged_parts", judged);
    return count
        .then(
            leftOut.isEmpty()
                ? Message.NONE
                : Message.of(
                    "report:coverage.left_out",
                    leftOut.size(),
                    References.brief(leftOut, MOST_NAMED)))
        .text();
  }
}
