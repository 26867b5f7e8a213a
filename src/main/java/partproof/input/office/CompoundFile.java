package partproof.input.office;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import partproof.input.FileKind;
import partproof.input.InputFile;

/** The container of XLS and DOC files, and of any office file that has a password. */
public final class CompoundFile {
  private CompoundFile() {}

  static POIFSFileSystem open(InputFile file) throws IOException {
    return new POIFSFileSystem(new ByteArrayInputStream(file.bytes()));
  }

  public static FileKind kind(InputFile file) {
    return OfficeErrors.explained(
        file,
        () -> {
          try (POIFSFileSystem container = open(file)) {
            DirectoryNode root = container.getRoot();
            if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
              throw OfficeErrors.encrypted(file.name());
            }
            if (root.hasEntryCaseInsensitive("WordDocument")) {
              return FileKind.DOC;
            }
            return root.hasEntryCaseInsensitive("Workbook") || root.hasEntryCaseInsensitive("Book")
                ? FileKind.XLS
                : FileKind.OTHER_OFFICE;
          }
        });
  }
}
