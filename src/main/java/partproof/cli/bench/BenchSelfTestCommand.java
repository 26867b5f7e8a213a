package partproof.cli.bench;

import java.util.Locale;
import partproof.cli.Subcommand;
import partproof.input.BadInputException;
import partproof.pixel.bench.SelfTest;
import partproof.pixel.bench.rig.PulseRig;
import partproof.pixel.bench.rig.Rigs;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "selftest")
final class BenchSelfTestCommand extends Subcommand {
  @Option(names = "--rig", required = true, paramLabel = "arduino:PORT")
  private String spelling = "";

  @Override
  public Integer call() {
    if (!spelling.strip().toLowerCase(Locale.ROOT).startsWith("arduino:")) {
      throw new BadInputException(
          Text.of("cli.bench:bench_self_test_command.only_arduino_rig_self"));
    }
    try (PulseRig rig = (PulseRig) Rigs.open(spelling, new Rigs.Strip("", 0))) {
      return print(SelfTest.run(rig));
    }
  }
}
