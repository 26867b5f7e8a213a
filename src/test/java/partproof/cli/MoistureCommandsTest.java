package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MoistureCommandsTest {
  private static final String LOG = "docs/examples/reel-log.csv";
  @TempDir Path folder;

  @Test
  void checksAndExportsWithoutADatabase() throws IOException {
    Path export = folder.resolve("reels.csv");
    assertThat(check(LOG, "--export", export).status()).isEqualTo(1);
    assertThat(Files.readString(export)).contains("msl.floor_life");
    assertThat(folder.resolve("data")).doesNotExist();
  }

  @Test
  void aTimeBeforeTheLogIsUnknown() {
    Run run = check(LOG, "--at", "2024-06-16 08:00");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("Nothing is known of it").doesNotContain("PASS");
  }

  @Test
  void eventsInTheFutureStillCount() throws IOException {
    Run run = check(log("UNNAMED-4020", "2098-06-15 08:00", "2098-06-17 08:00"));
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("lies in the future");
  }

  @Test
  void anUnknownPartIsJudgedByItsBagButNeverPasses() throws IOException {
    Path log = log("UNNAMED-4021", "2025-06-15 08:00", "2025-06-17 08:00");
    Run run = check(log, "--level", "3");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("did you mean UNNAMED-4020");
    assertThat(check(log, "--level", "3", "--level", "r1=5a").status()).isEqualTo(1);
    assertThat(check(log, "--level", "R9=5a").err()).contains("R9, which is not in the log");
  }

  @Test
  void aDaylightSavingChangeGainsNoHour() throws IOException {
    Path log = log("UNNAMED-4020", "2025-10-25 08:00", "2025-10-26 08:00");
    Run run = check(log, "--zone", "europe/berlin", "--json");
    assertThat(run.json().at("/read/reels/0/exposure_h").asInt()).isEqualTo(25);
  }

  private Path log(String part, String opened, String reflowed) throws IOException {
    return Files.writeString(
        folder.resolve("log.csv"),
        "reel,part,time,event\nR1,%s,%s,opened\n,,%s,reflowed\n".formatted(part, opened, reflowed));
  }

  private Run check(Object... args) {
    return Run.of(
        Stream.concat(Stream.of("--data", folder.resolve("data"), "check", "msl"), Stream.of(args))
            .toArray());
  }
}
