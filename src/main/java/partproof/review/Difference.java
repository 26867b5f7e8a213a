package partproof.review;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.stream.Stream;
import partproof.part.Datasheet;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.history.EditLog;
import partproof.text.Message;
import partproof.text.Text;

/**
 * A value that extracting again read otherwise.
 *
 * @param kept whether a person's word stands over it, so that checks see no change
 */
public record Difference(String key, String before, String after, boolean kept) {

  public static List<Difference> between(EditLog before, EditLog after) {
    return Stream.of(before, after)
        .flatMap(log -> log.extracted().parameters().stream())
        .map(Parameter::key)
        .distinct()
        .sorted(Keys.ORDER)
        .map(
            key ->
                new Difference(
                    key,
                    describe(before.extracted(), key),
                    describe(after.extracted(), key),
                    after.entries().stream()
                        .anyMatch(e -> e.undo() == null && e.edit().key().equals(key))))
        .filter(difference -> !difference.before().equals(difference.after()))
        .toList();
  }

  @JsonProperty
  public String summary() {
    String name = Keys.info(key).label();
    return kept
        ? Text.of("review:difference.kept", name, after, before)
        : Text.of("review:difference.changed", name, after, before);
  }

  static String describe(Datasheet sheet, String key) {
    return sheet
        .parameter(key)
        .map(
            p ->
                Message.either(p.readings().stream().map(r -> r.describe(p.unit())).toList())
                    .text())
        .orElse(Text.of("review:difference.missing"));
  }
}
