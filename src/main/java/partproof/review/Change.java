package partproof.review;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import partproof.part.Datasheet;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.part.Stamp;
import partproof.part.history.Edit;
import partproof.part.history.EditLog;
import partproof.text.Text;

/**
 * One step of a revision's history. Values that were confirmed together are one step.
 *
 * @param undoable its entries that stand, with no later edit on top of them
 * @param undone null unless all of it was taken back
 */
public record Change(
    long id,
    Edit edit,
    List<String> keys,
    String summary,
    List<EditLog.Entry> undoable,
    @Nullable Stamp undone) {

  static List<Change> in(EditLog log) {
    List<List<EditLog.Entry>> steps = new ArrayList<>();
    Map<String, Long> onTop = new HashMap<>();
    Edit previous = null;
    for (EditLog.Entry entry : log.entries()) {
      if (previous == null || !together(previous, entry.edit())) {
        steps.add(0, new ArrayList<>());
      }
      steps.get(0).add(entry);
      previous = entry.edit();
      if (entry.undo() == null) {
        onTop.put(entry.edit().key(), entry.id());
      }
    }
    Set<Long> uppermost = Set.copyOf(onTop.values());
    return steps.stream().map(step -> of(step, log, uppermost)).toList();
  }

  private static boolean together(Edit one, Edit other) {
    return one.kind() == Edit.Kind.CONFIRM
        && other.kind() == Edit.Kind.CONFIRM
        && one.stamp().equals(other.stamp());
  }

  private static Change of(List<EditLog.Entry> step, EditLog log, Set<Long> uppermost) {
    EditLog.Entry first = step.get(0);
    // A family's value is confirmed in several entries, of which only the last is uppermost.
    Set<String> onTop =
        step.stream()
            .filter(entry -> uppermost.contains(entry.id()))
            .map(entry -> entry.edit().key())
            .collect(Collectors.toSet());
    EditLog.Undo undo = step.stream().allMatch(entry -> entry.undo() != null) ? first.undo() : null;
    return new Change(
        first.id(),
        first.edit(),
        step.stream().map(entry -> entry.edit().key()).distinct().toList(),
        step.size() > 1
            ? Text.of("review:change.confirmed_values", step.size())
            : summary(first, log),
        step.stream()
            .filter(entry -> entry.undo() == null && onTop.contains(entry.edit().key()))
            .toList(),
        undo == null ? null : undo.stamp());
  }

  private static String summary(EditLog.Entry entry, EditLog log) {
    Edit edit = entry.edit();
    Datasheet before = log.extracted();
    for (EditLog.Entry earlier : log.entries()) {
      if (earlier.stoodAt(entry.id()) && earlier.edit().key().equals(edit.key())) {
        before = earlier.edit().over(before);
      }
    }
    KeyInfo info = Keys.info(edit.key());
    String value = edit.reading().describe(info.unit());
    String was = Difference.describe(before, edit.key());
    String name = info.label();
    return switch (edit.kind()) {
      case CONFIRM -> Text.of("review:change.confirmed", name, value);
      case PICK ->
          was.equals(value)
              ? Text.of("review:change.picked", name, value)
              : Text.of("review:change.picked_other", name, value, was);
      case CORRECT -> Text.of("review:change.typed", name, value, was);
      case MEASURE -> Text.of("review:change.measured", name, value, was);
      case REJECT -> Text.of("review:change.rejected", name, was);
    };
  }
}
