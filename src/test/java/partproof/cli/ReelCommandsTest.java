package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReelCommandsTest {
  @TempDir Path folder;

  @Test
  void listingCreatesNoDatabase() {
    assertThat(reels("list").out()).contains("No reels.");
    assertThat(reels("show", "A").err()).contains("there is no reel 'A'");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void keepsAReelsHistory() throws IOException {
    assertThat(reels("settings", "--zone", "Asia/Shanghai").out()).contains("Asia/Shanghai");
    assertThat(reels("receive", "--part", "EX-1", "--lot", "L7", "--level", "3").out())
        .contains("R-000001");
    Path log =
        Files.writeString(
            folder.resolve("log.csv"),
            "reel,part,time,event\nr-000001,ex-1,2020-01-15 08:00,opened\n");
    assertThat(reels("import", log, "--json").json().path("events_added").asInt()).isEqualTo(1);
    assertThat(reels("list", "l7").status()).isEqualTo(1);
    assertThat(reels("record", "R-000001", "placed").err()).contains("needs a waiver");
    reels(
        "record",
        "R-000001",
        "placed",
        "--design",
        "Lamp",
        "--waiver-name",
        "QA",
        "--waiver-reason",
        "Samples");
    reels(
        "correct", "R-000001", "--entry", 2, "--time", "2020-01-16 08:00", "--reason", "Wrong day");
    assertThat(reels("lot", "L7").out()).contains("design Lamp", "Waived by QA: Samples");
    assertThat(reels("show", "R-000001").out())
        .contains("2020-01-15 08:00", "2020-01-16 08:00", "Corrects entry 2: Wrong day");
  }

  @Test
  void exportsAReelsRecord() throws IOException {
    reels("receive", "--part", "EX-1", "--name", "A", "--lot", "L7");
    reels("show", "A", "--export", folder.resolve("a.pdf"));
    reels("show", "A", "--export", folder.resolve("a.csv"));
    assertThat(Files.readAllBytes(folder.resolve("a.pdf"))).startsWith('%', 'P', 'D', 'F');
    assertThat(Files.readString(folder.resolve("a.csv"))).contains("name A, part EX-1, lot L7");
  }

  @Test
  void aBuildIsSignedOnceAndExportedAsItWas() throws IOException {
    reels("receive", "--part", "EX-1", "--name", "B", "--lot", "L8", "--level", "1");
    reels("record", "B", "opened", "--time", "2020-01-02 10:00");
    reels(
        "record",
        "B",
        "reflowed",
        "--time",
        "2020-01-02 11:00",
        "--design",
        "Lamp",
        "--waiver-name",
        "Cy",
        "--waiver-reason",
        "samples");
    assertThat(builds("draft", "lamp").status()).isEqualTo(3);
    Object[] sign = {
      "sign", "Lamp", "--build", "WO-1", "--decision", "hold", "--reason", "no run", "--name", "Ada"
    };
    assertThat(builds(sign).status()).isZero();
    assertThat(builds(sign).status()).isEqualTo(2);
    assertThat(builds("show", "wo-1", "--export", folder.resolve("1.xlsx")).status()).isEqualTo(1);

    reels("correct", "B", "--lot", "L9", "--reason", "misread");

    builds("show", "WO-1", "--export", folder.resolve("2.xlsx"));
    assertThat(folder.resolve("2.xlsx")).hasSameBinaryContentAs(folder.resolve("1.xlsx"));
    assertThat(reels("lot", "L8").out()).contains("WO-1");
    assertThat(builds("list", "--lot", "L9", "--json").out()).contains("WO-1");
    assertThat(builds("list", "--lot", "L10").status()).isEqualTo(2);
  }

  private Run builds(Object... args) {
    return Run.of(Stream.concat(Stream.of("--data", folder, "builds"), Stream.of(args)).toArray());
  }

  private Run reels(Object... args) {
    return Run.of(Stream.concat(Stream.of("--data", folder, "reels"), Stream.of(args)).toArray());
  }
}
