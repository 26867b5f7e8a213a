package partproof.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import partproof.input.BadInputException;
import partproof.pixel.bench.rig.RigException;
import partproof.store.StoreException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Turns whatever went wrong into one line on standard error. */
final class Failures {
  private Failures() {}

  static int usage(ParameterException e, Terminal terminal) {
    CommandLine command = e.getCommandLine();
    String message = StoreException.withoutPasswords(String.valueOf(e.getMessage()));
    if (!command.getSubcommands().isEmpty()) {
      message += "; the commands are " + String.join(", ", command.getSubcommands().keySet());
    }
    terminal.error(message + " (see " + command.getCommandSpec().qualifiedName() + " --help)");
    return Exit.UNUSABLE;
  }

  static int thrown(Throwable e, Terminal terminal) {
    if (e instanceof BadInputException
        || e instanceof RigException
        || e instanceof StoreException
        || e instanceof InvalidPathException) {
      terminal.error(String.valueOf(e.getMessage()));
    } else if (e instanceof OutOfMemoryError) {
      terminal.error("out of memory; allow more with PARTPROOF_JAVA_OPTS=-Xmx4g");
    } else if (System.getenv("PARTPROOF_DEBUG") == null) {
      terminal.error("internal error: " + e + " (set PARTPROOF_DEBUG=1 for the stack trace)");
    } else {
      StringWriter trace = new StringWriter();
      e.printStackTrace(new PrintWriter(trace));
      trace.toString().lines().forEach(terminal::note);
    }
    return Exit.UNUSABLE;
  }
}
