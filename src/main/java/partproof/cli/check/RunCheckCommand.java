package partproof.cli.check;

import java.util.List;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.app.check.Checks;
import partproof.check.Check;
import partproof.check.Request;
import partproof.check.Result;
import partproof.cli.ExportOption;
import partproof.cli.Subcommand;
import partproof.report.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

/** The command of any check. */
@Command
public final class RunCheckCommand extends Subcommand {
  private final Check<Partproof> check;
  private final DeclaredArguments arguments;

  @Mixin private final ExportOption export = new ExportOption();

  private RunCheckCommand(Check<Partproof> check) {
    this.check = check;
    arguments = new DeclaredArguments(check.inputs(), check.allOptions());
  }

  /** Gives each parent that {@code root} has its checks, or only the one that is called. */
  public static void addTo(CommandLine root, String... args) {
    if (!root.getSubcommands().containsKey("check")
        && !root.getSubcommands().containsKey("bench")) {
      return;
    }
    List<String> called = Stream.of(args).limit(2).toList();
    List<Check<Partproof>> named =
        Checks.all().stream().filter(check -> check.command().equals(called)).toList();
    for (Check<Partproof> check : named.isEmpty() ? Checks.all() : named) {
      CommandLine parent = root.getSubcommands().get(check.command().get(0));
      // A check with a command of its own, such as quote, has no parent.
      if (parent != null && check.command().size() > 1) {
        parent.addSubcommand(new RunCheckCommand(check).commandLine());
      }
    }
  }

  private CommandLine commandLine() {
    CommandLine command = new CommandLine(this);
    CommandSpec spec = command.getCommandSpec().name(check.command().get(1));
    spec.usageMessage()
        .description(DeclaredArguments.help(check.message("summary")))
        .footer("%n" + DeclaredArguments.help(check.message("usage")));
    arguments.addTo(spec);
    return command;
  }

  @Override
  public Integer call() {
    Request request = arguments.request(export.isPdf(), terminal());
    Result result = Checks.run(check, app(), request);
    Report report = result.report().withoutDrawing();
    export.writeCheck(
        () -> check.tables(waived(report), result.parts()),
        () -> waived(result.asSaved(check.kind(), request)));
    return print(json() ? report : check.shortened(report));
  }
}
