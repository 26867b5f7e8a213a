package partproof.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.function.IOSupplier;
import partproof.input.archive.StreamedZip;
import partproof.input.archive.ZipArchive;
import partproof.input.text.StreamedText;
import partproof.input.text.TextLines;

/** A user's file that is read from the start as often as needed, and so may be of any size. */
public final class StreamedFile {
  private final String name;
  private final IOSupplier<InputStream> content;
  private final Supplier<ZipFile.Builder> archive;
  private final long maxUnpacked;

  private StreamedFile(
      String name,
      IOSupplier<InputStream> content,
      Supplier<ZipFile.Builder> archive,
      long maxUnpacked) {
    this.name = name;
    this.content = content;
    this.archive = archive;
    this.maxUnpacked = maxUnpacked;
  }

  public static StreamedFile of(InputFile file) {
    return new StreamedFile(
        file.name(),
        () -> new ByteArrayInputStream(file.bytes()),
        () -> ZipFile.builder().setByteArray(file.bytes()),
        ZipArchive.MAX_UNPACKED_BYTES);
  }

  public static StreamedFile at(Path path) {
    // A pipe can be read only once, and reading it whole also names what is wrong with the rest.
    return Files.isRegularFile(path)
        ? new StreamedFile(
            String.valueOf(path.getFileName()),
            () -> Files.newInputStream(path),
            () -> ZipFile.builder().setPath(path),
            Long.MAX_VALUE)
        : of(InputFile.read(path));
  }

  public String name() {
    return name;
  }

  public boolean isZip() {
    byte[] head = head(2);
    return head.length == 2 && head[0] == 'P' && head[1] == 'K';
  }

  public StreamedZip zip() {
    return new StreamedZip(name, archive.get(), maxUnpacked);
  }

  /** In the encoding that its start shows. */
  public StreamedText text() {
    byte[] head = TextLines.head(head(TextLines.HEAD_BYTES + 1));
    try {
      var charset = TextLines.charset(name, head);
      return new StreamedText(name, new InputStreamReader(content.get(), charset));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public String sha256() {
    try (InputStream in = content.get()) {
      return DigestUtils.sha256Hex(in);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private byte[] head(int bytes) {
    try (InputStream in = content.get()) {
      return InputFile.of(name, in.readNBytes(bytes)).bytes();
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  public static BadInputException unreadable(String name, IOException e) {
    return new BadInputException(
        e instanceof AccessDeniedException
            ? name + ": permission denied"
            : name + " cannot be read: " + e.getMessage(),
        e);
  }
}
