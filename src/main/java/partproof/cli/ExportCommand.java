package partproof.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.part.Part;
import partproof.part.PartJson;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Write a part's record as YAML, to keep in a project or import elsewhere.",
    footer = "%nExample:%n  partproof export unnamed-4020 -o led.yaml")
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "PART", description = PART_HELP)
  private String reference;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "A new file to write. Default: standard output.")
  private @Nullable Path output;

  @Override
  public Integer call() {
    Part part = app().parts().findOrRead(reference).chosen();
    if (output != null) {
      write(output, app().parts().export(part));
    }
    if (json()) {
      terminal().json(PartJson.write(part));
    } else if (output == null) {
      app().parts().export(part).lines().forEach(terminal()::line);
    }
    return Exit.OK;
  }

  private static void write(Path file, String record) {
    try {
      Files.writeString(file, record, StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      throw new BadInputException(file + " already exists; remove it or choose another name", e);
    } catch (NoSuchFileException | AccessDeniedException e) {
      throw new BadInputException(file + ": its folder is missing or cannot be written", e);
    } catch (IOException e) {
      throw new BadInputException(file + " cannot be written: " + e.getMessage(), e);
    }
  }
}
