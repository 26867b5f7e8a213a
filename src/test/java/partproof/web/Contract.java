package partproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import java.net.http.HttpRequest;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import partproof.web.api.OpenApi;

/**
 * Holds an exchange with the API against the OpenAPI document. The published schemas are open, as
 * answers may gain fields; here they are closed, so that a field must be described.
 */
final class Contract {
  private static final JsonNode DOCUMENT = OpenApi.document();
  private static final Map<JsonNode, Schema> SCHEMAS = new ConcurrentHashMap<>();
  private static final SchemaRegistry REGISTRY =
      SchemaRegistry.withDefaultDialect(
          SpecificationVersion.DRAFT_2020_12,
          registry ->
              registry.schemaRegistryConfig(
                  SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build()));

  /** A fixed path comes before one with a parameter in its place. */
  private static final List<Path> PATHS =
      DOCUMENT
          .path("paths")
          .propertyStream()
          .sorted(Comparator.comparing(path -> path.getKey().contains("{")))
          .map(path -> new Path(pattern(path.getKey()), path.getValue()))
          .toList();

  private record Path(Pattern pattern, JsonNode operations) {}

  static {
    DOCUMENT.at("/components/schemas").forEach(Contract::closeInside);
  }

  private Contract() {}

  static void check(HttpRequest request, Site.Answer answer) {
    String path = request.uri().getRawPath();
    if (path.matches("/api/.*|/health")) {
      check(request.method(), path, answer);
    }
  }

  static void check(String method, String path, Site.Answer answer) {
    String exchange = "%s %s answered %d".formatted(method, path, answer.status());

    boolean refused = answer.status() >= 400;
    JsonNode response =
        refused
            ? DOCUMENT.at("/components/responses/Problem")
            : response(method, path, answer.status());
    assertThat(response.isMissingNode()).as("%s, which is not described", exchange).isFalse();
    if (!refused && !answer.header("Content-Type").startsWith("application/json")) {
      return;
    }
    JsonNode schema = response.path("content").path("application/json").path("schema");
    assertThat(schema.isMissingNode()).as("%s with JSON that has no schema", exchange).isFalse();
    JsonNode json = answer.json();
    assertThat(SCHEMAS.computeIfAbsent(schema, Contract::compile).validate(json))
        .as("%s with what the description does not allow", exchange)
        .isEmpty();
    assertThat(json.path("code").asText())
        .as("%s: %s", exchange, json.path("error"))
        .isNotEqualTo("unknown_field");
  }

  private static JsonNode response(String method, String path, int status) {
    String name = method.toLowerCase(Locale.ROOT);
    JsonNode response =
        PATHS.stream()
            .filter(known -> known.operations.has(name) && known.pattern.matcher(path).matches())
            .findFirst()
            .orElseThrow(() -> new AssertionError(method + " " + path + " is not described"))
            .operations
            .at("/" + name + "/responses/" + status);
    return response.has("$ref")
        ? DOCUMENT.at(response.get("$ref").asText().substring(1))
        : response;
  }

  private static Pattern pattern(String path) {
    return Pattern.compile(path.replace("{part}", ".+").replaceAll("\\{\\w+}", "[^/]+"));
  }

  private static Schema compile(JsonNode described) {
    ObjectNode schema = described.deepCopy();
    close(schema);
    // The validator would warn of "components", a keyword that it does not know.
    schema.set("$defs", DOCUMENT.at("/components/schemas"));
    return REGISTRY.getSchema(schema.toString().replace("#/components/schemas/", "#/$defs/"));
  }

  /** Where a value stands, and not in a component, which another may extend. */
  private static void close(JsonNode schema) {
    if (schema instanceof ObjectNode object) {
      if (!object.path("type").asText().matches("string|integer|number|boolean|array")) {
        object.put("unevaluatedProperties", false);
      }
      closeInside(object);
    }
  }

  private static void closeInside(JsonNode schema) {
    schema.path("properties").forEach(Contract::close);
    close(schema.path("items"));
  }
}
