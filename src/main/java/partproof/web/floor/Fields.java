package partproof.web.floor;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import partproof.web.http.Form;

/** What a form holds, so that one which is shown again loses nothing. */
public record Fields(Map<String, String> values) {
  static final Fields NONE = new Fields(Map.of());

  static Fields of(Form form, List<String> names) {
    return new Fields(names.stream().collect(Collectors.toMap(name -> name, form::text)));
  }

  /** Empty if it is absent. */
  public String get(String name) {
    return values.getOrDefault(name, "");
  }

  /** The same key until the form has gone through, so that sending it twice adds nothing. */
  public String key() {
    return get("key").isEmpty() ? UUID.randomUUID().toString() : get("key");
  }
}
