package partproof.app.part;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import partproof.json.Json;
import partproof.text.Message;
import partproof.text.Text;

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

  private record Told(
      boolean becameDefault,
      String previousDefault,
      List<String> changes,
      List<String> designs,
      List<String> reels,
      int reelCount,
      List<String> carried,
      List<String> toReview,
      List<String> notes) {}

  /** All of it, a sentence each. */
  public List<String> notes() {
    boolean moved = doubt.isEmpty();
    List<String> notes = new ArrayList<>();
    notes.add(
        moved
            ? Text.of("app.part:revision_effect.now_default_place", revision, previous)
            : Text.of("app.part:revision_effect.default_stays_did_not", previous, revision, doubt));
    notes.add(
        changes.isEmpty()
            ? Text.of("app.part:revision_effect.no_value_differs")
            : Text.of(
                "app.part:revision_effect.values_differ",
                some(changes.stream().limit(CHANGES_TOLD).toList(), changes.size())));
    if (!designs.isEmpty()) {
      notes.add(
          Text.of(
              "app.part:revision_effect.designs_part_which_keep", some(designs, designs.size())));
    }
    if (reelCount > 0) {
      notes.add(
          moved
              ? Text.of("app.part:revision_effect.reels_now_judged", some(reels, reelCount))
              : Text.of(
                  "app.part:revision_effect.reels_would_judge_default", some(reels, reelCount)));
    }
    if (!carried.isEmpty()) {
      notes.add(
          Text.of(
              "app.part:revision_effect.corrections_carried_over", some(carried, carried.size())));
    }
    notes.addAll(asNotes(toReview));
    return notes;
  }

  /** Corrections to review, each marked as one. */
  public static List<String> asNotes(List<String> toReview) {
    return toReview.stream().map(each -> Text.of("app.part:revision_effect.review", each)).toList();
  }

  private static String some(List<String> told, int total) {
    return total > told.size()
        ? Text.of("app.part:revision_effect.some", Message.clauses(told), total - told.size())
        : Text.of("app.part:revision_effect.all", Message.clauses(told));
  }

  public ObjectNode json() {
    return Json.tree(
        new Told(
            doubt.isEmpty(),
            previous,
            changes,
            designs,
            reels,
            reelCount,
            carried,
            toReview,
            notes()));
  }
}
