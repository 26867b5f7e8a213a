package partproof.cli.sourcing;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.input.BadInputException;
import partproof.render.Table;
import partproof.sourcing.BuyingJson;
import partproof.sourcing.ExchangeRate;
import partproof.sourcing.ExchangeRates;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "rates")
public final class RatesCommand extends Subcommand {
  @Parameters(index = "0", arity = "0..1", paramLabel = "FROM")
  private String from = "";

  @Parameters(index = "1", arity = "0..1", paramLabel = "TO")
  private String to = "";

  @Parameters(index = "2", arity = "0..1", paramLabel = "RATE")
  private String rate = "";

  @Option(names = "--date", paramLabel = "DATE")
  private String date = "";

  @Option(names = "--remove", paramLabel = "ID")
  private @Nullable String remove;

  @Override
  public Integer call() {
    boolean adding = !(from + date).isEmpty();
    if (adding && remove != null) {
      throw new BadInputException(Text.of("cli.sourcing:rates_command.enter_rate_remove_one"));
    } else if (adding) {
      Map<String, String> typed = Map.of("from", from, "to", to, "rate", rate, "date", date);
      app().offers().rates().add(name -> typed.getOrDefault(name, ""), Partproof.osUser());
    } else if (remove != null) {
      terminal()
          .note(
              Text.of(
                  "cli.sourcing:rates_command.removed",
                  app().offers().rates().remove(remove).rate().describe()));
    }
    ExchangeRates rates = app().offers().rates().all();
    if (json()) {
      terminal().json(BuyingJson.rates(rates));
    } else {
      list(rates);
    }
    return Exit.OK;
  }

  private void list(ExchangeRates rates) {
    Table table = new Table();
    table.add(
        Text.of("cli.sourcing:rates_command.id"),
        Text.of("cli.sourcing:rates_command.rate"),
        Text.of("cli.sourcing:rates_command.entered"),
        "");
    for (ExchangeRate.Saved saved : rates.all()) {
      table.add(
          String.valueOf(saved.id()),
          saved.rate().describe(),
          saved.stamp().who(),
          rates.isInUse(saved) ? Text.of("cli.sourcing:rates_command.use") : "");
    }
    terminal().print(table);
  }
}
