package partproof.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import partproof.input.BadInputException;
import partproof.pixel.bench.rig.RigException;
import partproof.store.StoreException;
import partproof.text.Text;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns whatever went wrong into one line on standard error. */
final class Failures {
  private Failures() {}

  static int usage(ParameterException e, Terminal terminal) {
    CommandLine command = e.getCommandLine();
    String message = StoreException.withoutPasswords(String.valueOf(e.getMessage()));
    if (!command.getSubcommands().isEmpty()) {
      message = Text.of("cli:failures.commands", message, command.getSubcommands().keySet());
    }
    terminal.error(
        Text.of("cli:failures.see_help", message, command.getCommandSpec().qualifiedName()));
    return Exit.UNUSABLE;
  }

  static int thrown(Throwable e, Terminal terminal) {
    if (e instanceof BadInputException
        || e instanceof RigException
        || e instanceof StoreException
        || e instanceof InvalidPathException) {
      terminal.error(String.valueOf(e.getMessage()));
    } else if (e instanceof OutOfMemoryError) {
      terminal.error(Text.of("cli:failures.out_memory_allow_more"));
    } else if (System.getenv("PARTPROOF_DEBUG") == null) {
      terminal.error(Text.of("cli:failures.internal_error_set_partproof", e));
    } else {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      trace.toString().lines().forEach(terminal::note);
    }
    return Exit.UNUSABLE;
  }
}
