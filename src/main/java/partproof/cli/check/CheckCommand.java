package partproof.cli.check;

import picocli.CommandLine.Command;

/** The parent of the checks. {@link RunCheckCommand#addTo} gives it its commands. */
@Command(name = "check", synopsisSubcommandLabel = "CHECK")
public final class CheckCommand {}
