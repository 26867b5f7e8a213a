package partproof.web.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import partproof.app.check.Checks;
import partproof.check.Check;

/** The OpenAPI document, which is kept as a file for each feature. */
public final class ApiDescription {
  private static final List<String> FEATURES =
      List.of(
          "accounts",
          "parts",
          "imports",
          "exchange",
          "sourcing",
          "choice",
          "controllers",
          "designs",
          "reflow",
          "reels",
          "builds",
          "bench",
          "reports");

  private static final JsonNode DOCUMENT = merged();

  private ApiDescription() {}

  public static JsonNode document() {
    ObjectNode document = DOCUMENT.deepCopy();
    Checks.all()
        .forEach(
            check ->
                document
                    .withObjectProperty("paths")
                    .withObjectProperty(check.route())
                    .set("post", operation(check)));
    return document;
  }

  /** A feature's file holds only the fields that its check's API route takes besides. */
  private static ObjectNode operation(Check<?> check) {
    JsonNode written = DOCUMENT.path("paths").path(check.route()).path("post");
    ObjectNode operation =
        written.isObject() ? written.deepCopy() : JsonNodeFactory.instance.objectNode();
    CheckOperation.describe(check, operation);
    return operation;
  }

  /** The names that a route takes in its query and its form. */
  static Set<String> fields(Route route) {
    JsonNode written =
        DOCUMENT
            .path("paths")
            .path(route.path().replace('<', '{').replace('>', '}'))
            .path(route.method().name().toLowerCase(Locale.ROOT));
    JsonNode operation =
        Checks.all().stream()
            .filter(check -> check.route().equals(route.path()))
            .findFirst()
            .<JsonNode>map(ApiDescription::operation)
            .orElse(written);
    Set<String> names = new LinkedHashSet<>();
    for (JsonNode content : operation.at("/requestBody/content")) {
      content.at("/schema/properties").fieldNames().forEachRemaining(names::add);
    }
    for (JsonNode given : operation.path("parameters")) {
      JsonNode parameter =
          given.has("$ref") ? DOCUMENT.at(given.get("$ref").asText().substring(1)) : given;
      if (parameter.path("in").asText().equals("query")) {
        names.add(parameter.path("name").asText());
      }
    }
    return names;
  }

  private static JsonNode merged() {
    ObjectNode document = read("openapi");
    for (String name : FEATURES) {
      JsonNode feature = read(name);
      for (String section : List.of("/paths", "/components/responses", "/components/schemas")) {
        feature
            .at(section)
            .forEachEntry(
                (key, value) -> {
                  if (document.withObject(section).putIfAbsent(key, value) != null) {
                    throw new IllegalStateException(name + ".yaml describes " + key + " again");
                  }
                });
      }
    }
    return document;
  }

  private static ObjectNode read(String name) {
    LoaderOptions options = new LoaderOptions();
    options.setAllowDuplicateKeys(false);
    try (InputStream yaml =
        ApiDescription.class.getResourceAsStream("/partproof/web/api/" + name + ".yaml")) {
      return new ObjectMapper().valueToTree(new Yaml(options).load(yaml));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
