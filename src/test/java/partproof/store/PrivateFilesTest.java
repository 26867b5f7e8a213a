package partproof.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import org.h2.store.fs.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import partproof.store.backup.Backup;

@DisabledOnOs(OS.WINDOWS)
class PrivateFilesTest {
  private static final String OPEN = "rwxr-xr-x";
  private static final String READABLE = "rw-r--r--";

  @TempDir Path folder;

  @Test
  void aNewFolderIsPrivate() throws IOException {
    Path data = folder.resolve("data");
    try (Database unused = Database.open(new Location(data, null))) {
      assertThat(mode(data)).isEqualTo("rwx------");
      assertOwnFilesArePrivate(data);
    }
  }

  @Test
  void aSharedFolderStaysOpenButItsNewFilesArePrivate() throws IOException {
    Path notes = file(chmod(folder, OPEN).resolve("notes.txt"));
    Path link = Files.createSymbolicLink(folder.resolve("partproof.trace.db.old"), notes);
    try (Database unused = Database.open(new Location(folder, null))) {
      assertOwnFilesArePrivate(folder);
    }
    Path trace = folder.resolve("partproof.trace.db");
    FileUtils.newOutputStream(PrivateH2Files.name(trace), true).close();
    assertThat(mode(trace)).isEqualTo("rw-------");
    assertThat(mode(folder)).isEqualTo(OPEN);
    assertThat(mode(link)).isEqualTo(READABLE);
  }

  @Test
  void anOldFolderIsTightened() throws IOException {
    Path backups = chmod(Files.createDirectory(chmod(folder, OPEN).resolve("backups")), OPEN);
    Path backup = file(backups.resolve(Backup.name()));
    Path database = file(folder.resolve("partproof.mv.db"));
    FolderLock.take(new Location(folder, null)).close();
    assertThat(mode(folder)).isEqualTo(mode(backups)).isEqualTo("rwx------");
    assertThat(mode(database)).isEqualTo(mode(backup)).isEqualTo("rw-------");
  }

  @Test
  void anEmptyFolderLikeTmpStaysOpen() throws IOException {
    Files.setAttribute(folder, "unix:mode", Integer.parseInt("1777", 8));
    FolderLock.take(new Location(folder, null)).close();
    assertThat(mode(folder)).isEqualTo("rwxrwxrwx");
  }

  @Test
  void worksWithoutModes() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
      Path data = PrivateFiles.createFolder(zip.getPath("/data"));
      PrivateFiles.tighten(data);
      assertThat(Files.exists(Files.createFile(data.resolve("a"), PrivateFiles.forFile(data))))
          .isTrue();
    }
  }

  private static void assertOwnFilesArePrivate(Path data) throws IOException {
    for (String kind : new String[] {"turn", "mv.db", "lock.db"}) {
      assertThat(mode(data.resolve("partproof." + kind))).as(kind).isEqualTo("rw-------");
    }
  }

  private static Path file(Path path) throws IOException {
    return chmod(Files.createFile(path), READABLE);
  }

  private static Path chmod(Path path, String mode) throws IOException {
    return Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(mode));
  }

  private static String mode(Path path) throws IOException {
    return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
  }
}
