package partproof.cli.check;

import java.util.List;
import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.pixel.controller.advice.Compatibility;
import partproof.render.Table;
import partproof.report.Verdict;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "presets")
public final class PresetsCommand extends Subcommand {
  @Parameters(paramLabel = "PART")
  private String name;

  @Option(names = "--chip", paramLabel = "CHIP")
  private String chip = "";

  @Override
  public Integer call() {
    List<Compatibility> presets = Compatibility.of(app().parts().findOrRead(name).chosen(), chip);
    if (json()) {
      terminal().json(Compatibility.toJson(presets));
    } else if (presets.isEmpty()) {
      terminal().line(Text.of("cli.check:presets_command.sheet_gives_no_bit"));
    } else {
      Table table = new Table();
      table.add(
          Text.of("cli.check:presets_command.bits"),
          Text.of("cli.check:presets_command.margin"),
          Text.of("cli.check:presets_command.reset"),
          "T0H / T0L / T1H / T1L",
          Text.of("cli.check:presets_command.preset"));
      presets.forEach(
          p ->
              table.add(
                  p.bits().label(),
                  p.marginText(),
                  p.reset().label(),
                  p.pulses(),
                  p.on().isEmpty()
                      ? p.preset().text()
                      : Text.of("cli.check:presets_command.preset_on", p.preset(), p.on())));
      terminal().print(table);
    }
    return presets.isEmpty() ? Exit.of(Verdict.UNKNOWN) : Exit.OK;
  }
}
