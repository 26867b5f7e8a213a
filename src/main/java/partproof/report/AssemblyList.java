package partproof.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.json.Json;

/**
 * How each fitted part meets the oven and the air, as a report's {@code read} keeps it.
 *
 * @param window what all the parts allow in lead-free reflow; null if the report has its own
 */
public record AssemblyList(List<Row> parts, @Nullable JsonNode window) {
  public static final String FIELD = "assembly";

  /**
   * Like components. What is not known, or does not apply, is null.
   *
   * @param peak in °C
   * @param peakFrom the standard's name, or the origin of the part's own figure, such as {@code
   *     sheet}
   * @param floorLifeHours null also where it is unlimited
   */
  public record Row(
      List<String> refs,
      String name,
      String footprint,
      boolean reflowed,
      @Nullable Double peak,
      @Nullable String peakFrom,
      @Nullable String level,
      @Nullable String floorLife,
      @Nullable Double floorLifeHours,
      @Nullable String bake) {}

  /** For {@link Report#withRead}. */
  public record Read(AssemblyList assembly) {}

  public static Optional<AssemblyList> of(Report report) {
    return Optional.ofNullable(report.read().get(FIELD))
        .map(json -> Json.bind(json, AssemblyList.class));
  }
}
