package partproof.review;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.json.Json;
import partproof.part.Part;
import partproof.part.Stamp;
import partproof.part.history.Edit;
import partproof.part.json.PartJson;

/** The JSON forms of a review, for the API and the commands. */
public final class ReviewJson {
  private ReviewJson() {}

  private record Progress(
      String version, List<String> lacking, List<Pinout> pinouts, List<Step> history) {}

  private record Pinout(List<String> variants, Map<String, String> pins, boolean reviewed) {}

  private record Step(
      long id,
      List<String> keys,
      Edit.Kind action,
      String summary,
      String reason,
      String by,
      Instant at,
      boolean undoable,
      @Nullable String undoneBy,
      @Nullable Instant undoneAt) {}

  private record Reread(List<Difference> changes) {}

  private record About(String mpn, String revision) {}

  public static ObjectNode write(Review review) {
    List<Step> history = review.history().stream().map(ReviewJson::step).toList();
    return PartJson.whole(review.part())
        .setAll(
            Json.tree(
                new Progress(
                    review.version(),
                    review.lacking(),
                    review.pinouts().stream().map(ReviewJson::pinout).toList(),
                    history)));
  }

  public static ObjectNode write(Part part, Questions questions) {
    return about(part).setAll(Json.tree(questions));
  }

  public static ObjectNode write(Part part, List<Difference> differences) {
    return about(part).setAll(Json.tree(new Reread(differences)));
  }

  private static Pinout pinout(PinGroup group) {
    Map<String, String> pins = new LinkedHashMap<>();
    group.pins().forEach(pin -> pins.put(pin.id(), pin.name()));
    return new Pinout(group.numbers(), pins, group.isReviewed());
  }

  private static Step step(Change change) {
    Edit edit = change.edit();
    Stamp undone = change.undone();
    return new Step(
        change.id(),
        change.keys(),
        edit.kind(),
        change.summary(),
        edit.reason(),
        edit.stamp().who(),
        edit.stamp().when(),
        !change.undoable().isEmpty(),
        undone == null ? null : undone.who(),
        undone == null ? null : undone.when());
  }

  public static ObjectNode about(Part part) {
    return Json.tree(new About(part.mpn(), part.revision()));
  }
}
