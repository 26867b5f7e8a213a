package partproof.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "completion")
final class CompletionCommand extends Subcommand {
  @Spec private CommandSpec command;

  @Override
  public Integer call() {
    String script = AutoComplete.bash("partproof", command.root().commandLine());
    if (json()) {
      terminal().json(JsonNodeFactory.instance.objectNode().put("script", script));
    } else {
      script.lines().forEach(terminal()::line);
    }
    return Exit.OK;
  }
}
