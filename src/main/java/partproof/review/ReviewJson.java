package partproof.review;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import partproof.part.Edit;
import partproof.part.Part;
import partproof.part.PartJson;
import partproof.part.Stamp;

/** The JSON forms of a review, for the API and the commands. */
public final class ReviewJson {
  private ReviewJson() {}

  public static ObjectNode write(Review review) {
    ObjectNode json = PartJson.write(review.part()).put("version", review.version());
    review.lacking().forEach(json.putArray("lacking")::add);
    json.putArray("history").addAll(review.history().stream().map(ReviewJson::write).toList());
    return json;
  }

  public static ObjectNode write(Part part, Questions questions) {
    return about(part)
        .put("count", questions.count())
        .put("english", questions.english())
        .put("chinese", questions.chinese());
  }

  public static ObjectNode write(Part part, List<Difference> differences) {
    ObjectNode json = about(part);
    ArrayNode changes = json.putArray("changes");
    for (Difference each : differences) {
      changes
          .addObject()
          .put("key", each.key())
          .put("before", each.before())
          .put("after", each.after())
          .put("kept", each.kept())
          .put("summary", each.summary());
    }
    return json;
  }

  private static ObjectNode write(Change change) {
    Edit edit = change.edit();
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("id", change.id());
    change.keys().forEach(json.putArray("keys")::add);
    json.put("action", edit.kind().name().toLowerCase(Locale.ROOT))
        .put("summary", change.summary())
        .put("reason", edit.reason())
        .put("by", edit.stamp().who())
        .put("at", edit.stamp().when().toString())
        .put("undoable", !change.undoable().isEmpty());
    Stamp undone = change.undone();
    return undone == null
        ? json
        : json.put("undone_by", undone.who()).put("undone_at", undone.when().toString());
  }

  public static ObjectNode about(Part part) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("mpn", part.mpn())
        .put("revision", part.revision());
  }
}
