package partproof.pixel.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import partproof.part.TestParts;

class ProcedureTest {
  /** Waits at the first colour question for ever, and says what the strip shows. */
  public static void main(String[] args) {
    ModelledRig rig =
        new ModelledRig("SK6812Gen1", "GRB", 1) {
          @Override
          public void close() {
            super.close();
            System.out.println("closed: [" + strip.lit() + "]");
          }
        };
    Procedure.run(
        rig,
        BenchPlan.of(TestParts.part("EX-1", "1"), Map.of(), null, "qa"),
        new Operator() {
          @Override
          public void progress(String stage, int done, int total) {}

          @Override
          public Optional<String> ask(String question, List<String> choices) {
            System.out.println("asking: [" + rig.strip.lit() + "]");
            while (true) {
              LockSupport.park();
            }
          }
        });
  }

  @Test
  @Timeout(60)
  void theStripGoesDarkWhenTheProcessIsStopped() throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process process =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), getClass().getName())
            .start();
    try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      assertThat(out.readLine()).isEqualTo("asking: [G]");
      process.toHandle().destroy();
      assertThat(out.readLine()).isEqualTo("closed: []");
    } finally {
      process.destroyForcibly();
    }
  }
}
