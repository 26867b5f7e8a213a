package partproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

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
