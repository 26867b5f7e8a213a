package partproof.view.part;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.part.Part;
import partproof.part.Reading;

/**
 * One high or low time in a {@link BitChart}.
 *
 * @param nanos the length that is drawn; null if it is not known
 * @param windows what the sheet allows: one for each of its readings
 */
public record Pulse(String label, @Nullable Double nanos, List<Reading> windows) {
  /** The readings of a time, leaving out any that a chart cannot draw. */
  public static List<Reading> windows(Part part, String key) {
    return part.parameter(key).stream()
        .flatMap(parameter -> parameter.readings().stream())
        .filter(reading -> !reading.bounds().isEmpty())
        .toList();
  }
}
