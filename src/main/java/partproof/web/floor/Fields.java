package partproof.web.floor;

import io.javalin.http.Context;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import partproof.view.Links;
import partproof.web.http.Form;
import partproof.web.http.Query;

/** What a form holds, so that one which is shown again loses nothing. */
public record Fields(Map<String, String> values) {
  static final Fields NONE = new Fields(Map.of());

  static Fields of(Form form, List<String> names) {
    return new Fields(names.stream().collect(Collectors.toMap(name -> name, form::text)));
  }

  static Fields of(Context ctx, List<String> names) {
    return new Fields(
        names.stream().collect(Collectors.toMap(name -> name, name -> Query.text(ctx, name))));
  }

  /** These of them, as the query of an address. */
  public String query(List<String> names) {
    return names.stream()
        .map(name -> name + "=" + Links.encode(get(name)))
        .collect(Collectors.joining("&"));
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
