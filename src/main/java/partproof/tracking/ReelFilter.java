package partproof.tracking;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import partproof.moisture.Whereabouts;
import partproof.text.Text;

/**
 * Which reels the board lists. Empty text matches all.
 *
 * @param place null for every place but {@code finished}
 * @param text each of its words must be in the name, part, lot or date code
 */
public record ReelFilter(@Nullable Whereabouts place, String part, String lot, String text) {
  public static final ReelFilter ALL = new ReelFilter(null, "", "", "");

  public static ReelFilter parse(String place, String part, String lot, String text) {
    return new ReelFilter(
        place.isBlank()
            ? null
            : TrackerFields.oneOf(
                Text.of("tracking:reel_filter.place"), Whereabouts.values(), place),
        part,
        lot,
        TrackerFields.line(Text.of("tracking:reel_filter.search"), text));
  }

  /** From the fields of a query, by their names. */
  public static ReelFilter parse(UnaryOperator<String> field) {
    return parse(field.apply("place"), field.apply("part"), field.apply("lot"), field.apply("q"));
  }
}
