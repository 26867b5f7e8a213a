package partproof.app.part;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;

/**
 * What a new revision, or a new default, means for its part.
 *
 * @param previous the default before, as {@code NUMBER@REVISION}
 * @param doubt why the revision did not become the default; empty if it did
 * @param changes the values that differ from the previous default's
 * @param designs those that were last checked with the part
 * @param reels the first of the {@code reelCount} reels that follow the part's default
 * @param carried the names of the values whose corrections it has
 * @param toReview the corrections that it lacks
 */
public record RevisionEffect(
    String revision,
    String previous,
    String doubt,
    List<String> changes,
    List<String> designs,
    List<String> reels,
    int reelCount,
    List<String> carried,
    List<String> toReview) {
  private static final int CHANGES_TOLD = 12;

  /** All of it, a sentence each. */
  public List<String> notes() {
    boolean moved = doubt.isEmpty();
    List<String> notes = new ArrayList<>();
    notes.add(
        moved
            ? revision + " is now the default, in place of " + previous + "."
            : "The default stays %s. %s did not take its place, because %s. Choose or withdraw it with the command revisions, or on the part's page."
                .formatted(previous, revision, doubt));
    notes.add(
        changes.isEmpty()
            ? "No value differs."
            : "Values that differ: "
                + some(changes.stream().limit(CHANGES_TOLD).toList(), changes.size()));
    if (!designs.isEmpty()) {
      notes.add(
          "Designs with this part, which keep their revisions until they are moved: "
              + some(designs, designs.size()));
    }
    if (reelCount > 0) {
      notes.add(
          (moved ? "Reels now judged by it: " : "Reels that it would judge as the default: ")
              + some(reels, reelCount));
    }
    if (!carried.isEmpty()) {
      notes.add("Corrections carried over: " + some(carried, carried.size()));
    }
    toReview.forEach(correction -> notes.add("To review: " + correction));
    return notes;
  }

  private static String some(List<String> told, int total) {
    return String.join("; ", told)
        + (total > told.size() ? "; and " + (total - told.size()) + " more." : ".");
  }

  public ObjectNode json() {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("became_default", doubt.isEmpty()).put("previous_default", previous);
    changes.forEach(json.putArray("changes")::add);
    designs.forEach(json.putArray("designs")::add);
    reels.forEach(json.putArray("reels")::add);
    json.put("reel_count", reelCount);
    carried.forEach(json.putArray("carried")::add);
    toReview.forEach(json.putArray("to_review")::add);
    notes().forEach(json.putArray("notes")::add);
    return json;
  }
}
