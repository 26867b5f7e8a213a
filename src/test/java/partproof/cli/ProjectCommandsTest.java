package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.review.ReviewPdfs;

class ProjectCommandsTest {
  private static final String BOARD = "hardware/night-light.kicad_pcb";
  private static final String BOM = "hardware/bom.csv";
  private static final String SKETCH = "firmware/night-light.ino";

  @TempDir Path scratch;
  private Path project;

  @BeforeEach
  void copyTheExample() throws IOException {
    project = scratch.resolve("night-light");
    FileUtils.copyDirectory(Path.of("docs/examples/night-light").toFile(), project.toFile());
  }

  private Run run(Object... args) {
    return Run.of(
        Stream.concat(Stream.of("--data", scratch.resolve("data")), Stream.of(args)).toArray());
  }

  private JsonNode check(Object... args) throws IOException {
    Run run =
        run(
            Stream.concat(Stream.of("check", "project", project, "--json"), Stream.of(args))
                .toArray());
    assertThat(run.status()).as(run.err()).isNotEqualTo(2);
    return run.json();
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(project.resolve(path).getParent());
    Files.writeString(project.resolve(path), text);
  }

  private String text(String path) throws IOException {
    return Files.readString(project.resolve(path));
  }

  private static List<JsonNode> findings(JsonNode report, String rule, String verdict) {
    return report
        .path("findings")
        .valueStream()
        .filter(f -> f.path("rule").asText().equals(rule))
        .filter(f -> f.path("verdict").asText().equals(verdict))
        .toList();
  }

  @Test
  void thePicturesOfItsSheetsAreReadUnlessTheyAreSkipped() throws IOException {
    Files.write(project.resolve("ex.pdf"), ReviewPdfs.curve("EX-5050").bytes());
    assertThat(check("--part", "D1=ex.pdf").findValuesAsText("method")).contains("picture");
    assertThat(check("--part", "D1=ex.pdf", "--no-pictures").findValuesAsText("method")).isEmpty();
  }

  @Test
  void findsEveryFileJudgesByTheOrderedVariantAndStoresNothing() throws IOException {
    JsonNode report = check();
    assertThat(report.at("/read/board").asText()).isEqualTo(BOARD);
    assertThat(report.at("/read/bom").asText()).isEqualTo(BOM);
    assertThat(report.at("/read/sheets/U1").asText()).isEqualTo("datasheets/regulator.txt");
    assertThat(report.at("/read/sheets/U2").asText()).isEqualTo("datasheets/sensor.txt");
    assertThat(report.at("/read/outputs/0/pixels").asInt()).isEqualTo(3);
    assertThat(findings(report, "board.supply", "fail").toString()).contains("\"U2\"");
    assertThat(findings(report, "timing.t1h", "pass").toString()).contains(SKETCH);
    assertThat(scratch.resolve("data")).doesNotExist();

    write(BOM, text(BOM).replace("EX2112-1.8", "EX2112-3.3"));
    assertThat(findings(check(), "board.supply", "fail")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "./", "../../", "/"})
  void aZipOfTheFolderReadsAsTheFolder(String start) throws IOException {
    Path zip = scratch.resolve("night-light.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip));
        Stream<Path> files = Files.walk(project)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(
            new ZipEntry(start + (start.isEmpty() ? scratch : project).relativize(file)));
        Files.copy(file, out);
      }
    }
    assertThat(run("check", "project", zip, "--json").json().get("read"))
        .isEqualTo(check().get("read"));
  }

  @Test
  void backupsPlatesPlacementsAndOtherBoardsBomsAreNotTaken() throws IOException {
    String older = text(BOARD).replace("330", "470");
    write("hardware/_autosave-night-light.kicad_pcb", older);
    write("hardware/night-light-backups/night-light.kicad_pcb", older);
    write(".git/night-light.kicad_pcb", older);
    write("hardware/panel.kicad_pcb", text(BOARD).replace("Night light", "Panel"));
    write("hardware/plate.kicad_pcb", "(kicad_pcb (version 20240108))");
    write("hardware/z.csv", "Designator,Val,Mid X,Mid Y,Rotation\nR1,330,1,2,0\nU2,EX7512,3,4,0\n");
    write("hardware/other-bom.csv", "Designator,Value\nR1,1M\nU1,QQ555\nU2,QQ741\nC1,47pF\n");
    write("firmware/lib/Strip/examples/demo.ino", text(SKETCH).replace("(3,", "(60,"));
    JsonNode read = check().get("read");
    assertThat(read.path("board").asText()).isEqualTo(BOARD);
    assertThat(read.path("bom").asText()).isEqualTo(BOM);
    assertThat(read.at("/outputs/0/pixels").asInt()).isEqualTo(3);

    Files.delete(project.resolve(BOM));
    assertThat(check().get("read").has("bom")).isFalse();
  }

  @Test
  void asksWhichOfSeveralBoards() throws IOException {
    write("rev2/lamp.kicad_pcb", text(BOARD).replace("330", "470"));
    Run asked = run("check", "project", project);
    assertThat(asked.status()).isEqualTo(2);
    assertThat(asked.err()).contains("--board", BOARD, "rev2/lamp.kicad_pcb");
    for (Object named : List.of("lamp.kicad_pcb", project.resolve("rev2/lamp.kicad_pcb"))) {
      assertThat(check("--board", named).at("/read/board").asText())
          .isEqualTo("rev2/lamp.kicad_pcb");
    }
  }

  @Test
  void asksWhichOfSeveralPrograms() throws IOException {
    write("old/long.ino", text(SKETCH).replace("(3,", "(60,"));
    assertThat(findings(check(), "project.file", "warn").toString())
        .contains(SKETCH, "old/long.ino");
    assertThat(check("--controller", "long.ino").at("/read/outputs/0/pixels").asInt())
        .isEqualTo(60);
  }

  @Test
  void aDamagedBoardIsNotReplacedByAnotherVersionOfIt() throws IOException {
    write("old/night-light.kicad_pcb", text(BOARD));
    write(BOARD, text(BOARD).substring(0, 3000));
    Run refused = run("check", "project", project);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(BOARD);
  }

  @Test
  void aNetlistStandsInForABoardThatIsEmptyOrOfAnotherEditor() throws IOException {
    write(BOARD, "(kicad_pcb (version 20240108))");
    write("hardware/other.brd", "\020\0 binary");
    write(
        "hardware/lamp.net",
        """
        (export (version "E") (components (comp (ref "U2") (value "EX7512")) (comp (ref "C6") (value "100nF")))
          (nets (net (code "1") (name "GND") (node (ref "U2") (pin "2")) (node (ref "C6") (pin "2")))
            (net (code "2") (name "+3V3") (node (ref "U2") (pin "4")) (node (ref "C6") (pin "1")))))
        """);
    assertThat(check().at("/read/board").asText()).isEqualTo("hardware/lamp.net");
  }

  @Test
  void withoutABoardItSaysWhatItFoundAndWhatToExport() throws IOException {
    Files.delete(project.resolve(BOARD));
    write("gerbers/top.gbr", "G04 top copper*\n");
    Run refused = run("check", "project", project);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("2 × *.txt", "top.gbr", "IPC-D-356").hasLineCount(1);
    assertThat(run("check", "project", project.resolve(BOM)).err()).contains("ZIP");
  }

  @Test
  void anUnreadableSheetIsNamedAndNoLinkLeadsOut() throws IOException {
    write("datasheets/lost.pdf", "<html><body>Not found</body></html>");
    write("datasheets/empty.pdf", "");
    Path outside = Files.move(project.resolve("datasheets/sensor.txt"), scratch.resolve("s.txt"));
    Files.createSymbolicLink(project.resolve("datasheets/sensor.txt"), outside);
    Files.createSymbolicLink(project.resolve("datasheets/up"), scratch);
    JsonNode report = check();
    assertThat(report.at("/read/sheets").fieldNames()).toIterable().containsExactly("U1");
    assertThat(findings(report, "project.file", "warn").toString())
        .contains("lost.pdf", "empty.pdf", "datasheets/sensor.txt", "datasheets/up")
        .contains(". The rest");
  }

  @Test
  void aDesignKeepsItsSheetsAndIsCheckedAgainWithoutTheFolder() throws IOException {
    JsonNode sheets = check("--design", "Night").at("/read/sheets");
    FileUtils.deleteDirectory(project.toFile());
    JsonNode again = run("designs", "check", "Night", "--json").json();
    assertThat(again.at("/read/sheets")).hasSize(2).isEqualTo(sheets);
    assertThat(findings(again, "board.supply", "fail")).isNotEmpty();
    assertThat(findings(again, "bom.part", "pass").toString()).contains("EX7512");
    assertThat(run("designs", "--json").json().findValue("changed_sheets")).isEmpty();
    assertThat(run("show", "EX7512").status()).as("not in the catalogue").isEqualTo(2);
  }
}
