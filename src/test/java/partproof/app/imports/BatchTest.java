package partproof.app.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.ListedFile;

class BatchTest {
  @Test
  void keepsTheOrderWhateverFinishesFirst() {
    List<String> results =
        run(
            40,
            1,
            file -> {
              LockSupport.parkNanos(file.name().endsWith("0") ? 20_000_000 : 0);
              return file.name();
            });
    assertThat(results).isEqualTo(IntStream.range(0, 40).mapToObj(String::valueOf).toList());
  }

  @Test
  void noFailureStopsTheRest() {
    AtomicInteger tries = new AtomicInteger();
    List<String> results =
        run(
            5,
            1,
            file -> {
              if (file.name().equals("3") && tries.getAndIncrement() == 0) {
                throw new OutOfMemoryError();
              }
              return switch (file.name()) {
                case "0" -> throw new BadInputException("bad");
                case "1" -> throw new IllegalStateException("bug");
                case "2" -> throw new OutOfMemoryError();
                default -> "read";
              };
            });
    assertThat(results.get(0)).isEqualTo("bad");
    assertThat(results.get(1)).contains("internal error", "bug");
    assertThat(results.get(2)).contains("more memory");
    assertThat(results.subList(3, 5)).containsOnly("read");
  }

  @Test
  void largeFilesAreReadOneAtATime() {
    AtomicInteger open = new AtomicInteger();
    List<String> atOnce =
        run(
            4,
            Runtime.getRuntime().maxMemory() / 4,
            file -> {
              int count = open.incrementAndGet();
              LockSupport.parkNanos(10_000_000);
              open.decrementAndGet();
              return String.valueOf(count);
            });
    assertThat(atOnce).containsOnly("1");
  }

  private static List<String> run(int count, long size, Function<InputFile, String> work) {
    byte[] content = "x".getBytes(StandardCharsets.UTF_8);
    List<String> results = new ArrayList<>();
    Batch.run(
        IntStream.range(0, count)
            .mapToObj(String::valueOf)
            .map(name -> new ListedFile(name, size, () -> InputFile.of(name, content)))
            .toList(),
        work,
        (file, result) -> {
          try {
            results.add(result.get());
          } catch (BadInputException e) {
            results.add(e.getMessage());
          }
        });
    return results;
  }
}
