package partproof.exchange;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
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

  private static final JsonFactory JSON = new JsonFactory();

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
  public Optional<byte[]> category(String id, UnaryOperator<String> pageOf) {
    return Category.labelled(id)
        .map(category -> json(byCategory.getOrDefault(category, List.of()), true, pageOf));
  }

  public Optional<byte[]> part(String id, UnaryOperator<String> pageOf) {
    return Optional.ofNullable(byId.get(id)).map(part -> json(List.of(part), false, pageOf));
  }

  /** Without a tree, which for a large category takes longer to build than all the rest. */
  private static byte[] json(List<KicadPart> parts, boolean asArray, UnaryOperator<String> pageOf) {
    ByteArrayBuilder bytes = new ByteArrayBuilder();
    try (JsonGenerator out = JSON.createGenerator(bytes)) {
      if (asArray) {
        // Closing the generator ends it.
        out.writeStartArray();
      }
      for (KicadPart part : parts) {
        write(part, pageOf.apply(part.family()), out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void write(KicadPart part, String page, JsonGenerator out) throws IOException {
    out.writeStartObject();
    out.writeStringField("id", part.id());
    out.writeStringField("name", part.name());
    out.writeStringField("description", part.description());
    out.writeStringField("symbolIdStr", part.symbol());
    out.writeStringField("exclude_from_bom", "False");
    out.writeStringField("exclude_from_board", "False");
    out.writeStringField("exclude_from_sim", "True");
    out.writeObjectFieldStart("fields");
    field("reference", part.reference(), "True", out);
    field("value", part.mpn(), "True", out);
    field("datasheet", page, "False", out);
    field("description", part.description(), "False", out);
    for (Map.Entry<String, String> each : part.fields().entrySet()) {
      field(each.getKey(), each.getValue(), "False", out);
    }
    out.writeEndObject();
    out.writeEndObject();
  }

  private static void field(String name, String value, String visible, JsonGenerator out)
      throws IOException {
    out.writeObjectFieldStart(name);
    out.writeStringField("value", value);
    out.writeStringField("visible", visible);
    out.writeEndObject();
  }
}
