package partproof.project;

import partproof.board.circuit.PartNumbers;
import partproof.input.ListedFile;

/**
 * A sheet in its place in a project. {@code nameKey} is the letters and digits of its file's name.
 */
record FiledSheet(ListedFile file, Sheet sheet, String nameKey) {
  FiledSheet(ListedFile file, Sheet sheet) {
    this(file, sheet, PartNumbers.key(ProjectFiles.stem(file.path())));
  }

  String path() {
    return file.path();
  }
}
