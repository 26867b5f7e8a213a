package partproof.benchmark;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.app.Partproof;
import partproof.benchmark.FuzzTargets.Target;
import partproof.input.BadInputException;
import partproof.input.InputFile;

/** A short run of {@link FuzzBenchmark}, always on the same inputs. */
class FuzzTest {
  private static final int MUTATIONS_OF_A_SEED = 15;

  @Test
  void aSoundFileIsReadAndADamagedOneIsReadOrRefused(@TempDir Path data) throws IOException {
    try (Partproof app = Partproof.in(data)) {
      for (Target target : FuzzTargets.all(app, List.of())) {
        Mutator mutator = new Mutator(1, 2000);
        for (InputFile seed : target.seeds()) {
          assertDoesNotThrow(() -> target.reader().accept(seed), seed.name());
          for (int i = 0; i < MUTATIONS_OF_A_SEED; i++) {
            byte[] bytes = mutator.mutated(seed.bytes(), mutator.any(target.seeds()).bytes());
            assertDoesNotThrow(() -> readOrRefuse(target, seed, bytes), seed.name() + " " + i);
          }
        }
      }
    }
  }

  private static void readOrRefuse(Target target, InputFile seed, byte[] bytes) {
    try {
      target.reader().accept(InputFile.of(seed.name(), bytes));
    } catch (BadInputException refused) {
      // As good as a result.
    }
  }
}
