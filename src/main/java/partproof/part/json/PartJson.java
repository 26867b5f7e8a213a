package partproof.part.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import partproof.part.FieldReport;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.part.Source;

/** The JSON form of a {@link Part}: its identity, then its sheet. */
public final class PartJson {
  private static final String ORDERED_AS = "ordered_as";

  private PartJson() {}

  /** What holds for the part, as a saved report keeps it. */
  public static ObjectNode write(Part part) {
    return identity(part).setAll(DatasheetJson.write(part.sheet()));
  }

  /**
   * As a report keeps it. With its variant's number, it can be held against the catalogue later.
   */
  public static ObjectNode snapshot(Part part) {
    return part.whole().variants().isEmpty()
        ? write(part)
        : write(part).put(ORDERED_AS, part.number());
  }

  /** With all that its sheet says of other variants, as a part record has it. */
  public static ObjectNode whole(Part part) {
    return identity(part).setAll(DatasheetJson.write(part.whole()));
  }

  /** All that is known of the chosen revision, what others have published included. */
  public static ObjectNode shown(Revisions revisions) {
    ObjectNode json = summary(revisions).setAll(write(revisions.chosen()));
    ArrayNode reports = json.putArray("field_reports");
    for (FieldReport report : FieldReport.of(revisions.chosen())) {
      reports
          .addObject()
          .put("key", report.key())
          .put("claim", report.claim().label())
          .setAll(DatasheetJson.write(report.reading(), Keys.info(report.key()).unit()));
    }
    return json;
  }

  /** The part as a row of a list. */
  public static ObjectNode summary(Revisions revisions) {
    Part part = revisions.chosen();
    ObjectNode json = identity(part);
    part.sheet().value(Key.VENDOR).ifPresent(vendor -> json.put("vendor", vendor));
    ArrayNode labels = json.putArray("revisions");
    revisions.all().forEach(revision -> labels.add(revision.revision()));
    return json;
  }

  /** Throws {@link IllegalArgumentException} where the JSON is not of this form. */
  public static Part read(JsonNode json) {
    JsonNode source = json.required("source");
    Part part =
        new Part(
            json.required("mpn").asText(),
            json.required("revision").asText(),
            new Source(source.required("name").asText(), source.required("sha256").asText()),
            DatasheetJson.read(json));
    return json.has(ORDERED_AS)
        ? new Part(
            part.mpn(),
            json.get(ORDERED_AS).asText(),
            part.revision(),
            part.source(),
            part.whole(),
            part.whole())
        : part;
  }

  private static ObjectNode identity(Part part) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("mpn", part.mpn()).put("revision", part.revision());
    json.putObject("source")
        .put("name", part.source().name())
        .put("sha256", part.source().sha256());
    return json;
  }
}
