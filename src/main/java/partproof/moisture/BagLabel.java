package partproof.moisture;

import partproof.text.Text;
import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.quantity.Amount;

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
      throw new BadInputException(
          Text.of("«the moisture level must be 1, 2, 2a, 3, 4, 5, 5a or 6, not '{0}'»", level));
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
                        Text.of("«the floor life must be a time in hours, not '{0}'»", floorLife))));
  }
}
