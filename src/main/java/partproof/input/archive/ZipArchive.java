package partproof.input.archive;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ChecksumInputStream;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.FileList;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.text.Encodings;
import partproof.text.Text;

/** A user's ZIP. A file in it is unpacked only when it is read, and never to disk. Thread-safe. */
public final class ZipArchive {
  public static final int MAX_ENTRIES = 10_000;
  public static final long MAX_UNPACKED_BYTES = 4L << 30;

  private final String name;
  private final Supplier<ZipFile.Builder> source;
  private final @Nullable Charset named;
  private final List<ZipArchiveEntry> entries;
  private final Charset nameEncoding;

  private ZipArchive(String name, Supplier<ZipFile.Builder> source, @Nullable Charset named) {
    this.name = name;
    this.source = source;
    this.named = named;
    try (ZipFile zip = open()) {
      entries = Collections.list(zip.getEntries());
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(
          Text.of("input.archive:zip_archive.cut_off_damaged_get", name), e);
    }
    if (entries.size() > MAX_ENTRIES) {
      throw new BadInputException(
          Text.of("input.archive:zip_archive.more_than_limit_files", name, MAX_ENTRIES));
    }
    if (entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > MAX_UNPACKED_BYTES) {
      throw new BadInputException(
          Text.of(
              "input.archive:zip_archive.unpacks_more_than_limit", name, MAX_UNPACKED_BYTES >> 30));
    }
    // Chinese Windows writes names in GBK and macOS in UTF-8, and neither says so.
    ByteArrayOutputStream names = new ByteArrayOutputStream();
    entries.stream()
        .filter(entry -> !entry.getGeneralPurposeBit().usesUTF8ForNames())
        .forEach(entry -> names.writeBytes(entry.getRawName()));
    nameEncoding = Encodings.detect(name, names.toByteArray(), "GB18030");
  }

  public static ZipArchive of(InputFile file) {
    return new ZipArchive(
        file.name(), () -> ZipFile.builder().setByteArray(file.bytes()), file.namedEncoding());
  }

  /** Read where it lies, so it may be larger than an {@link InputFile}. */
  public static ZipArchive at(Path path) {
    return new ZipArchive(
        String.valueOf(path.getFileName()), () -> ZipFile.builder().setPath(path), null);
  }

  /** Its files but the hidden ones, in order of their paths inside it. */
  public List<ListedFile> files() {
    return IntStream.range(0, entries.size())
        .filter(index -> !entries.get(index).isUnixSymlink())
        .mapToObj(
            index ->
                new ListedFile(
                    path(entries.get(index)), entries.get(index).getSize(), () -> read(index)))
        .filter(file -> !file.path().endsWith("/") && !FileList.isHidden(file.path()))
        .sorted(Comparator.comparing(ListedFile::path))
        .toList();
  }

  public List<String> names() {
    return entries.stream().map(this::path).toList();
  }

  /** Yields no more than the size that the entry declares, and fails if its checksum is wrong. */
  public static InputStream checked(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    return ChecksumInputStream.builder()
        .setChecksum(new CRC32())
        .setExpectedChecksumValue(entry.getCrc())
        .setCountThreshold(entry.getSize())
        .setInputStream(
            BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry))
                .setMaxCount(entry.getSize())
                .get())
        .get();
  }

  private InputFile read(int index) {
    ZipArchiveEntry listed = entries.get(index);
    String file = path(listed).replaceFirst("(?s).*/", "");
    InputFile.requireWithinLimit(file, listed.getSize());
    if (listed.getGeneralPurposeBit().usesEncryption()) {
      throw new BadInputException(
          Text.of("input.archive:zip_archive.encrypted_unpack_password_first", file, name));
    }
    try (ZipFile zip = open()) {
      ZipArchiveEntry entry = Collections.list(zip.getEntries()).get(index);
      try (InputStream in = checked(zip, entry)) {
        return InputFile.of(file, in).in(named);
      } catch (NoClassDefFoundError e) {
        throw new BadInputException(
            Text.of("input.archive:zip_archive.packed_method_other_than", file, name), e);
      }
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new BadInputException(
          Text.of("input.archive:zip_archive.cannot_unpacked_from_damaged", file, name), e);
    }
  }

  private ZipFile open() throws IOException {
    return source.get().setIgnoreLocalFileHeader(true).get();
  }

  private String path(ZipArchiveEntry entry) {
    String path =
        entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField unicode
            ? new String(unicode.getUnicodeName(), StandardCharsets.UTF_8)
            : new String(
                entry.getRawName(),
                entry.getGeneralPurposeBit().usesUTF8ForNames()
                    ? StandardCharsets.UTF_8
                    : nameEncoding);
    return path.replace('\\', '/').replaceAll("\\p{Cc}", " ");
  }
}
