package partproof.input;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.input.archive.ZipArchive;
import partproof.text.Text;

/** One file of an upload as it arrived: it may be empty, hidden or a ZIP. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record SentFile(String path, byte[] bytes, @Nullable Charset encoding) {
  /** In the order given, with each ZIP's files in its place. */
  public static List<ListedFile> listed(List<SentFile> upload) {
    List<ListedFile> files = new ArrayList<>();
    for (SentFile sent : upload) {
      FileList.sent(sent.path(), sent.bytes()).forEach(file -> files.add(file.in(sent.encoding())));
      if (files.size() > ZipArchive.MAX_ENTRIES) {
        throw new BadInputException(
            Text.of("input:sent_file.upload_more_than_limit", ZipArchive.MAX_ENTRIES));
      }
    }
    return files;
  }
}
