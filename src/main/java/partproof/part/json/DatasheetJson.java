package partproof.part.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import partproof.json.Json;
import partproof.part.Bounds;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.part.Parameter;
import partproof.part.Reading;
import partproof.part.SheetFinding;
import partproof.part.Stamp;
import partproof.part.Status;
import partproof.part.Variant;

/** The JSON form of a {@link Datasheet}. Commands, the API and part records all use it. */
public final class DatasheetJson {
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  private DatasheetJson() {}

  public static ObjectNode write(Datasheet sheet) {
    ObjectNode json = JSON.objectNode();
    putList(json, "variants", sheet.variants(), DatasheetJson::write);
    ArrayNode parameters = json.putArray("parameters");
    sheet.parameters().forEach(p -> parameters.add(write(p)));
    ArrayNode findings = json.putArray("findings");
    sheet.findings().forEach(f -> findings.add(write(f)));
    putList(json, "other_rows", sheet.otherRows(), EvidenceJson::write);
    return json;
  }

  public static ObjectNode write(Parameter parameter) {
    ObjectNode json = JSON.objectNode().put("key", parameter.key());
    json.setAll(write(parameter.reading(), parameter.unit()));
    json.put("status", parameter.status().label());
    Stamp stamp = parameter.stamp();
    if (stamp != null) {
      json.put("by", stamp.who()).put("at", stamp.when().toString());
    }
    putList(json, "alternatives", parameter.alternatives(), r -> write(r, parameter.unit()));
    putList(json, "superseded", parameter.superseded(), r -> write(r, parameter.unit()));
    return json;
  }

  public static ObjectNode write(Reading reading, String unit) {
    ObjectNode json = JSON.objectNode();
    String value = reading.value();
    if (value != null) {
      json.put("value", value);
    }
    json.setAll(write(reading.bounds()));
    if (value == null && !unit.isEmpty()) {
      json.put("unit", unit);
    }
    if (!reading.conditions().isEmpty()) {
      json.put("conditions", reading.conditions());
    }
    putList(json, "applies_to", reading.appliesTo(), JSON::textNode);
    if (reading.method() != Reading.Method.STATED) {
      json.put("method", reading.method().label());
    }
    if (reading.implausible()) {
      json.put("implausible", true);
    }
    json.set("evidence", EvidenceJson.write(reading.mainEvidence()));
    List<Evidence> evidence = reading.evidence();
    putList(json, "more_evidence", evidence.subList(1, evidence.size()), EvidenceJson::write);
    return json;
  }

  public static ObjectNode write(Bounds bounds) {
    ObjectNode json = JSON.objectNode();
    putFigure(json, "min", bounds.min());
    putFigure(json, "typ", bounds.typ());
    putFigure(json, "max", bounds.max());
    return json;
  }

  private static ObjectNode write(Variant variant) {
    ObjectNode json = JSON.objectNode().put("mpn", variant.mpn());
    return variant.packageName().isEmpty() ? json : json.put("package", variant.packageName());
  }

  private static ObjectNode write(SheetFinding finding) {
    ObjectNode json =
        JSON.objectNode()
            .put("rule", finding.kind().rule())
            .put("subject", finding.subject())
            .put("verdict", "warn")
            .put("message", finding.message());
    Stamp settled = finding.settled();
    if (settled != null) {
      json.put("settled_by", settled.who()).put("settled_at", settled.when().toString());
    }
    putList(json, "places", finding.evidence(), EvidenceJson::write);
    return json;
  }

  /** Throws {@link IllegalArgumentException} where the JSON is not of this form. */
  public static Datasheet read(JsonNode json) {
    return new Datasheet(
        list(json.required("parameters"), DatasheetJson::readParameter),
        list(json.path("findings"), DatasheetJson::readFinding),
        list(json.path("other_rows"), EvidenceJson::read),
        list(
            json.path("variants"),
            each -> new Variant(each.required("mpn").asText(), each.path("package").asText(""))));
  }

  public static Parameter readParameter(JsonNode json) {
    return new Parameter(
        json.required("key").asText(),
        readReading(json),
        list(json.path("alternatives"), DatasheetJson::readReading),
        Status.valueOf(json.path("status").asText("extracted").toUpperCase(Locale.ROOT)),
        json.has("by")
            ? new Stamp(json.path("by").asText(), Instant.parse(json.required("at").asText()))
            : null,
        list(json.path("superseded"), DatasheetJson::readReading));
  }

  public static Reading readReading(JsonNode json) {
    List<Evidence> evidence = new ArrayList<>();
    evidence.add(EvidenceJson.read(json.required("evidence")));
    evidence.addAll(list(json.path("more_evidence"), EvidenceJson::read));
    return new Reading(
        json.hasNonNull("value") ? json.path("value").asText() : null,
        readBounds(json),
        json.path("conditions").asText(""),
        evidence,
        json.path("implausible").asBoolean(),
        list(json.path("applies_to"), JsonNode::asText),
        Reading.Method.valueOf(json.path("method").asText("stated").toUpperCase(Locale.ROOT)));
  }

  public static Bounds readBounds(JsonNode json) {
    return new Bounds(figure(json, "min"), figure(json, "typ"), figure(json, "max"));
  }

  private static SheetFinding readFinding(JsonNode json) {
    String kind = json.required("rule").asText().replace("sheet.", "");
    return new SheetFinding(
        SheetFinding.Kind.valueOf(kind.toUpperCase(Locale.ROOT)),
        json.required("subject").asText(),
        json.required("message").asText(),
        list(json.path("places"), EvidenceJson::read),
        json.has("settled_by")
            ? new Stamp(
                json.path("settled_by").asText(),
                Instant.parse(json.required("settled_at").asText()))
            : null);
  }

  private static @Nullable Figure figure(JsonNode json, String bound) {
    return json.hasNonNull(bound) ? Figure.parse(json.path(bound).asText()) : null;
  }

  private static void putFigure(ObjectNode json, String bound, @Nullable Figure figure) {
    if (figure != null) {
      json.set(
          bound,
          figure.isRelative() ? JSON.textNode(figure.toString()) : Json.number(figure.constant()));
    }
  }

  private static <T> void putList(
      ObjectNode json, String name, List<T> items, Function<T, JsonNode> writer) {
    if (!items.isEmpty()) {
      json.putArray(name).addAll(items.stream().map(writer).toList());
    }
  }

  private static <T> List<T> list(JsonNode array, Function<JsonNode, T> reader) {
    return array.valueStream().map(reader).toList();
  }
}
