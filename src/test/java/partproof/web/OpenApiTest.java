package partproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import partproof.web.api.OpenApi;

/** The document as it is served, held against Swagger's validator. */
class OpenApiTest {
  @RegisterExtension static final Site SITE = new Site();

  @Test
  void isValidAndNamesItsServerAndEachOperation() {
    SwaggerParseResult result = validate(served());

    assertThat(result.getMessages()).isEmpty();
    assertThat(result.getOpenAPI().getServers().get(0).getDescription()).isNotBlank();
    assertThat(
            result.getOpenAPI().getPaths().values().stream()
                .flatMap(path -> path.readOperations().stream())
                .map(Operation::getOperationId))
        .contains("getReportsByIdPdf", "postChecksBoard")
        .doesNotContainNull()
        .doesNotHaveDuplicates();
  }

  @Test
  void amendsTheSchemaOfARecord() {
    JsonNode schemas = OpenApi.document().at("/components/schemas");

    JsonNode verdict = schemas.at("/ReelSummary/properties/verdict");
    assertThat(verdict.path("$ref").asText()).isEqualTo("#/components/schemas/Verdict");
    assertThat(verdict.path("description").asText()).isNotBlank();
    assertThat(schemas.at("/MoistureRead/properties").has("drawing")).isFalse();
    assertThat(schemas.at("/BomRead/required"))
        .map(JsonNode::asText)
        .containsExactly("lines", "placements");
  }

  @Test
  void noDescriptionOutlivesItsField() {
    for (JsonNode described : OpenApi.document().findParents("properties")) {
      described
          .path("properties")
          .forEachEntry(
              (name, field) ->
                  assertThat(field.size() == 1 && field.has("description")).as(name).isFalse());
    }
  }

  @Test
  void theValidatorCanFail() {
    assertThat(validate(served().replace("\"info\":", "\"inform\":")).getMessages()).isNotEmpty();
  }

  private static String served() {
    return SITE.get("/api/v1/openapi.json").json().toString();
  }

  private static SwaggerParseResult validate(String document) {
    return new OpenAPIV3Parser().readContents(document);
  }
}
