package partproof.review;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.part.Datasheet;
import partproof.part.EditLog;
import partproof.part.Keys;
import partproof.part.Parameter;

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

  public String summary() {
    return "%s: now read as %s, was %s%s"
        .formatted(
            Keys.info(key).name(), after, before, kept ? "; the reviewed value is kept" : "");
  }

  static String describe(Datasheet sheet, String key) {
    return sheet
        .parameter(key)
        .map(
            p ->
                p.readings().stream()
                    .map(r -> r.describe(p.unit()))
                    .collect(Collectors.joining(" or ")))
        .orElse("missing");
  }
}
