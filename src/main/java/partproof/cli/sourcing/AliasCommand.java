package partproof.cli.sourcing;

import java.util.ArrayList;
import java.util.List;
import partproof.app.Partproof;
import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.input.BadInputException;
import partproof.render.Table;
import partproof.sourcing.Alias;
import partproof.sourcing.BuyingJson;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "alias")
public final class AliasCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "PART")
  private String part;

  @Parameters(index = "1..*", paramLabel = "ALIAS")
  private List<String> codes = new ArrayList<>();

  @Option(names = "--remove")
  boolean remove;

  @Override
  public Integer call() {
    String mpn = app().parts().find(part).chosen().mpn();
    if (remove && codes.isEmpty()) {
      throw new BadInputException(Text.of("cli.sourcing:alias_command.name_alias_remove"));
    }
    List<Alias> aliases =
        codes.isEmpty()
            ? app().aliases().of(mpn)
            : remove
                ? app().aliases().remove(mpn, codes)
                : app().aliases().add(mpn, codes, Partproof.osUser());
    if (json()) {
      terminal().json(BuyingJson.aliases(mpn, aliases));
    } else {
      Table table = new Table();
      table.add(
          Text.of("cli.sourcing:alias_command.alias", mpn),
          Text.of("cli.sourcing:alias_command.by"),
          Text.of("cli.sourcing:alias_command.at"));
      aliases.forEach(a -> table.add(a.code(), a.stamp().who(), a.stamp().when().toString()));
      terminal().print(table);
    }
    return Exit.OK;
  }
}
