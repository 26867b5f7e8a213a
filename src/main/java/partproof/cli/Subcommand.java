package partproof.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.input.ListedFile;
import partproof.report.Report;
import partproof.report.ReportJson;
import partproof.report.SavedReport;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has to hand. {@link #call} returns an {@link Exit} status. */
public abstract class Subcommand implements Callable<Integer> {

  /** Prints the result for one file of several. */
  public interface Printer<T> {
    void print(String position, ListedFile file, T result);
  }

  @Spec private CommandSpec spec;

  /** The use cases. They are closed when the command returns. */
  public final Partproof app() {
    return root().app();
  }

  public final Terminal terminal() {
    return root().terminal();
  }

  /** Whether {@code --json} was given. */
  public final boolean json() {
    return root().json;
  }

  /** Prints a report in the form that was asked for, and returns its exit status. */
  public final int print(Report report) {
    return print(report, JsonNodeFactory.instance.objectNode());
  }

  /** With further fields for the JSON form. Applies waivers, and writes JUnit and SARIF. */
  public final int print(Report checked, ObjectNode more) {
    Report report = waived(checked);
    root().ci.write(spec.name(), report, paths());
    if (json()) {
      terminal().json(more.deepCopy().setAll(ReportJson.write(report)));
    } else {
      ReportPrinter.print(report, terminal());
    }
    return Exit.of(report.verdictAfterWaivers());
  }

  /** For an output other than {@link #print}, such as an export. Never file the result. */
  public final Report waived(Report report) {
    return root().ci.waive(report, paths());
  }

  public final SavedReport waived(SavedReport checked) {
    return checked.with(waived(checked.report()));
  }

  private GivenPaths paths() {
    return GivenPaths.of(spec.commandLine().getParseResult());
  }

  /**
   * Shows progress while {@code batch} hands over each file, prints the result or the refusal of
   * each, and returns the exit status.
   */
  public final <T> int each(
      List<ListedFile> files,
      BiConsumer<Progress, BiConsumer<ListedFile, Supplier<T>>> batch,
      Printer<T> printer) {
    AtomicInteger status = new AtomicInteger(Exit.OK);
    try (Progress progress = Progress.of(terminal(), files.size(), "files")) {
      batch.accept(
          progress,
          (file, result) -> {
            try {
              printer.print(progress.position(), file, result.get());
            } catch (BadInputException e) {
              refuse(file.path(), e);
              status.set(Exit.UNUSABLE);
            }
            progress.advance();
          });
    }
    return status.get();
  }

  public static ObjectNode about(String file) {
    return JsonNodeFactory.instance.objectNode().put("file", file);
  }

  /** Files in different folders may share a name, so the terminal gets the whole path. */
  private void refuse(String path, BadInputException e) {
    String message = String.valueOf(e.getMessage());
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    boolean startsWithName =
        !message.startsWith(path) && message.startsWith(path.substring(folder.length()));
    terminal().error(startsWithName ? folder + message : message);
    if (json()) {
      terminal().json(about(path).put("error", message));
    }
  }

  private Main root() {
    return (Main) spec.root().userObject();
  }
}
