package partproof.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.report.Report;
import partproof.report.ReportJson;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has to hand. {@link #call} returns an {@link Exit} status. */
abstract class Subcommand implements Callable<Integer> {
  static final String PART_HELP =
      "A part number, NUMBER@REVISION, or the path of a datasheet or part record.";

  @Spec private CommandSpec spec;

  /** The use cases. They are closed when the command returns. */
  final Partproof app() {
    return root().app();
  }

  final Terminal terminal() {
    return root().terminal();
  }

  /** Whether {@code --json} was given. */
  final boolean json() {
    return root().json;
  }

  /** Prints a report in the form that was asked for, and returns its exit status. */
  final int print(Report report) {
    if (json()) {
      terminal().json(ReportJson.write(report));
    } else {
      ReportPrinter.print(report, terminal());
    }
    return Exit.of(report.verdict());
  }

  /** Reports one unusable file of several. */
  final void refuse(Path file, BadInputException e) {
    terminal().error(String.valueOf(e.getMessage()));
    if (json()) {
      terminal().json(about(file).put("error", e.getMessage()));
    }
  }

  static ObjectNode about(Path file) {
    return JsonNodeFactory.instance.objectNode().put("file", file.toString());
  }

  private Main root() {
    return (Main) spec.root().userObject();
  }
}
