package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.app.Partproof;
import partproof.app.check.Checks;
import partproof.check.Check;
import partproof.check.Input;
import partproof.check.Option;
import partproof.check.Request;
import partproof.input.InputFile;
import partproof.length.LengthCheck;
import partproof.report.Verdict;
import partproof.web.Site;

/** One package and one line of registration give a check its command, its page and its route. */
class NewCheckTest {
  private static final Site.Upload NOTES = new Site.Upload("notes.txt", "a\nb\nc\n");

  @TempDir Path folder;
  private AutoCloseable registration;

  @BeforeEach
  void register() {
    registration = Checks.register(new LengthCheck());
  }

  @AfterEach
  void unregister() throws Exception {
    registration.close();
  }

  @Test
  void itHasACommandWithExportsAndAnEncoding() throws IOException {
    Path notes =
        Files.writeString(folder.resolve("notes.txt"), "位号\nb\nc\n", Charset.forName("GB18030"));
    Path pdf = folder.resolve("report.pdf");

    Run run =
        Run.of(
            "check",
            "length",
            notes,
            "--most",
            2,
            "--encoding",
            "GB18030",
            "--export",
            pdf,
            "--json",
            "--data",
            folder);

    assertThat(run.status()).as(run.err()).isEqualTo(Exit.of(Verdict.FAIL));
    assertThat(run.json().at("/read/first").asText()).isEqualTo("位号");
    assertThat(run.json().at("/read/encoding").asText()).isEqualTo("GB18030");
    assertThat(pdf).isNotEmptyFile();
    assertThat(Run.of("check", "length", "--data", folder).status()).isEqualTo(Exit.UNUSABLE);
    assertThat(Run.of("check", "--help").out()).contains("length", "controller");
  }

  @Test
  void aReportThatIsFiledAndARefusalNameTheEncodingToo() throws IOException {
    Charset chinese = Charset.forName("GB18030");
    Path bom = Files.writeString(folder.resolve("bom.csv"), "位号,型号\nD1,WS2812B\n", chinese);
    Path prose = Files.writeString(folder.resolve("prose.csv"), "你好,世界\n一,二\n", chinese);

    Run filed =
        Run.of(
            "check",
            "bom",
            bom,
            "--design",
            "Lamp",
            "--encoding",
            "GB18030",
            "--json",
            "--data",
            folder);
    Run refused = Run.of("check", "msl", prose, "--encoding", "GB18030", "--data", folder);

    assertThat(filed.json().at("/read/encoding").asText()).isEqualTo("GB18030");
    assertThat(refused.status()).isEqualTo(Exit.UNUSABLE);
    assertThat(refused.err()).containsOnlyOnce("GB18030");
  }

  @Test
  void itHasAPageThatFilesAReportAndOpensItAgain() {
    try (Site site = site()) {
      assertThat(site.get("/check/bom").body()).contains("href=\"/check/length\"");
      Site.Answer filed = site.post("/check/length", Map.of("file", NOTES, "most", "7"));

      assertThat(filed.header("Location")).isEqualTo("/reports/1");
      assertThat(site.get("/reports/1").body()).contains("length.lines", "/check/length?report=1");
      assertThat(site.get("/check/length?report=1").body()).contains("notes.txt", "value=\"7\"");
      assertThat(site.get("/reports/1/export").status()).isEqualTo(200);
    }
  }

  @Test
  void itHasARouteThatTakesOnlyItsOptions() {
    try (Site site = site()) {
      Site.Answer filed =
          site.sendUnchecked(
              site.form("/api/v1/checks/length", Map.of("file", NOTES, "most", "3")));

      assertThat(filed.status()).isEqualTo(201);
      assertThat(filed.json().path("verdict").asText()).isEqualTo("pass");
      assertThat(filed.json().at("/options/most").asText()).isEqualTo("3");
      assertThat(
              site.sendUnchecked(
                      site.form("/api/v1/checks/length", Map.of("file", NOTES, "least", "3")))
                  .status())
          .isEqualTo(400);
    }
  }

  @Test
  void everyInterfaceOffersEveryOptionOfEveryCheck() {
    try (Site site = site()) {
      JsonNode paths = site.get("/api/v1/openapi.json").json().path("paths");
      for (Check<Partproof> check : Checks.all()) {
        List<String> names = check.allOptions().stream().map(Option::name).toList();
        assertThat(
                Run.of(Stream.concat(check.command().stream(), Stream.of("--help")).toArray())
                    .out())
            .contains(
                check.allOptions().stream()
                    .map(
                        option ->
                            "--" + option.name() + (option.kind() == Option.Kind.FLAG ? " " : "="))
                    .toList());
        assertThat(paths.path(check.route()).findValue("properties").fieldNames())
            .toIterable()
            .containsAll(names);
        // A table's columns are offered once the form holds the table.
        assertThat(site.get(check.page()).body())
            .contains(
                check.allOptions().stream()
                    .filter(option -> option.kind() != Option.Kind.MAPPING)
                    .map(option -> "name=\"" + option.name() + "\"")
                    .toList());
      }
    }
  }

  @Test
  void aRuleThatIsNotDeclaredFailsTheTestThatMeetsIt() {
    LengthCheck silent =
        new LengthCheck() {
          @Override
          public List<String> rules() {
            return List.of();
          }
        };
    Map<String, InputFile> files = Map.of(Input.MAIN, InputFile.of("a.txt", new byte[] {'a'}));
    Request request = Request.sent(silent.inputs(), files, silent.options(), Map.of(), "qa");

    try (Partproof app = Partproof.in(folder)) {
      assertThatThrownBy(() -> Checks.run(silent, app, request))
          .isInstanceOf(AssertionError.class)
          .hasMessageContaining("length.lines");
    }
  }

  private Site site() {
    return Site.over("jdbc:h2:" + folder.resolve("site"));
  }
}
