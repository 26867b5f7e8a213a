package partproof.store.backup;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.commons.codec.digest.DigestUtils;
import partproof.input.BadInputException;
import partproof.store.Json;
import partproof.store.Migrations;
import partproof.text.Text;

/** A backup that is whole and that this release can restore. */
public final class BackupFile implements AutoCloseable {
  private static final int MAX_MANIFEST_BYTES = 1 << 20;

  private final Path path;
  private final ZipFile zip;
  private final BackupManifest manifest;

  private BackupFile(Path path, ZipFile zip) throws IOException {
    this.path = path;
    this.zip = zip;
    manifest = readManifest();
    for (BackupManifest.Table table : manifest.tables()) {
      verify(table);
    }
  }

  /** Reads all of it, so that a damaged one is refused before a database is touched. */
  public static BackupFile open(Path path) {
    if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
      throw new BadInputException(Text.of("store.backup:backup_file.there_no_such_file", path));
    }
    try {
      ZipFile zip = archive(path);
      try {
        return new BackupFile(path, zip);
      } catch (IOException | RuntimeException e) {
        zip.close();
        throw e;
      }
    } catch (IOException | IllegalArgumentException e) {
      // The latter is ZipFile's word for a name or comment that is no text.
      throw damaged(path, String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }

  public BackupManifest manifest() {
    return manifest;
  }

  InputStream rows(BackupManifest.Table table) throws IOException {
    ZipEntry entry = zip.getEntry(BackupManifest.entry(table.name()));
    if (entry == null) {
      throw damaged(Text.of("store.backup:backup_file.table_missing", table.name()));
    }
    return zip.getInputStream(entry);
  }

  BadInputException damaged(String how) {
    return damaged(path, how);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static ZipFile archive(Path path) throws IOException {
    try {
      return new ZipFile(path.toFile());
    } catch (ZipException e) {
      throw new BadInputException(Text.of("store.backup:backup_file.cut_off_damaged_not", path), e);
    }
  }

  private static BadInputException damaged(Path path, String how) {
    return new BadInputException(
        Text.of("store.backup:backup_file.damaged_nothing_restored", path, how));
  }

  private BackupManifest readManifest() throws IOException {
    ZipEntry entry = zip.getEntry(BackupManifest.ENTRY);
    if (entry == null) {
      throw new BadInputException(
          Text.of("store.backup:backup_file.damaged_not_partproof_backup", path));
    }
    byte[] bytes = zip.getInputStream(entry).readNBytes(MAX_MANIFEST_BYTES);
    // ZipFile leaves this check to its caller.
    CRC32 crc = new CRC32();
    crc.update(bytes);
    if (crc.getValue() != entry.getCrc()) {
      throw damaged(Text.of("store.backup:backup_file.manifest_does_not_match"));
    }
    JsonNode json = Json.MAPPER.readTree(bytes);
    if (json.path("format").asInt() < 1 || json.path("schema").asInt() < 1) {
      throw new BadInputException(Text.of("store.backup:backup_file.not_partproof_backup", path));
    }
    if (json.path("format").asInt() > BackupManifest.FORMAT
        || json.path("schema").asInt() > Migrations.newest()) {
      throw new BadInputException(
          Text.of("store.backup:backup_file.made_newer_partproof_upgrade", path));
    }
    return Json.MAPPER
        .readerFor(BackupManifest.class)
        .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
        .readValue(json);
  }

  private void verify(BackupManifest.Table table) throws IOException {
    try (InputStream rows = rows(table)) {
      if (!DigestUtils.sha256Hex(rows).equals(table.sha256())) {
        throw damaged(Text.of("store.backup:backup_file.table_does_not_match", table.name()));
      }
    }
  }
}
