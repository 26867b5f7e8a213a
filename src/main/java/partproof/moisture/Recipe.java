package partproof.moisture;

import org.jspecify.annotations.Nullable;
import partproof.part.Evidence;
import partproof.part.Figure;
import partproof.text.Message;

/**
 * A bake that dries a part.
 *
 * @param humidity the most that the oven may hold; null if any will do
 * @param onReel whether the tape and reel survive it
 * @param doubt why it cannot give a pass on its own; null if it can
 */
public record Recipe(
    double minCelsius,
    double maxCelsius,
    double celsius,
    double hours,
    @Nullable Double humidity,
    boolean onReel,
    Message source,
    @Nullable Evidence evidence,
    @Nullable Doubt doubt) {

  boolean isAt(double oven) {
    return oven >= minCelsius && oven <= maxCelsius;
  }

  /** Such as {@code 12 h at 70 °C}. */
  public Message describe() {
    Message bake =
        humidity == null
            ? Message.of("moisture:recipe.bake", Hours.describe(hours), Figure.format(celsius))
            : Message.of(
                "moisture:recipe.dry_bake",
                Hours.describe(hours),
                Figure.format(celsius),
                Figure.format(humidity));
    return onReel ? bake : Message.of("moisture:recipe.off_reel", bake);
  }
}
