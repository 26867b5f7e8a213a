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
    description = "List, store, change and remove the windows of solder pastes.",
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

  @Command(
      name = "set",
      description = "Store a paste, or change the limits that are given.",
      footer = "%nA RANGE is MIN..MAX, MIN.. or ..MAX. An empty one removes the limit.")
  static final class Save extends Subcommand {
    private final Map<String, String> typed = new HashMap<>();

    @Parameters(paramLabel = "NAME", description = "The paste's name.")
    private String name = "";

    @Option(
        names = "--alloy",
        paramLabel = "ALLOY",
        description = "lead-free or tin-lead. Default: lead-free.")
    void alloy(String value) {
      typed.put("alloy", value);
    }

    @Option(
        names = "--liquidus",
        paramLabel = "CELSIUS",
        description = "Where it is wholly molten.")
    void liquidus(String value) {
      typed.put("liquidus", value);
    }

    @Option(names = "--peak", paramLabel = "RANGE", description = "In °C.")
    void peak(String value) {
      typed.put("peak", value);
    }

    @Option(
        names = "--time-at-peak",
        paramLabel = "RANGE",
        description = "Within 5 °C of the peak, in s.")
    void timeAtPeak(String value) {
      typed.put("time-at-peak", value);
    }

    @Option(names = "--time-above-liquidus", paramLabel = "RANGE", description = "In s.")
    void timeAboveLiquidus(String value) {
      typed.put("time-above-liquidus", value);
    }

    @Option(names = "--soak-temp", paramLabel = "RANGE", description = "In °C.")
    void soakTemp(String value) {
      typed.put("soak-temp", value);
    }

    @Option(names = "--soak-time", paramLabel = "RANGE", description = "In s.")
    void soakTime(String value) {
      typed.put("soak-time", value);
    }

    @Option(names = "--ramp-up", paramLabel = "RANGE", description = "In °C/s.")
    void rampUp(String value) {
      typed.put("ramp-up", value);
    }

    @Option(names = "--ramp-down", paramLabel = "RANGE", description = "In °C/s.")
    void rampDown(String value) {
      typed.put("ramp-down", value);
    }

    @Option(names = "--time-to-peak", paramLabel = "RANGE", description = "From 25 °C, in s.")
    void timeToPeak(String value) {
      typed.put("time-to-peak", value);
    }

    @Override
    public Integer call() {
      return show(this, List.of(app().pastes().save(name, typed, Partproof.osUser())));
    }
  }

  @Command(name = "remove", description = "Remove a paste. Filed reports keep their copy of it.")
  static final class Remove extends Subcommand {
    @Parameters(paramLabel = "NAME", description = "A stored paste.")
    private String name = "";

    @Override
    public Integer call() {
      app().pastes().remove(name);
      return show(this, app().pastes().all());
    }
  }
}
