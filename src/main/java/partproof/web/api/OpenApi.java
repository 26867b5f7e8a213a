package partproof.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.text.CaseUtils;
import partproof.json.Schemas;
import partproof.web.http.ApiDescription;

/** The OpenAPI document as it is served: the routes' description, completed from the code. */
public final class OpenApi {
  /** Stands in the description for the schema of the record that it names. */
  private static final String RECORD = "x-record";

  private static final String SCHEMAS = "/components/schemas";

  private OpenApi() {}

  public static JsonNode document() {
    JsonNode document = ApiDescription.document();
    ObjectNode schemas = document.withObject(SCHEMAS);
    Map<String, Class<?>> types = new HashMap<>();
    Map<Class<?>, String> addresses = new HashMap<>();
    schemas.forEachEntry(
        (name, schema) -> {
          if (schema.has(RECORD)) {
            Class<?> type = type(((ObjectNode) schema).remove(RECORD).asText());
            types.put(name, type);
            addresses.put(type, "#" + SCHEMAS + "/" + name);
          }
        });
    types.forEach(
        (name, type) -> schemas.set(name, amend(Schemas.of(type, addresses), schemas.get(name))));
    return withOperationIds(document);
  }

  /**
   * What is written beside a record's name is merged into its schema. A null takes an entry out,
   * and a schema with a type or a reference of its own replaces the record's.
   */
  private static ObjectNode amend(ObjectNode schema, JsonNode written) {
    written.forEachEntry(
        (key, value) -> {
          boolean partial = value.isObject() && !value.has("type") && !value.has("$ref");
          if (value.isNull()) {
            schema.remove(key);
          } else if (partial && schema.get(key) instanceof ObjectNode derived) {
            amend(derived, value);
          } else {
            schema.set(key, value);
          }
        });
    return schema;
  }

  private static Class<?> type(String name) {
    try {
      return Class.forName("partproof." + name);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Generators of clients name their methods after these. */
  private static JsonNode withOperationIds(JsonNode document) {
    document
        .path("paths")
        .forEachEntry(
            (path, methods) ->
                methods.forEachEntry(
                    (method, operation) -> {
                      if (operation instanceof ObjectNode described) {
                        described.put("operationId", operationId(method, path));
                      }
                    }));
    return document;
  }

  /** {@code GET /api/v1/reports/{id}/pdf} is {@code getReportsByIdPdf}. */
  private static String operationId(String method, String path) {
    String words = path.replace("/api/v1", "").replace("{", "by ").replaceAll("\\W", " ");
    return CaseUtils.toCamelCase(method + words, false);
  }
}
