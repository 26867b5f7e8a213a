package partproof.cli.sourcing;

import java.util.List;
import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.input.BadInputException;
import partproof.render.Table;
import partproof.sourcing.compare.ComparisonJson;
import partproof.sourcing.compare.Substitution;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "substitutes")
public final class SubstitutesCommand extends Subcommand {
  @Parameters(paramLabel = "PART")
  private String reference;

  @Option(names = "--limit", paramLabel = "N")
  private int limit = 20;

  @Override
  public Integer call() {
    if (limit < 1) {
      throw new BadInputException(Text.of("cli.sourcing:substitutes_command.limit_must_more"));
    }
    List<Substitution> ranked =
        app().substitutes().of(app().parts().findOrRead(reference).chosen(), limit);
    if (json()) {
      terminal().json(ComparisonJson.ranking(ranked));
    } else {
      Table table = new Table();
      ranked.forEach(s -> table.add(s.substitute().number(), s.summary().text()));
      terminal().print(table);
    }
    return Exit.OK;
  }
}
