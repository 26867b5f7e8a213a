package partproof.input.office;

import java.util.List;
import partproof.input.BadInputException;
import partproof.input.FileKind;
import partproof.input.InputFile;
import partproof.text.Message;

/**
 * The text of a DOCX or DOC, with tracked changes accepted and without struck-out or hidden text.
 *
 * @param body in reading order. A table that only frames other tables gives its content instead
 * @param running the headers and footers
 */
public record WordFile(List<Piece> body, List<Piece> running) {
  /** A paragraph or a table. */
  public sealed interface Piece {}

  /** A paragraph. It may hold tabs and line breaks; a superscript digit follows a {@code ^}. */
  public record Text(String text, Emphasis emphasis, boolean listItem) implements Piece {}

  /** A table. A merged cell stands in every slot that it covers. */
  public record Grid(List<List<Slot>> rows) implements Piece {}

  /** A cell, with a line for each paragraph, and the row and column where it starts, from 0. */
  public record Slot(String text, int row, int column) {}

  /** Throws {@link BadInputException} if it is no Word file, or is encrypted or damaged. */
  public static WordFile read(InputFile file) {
    FileKind kind = FileKind.of(file);
    return switch (kind) {
      case DOCX -> OfficeErrors.explained(file, () -> DocxReader.read(file));
      case DOC -> OfficeErrors.explained(file, () -> DocReader.read(file));
      default ->
          throw new BadInputException(
              Message.of("input.office:word_file.not_word_file", file.name(), kind.description())
                  .text());
    };
  }
}
