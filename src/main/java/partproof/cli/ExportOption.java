package partproof.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.render.Format;
import partproof.render.Table;
import partproof.render.pdf.PdfReport;
import partproof.report.SavedReport;
import partproof.text.Text;
import partproof.view.ReportKinds;
import picocli.CommandLine.Option;

/** A mixin for commands whose result can be saved as tables, or as a PDF. */
public final class ExportOption {
  @Option(names = "--export", paramLabel = "FILE")
  private @Nullable Path file;

  /** Does nothing without the option. Call it before printing, so a refusal is the only output. */
  public void write(Supplier<List<Table>> tables) {
    if (isPdf()) {
      throw new BadInputException(Text.of("cli:export_option.only_report_can_pdf"));
    }
    if (file != null) {
      Format format = Format.named(file.toString());
      NewFile.write(file, out -> format.write(tables, out));
    }
  }

  /** For a report, which may also be a PDF. */
  public void write(Supplier<List<Table>> tables, Supplier<PdfReport> pdf) {
    if (file != null && isPdf()) {
      NewFile.write(file, out -> out.write(PdfReport.bytes(pdf)));
    } else {
      write(tables);
    }
  }

  /** For a result that makes its own file, given the name's ending in lower case. */
  public void writeFile(Function<String, byte[]> made) {
    if (file != null) {
      String name = file.toString().toLowerCase(Locale.ROOT);
      byte[] content = made.apply(name.substring(name.lastIndexOf('.') + 1));
      NewFile.write(file, out -> out.write(content));
    }
  }

  /** For a check that was just made, whose PDF is as its kind shows it. */
  public void writeCheck(Supplier<List<Table>> tables, Supplier<SavedReport> checked) {
    write(tables, () -> PdfReport.of(checked.get(), List.of(), ReportKinds.all()));
  }

  public boolean isPdf() {
    return file != null && file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf");
  }
}
