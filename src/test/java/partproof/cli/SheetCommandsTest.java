package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SheetCommandsTest {
  private static final String TABLES =
      """
      Absolute Maximum Ratings
      Parameter\tSymbol\tRange\tUnit
      Power supply voltage\tVDD\t+3.7~+5.3\tV
      Storage temperature\tTstg\t-40~+85\t℃
      Operating temperature\tTopt\t-25~+80\t℃
      """;

  @TempDir Path folder;

  @Test
  void aSheetWithoutANumberIsImportedOnlyOnceItIsNamed() throws IOException {
    Path sheet = Files.writeString(folder.resolve("sheet.txt"), TABLES);
    Path data = folder.resolve("data");
    Run refused = Run.of("import", sheet, "--data", data);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("--mpn");
    assertThat(data).doesNotExist();

    assertThat(Run.of("import", sheet, "--mpn", "ZZ-1", "--revision", "B", "--data", data).out())
        .contains("ZZ-1@B, new part");
    assertThat(Run.of("import", sheet, "--data", data).out()).contains("ZZ-1@B, already stored");
    assertThat(Run.of("show", "zz-1", "--data", data).out()).contains("3.7 to 5.3 V", "line 3");
  }

  @Test
  void anOriginalAttachesToTheRecordExportedFromIt() throws IOException {
    Path sheet = Files.writeString(folder.resolve("sheet.txt"), TABLES);
    Path record = folder.resolve("record.yaml");
    Path data = folder.resolve("data");
    assertThat(Run.of("export", sheet, "-o", record, "--data", data).status()).isZero();
    assertThat(Run.of("import", record, "--mpn", "ZZ-1", "--data", data).out())
        .contains("ZZ-1@1, new part");
    assertThat(Run.of("import", sheet, "--data", data).out()).contains("ZZ-1@1, original attached");
  }
}
