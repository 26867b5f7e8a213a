package partproof.cli.part;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.app.imports.SheetList;
import partproof.cli.EncodingOption;
import partproof.input.BadInputException;
import partproof.text.Text;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The sheets that a command is to read, and the number that each is wanted for. */
final class SheetArguments {
  @Parameters(paramLabel = "FILE", arity = "0..*")
  private List<Path> files = List.of();

  @Option(names = "--mpn", paramLabel = "NUMBER")
  private @Nullable String mpn;

  @Option(names = "--list", paramLabel = "TABLE")
  private @Nullable Path list;

  @Mixin private final EncodingOption encoding = new EncodingOption();

  SheetList sheets() {
    Path table = list;
    if (table == null) {
      if (files.isEmpty()) {
        throw new BadInputException(Text.of("cli.part:sheet_arguments.give_file_table_files"));
      }
      return SheetList.of(encoding.list(files), mpn);
    }
    if (!files.isEmpty() || mpn != null) {
      throw new BadInputException(Text.of("cli.part:sheet_arguments.list_names_files_their"));
    }
    return SheetList.read(encoding.read(table), path -> encoding.list(List.of(found(path, table))));
  }

  /** A path is taken from the table's folder, or else from the current one. */
  private static Path found(Path path, Path table) {
    Path beside = table.resolveSibling(path);
    return Files.exists(beside) ? beside : path;
  }
}
