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
      throw new BadInputException(path + ": there is no such file, or it cannot be read");
    }
    try {
      ZipFile zip = archive(path);
      try {
        return new BackupFile(path, zip);
      } catch (IOException | RuntimeException e) {
        zip.close();
        throw e;
      }
    } catch (IOException e) {
      throw damaged(path, String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
  }

  public BackupManifest manifest() {
    return manifest;
  }

  InputStream rows(BackupManifest.Table table) throws IOException {
    ZipEntry entry = zip.getEntry(BackupManifest.entry(table.name()));
    if (entry == null) {
      throw damaged("the table " + table.name() + " is missing");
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
      throw new BadInputException(path + " is cut off, damaged or not a Partproof backup", e);
    }
  }

  private static BadInputException damaged(Path path, String how) {
    return new BadInputException(path + " is damaged, and nothing was restored: " + how);
  }

  private BackupManifest readManifest() throws IOException {
    ZipEntry entry = zip.getEntry(BackupManifest.ENTRY);
    if (entry == null) {
      throw new BadInputException(path + " is damaged or not a Partproof backup");
    }
    byte[] bytes = zip.getInputStream(entry).readNBytes(MAX_MANIFEST_BYTES);
    // ZipFile leaves this check to its caller.
    CRC32 crc = new CRC32();
    crc.update(bytes);
    if (crc.getValue() != entry.getCrc()) {
      throw damaged("its manifest does not match its checksum");
    }
    JsonNode json = Json.MAPPER.readTree(bytes);
    if (json.path("format").asInt() < 1 || json.path("schema").asInt() < 1) {
      throw new BadInputException(path + " is not a Partproof backup");
    }
    if (json.path("format").asInt() > BackupManifest.FORMAT
        || json.path("schema").asInt() > Migrations.newest()) {
      throw new BadInputException(path + " was made by a newer Partproof; upgrade to restore it");
    }
    return Json.MAPPER
        .readerFor(BackupManifest.class)
        .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
        .readValue(json);
  }

  private void verify(BackupManifest.Table table) throws IOException {
    try (InputStream rows = rows(table)) {
      if (!DigestUtils.sha256Hex(rows).equals(table.sha256())) {
        throw damaged("the table " + table.name() + " does not match its checksum");
      }
    }
  }
}
