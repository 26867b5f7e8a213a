package partproof.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import partproof.app.Partproof;
import partproof.benchmark.FuzzTargets.Target;
import partproof.input.BadInputException;
import partproof.input.InputFile;

/**
 * Feeds damaged files to every reader. Anything but a result or a refusal is a finding, and so is a
 * slow answer. Arguments: {@code [SECONDS [SEED [TARGETS [FOLDER...]]]]}; see docs/limits.md.
 */
public final class FuzzBenchmark {
  private static final int LONGEST_RUN = 40_000;
  private static final long SLOW_NANOS = 1_500_000_000L;
  private static final Path FOUND = Path.of("target/fuzz");

  private final Set<String> found = new HashSet<>();

  private FuzzBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    double seconds = args.length > 0 ? Double.parseDouble(args[0]) : 120;
    long seed = args.length > 1 ? Long.parseLong(args[1]) : 1;
    String names = args.length > 2 ? args[2] : ".*";
    List<Path> more = Arrays.stream(args).skip(3).map(Path::of).toList();
    FuzzBenchmark fuzzer = new FuzzBenchmark();
    int inputs = 0;
    try (Partproof app = Partproof.in(Files.createDirectories(FOUND).resolve("no-data"))) {
      List<Target> targets =
          FuzzTargets.all(app, more).stream().filter(t -> t.name().matches(names)).toList();
      double shares = targets.stream().mapToDouble(FuzzBenchmark::share).sum();
      for (Target target : targets) {
        inputs += fuzzer.fuzz(target, seed, seconds * share(target) / shares);
      }
    }
    System.out.println(inputs + " inputs, " + fuzzer.found.size() + " findings");
    System.exit(fuzzer.found.isEmpty() ? 0 : 1);
  }

  private static double share(Target target) {
    return Math.min(target.seeds().size(), 6);
  }

  private int fuzz(Target target, long seed, double seconds)
      throws IOException, InterruptedException {
    for (InputFile sound : target.seeds()) {
      // Loading the classes must not count as slowness.
      failure(target, sound.name(), sound.bytes(), Long.MAX_VALUE);
    }
    Mutator mutator = new Mutator(seed, LONGEST_RUN);
    int inputs = 0;
    for (long start = System.nanoTime(); System.nanoTime() - start < seconds * 1e9; inputs++) {
      InputFile sound = mutator.any(target.seeds());
      byte[] bytes = mutator.mutated(sound.bytes(), mutator.any(target.seeds()).bytes());
      Optional<String> failure = failure(target, sound.name(), bytes, SLOW_NANOS);
      if (failure.isPresent() && found.add(failure.get())) {
        String name = "%s-%d-%d-%s".formatted(target.name(), seed, inputs, sound.name());
        System.out.println(Files.write(FOUND.resolve(name), bytes) + ": " + failure.get());
      }
    }
    System.out.println(target.name() + ": " + inputs + " inputs");
    return inputs;
  }

  /** Slowness is in the reader's own processor time, so a busy machine finds no more. */
  private static Optional<String> failure(Target target, String name, byte[] bytes, long slowNanos)
      throws InterruptedException {
    AtomicReference<Throwable> thrown = new AtomicReference<>();
    Thread reader = new Thread(() -> target.reader().accept(InputFile.of(name, bytes)));
    reader.setUncaughtExceptionHandler((thread, e) -> thrown.set(e));
    reader.setDaemon(true);
    reader.start();
    for (reader.join(100); reader.isAlive(); reader.join(100)) {
      if (ManagementFactory.getThreadMXBean().getThreadCpuTime(reader.getId()) > slowNanos) {
        String place = place(reader.getStackTrace());
        abandon(reader);
        return Optional.of("slow at " + place);
      }
    }
    return Optional.ofNullable(thrown.get())
        .filter(e -> !(e instanceof BadInputException))
        .map(e -> e.getClass().getSimpleName() + " at " + place(e.getStackTrace()));
  }

  /** Nothing else ends a regular expression. From Java 20 on, the thread is left to run. */
  @SuppressWarnings({"deprecation", "removal"})
  private static void abandon(Thread reader) {
    if (Runtime.version().feature() < 20) {
      reader.stop();
    }
  }

  private static String place(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .filter(frame -> frame.getClassName().startsWith("partproof."))
        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
        .limit(4)
        .collect(Collectors.joining(" < "));
  }
}
