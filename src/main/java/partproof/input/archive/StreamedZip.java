package partproof.input.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.text.Text;

/** An open ZIP whose files are unpacked a block at a time. */
public final class StreamedZip implements AutoCloseable {
  private final String name;
  private final ZipFile zip;
  private final List<ZipArchiveEntry> entries;

  public StreamedZip(String name, ZipFile.Builder source, long maxUnpacked) {
    this.name = name;
    try {
      zip = source.setIgnoreLocalFileHeader(true).get();
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(name, e);
    }
    entries = Collections.list(zip.getEntries());
    if (entries.stream().mapToDouble(ZipArchiveEntry::getSize).sum() > (double) maxUnpacked) {
      close();
      throw new BadInputException(
          Text.of("input.archive:streamed_zip.unpacks_more_than_limit", name, maxUnpacked >> 30));
    }
  }

  public List<String> names() {
    return entries.stream().map(ZipArchiveEntry::getName).toList();
  }

  /** For a small file. */
  public String text(String entry) {
    try (InputStream in = ZipArchive.checked(zip, zip.getEntry(entry))) {
      return InputFile.of(name + "'s " + entry, in).unicodeText();
    } catch (IOException | NoClassDefFoundError e) {
      throw damaged(name, e);
    }
  }

  /** Fills {@code block} and tells how far, until the file ends (true) or the reader says no. */
  public boolean read(String entry, byte[] block, IntPredicate reader) {
    try (InputStream in = ZipArchive.checked(zip, zip.getEntry(entry))) {
      int length;
      while ((length = in.readNBytes(block, 0, block.length)) > 0) {
        if (!reader.test(length)) {
          return false;
        }
      }
      return true;
    } catch (IOException | NoClassDefFoundError e) {
      throw damaged(name, e);
    }
  }

  @Override
  public void close() {
    ZipFile.closeQuietly(zip);
  }

  private static BadInputException damaged(String name, Throwable cause) {
    return new BadInputException(
        Text.of("input.archive:streamed_zip.cut_off_damaged_get", name), cause);
  }
}
