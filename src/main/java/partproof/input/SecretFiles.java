package partproof.input;

import java.nio.charset.StandardCharsets;
import java.util.List;
import partproof.input.archive.SourceTree;
import partproof.input.archive.ZipArchive;
import partproof.text.Text;

/** A controller's files as they may be read and kept: without their passwords and keys. */
public final class SecretFiles {
  /** Takes the place of a file that cannot be searched, such as compiled firmware. */
  private static final String LEFT_OUT = "Not kept, as it is not text.\n";

  private SecretFiles() {}

  /** One file, or a ZIP, which also loses its hidden files. A second call changes nothing. */
  public static InputFile cleared(InputFile file) {
    if (FileKind.of(file) != FileKind.ZIP) {
      return clearedSource(file);
    }
    List<ListedFile> files =
        ZipArchive.of(file).files().stream()
            .map(each -> new ListedFile(each.path(), each.size(), () -> clearedSource(each.read())))
            .toList();
    return SourceTree.pack(file.name(), files).in(file.namedEncoding());
  }

  /** Every line keeps its number, so evidence can cite the user's own copy. */
  public static InputFile clearedSource(InputFile file) {
    if (file.bytes().length > SourceTree.MAX_SOURCE_BYTES) {
      throw BadInputException.overLimit(
          file.name(),
          SourceTree.MAX_SOURCE_BYTES >> 20,
          Text.of("input:secret_files.mb_controller_file"));
    }
    // Latin-1 gives every byte back as it was, whatever the code page.
    String bytes = new String(file.bytes(), StandardCharsets.ISO_8859_1);
    boolean wide = bytes.indexOf('\0') >= 0;
    String text;
    try {
      text = FileKind.of(file) != FileKind.TEXT ? "\0" : wide ? file.sourceCode() : bytes;
    } catch (BadInputException notText) {
      text = "\0";
    }
    String cleared = text.indexOf('\0') >= 0 ? LEFT_OUT : SecretText.cleared(file.name(), text);
    return cleared.equals(text)
        ? file
        : InputFile.of(
                file.name(),
                cleared.getBytes(wide ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1))
            .in(wide ? StandardCharsets.UTF_8 : file.namedEncoding());
  }
}
