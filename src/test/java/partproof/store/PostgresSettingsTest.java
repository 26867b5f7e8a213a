package partproof.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A database's own defaults change nothing that Partproof promises. */
class PostgresSettingsTest {
  private static final String WAITING =
      "select count(*) from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";

  @TempDir Path folder;

  @Test
  @Timeout(60)
  void aWriterThatWaitedSucceedsWhereTheDefaultIsRepeatableRead() {
    try (TestPostgres postgres = TestPostgres.create()) {
      postgres.setDefault("default_transaction_isolation", "repeatable read");
      Location location = new Location(folder, postgres.url());
      try (Database first = Database.open(location);
          Database second = Database.open(location)) {
        CompletableFuture<Integer> waiter =
            first.write(
                session -> {
                  CompletableFuture<Integer> started =
                      CompletableFuture.supplyAsync(() -> second.write(other -> 2));
                  while (second.read(s -> Sql.list(s, Long.class, WAITING)).get(0) == 0) {
                    Thread.onSpinWait();
                  }
                  return started;
                });
        assertThat(waiter.join()).isEqualTo(2);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"off, on", "remote_apply, remote_apply"})
  void aCommitWaitsForTheDisk(String byDefault, String ours) {
    try (TestPostgres postgres = TestPostgres.durable()) {
      postgres.setDefault("synchronous_commit", byDefault);
      assertThat(synchronousCommit(postgres)).containsExactly(ours);
    }
  }

  @Test
  void theUrlHasTheLastWord() {
    try (TestPostgres postgres = TestPostgres.create()) {
      assertThat(synchronousCommit(postgres)).containsExactly("off");
    }
  }

  private List<String> synchronousCommit(TestPostgres postgres) {
    try (Database database = Database.open(new Location(folder, postgres.url()))) {
      return database.read(session -> Sql.list(session, String.class, "show synchronous_commit"));
    }
  }
}
