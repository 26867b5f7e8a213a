package partproof.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.input.BadInputException;
import partproof.store.backup.Backup;
import partproof.store.backup.BackupFile;
import partproof.store.backup.BackupManifest;
import partproof.store.backup.Restore;
import partproof.store.part.ImportStore;

class BackupTest {
  private static final String NOTE = "复位 \"quoted\" \\ \n\t' 😀";

  @TempDir static Path original;
  private static Path backup;

  @TempDir Path folder;

  @BeforeAll
  static void backUp() throws SQLException {
    try (Database database = Database.open(new Location(original, null));
        Connection connection = database.pool().getConnection()) {
      add(database, "EX-1");
      Jdbc.run(connection, "insert into design (name, name_key) values ('Kept', 'kept')");
      Jdbc.run(connection, "insert into design (name, name_key) values ('Gone', 'gone')");
      Jdbc.run(connection, "delete from design where name = 'Gone'");
    }
    backup = original.resolve("backup.zip");
    Backup.toFile(new Location(original, null), backup, percent -> {});
  }

  @Test
  void goesFromH2ToPostgresAndBackWithItsCounters() throws Exception {
    Path again = folder.resolve("again.zip");
    try (TestPostgres postgres = TestPostgres.create()) {
      Location there = new Location(folder, postgres.url());
      Restore.from(backup, there, percent -> {});
      assertThat(Contents.of(folder, postgres.url())).isEqualTo(Contents.of(original, null));
      Backup.toFile(there, again, percent -> {});
      assertThat(nextDesign(postgres.url())).isEqualTo(3);
    }
    List<Integer> told = new ArrayList<>();
    Restore.from(again, new Location(folder, null), told::add);
    assertThat(told).isEqualTo(IntStream.rangeClosed(1, 100).boxed().toList());
    assertThat(Contents.of(folder, null)).isEqualTo(Contents.of(original, null));
    assertThat(indexes(folder)).isNotEmpty().isEqualTo(indexes(original));
    assertThat(nextDesign(null)).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void holdsOneMomentWhileOthersWrite(boolean onPostgres) throws Exception {
    try (TestPostgres postgres = onPostgres ? TestPostgres.create() : null) {
      Location location = new Location(folder, onPostgres ? postgres.url() : null);
      try (Database database = Database.open(location)) {
        add(database, "EX-1");
        Map<String, Contents.Table> before = Contents.of(folder, location.jdbcUrl());
        Backup.toFile(
            location,
            folder.resolve("busy.zip"),
            percent -> {
              if (percent % 10 == 1) {
                add(database, "LATER-" + percent);
              }
            });
        assertThat(Contents.of(folder, location.jdbcUrl()).get("part").rows()).isEqualTo(11);
        Path restored = folder.resolve("restored");
        Restore.from(folder.resolve("busy.zip"), new Location(restored, null), percent -> {});
        assertThat(Contents.of(restored, null)).isEqualTo(before);
      }
    }
  }

  @Test
  void onlyItsOwnerReadsItAndNothingIsOverwritten() throws Exception {
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(backup)))
        .isEqualTo("rw-------");
    Map<String, Contents.Table> before = Contents.of(original, null);
    assertThatThrownBy(() -> Backup.toFile(new Location(original, null), backup, percent -> {}))
        .hasMessageContaining("already exists");
    for (String url : Arrays.asList(null, "jdbc:h2:" + original.resolve("partproof"))) {
      assertThatThrownBy(() -> Restore.from(backup, new Location(original, url), percent -> {}))
          .hasMessageContaining("never overwrites");
    }
    assertThat(Contents.of(original, null)).isEqualTo(before);
    assertThatThrownBy(
            () -> Backup.toFile(new Location(folder, null), folder.resolve("a.zip"), percent -> {}))
        .hasMessageContaining("nothing to back up");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDamagedOrNewerBackupIsRefusedBeforeAnythingIsCreated() throws Exception {
    byte[] whole = Files.readAllBytes(backup);
    Path cut = Files.write(folder.resolve("cut.zip"), Arrays.copyOf(whole, whole.length - 1));
    Map.of(
            cut,
            "cut off",
            Files.writeString(folder.resolve("text"), "hello"),
            "not a Partproof backup",
            changed("part.jsonl", rows -> rows.replace("EX-1", "EX-2")),
            "part does not match",
            changed("manifest.json", json -> json.replace("\"format\" : ", "\"format\" : 9")),
            "newer",
            changed("manifest.json", json -> json.replace("\"schema\" : ", "\"schema\" : 9")),
            "newer")
        .forEach(
            (file, why) ->
                assertThatThrownBy(
                        () ->
                            Restore.from(
                                file, new Location(folder.resolve("new"), null), percent -> {}))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(why));
    assertThat(folder.resolve("new")).doesNotExist();
  }

  @Test
  void aFlippedBitIsRefusedOrChangesNothing() throws Exception {
    BackupManifest right;
    try (BackupFile file = BackupFile.open(backup)) {
      right = file.manifest();
    }
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < 300; i++) {
      byte[] bytes = Files.readAllBytes(backup);
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
      try (BackupFile file = BackupFile.open(Files.write(folder.resolve("flipped"), bytes))) {
        assertThat(file.manifest()).isEqualTo(right);
      } catch (BadInputException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(100);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRestoreThatFailsLeavesNothingAndOneThatIsRunningIsNotOpened(boolean onPostgres) {
    try (TestPostgres postgres = onPostgres ? TestPostgres.create() : null) {
      Location location = new Location(folder, onPostgres ? postgres.url() : null);
      assertThatThrownBy(
              () ->
                  Restore.from(
                      backup,
                      location,
                      percent -> {
                        if (percent == 20) {
                          Database.open(location).close();
                        }
                      }))
          .hasMessageContaining("a restore into it has not finished");
      assertThat(Restore.from(backup, location, percent -> {}).rows()).isPositive();
    }
  }

  @Test
  void anOlderDatabaseIsBackedUpBeforeItIsMigratedOrLeftAlone() throws Exception {
    Location old = new Location(folder.resolve("old"), null);
    try (HikariDataSource pool = new HikariDataSource()) {
      Database.configure(pool, old);
      Migrations.migrate(pool, 4);
      try (Connection connection = pool.getConnection()) {
        Jdbc.run(connection, "insert into design (name, name_key) values ('Lamp', 'lamp')");
      }
    }
    Map<String, Contents.Table> before = Contents.of(old.folder(), null);
    Path backups = Files.createFile(old.folder().resolve("backups"));
    assertThatThrownBy(() -> Database.open(old))
        .hasMessageContaining("backed up before an upgrade");
    assertThat(Contents.of(old.folder(), null)).isEqualTo(before);

    Files.delete(backups);
    Database.open(old).close();
    Database.open(old).close();
    try (Stream<Path> files = Files.list(backups)) {
      List<Path> made = files.toList();
      assertThat(made).hasSize(1);
      assertThat(Restore.from(made.get(0), new Location(folder, null), percent -> {}).schema())
          .isEqualTo(4);
    }
    assertThat(Contents.of(folder, null).keySet()).isEqualTo(Contents.of(original, null).keySet());
    assertThat(Contents.of(folder, null).get("design")).isEqualTo(before.get("design"));
  }

  private static void add(Database database, String mpn) {
    new ImportStore(database)
        .sheet(
            Samples.file("sheet.txt", mpn + NOTE),
            Samples.sheet(0.1 + 0.2, "vendor", NOTE),
            mpn,
            "1",
            NOTE);
  }

  private Path changed(String entry, UnaryOperator<String> change) throws IOException {
    Path copy = Files.write(Files.createTempFile(folder, "", ".zip"), Files.readAllBytes(backup));
    try (FileSystem zip = FileSystems.newFileSystem(copy)) {
      Files.writeString(
          zip.getPath(entry), change.apply(Files.readString(zip.getPath(entry), UTF_8)));
    }
    return copy;
  }

  private long nextDesign(String url) throws SQLException {
    try (Connection connection = Contents.connect(folder, url)) {
      Jdbc.run(connection, "insert into design (name, name_key) values ('Next', 'next')");
      return Jdbc.number(connection, "select max(id) from design");
    }
  }

  private static List<String> indexes(Path data) throws SQLException {
    try (Connection connection = Contents.connect(data, null)) {
      return Jdbc.texts(connection, "script nodata").stream()
          .filter(sql -> sql.startsWith("CREATE INDEX"))
          .sorted()
          .toList();
    }
  }
}
