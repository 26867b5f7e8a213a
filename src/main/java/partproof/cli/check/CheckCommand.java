package partproof.cli.check;

import picocli.CommandLine.Command;

/** The parent of the checks. */
@Command(
    name = "check",
    description = "Check a file against datasheets.",
    synopsisSubcommandLabel = "CHECK",
    subcommands = {
      CheckControllerCommand.class,
      CheckBoardCommand.class,
      CheckBomCommand.class,
      CheckReflowCommand.class,
      CheckMslCommand.class
    })
public final class CheckCommand {}
