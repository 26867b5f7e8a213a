package partproof.tracking;

import org.jspecify.annotations.Nullable;
import partproof.moisture.Whereabouts;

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
        place.isBlank() ? null : Typed.oneOf("the place", Whereabouts.values(), place),
        part,
        lot,
        Typed.line("the search", text));
  }
}
