package partproof.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.apache.commons.text.CaseUtils;

/** Names each operation after its method and path, for generators of clients. */
final class OperationIds {
  private OperationIds() {}

  static JsonNode addTo(JsonNode document) {
    document
        .path("paths")
        .forEachEntry(
            (path, methods) ->
                methods.forEachEntry(
                    (method, operation) -> {
                      if (operation instanceof ObjectNode described) {
                        described.put("operationId", of(method, path));
                      }
                    }));
    return document;
  }

  /** {@code GET /api/v1/reports/{id}/pdf} is {@code getReportsByIdPdf}. */
  private static String of(String method, String path) {
    String words = path.replace("/api/v1", "").replace("{", "by ").replaceAll("\\W", " ");
    return CaseUtils.toCamelCase(method + words, false);
  }
}
