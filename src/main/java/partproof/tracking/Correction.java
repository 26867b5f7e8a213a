package partproof.tracking;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.text.Text;

/**
 * A correction as it was typed.
 *
 * @param entry the event to mend or strike out; null to mend the reel's own data
 * @param fields those to change
 */
public record Correction(
    @Nullable Integer entry, boolean strike, Map<String, String> fields, String reason) {
  /** Refuses a field that would have no effect. */
  public static Correction parse(
      String entry, boolean strike, Map<String, String> fields, String reason) {
    Integer id = TrackerFields.count(Text.of("tracking:correction.entry"), entry);
    if (id == null && (strike || !ReelData.FIELDS.containsAll(fields.keySet()))) {
      throw new BadInputException(Text.of("tracking:correction.give_number_entry_correct"));
    }
    if (id != null && !EventFields.NAMES.containsAll(fields.keySet())) {
      throw new BadInputException(Text.of("tracking:correction.reel_own_data_corrected"));
    }
    if (strike == !fields.isEmpty()) {
      throw new BadInputException(Text.of("tracking:correction.either_give_what_change"));
    }
    return new Correction(id, strike, Map.copyOf(fields), reason);
  }
}
