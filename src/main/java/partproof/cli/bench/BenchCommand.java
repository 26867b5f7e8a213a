package partproof.cli.bench;

import picocli.CommandLine.Command;

/** The commands that work with a real strip. */
@Command(
    name = "bench",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      BenchRunCommand.class,
      BenchRunsCommand.class,
      BenchAcceptCommand.class,
      BenchFirmwareCommand.class,
      BenchPortsCommand.class,
      BenchSelfTestCommand.class,
    })
public final class BenchCommand {}
