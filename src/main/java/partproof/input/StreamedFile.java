package partproof.input;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import partproof.input.archive.StreamedZip;
import partproof.input.archive.ZipArchive;
import partproof.input.text.Encodings;
import partproof.input.text.StreamedText;
import partproof.input.text.TextSource;
import partproof.text.Text;

/** A user's file that is read from the start as often as needed, and so may be of any size. */
public final class StreamedFile implements TextSource {
  private final IOSupplier<InputStream> content;
  private final Supplier<ZipFile.Builder> archive;
  private final long maxUnpacked;

  /** Enough of the file to tell its kind and its encoding. */
  private final InputFile head;

  private @Nullable Charset charset;

  private StreamedFile(
      InputFile head,
      IOSupplier<InputStream> content,
      Supplier<ZipFile.Builder> archive,
      long maxUnpacked) {
    this.head = head;
    this.content = content;
    this.archive = archive;
    this.maxUnpacked = maxUnpacked;
  }

  public static StreamedFile of(InputFile file) {
    return new StreamedFile(
        file,
        () -> new ByteArrayInputStream(file.bytes()),
        () -> ZipFile.builder().setByteArray(file.bytes()),
        ZipArchive.MAX_UNPACKED_BYTES);
  }

  public static StreamedFile at(Path path, @Nullable Charset encoding) {
    // A pipe can be read only once, and reading it whole also names what is wrong with the rest.
    if (!Files.isRegularFile(path)) {
      return of(InputFile.read(path).in(encoding));
    }
    String name = String.valueOf(path.getFileName());
    try (InputStream in = Files.newInputStream(path)) {
      return new StreamedFile(
          InputFile.of(name, in.readNBytes(Encodings.HEAD_BYTES)).in(encoding),
          () -> Files.newInputStream(path),
          () -> ZipFile.builder().setPath(path),
          Long.MAX_VALUE);
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  @Override
  public String name() {
    return head.name();
  }

  @Override
  public String encodingUsed() {
    return head.encodingUsed();
  }

  public boolean isZip() {
    byte[] bytes = head.bytes();
    return bytes.length >= 2 && bytes[0] == 'P' && bytes[1] == 'K';
  }

  public StreamedZip zip() {
    return new StreamedZip(name(), archive.get(), maxUnpacked);
  }

  /** In the named encoding, else the one that its start shows. */
  public StreamedText text() {
    if (charset == null) {
      charset = head.logCharset();
    }
    try {
      return new StreamedText(name(), new InputStreamReader(content.get(), charset));
    } catch (IOException e) {
      throw unreadable(name(), e);
    }
  }

  public String sha256() {
    try (InputStream in = content.get()) {
      return DigestUtils.sha256Hex(in);
    } catch (IOException e) {
      throw unreadable(name(), e);
    }
  }

  public static BadInputException unreadable(String name, IOException e) {
    return new BadInputException(
        e instanceof AccessDeniedException
            ? Text.of("input:streamed_file.permission_denied", name)
            : Text.of("input:streamed_file.cannot_read", name, e.getMessage()),
        e);
  }
}
