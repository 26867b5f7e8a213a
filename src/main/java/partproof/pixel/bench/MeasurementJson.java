package partproof.pixel.bench;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.annotation.PropertyAccessor;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;

/** A run's raw data. Filed runs are read back with it, so a field is never renamed. */
public final class MeasurementJson {
  private static final ObjectMapper MAPPER =
      new ObjectMapper()
          .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
          .setVisibility(PropertyAccessor.IS_GETTER, JsonAutoDetect.Visibility.NONE)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

  private MeasurementJson() {}

  public static JsonNode write(Measurement seen) {
    return MAPPER.valueToTree(seen);
  }

  public static Measurement read(JsonNode json) {
    return MAPPER.convertValue(json, Measurement.class);
  }
}
