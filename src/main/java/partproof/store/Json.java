package partproof.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.HashMap;
import java.util.Map;
import partproof.text.Text;

/** JSON columns. */
public final class Json {
  public static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  public static String write(Map<String, String> fields) {
    return MAPPER.valueToTree(fields).toString();
  }

  public static Map<String, String> fields(String text) {
    Map<String, String> fields = new HashMap<>();
    parse(text).forEachEntry((field, value) -> fields.put(field, value.asText()));
    return fields;
  }

  public static JsonNode parse(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException e) {
      throw new StoreException(
          Text.of("store:json.database_holds_damaged_json", e.getOriginalMessage()), e);
    }
  }
}
