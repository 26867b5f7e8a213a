package partproof.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A copy of an open file is what a kill leaves. This guards the choice of H2's version. */
class CrashImageTest {
  @TempDir Path folder;

  @Test
  void everyCommitIsFoundAgainWhileH2ReusesSpace() throws Exception {
    // H2 reuses space after 45 s, which the test does not wait for.
    String url = "jdbc:h2:" + folder.resolve("live") + ";WRITE_DELAY=0;RETENTION_TIME=0";
    String copy = "jdbc:h2:" + folder.resolve("copy") + ";ACCESS_MODE_DATA=r";
    Random random = new Random(1);
    try (Connection live = DriverManager.getConnection(url)) {
      Jdbc.run(live, "create table note (id integer primary key, content varchar)");
      for (int commit = 1; commit <= 60; commit++) {
        int length = random.nextInt(4) == 0 ? random.nextInt(100_000) : 10;
        Jdbc.run(live, "insert into note values (%d, repeat('x', %d))".formatted(commit, length));
        Files.copy(
            folder.resolve("live.mv.db"),
            folder.resolve("copy.mv.db"),
            StandardCopyOption.REPLACE_EXISTING);
        try (Connection found = DriverManager.getConnection(copy)) {
          assertThat(Jdbc.number(found, "select count(*) from note")).isEqualTo(commit);
        }
      }
    }
  }
}
