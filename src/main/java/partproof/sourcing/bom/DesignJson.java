package partproof.sourcing.bom;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import partproof.part.Stamp;

/** The JSON form of a {@link Design}. */
public final class DesignJson {
  private DesignJson() {}

  public static ObjectNode write(List<Design> designs, Function<Design, List<String>> changes) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.putArray("items")
        .addAll(designs.stream().map(design -> write(design, changes.apply(design))).toList());
    return json.put("total", designs.size());
  }

  /** With the changes to the sheets that its last report used. */
  public static ObjectNode write(Design design, List<String> changes) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("id", design.id()).put("name", design.name());
    stamped(json, design.stamp());
    design
        .files()
        .forEach(
            (kind, file) ->
                json.putObject(kind).put("file", file.name()).put("sha256", file.sha256()));
    design.options().forEach(json.putObject("options")::put);
    json.putArray("approvals").addAll(design.approvals().stream().map(DesignJson::write).toList());
    changes.forEach(json.putArray("changed_sheets")::add);
    design.reportIds().forEach(json.putArray("reports")::add);
    return json;
  }

  public static ObjectNode write(Approval approval) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("id", approval.id());
    json.put("original", approval.original()).put("substitute", approval.substitute());
    Approval.Compared compared = approval.comparison();
    if (compared != null) {
      json.putObject("comparison")
          .put("original", compared.original())
          .put("outcome", compared.outcome().label())
          .put("summary", compared.summary());
    }
    signed(json, approval.given());
    if (approval.withdrawn() != null) {
      signed(json.putObject("withdrawn"), approval.withdrawn());
    }
    return json;
  }

  private static void signed(ObjectNode json, Approval.Signature signature) {
    stamped(json, signature.stamp())
        .put("name", signature.name())
        .put("reason", signature.reason());
  }

  private static ObjectNode stamped(ObjectNode json, Stamp stamp) {
    return json.put("by", stamp.who()).put("at", stamp.when().toString());
  }
}
