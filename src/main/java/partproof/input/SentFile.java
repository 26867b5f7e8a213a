package partproof.input;

import java.util.ArrayList;
import java.util.List;
import partproof.input.archive.ZipArchive;

/** One file of an upload as it arrived: it may be empty, hidden or a ZIP. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record SentFile(String path, byte[] bytes) {
  /** In the order given, with each ZIP's files in its place. */
  public static List<ListedFile> listed(List<SentFile> upload) {
    List<ListedFile> files = new ArrayList<>();
    for (SentFile sent : upload) {
      files.addAll(FileList.sent(sent.path(), sent.bytes()));
      if (files.size() > ZipArchive.MAX_ENTRIES) {
        throw new BadInputException(
            "the upload has more than the limit of " + ZipArchive.MAX_ENTRIES + " files");
      }
    }
    return files;
  }
}
