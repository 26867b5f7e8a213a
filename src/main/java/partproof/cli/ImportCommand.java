package partproof.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Imported;
import partproof.part.Part;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description = "Read datasheets or part records and store them.",
    footer = {
      "%nThe same file twice changes nothing. A new file for a known number is a new revision. One bad file does not stop the rest.",
      "%nExamples:%n  partproof import sheets/%n  partproof import sheet.txt --mpn EX-5050"
    })
final class ImportCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "A datasheet, a part record, or a folder of them.")
  private List<Path> paths;

  @Option(
      names = "--mpn",
      paramLabel = "NAME",
      description = "The part number, in place of the sheet's own.")
  private @Nullable String mpn;

  @Option(
      names = "--revision",
      paramLabel = "LABEL",
      description =
          "The revision's label. Default: the sheet's revision, else its date, else a counter.")
  private @Nullable String revision;

  @Override
  public Integer call() {
    List<Path> files = paths.stream().flatMap(path -> filesAt(path).stream()).toList();
    if (revision != null && files.size() > 1) {
      throw new BadInputException(
          "--revision labels one file, but " + files.size() + " were given");
    }
    int status = Exit.OK;
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      try {
        Imported imported =
            app().imports().add(InputFile.read(file), mpn, revision, Partproof.osUser());
        print(files.size() > 1 ? "[" + (i + 1) + "/" + files.size() + "] " : "", file, imported);
      } catch (BadInputException e) {
        refuse(file, e);
        status = Exit.UNUSABLE;
      }
    }
    return status;
  }

  private void print(String progress, Path file, Imported imported) {
    Part part = imported.part();
    int values = part.sheet().parameters().size();
    int findings = part.sheet().findings().size();
    if (json()) {
      terminal()
          .json(
              about(file)
                  .put("mpn", part.mpn())
                  .put("revision", part.revision())
                  .put("outcome", imported.outcome().label())
                  .put("parameter_count", values)
                  .put("finding_count", findings));
    } else {
      terminal()
          .line(
              "%s%s: %s, %s (values: %d, findings: %d)"
                  .formatted(
                      progress,
                      file,
                      part.reference(),
                      imported.outcome().description(),
                      values,
                      findings));
    }
  }

  /** A folder gives its files at any depth, without hidden ones. */
  private static List<Path> filesAt(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> found = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          found
              .filter(file -> Files.isRegularFile(file) && !isHidden(path.relativize(file)))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new BadInputException(path + " is a folder with no files");
      }
      return files;
    } catch (IOException | UncheckedIOException e) {
      throw new BadInputException(path + " cannot be listed: " + e.getMessage(), e);
    }
  }

  private static boolean isHidden(Path relative) {
    return IntStream.range(0, relative.getNameCount())
        .anyMatch(i -> relative.getName(i).toString().startsWith("."));
  }
}
