package partproof.moisture;

import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.quantity.Amount;
import partproof.text.Text;

/**
 * What a person typed from the bag's caution label.
 *
 * @param level empty if none was typed
 * @param floorLife in hours; level 6 has no other
 */
public record BagLabel(String level, @Nullable Double floorLife) {
  public static final BagLabel NONE = new BagLabel("", null);

  /** Either may be empty. */
  public static BagLabel parse(String level, String floorLife) {
    String name =
        Normalizer.normalize(level, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .replaceAll("msl|level|[\\s:级-]", "");
    if (!level.isBlank() && !name.matches("[1-6]|[25]a")) {
      throw new BadInputException(Text.of("moisture:bag_label.moisture_level_must_not", level));
    }
    if (floorLife.isBlank()) {
      return new BagLabel(name, null);
    }
    return new BagLabel(
        name,
        Amount.positive(floorLife, "h")
            .orElseThrow(
                () ->
                    new BadInputException(
                        Text.of("moisture:bag_label.floor_life_must_time", floorLife))));
  }
}
