package partproof.cli.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import partproof.app.Partproof;
import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.part.Figure;
import partproof.reflow.Paste;
import partproof.render.Table;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "pastes",
    subcommands = {PastesCommand.Save.class, PastesCommand.Remove.class})
public final class PastesCommand extends Subcommand {
  @Override
  public Integer call() {
    return show(this, app().pastes().all());
  }

  private static int show(Subcommand command, List<Paste> pastes) {
    if (command.json()) {
      command.terminal().json(Paste.json(pastes));
      return Exit.OK;
    }
    Table table = new Table();
    if (pastes.isEmpty()) {
      table.add(Text.of("cli.check:pastes_command.no_pastes_store_one"));
    }
    for (Paste paste : pastes) {
      table.add(
          Text.of(
              "cli.check:pastes_command.liquidus",
              paste.name(),
              paste.alloy().title(),
              Figure.format(paste.liquidus())));
      paste
          .limits()
          .forEach(
              (limit, bounds) ->
                  table.add("  " + limit, bounds.describe(Paste.info(limit).unit())));
    }
    command.terminal().print(table);
    return Exit.OK;
  }

  @Command(name = "set")
  static final class Save extends Subcommand {
    private final Map<String, String> typed = new HashMap<>();

    @Parameters(paramLabel = "NAME")
    private String name = "";

    @Option(names = "--alloy", paramLabel = "ALLOY")
    void alloy(String value) {
      typed.put("alloy", value);
    }

    @Option(names = "--liquidus", paramLabel = "CELSIUS")
    void liquidus(String value) {
      typed.put("liquidus", value);
    }

    @Option(names = "--peak", paramLabel = "RANGE")
    void peak(String value) {
      typed.put("peak", value);
    }

    @Option(names = "--time-at-peak", paramLabel = "RANGE")
    void timeAtPeak(String value) {
      typed.put("time-at-peak", value);
    }

    @Option(names = "--time-above-liquidus", paramLabel = "RANGE")
    void timeAboveLiquidus(String value) {
      typed.put("time-above-liquidus", value);
    }

    @Option(names = "--soak-temp", paramLabel = "RANGE")
    void soakTemp(String value) {
      typed.put("soak-temp", value);
    }

    @Option(names = "--soak-time", paramLabel = "RANGE")
    void soakTime(String value) {
      typed.put("soak-time", value);
    }

    @Option(names = "--ramp-up", paramLabel = "RANGE")
    void rampUp(String value) {
      typed.put("ramp-up", value);
    }

    @Option(names = "--ramp-down", paramLabel = "RANGE")
    void rampDown(String value) {
      typed.put("ramp-down", value);
    }

    @Option(names = "--time-to-peak", paramLabel = "RANGE")
    void timeToPeak(String value) {
      typed.put("time-to-peak", value);
    }

    @Override
    public Integer call() {
      return show(this, List.of(app().pastes().save(name, typed, Partproof.osUser())));
    }
  }

  @Command(name = "remove")
  static final class Remove extends Subcommand {
    @Parameters(paramLabel = "NAME")
    private String name = "";

    @Override
    public Integer call() {
      app().pastes().remove(name);
      return show(this, app().pastes().all());
    }
  }
}
