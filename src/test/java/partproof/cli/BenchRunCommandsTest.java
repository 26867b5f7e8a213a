package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.app.Partproof;
import partproof.cli.bench.TerminalOperator;
import partproof.pixel.bench.BenchPlan;
import partproof.pixel.bench.ModelledRig;

class BenchRunCommandsTest {
  private static final String PART = "UNNAMED-4020";

  @TempDir Path data;

  private Run run(Object... args) {
    return Run.of(Stream.concat(Stream.of(args), Stream.of("--data", data)).toArray());
  }

  @Test
  void aSimulatedRunIsFiledAsSuchAndConfirmsNothing() throws IOException {
    Run run =
        run(
            "bench",
            "run",
            "--part",
            PART,
            "--rig",
            "simulated:SK6812Gen1",
            "--pixels",
            5,
            "--lot",
            "A",
            "--controller",
            "docs/examples/wled-cfg.json",
            "--json");
    JsonNode read = run.json().path("read");
    assertThat(run.status()).isIn(Exit.UNKNOWN, Exit.FAILED);
    assertThat(read.path("simulated").asBoolean()).isTrue();
    assertThat(read.path("bits_consumed").asInt()).isEqualTo(120);
    assertThat(read.path("color_order").asText()).isEqualTo("GRB");
    assertThat(read.at("/reset/max").asDouble()).isBetween(44_000.0, 45_000.0);
    assertThat(run.json().findValuesAsText("rule")).contains("bench.replay");
    assertThat(run("bench", "runs", PART).out()).containsPattern("1 +simulated +" + PART);
    assertThat(run("bench", "accept", 1, "timing.reset").err()).contains("simulated");
    assertThat(
            run("check", "controller", "--part", PART, "--t0h", 300, "--reset", 50, "--lot", "A")
                .out())
        .contains("readings differ")
        .doesNotContain("bench run");
  }

  @Test
  void anAcceptedResultSettlesLaterChecks() {
    try (Partproof app = Partproof.in(data)) {
      BenchPlan plan =
          BenchPlan.of(app.parts().find(PART).chosen(), Map.of("lot", "A"), null, "qa");
      app.benchRuns().save(plan, new ModelledRig("SK6812Gen1", "GRB", 4).measure(plan), "qa");
    }
    assertThat(run("bench", "accept", 1, "protocol.bits_per_pixel").err())
        .as("nobody counted the pixels")
        .contains("did not measure");
    assertThat(run("bench", "accept", 1, "timing.reset").out())
        .containsPattern("timing.reset +≥ 100 µs.*accepted");
    assertThat(
            run("check", "controller", "--part", PART, "--t0h", 300, "--reset", 50, "--json").out())
        .contains("needs ≥ 100 µs", "bench run 1, lot A", "was enough");
  }

  @Test
  void refusesABadCallBeforeAnythingIsStored() {
    Map.of(
            "--rig=serial",
            "is not a rig",
            "--rig=simulated:none",
            "no simulated strip",
            "--rig=arduino:" + data.resolve("none"),
            "none")
        .forEach(
            (option, cause) -> {
              Run run = run("bench", "run", "--part", PART, option);
              assertThat(run.status()).isEqualTo(Exit.UNUSABLE);
              assertThat(run.err()).contains(cause).doesNotContain("internal").hasLineCount(1);
            });
    assertThat(run("bench", "run", "--part", PART, "--rig", "simulated", "--pixels", 0).err())
        .contains("pixels must be");
    assertThat(run("bench", "run", "--part", PART, "--rig", "simulated", "--no-save").out())
        .contains("Simulated");
    assertThat(data).isEmptyDirectory();
  }

  @Test
  void asksUntilTheAnswerIsAChoiceAndNeverWithoutAKeyboard() {
    Terminal terminal =
        new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(new StringWriter()));
    List<String> choices = List.of("red", "green");
    TerminalOperator operator =
        new TerminalOperator(terminal, new BufferedReader(new StringReader("\npink\n G \n")));
    assertThat(operator.ask("Colour?", choices)).contains("green");
    assertThat(operator.ask("Colour?", choices)).isEmpty();
    assertThat(new TerminalOperator(terminal, null).ask("Colour?", choices)).isEmpty();
  }
}
