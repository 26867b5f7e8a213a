package partproof.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * The CPU time of {@code check bom} on 20,000 lines under a 512 MB heap: against the shipped parts
 * with no database, against 10,000 stored parts, and with a PDF. It needs bash. After {@code mvn
 * package}: {@code java -cp 'target/classes:target/test-classes:target/lib/*'
 * partproof.benchmark.BomBenchmark FOLDER ./partproof [DISTINCT_MATCHES]}.
 */
public final class BomBenchmark {
  private static final int LINES = 20_000;
  private static final int PARTS = 10_000;
  private static final int DISTINCT_MATCHES = 1000;
  private static final double STORED_TARGET = 3;
  private static final double PDF_TARGET = 5;

  private final Path folder;
  private final String launcher;

  private BomBenchmark(Path folder, String launcher) {
    this.folder = folder;
    this.launcher = launcher;
  }

  public static void main(String[] args) throws Exception {
    if (args.length < 2) {
      System.err.println("usage: BomBenchmark FOLDER LAUNCHER [DISTINCT_MATCHES]");
      System.exit(2);
    }
    Path folder = Path.of(args[0]);
    Path data = CatalogueBenchmark.generated(folder.resolve(String.valueOf(PARTS)), PARTS);
    BomBenchmark benchmark = new BomBenchmark(folder, args[1]);
    benchmark.generate(args.length > 2 ? Integer.parseInt(args[2]) : DISTINCT_MATCHES);
    Path pdf = folder.resolve("bom.pdf");
    Files.deleteIfExists(pdf);
    // Not counted: a kept catalogue may first have to be migrated.
    benchmark.cpuSeconds(data);
    double shipped = benchmark.cpuSeconds(folder.resolve("none"));
    double stored = benchmark.cpuSeconds(data);
    double printed = benchmark.cpuSeconds(data, "--export", pdf.toString());
    System.out.printf(
        Locale.ROOT,
        "CPU: shipped %.1f s; stored %.1f s (%.1f times); with its PDF %.1f s (%.1f times)%n",
        shipped,
        stored,
        stored / shipped,
        printed,
        printed / shipped);
    boolean met = stored <= STORED_TARGET * shipped && printed <= PDF_TARGET * shipped;
    System.out.println("Targets: " + (met ? "met" : "MISSED"));
    System.exit(met ? 0 : 1);
  }

  /** A quarter each: stored parts, near misses of them, strangers, and resistors. */
  private void generate(int distinctMatches) throws IOException {
    Random random = new Random(1);
    try (Writer out = Files.newBufferedWriter(folder.resolve("bom.csv"))) {
      out.write("Designator,Qty,MPN,Footprint,LCSC\n");
      for (int i = 0; i < LINES; i++) {
        String number =
            switch (i % 4) {
              case 0 -> GeneratedParts.number(i / 4 % distinctMatches);
              case 1 -> GeneratedParts.number(i / 2) + "-TR";
              case 2 -> "TPS" + random.nextInt(10_000, 100_000) + "DBV";
              default -> "RC0603FR-07" + i + "L";
            };
        String designator = "DDUR".charAt(i % 4) + String.valueOf(i + 1);
        out.write(designator + ",1," + number + ",SMD,C" + (100_000 + i) + "\n");
      }
    }
  }

  /** User and system time together, as the shell counts them for its child. */
  private double cpuSeconds(Path data, String... options) throws Exception {
    Path report = folder.resolve("report.txt");
    Path times = folder.resolve("times.txt");
    ProcessBuilder command =
        new ProcessBuilder("bash", "-c", "TIMEFORMAT='%U %S'; time \"$@\"", "bash", launcher)
            .redirectOutput(report.toFile())
            .redirectError(times.toFile());
    String bom = folder.resolve("bom.csv").toString();
    command.command().addAll(List.of("--data", data.toString(), "check", "bom", bom));
    command.command().addAll(List.of(options));
    command.environment().put("PARTPROOF_JAVA_OPTS", "-Xmx512m -XX:+ExitOnOutOfMemoryError");
    command.environment().put("LC_NUMERIC", "C");
    command.start().waitFor();
    List<String> said = Files.readAllLines(times);
    if (Files.size(report) < LINES) {
      throw new IllegalStateException("there is no report, so its time means nothing: " + said);
    }
    String[] seconds = said.get(said.size() - 1).split(" ", -1);
    return Double.parseDouble(seconds[0]) + Double.parseDouble(seconds[1]);
  }
}
