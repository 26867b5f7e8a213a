package partproof.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import partproof.input.BadInputException;
import partproof.json.Json;
import partproof.part.Category;
import partproof.text.Text;

/** The answers of KiCad's HTTP library. KiCad 8 takes only strings, also for flags. */
public final class KicadLibrary {
  public static final String FILE_NAME = "Partproof-parts.kicad_httplib";
  public static final String ROOT = "/kicad/v1";

  private final Map<String, KicadPart> byId = new LinkedHashMap<>();
  private final Map<Category, List<KicadPart>> byCategory;

  private record Settings(Meta meta, String name, String description, Source source) {}

  private record Meta(double version) {}

  private record Source(String type, String apiVersion, String rootUrl, String token) {}

  /** A number that two sheets list is taken from its own sheet, else from the first. */
  public KicadLibrary(List<KicadPart> parts) {
    for (KicadPart part : parts) {
      byId.merge(
          part.id(), part, (first, later) -> later.number().equals(later.family()) ? later : first);
    }
    byCategory =
        byId.values().stream()
            .collect(
                Collectors.groupingBy(
                    KicadPart::category, () -> new EnumMap<>(Category.class), Collectors.toList()));
  }

  /** The file that points KiCad at a server. Its token is empty: people paste in their own. */
  public static String settings(String serverUrl) {
    if (!serverUrl.matches("https?://[^/\\s@?#]+/?")) {
      throw new BadInputException(
          Text.of("exchange:kicad_library.server_address_must_like", serverUrl));
    }
    String root = serverUrl.replaceFirst("/$", "") + "/kicad";
    Settings settings =
        new Settings(
            new Meta(1),
            "Partproof",
            Text.of("exchange:kicad_library.parts_from_partproof"),
            new Source("REST_API", "v1", root, ""));
    return Json.tree(settings).toPrettyString() + "\n";
  }

  public static JsonNode root() {
    return JsonNodeFactory.instance.objectNode().put("categories", "").put("parts", "");
  }

  public JsonNode categories() {
    ArrayNode json = JsonNodeFactory.instance.arrayNode();
    byCategory
        .keySet()
        .forEach(
            each -> json.addObject().put("id", each.label()).put("name", Orderable.title(each)));
    return json;
  }

  /** Each part comes whole, which spares KiCad a request for each. */
  public Optional<JsonNode> category(String id, UnaryOperator<String> pageOf) {
    return Category.labelled(id)
        .map(
            category -> {
              ArrayNode json = JsonNodeFactory.instance.arrayNode();
              byCategory
                  .getOrDefault(category, List.of())
                  .forEach(part -> json.add(json(part, pageOf)));
              return json;
            });
  }

  public Optional<JsonNode> part(String id, UnaryOperator<String> pageOf) {
    return Optional.ofNullable(byId.get(id)).map(part -> json(part, pageOf));
  }

  private static ObjectNode json(KicadPart part, UnaryOperator<String> pageOf) {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("id", part.id())
            .put("name", part.name())
            .put("description", part.description())
            .put("symbolIdStr", part.symbol())
            .put("exclude_from_bom", "False")
            .put("exclude_from_board", "False")
            .put("exclude_from_sim", "True");
    ObjectNode fields = json.putObject("fields");
    fields.putObject("reference").put("value", part.reference());
    fields.putObject("value").put("value", part.mpn());
    hidden(fields, "datasheet", pageOf.apply(part.family()));
    hidden(fields, "description", part.description());
    part.fields().forEach((name, value) -> hidden(fields, name, value));
    return json;
  }

  private static void hidden(ObjectNode fields, String name, String value) {
    fields.putObject(name).put("value", value).put("visible", "False");
  }
}
