package partproof.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.h2.tools.Server;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import partproof.app.Partproof;
import partproof.store.backup.Backup;
import partproof.store.backup.Restore;

@Timeout(120)
class PowerCutTest {
  @TempDir Path folder;
  @TempDir Path afterCut;

  @Test
  void anImportAndItsRestoredBackupAreOnTheDiskWhenAcknowledged() throws IOException {
    try (Partproof app = Partproof.in(folder, VolatileDisk.url(folder))) {
      app.imports().add(Samples.record("KEPT", "1", 80_000), null, null, "qa");
      VolatileDisk.cut(afterCut, () -> false);
    }
    Path backup = folder.resolve("backup.zip");
    Backup.toFile(new Location(afterCut, null), backup, percent -> {});
    Restore.from(backup, new Location(folder, VolatileDisk.url(folder.resolve("new"))), p -> {});
    try (Partproof app = Partproof.in(VolatileDisk.cut(afterCut, () -> false))) {
      assertThat(app.parts().numbers()).contains("KEPT");
    }
  }

  @Test
  void everyKindOfWriteIsOnTheDiskWhenItReturns() throws Exception {
    try (Database database = withNotes(VolatileDisk.url(folder))) {
      database.write(session -> Sql.change(session, note(1, 10)));
      assertThat(notesIn(VolatileDisk.cut(afterCut, () -> false))).hasSize(1);
      database.housekeep(session -> Sql.change(session, note(2, 10)));
      assertThat(notesIn(VolatileDisk.cut(afterCut, () -> false))).hasSize(2);
      database.outOfTurn(session -> Sql.change(session, note(3, 10)));
      assertThat(notesIn(VolatileDisk.cut(afterCut, () -> false))).hasSize(3);
    }
  }

  @Test
  void aUrlsOwnWriteDelayLosesNothing() throws Exception {
    try (Database database = withNotes(VolatileDisk.url(folder) + ";WRITE_DELAY=60000")) {
      add(database, 1, 10);
      assertThat(notesIn(VolatileDisk.cut(afterCut, () -> false))).containsExactly("1");
    }
  }

  @Test
  void aGuestsWriteIsOnTheHostsDisk() throws Exception {
    String url = VolatileDisk.url(folder);
    Server port = Server.createTcpServer("-tcpPort", "0");
    try (Database host = withNotes(url)) {
      String throughPort =
          OrderedDisk.url(url).replace("h2:", "h2:tcp://localhost:" + port.start().getPort() + "/");
      try (Database guest = Database.open(new Location(folder, throughPort))) {
        add(host, 1, 10);
        add(guest, 2, 10);
        assertThat(notesIn(VolatileDisk.cut(afterCut, () -> false))).containsExactly("1", "2");

        port.stop();
        assertThatThrownBy(() -> add(guest, 3, 10))
            .isInstanceOf(StoreException.class)
            .hasMessageContainingAll("has stopped", "is not", "try again");
      }
    } finally {
      port.stop();
    }
  }

  @Test
  void writersGoOnDuringASyncAndShareTheNext() {
    int writers = 20;
    try (Database database = withNotes(VolatileDisk.url(folder))) {
      CountDownLatch turns = new CountDownLatch(writers);
      AtomicInteger syncs = new AtomicInteger();
      VolatileDisk.watch(
          () -> {
            turns.await();
            syncs.incrementAndGet();
          });
      atOnce(
          writers,
          id ->
              database.write(
                  session -> {
                    turns.countDown();
                    return Sql.change(session, note(id, 10));
                  }));
      // The first writer, the rest, and perhaps the last alone: each in up to three steps.
      assertThat(syncs.get()).isBetween(2, 9);
    }
  }

  @Test
  void aFailedSyncIsNotAcknowledgedAndWorkGoesOn() throws Exception {
    try (Database database = withNotes(VolatileDisk.url(folder))) {
      add(database, 1, 10);
      VolatileDisk.watch(
          () -> {
            throw new IOException("Input/output error");
          });
      assertThatThrownBy(() -> add(database, 2, 10))
          .isInstanceOf(StoreException.class)
          .hasMessageContainingAll("see whether this was stored", "Input/output error");
      VolatileDisk.watch(() -> {});
      add(database, 3, 10);
      assertThat(notesIn(VolatileDisk.cut(afterCut, () -> false))).contains("1", "3");
    }
  }

  @Test
  void aCutInMidWriteKeepsWhatWasAcknowledgedWhileH2ReusesSpace() {
    Queue<String> acknowledged = new ConcurrentLinkedQueue<>();
    Queue<Throwable> faults = new ConcurrentLinkedQueue<>();
    Random luck = new Random(1);
    // H2 reuses space after 45 s, which the test does not wait for.
    try (Database database = withNotes(VolatileDisk.url(folder) + ";RETENTION_TIME=0")) {
      VolatileDisk.watch(
          () -> {
            List<String> due = List.copyOf(acknowledged);
            int share = 1 + luck.nextInt(9);
            try {
              assertThat(notesIn(VolatileDisk.cut(afterCut, () -> luck.nextInt(10) < share)))
                  .filteredOn(due::contains)
                  .hasSameSizeAs(due);
            } catch (AssertionError | SQLException e) {
              faults.add(e);
            }
          });
      atOnce(
          6,
          writer -> {
            Random random = new Random(writer);
            for (int id = writer * 1000; id < writer * 1000 + 50; id++) {
              add(database, id, random.nextInt(4) == 0 ? random.nextInt(30_000) : 10);
              acknowledged.add(String.valueOf(id));
            }
          });
      // A watched close can outlast the pool's wait for it, and run on into the next test.
      VolatileDisk.watch(() -> {});
    }
    assertThat(faults).isEmpty();
  }

  private Database withNotes(String url) {
    Database database = Database.open(new Location(folder, url));
    String sql = "create table note (id integer primary key, size integer, content varchar)";
    database.write(session -> Sql.change(session, sql));
    return database;
  }

  private static void add(Database database, int id, int size) {
    database.write(session -> Sql.change(session, note(id, size)));
  }

  private static String note(int id, int size) {
    return "insert into note values (%d, %d, repeat('x', %d))".formatted(id, size, size);
  }

  /** Those that are whole. */
  private static List<String> notesIn(Path data) throws SQLException {
    String url = "jdbc:h2:" + data.resolve("partproof") + ";MAX_COMPACT_TIME=0";
    try (Connection found = DriverManager.getConnection(url)) {
      return Jdbc.texts(found, "select id from note where content = repeat('x', size) order by id");
    }
  }

  private static void atOnce(int threads, IntConsumer work) {
    IntStream.range(0, threads)
        .mapToObj(i -> CompletableFuture.runAsync(() -> work.accept(i), r -> new Thread(r).start()))
        .toList()
        .forEach(CompletableFuture::join);
  }
}
