package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.input.Zips;
import partproof.web.Uploads;

class BatchCommandsTest {
  @TempDir Path folder;

  @Test
  void aSlowStepOfOneFileIsShownOnceItHasTakenAWhile() {
    StringWriter err = new StringWriter();
    AtomicLong nanos = new AtomicLong();
    Terminal terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err));
    try (Progress progress = new Progress(terminal, 1, "files", false, nanos::get)) {
      progress.at("page 1");
      nanos.addAndGet(3_000_000_000L);
      progress.at("page 2");
      progress.advance();
    }
    assertThat(err.toString().lines()).containsExactly("page 2");
  }

  @Test
  void foldersAndZipsAreReadInOrderPastBadFiles() throws IOException {
    Path sheets = Files.createDirectories(folder.resolve("sheets"));
    Files.writeString(sheets.resolve("a.pdf"), "<html>Not found</html>");
    Files.write(
        sheets.resolve("b.zip"), Zips.of("z.txt", sheet("ZZ-3"), "in/y.txt", sheet("ZZ-2")));
    Files.writeString(sheets.resolve(".DS_Store"), "x");
    Path empty = Files.createDirectory(folder.resolve("empty"));
    Path first = Files.writeString(folder.resolve("z.txt"), sheet("ZZ-1"));

    for (String command : List.of("extract", "import")) {
      Run run = Run.of(command, first, empty, sheets, "--json", "--data", folder.resolve("data"));
      assertThat(run.status()).isEqualTo(2);
      assertThat(run.out().lines())
          .satisfiesExactly(
              line -> assertThat(line).contains("ZZ-1"),
              line -> assertThat(line).contains("a folder with no files"),
              line -> assertThat(line).contains("not a PDF"),
              line -> assertThat(line).contains("b.zip/in/y.txt", "ZZ-2"),
              line -> assertThat(line).contains("b.zip/z.txt", "ZZ-3"));
      assertThat(run.err()).contains(sheets.resolve("a.pdf") + " is a web page");
    }
    assertThat(
            Run.of("parts", "ZZ-", "--json", "--data", folder.resolve("data")).json().get("items"))
        .hasSize(3);
  }

  @Test
  void theBarIsRedrawnInPlaceAndWiped() {
    assertThat(progress(true, 1))
        .contains("\r[############------------] 2 of 4 files, about 3 s left")
        .doesNotContain("\n")
        .endsWith(" \r");
  }

  @Test
  void aLogGetsAFewPlainLinesAndNoneForAShortRun() {
    assertThat(progress(false, 1).lines())
        .containsExactly("2 of 4 files, about 3 s left", "4 of 4 files");
    assertThat(progress(false, 0)).isEmpty();
  }

  private static String progress(boolean bar, long secondsEach) {
    StringWriter err = new StringWriter();
    AtomicLong nanos = new AtomicLong();
    Terminal terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err));
    try (Progress progress = new Progress(terminal, 4, "files", bar, nanos::get)) {
      for (int i = 0; i < 4; i++) {
        nanos.addAndGet(secondsEach * 1_000_000_000);
        progress.advance();
      }
    }
    return err.toString();
  }

  private static String sheet(String mpn) {
    return Uploads.sheet(mpn).content();
  }
}
