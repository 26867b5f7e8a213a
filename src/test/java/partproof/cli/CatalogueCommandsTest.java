package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.input.InputFile;
import partproof.store.Samples;

class CatalogueCommandsTest {
  @TempDir Path folder;

  private Path write(String name, InputFile file) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), file.bytes());
  }

  @Test
  void aFolderIsImportedDespiteABadFileAndExportsAsItCame() throws IOException {
    Path data = folder.resolve("data");
    InputFile record = Samples.record("ZZ-1", "A", 80_000);
    write("in/a.bin", Samples.file("a", "\0\1\2\3\0\0\1"));
    write("in/.hidden", Samples.file("h", "x"));
    write("in/deep/b.yaml", record);

    Run imported = Run.of("import", folder.resolve("in"), "--data", data);
    assertThat(imported.status()).isEqualTo(2);
    assertThat(imported.err()).hasLineCount(1).contains("a.bin");
    assertThat(imported.out()).contains("[2/2]", "ZZ-1@A, new part");
    assertThat(Run.of("--data", data, "export", "zz-1").out()).isEqualTo(record.text());
    assertThat(Run.of("--json", "parts", "--data", data, "zz-1").json().at("/items/0/mpn").asText())
        .isEqualTo("ZZ-1");
    assertThat(Run.of("show", "zz-1@a", "--data", data).out()).contains("≥ 80 µs", "line 7: 复位");
  }

  @Test
  void controlCharactersNeverReachTheTerminal() throws IOException {
    String vendor = "a\033[2Jb" + (char) 0x9B + "c" + (char) 0x202E + "d";
    Path file = write("r.yaml", Samples.record("ZZ-1", "A", 1, "vendor", vendor));
    for (String command : List.of("show", "extract", "export")) {
      for (Run run :
          List.of(
              Run.of(command, file, "--data", folder),
              Run.of(command, file, "--json", "--data", folder))) {
        assertThat(run.out()).contains("[2Jb").doesNotContainPattern("[\\x1B\\x9B\\x{202E}]");
      }
    }
    assertThat(Run.of("extract", file, "--json").json().at("/parameters/1/value").asText())
        .isEqualTo(vendor);
    assertThat(Run.of("extract", "no\033such\nfile").err()).hasLineCount(1).doesNotContain("\033");
  }

  @Test
  void aListGivesALineForEachRowAndItsNumber() throws IOException {
    Files.writeString(
        folder.resolve("ex62.md"),
        "EX6206\n\n# Ordering Information\n\n| Part Number | Package |\n|---|---|\n| EX6206M | SOT-23 |\n| EX6206P | SOT-89 |\n");
    Path list =
        Files.writeString(
            folder.resolve("list.csv"), "File;MPN\nex62.md;EX6206P\ngone.md;X1\nex62.md;EX6206M\n");

    assertThat(Run.of("extract", "--list", list, "--json").out().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"value\":\"SOT-89\""),
            line -> assertThat(line).contains("\"error\""),
            line -> assertThat(line).contains("\"value\":\"SOT-23\""));
    assertThat(Run.of("extract", "--list", list, "--mpn", "EX6206M").status()).isEqualTo(2);
    assertThat(Run.of("import", "--list", list, "--data", folder.resolve("data")).out())
        .contains("EX6206P@", "EX6206M@");
  }

  @Test
  void aListWithoutItsColumnsNamesNoOptionThatIsNotThere() throws IOException {
    Path list = Files.writeString(folder.resolve("list.csv"), "file,price\na.md,1\n");

    assertThat(Run.of("extract", "--list", list).err()).contains("mpn").doesNotContain("--map");
  }

  @Test
  void extractGivesALineForEachFileInOrder() throws IOException {
    Run run =
        Run.of(
            "extract",
            "--json",
            folder.resolve("gone.txt"),
            write("r", Samples.record("ZZ-1", "A", 1)));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"error\"", "no such file"),
            line -> assertThat(line).contains("timing.reset"));
  }

  @Test
  void exportOverwritesNothing() throws IOException {
    Path file = write("r.yaml", Samples.record("ZZ-1", "A", 1));
    assertThat(Run.of("export", file, "-o", file, "--data", folder).err())
        .contains("already exists");
  }

  @ParameterizedTest
  @CsvSource({
    "frobnicate, the commands are",
    "show, PART",
    "show NO-SUCH-THING, unknown part",
    "show gone.pdf, no such file",
    "parts --limit 0, limit",
    "parts --db somewhere, jdbc:",
    "parts --db jdbc:none:x, cannot be opened",
    "import gone.txt --json --mpn, --mpn"
  })
  void anUnusableCallGetsOneLineAndStoresNothing(String line, String message) {
    Run run =
        Run.of(Stream.concat(Stream.of("--data", folder), Stream.of(line.split(" "))).toArray());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDamagedDatabaseIsReportedAndLeftAsItIs() throws IOException {
    String junk = "not a database ".repeat(1000);
    Path file = Files.writeString(folder.resolve("partproof.mv.db"), junk);
    Run run = Run.of("parts", "--data", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("cannot be opened");
    assertThat(file).hasContent(junk);
  }
}
