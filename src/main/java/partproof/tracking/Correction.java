package partproof.tracking;

import partproof.text.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;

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
    Integer id = TrackerFields.count(Text.of("«the entry»"), entry);
    if (id == null && (strike || !ReelData.FIELDS.containsAll(fields.keySet()))) {
      throw new BadInputException(Text.of("«give the number of the entry to correct; the history lists it»"));
    }
    if (id != null && !EventFields.NAMES.containsAll(fields.keySet())) {
      throw new BadInputException(Text.of("«a reel's own data is corrected without an entry's number»"));
    }
    if (strike == !fields.isEmpty()) {
      throw new BadInputException(Text.of("«either give what is to change, or strike the entry out»"));
    }
    return new Correction(id, strike, Map.copyOf(fields), reason);
  }
}
