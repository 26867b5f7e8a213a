package partproof.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import partproof.export.Format;
import partproof.export.Table;
import picocli.CommandLine.Option;

/** A mixin for commands whose result can be saved as tables. */
final class ExportOption {
  @Option(
      names = "--export",
      paramLabel = "FILE",
      description = "Also write the result to a new .xlsx or .csv file.")
  private @Nullable Path file;

  /** Does nothing without the option. Call it before printing, so a refusal is the only output. */
  void write(Supplier<List<Table>> tables) {
    if (file != null) {
      Format format = Format.named(file.toString());
      NewFile.write(file, out -> format.write(tables.get(), out));
    }
  }
}
