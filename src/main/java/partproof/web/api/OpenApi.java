package partproof.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.apache.commons.text.CaseUtils;
import partproof.json.Schemas;
import partproof.web.http.ApiDescription;

/** The OpenAPI document as it is served: the routes' description, completed from the code. */
public final class OpenApi {
  /** Stands in the description for the schema of the record that it names. */
  private static final String RECORD = "x-record";

  private OpenApi() {}

  public static JsonNode document() {
    JsonNode document = ApiDescription.document();
    for (JsonNode schema : document.findParents(RECORD)) {
      ObjectNode described = (ObjectNode) schema;
      described.setAll(Schemas.of(type(described.remove(RECORD).asText())));
    }
    return withOperationIds(document);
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
