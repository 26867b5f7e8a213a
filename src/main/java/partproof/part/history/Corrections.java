package partproof.part.history;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Reading;
import partproof.text.Text;

/** What people's corrections to one revision mean for another of the same part. */
public record Corrections(EditLog from, EditLog to) {
  private static final Set<String> OF_THE_DOCUMENT =
      Set.of(Key.MPN.id(), Key.REVISION.id(), Key.DATE.id());

  private static final String CARRIED = "(carried over from revision ";

  public static boolean isCarried(Edit edit) {
    return edit.reason().contains(CARRIED);
  }

  /** Those whose value both sheets state alike, under the name of whoever made them. */
  public List<Edit> carried() {
    return standing().stream()
        .filter(edit -> to.entries().stream().noneMatch(e -> e.edit().key().equals(edit.key())))
        .filter(
            edit -> stated(from.extracted(), edit.key()).equals(stated(to.extracted(), edit.key())))
        .map(this::carry)
        .toList();
  }

  /**
   * By key, a sentence for each that the other revision differs from, until someone decides its
   * value.
   */
  public Map<String, String> toReview() {
    return standing().stream()
        .map(Edit::key)
        .filter(
            key ->
                to.entries().stream()
                    .noneMatch(e -> e.undo() == null && e.edit().key().equals(key)))
        .filter(key -> !stated(from.part().whole(), key).equals(stated(to.part().whole(), key)))
        .collect(
            Collectors.toMap(
                key -> key,
                key ->
                    Text.of(
                        "part:corrections.revision_corrected_from_sheet",
                        Keys.info(key).name(),
                        from.part().revision(),
                        describe(from.extracted(), key),
                        describe(from.part().whole(), key),
                        describe(to.part().whole(), key)),
                (one, other) -> one,
                LinkedHashMap::new));
  }

  /** The last for each key. A confirmation speaks only of the document that was looked at. */
  private Collection<Edit> standing() {
    Map<String, Edit> last = new LinkedHashMap<>();
    from.entries().stream()
        .filter(entry -> entry.undo() == null)
        .map(EditLog.Entry::edit)
        .filter(edit -> edit.kind() != Edit.Kind.CONFIRM && !OF_THE_DOCUMENT.contains(edit.key()))
        .forEach(edit -> last.put(edit.key(), edit));
    return last.values();
  }

  private Edit carry(Edit edit) {
    // A reading that was picked must point into the new sheet.
    Reading reading =
        readings(to.extracted(), edit.key()).stream()
            .filter(own -> edit.kind() == Edit.Kind.PICK || edit.kind() == Edit.Kind.REJECT)
            .filter(own -> statement(own).equals(statement(edit.reading())))
            .findFirst()
            .orElse(edit.reading());
    String reason = edit.reason() + " " + CARRIED + from.part().revision() + ")";
    return new Edit(edit.key(), edit.kind(), reading, reason.strip(), edit.stamp());
  }

  private static Set<List<Object>> stated(Datasheet sheet, String key) {
    return readings(sheet, key).stream().map(Corrections::statement).collect(Collectors.toSet());
  }

  private static List<Object> statement(Reading reading) {
    return List.of(
        Optional.ofNullable(reading.value()),
        reading.bounds(),
        reading.conditions(),
        reading.appliesTo());
  }

  private static List<Reading> readings(Datasheet sheet, String key) {
    return sheet.parameter(key).map(Parameter::readings).orElse(List.of());
  }

  private static String describe(Datasheet sheet, String key) {
    return sheet
        .parameter(key)
        .map(Parameter::describeAll)
        .orElse(Text.of("part:corrections.no_value"));
  }
}
