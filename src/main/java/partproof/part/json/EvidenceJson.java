package partproof.part.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Locale;
import java.util.stream.DoubleStream;
import partproof.json.Json;
import partproof.part.Box;
import partproof.part.Credit;
import partproof.part.Evidence;
import partproof.part.Place;
import partproof.part.Reading;

/** The JSON form of {@link Evidence}. A box is {@code [left, top, right, bottom]}. */
public final class EvidenceJson {
  private EvidenceJson() {}

  public static ObjectNode write(Evidence evidence) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    Place place = evidence.place();
    if (place.line() != null) {
      json.put("line", place.line());
    }
    if (place.page() != null) {
      json.put("page", place.page());
    }
    Box box = place.box();
    if (box != null) {
      ArrayNode edges = json.putArray("box");
      DoubleStream.of(box.left(), box.top(), box.right(), box.bottom())
          .forEach(edge -> edges.add(Json.number(Math.rint(edge * 10) / 10)));
    }
    if (place.cell() != null) {
      json.put("cell", place.cell());
    }
    if (place.recognised()) {
      json.put("method", Reading.Method.PICTURE.label());
    }
    Credit credit = evidence.credit();
    if (!credit.equals(Credit.SHEET)) {
      json.put("origin", credit.origin().label()).put("source", credit.source());
    }
    return json.put("text", evidence.text());
  }

  public static Evidence read(JsonNode json) {
    JsonNode box = json.path("box");
    Place place =
        new Place(
            json.has("line") ? json.path("line").asInt() : null,
            json.has("page") ? json.path("page").asInt() : null,
            box.size() == 4
                ? new Box(
                    box.path(0).asDouble(),
                    box.path(1).asDouble(),
                    box.path(2).asDouble(),
                    box.path(3).asDouble())
                : null,
            json.has("cell") ? json.path("cell").asText() : null,
            json.path("method").asText().equals(Reading.Method.PICTURE.label()));
    Credit credit =
        new Credit(
            Credit.Origin.valueOf(json.path("origin").asText("sheet").toUpperCase(Locale.ROOT)),
            json.path("source").asText(""));
    return new Evidence(place, json.required("text").asText(), credit);
  }
}
