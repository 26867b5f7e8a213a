package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.input.InputFile;
import partproof.render.pdf.PdfText;

class PdfCommandsTest {
  private static final Path BOARD = Path.of("docs/examples/lamp.kicad_pcb");
  private static final Path BOM = Path.of("docs/examples/panel-bom.csv");
  private static final Path CONFIG = Path.of("docs/examples/wled-cfg.json");

  @TempDir Path folder;

  @Test
  void checksPrintWithoutADatabase() throws IOException {
    assertThat(pdf("check", "controller", CONFIG, "--part", "UNNAMED-4020"))
        .contains("Controller check", sum(CONFIG), "UNNAMED-4020@", "Checked");
    assertThat(pdf("check", "board", BOARD, "--bom", BOM))
        .contains("Board check", sum(BOARD), sum(BOM));
    assertThat(pdf("check", "bom", BOM)).contains("BOM check", sum(BOM), "Lines", "Designators");
    assertThat(pdf("compare", "CT-4020URGBC/H-PT", "UNNAMED-4020"))
        .contains("Comparison", "Verdicts", "Values");
    assertThat(folder.resolve("data")).doesNotExist();
  }

  @Test
  void anOvenLogAndABoardsWindowPrintToo() throws IOException {
    StringBuilder rows = new StringBuilder("Time (s),板面温度\n");
    for (int second = 0; second <= 400; second += 2) {
      rows.append(second).append(',').append(250 - Math.abs(second - 225)).append('\n');
    }
    Path log = Files.writeString(folder.resolve("run.csv"), rows);
    assertThat(pdf("check", "reflow", log, "--bom", BOM))
        .contains(sum(log), sum(BOM), "Reflow check", "板面温度", "249 °C")
        .doesNotContain("° C");
    assertThat(pdf("reflow", "window", "--bom", BOM))
        .contains("Reflow window", sum(BOM), "The board's window");
    assertThat(folder.resolve("data")).doesNotExist();
  }

  @Test
  void aSavedReportIsPrintedByItsNumber() throws IOException {
    assertThat(pdf("check", "bom", BOM, "--design", "台灯")).contains("report 1", "台灯");
    assertThat(pdf("designs", "check", "台灯")).contains("report 2");
    assertThat(pdf("report", 1)).contains("BOM check, report 1", "Filed", sum(BOM));
    assertThat(run("report", 9).err()).contains("there is no report 9");
  }

  @Test
  void aSearchIsNoReport() {
    Run run = run("parts", "--export", folder.resolve("parts.pdf"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("only a report can be a PDF");
  }

  private String pdf(Object... args) throws IOException {
    Path file = folder.resolve("Report.PDF");
    Files.deleteIfExists(file);
    Run run = run(Stream.concat(Stream.of(args), Stream.of("--export", file)).toArray());
    assertThat(run.status()).as(run.err()).isNotEqualTo(2);
    return PdfText.of(Files.readAllBytes(file));
  }

  private Run run(Object... args) {
    return Run.of(
        Stream.concat(Stream.of(args), Stream.of("--data", folder.resolve("data"))).toArray());
  }

  private static String sum(Path file) {
    return InputFile.read(file).sha256();
  }
}
