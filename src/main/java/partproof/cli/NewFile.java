package partproof.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import partproof.input.BadInputException;
import partproof.text.Text;

/** Writes a file that is not there yet, whole or not at all. */
public final class NewFile {
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private NewFile() {}

  public static void write(Path file, Content content) {
    try {
      OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
      try (out) {
        content.writeTo(out);
      } catch (IOException | RuntimeException | Error e) {
        Files.deleteIfExists(file);
        throw e;
      }
    } catch (FileAlreadyExistsException e) {
      throw new BadInputException(Text.of("cli:new_file.already_exists_remove_choose", file), e);
    } catch (NoSuchFileException | AccessDeniedException e) {
      throw new BadInputException(Text.of("cli:new_file.folder_missing_cannot_written", file), e);
    } catch (IOException e) {
      throw new BadInputException(Text.of("cli:new_file.cannot_written", file, e.getMessage()), e);
    }
  }
}
