package partproof.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Times {@code partproof extract} under a 512 MB heap beside pdftotext, on the PDFs of some folders
 * together. From the project's root: {@code java
 * src/test/java/partproof/benchmark/ExtractionBenchmark.java [--tabula] FOLDER... [RUNS]}. Peak
 * memory is read from /proc, so it is given only on Linux.
 */
public final class ExtractionBenchmark {
  private static final double TARGET_RATIO = 1.5;
  private static final String HEAP = "-Xmx512m";
  private static final int SAMPLE_MS = 50;
  private static final Path WORK = Path.of("target", "extraction-benchmark");

  /** Tabula needs PDFBox 2, so it gets a class path of its own. */
  private static final String TABULA_POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>partproof</groupId><artifactId>tabula-peer</artifactId><version>1</version>
        <dependencies><dependency>
          <groupId>technology.tabula</groupId><artifactId>tabula</artifactId><version>1.0.5</version>
        </dependency></dependencies>
      </project>
      """;

  private record Run(double seconds, long peakKilobytes) {}

  private ExtractionBenchmark() {}

  public static void main(String[] args) throws Exception {
    List<String> folders = new ArrayList<>(List.of(args));
    boolean withTabula = folders.remove("--tabula");
    boolean counted = !folders.isEmpty() && folders.get(folders.size() - 1).matches("\\d+");
    int runs = counted ? Integer.parseInt(folders.remove(folders.size() - 1)) : 3;
    if (folders.isEmpty()) {
      System.err.println("usage: ExtractionBenchmark [--tabula] FOLDER... [RUNS]");
      System.exit(2);
    }
    Path folder = Files.createTempDirectory(Files.createDirectories(WORK), "pdfs");
    List<Path> pdfs = new ArrayList<>();
    for (int i = 0; i < folders.size(); i++) {
      pdfs.addAll(copyPdfs(Path.of(folders.get(i)), folder, i + "-"));
    }
    run("./partproof", "--version"); // The build is not timed.

    Map<String, Callable<Run>> tools = new LinkedHashMap<>();
    tools.put("pdftotext -layout", () -> pdftotext(pdfs));
    tools.put(
        "partproof extract",
        () -> run("./partproof", "extract", folder.toString(), "--json", "--no-pictures"));
    if (withTabula) {
      String tabula = tabulaClassPath();
      tools.put("tabula-java 1.0.5", () -> tabula(tabula, folder));
    }
    // The tools take turns, so that a busy spell of the machine slows them alike.
    Map<String, List<Run>> results = new LinkedHashMap<>();
    for (int i = 1; i <= runs; i++) {
      for (Map.Entry<String, Callable<Run>> tool : tools.entrySet()) {
        System.err.println("run " + i + " of " + runs + ": " + tool.getKey());
        results.computeIfAbsent(tool.getKey(), k -> new ArrayList<>()).add(tool.getValue().call());
      }
    }
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    System.out.printf(
        "%d PDFs, %d cores, Java %s, %s; median (least to most) of %d runs%n",
        pdfs.size(), Runtime.getRuntime().availableProcessors(), Runtime.version(), HEAP, runs);
    System.exit(report(results) ? 0 : 1);
  }

  private static boolean report(Map<String, List<Run>> results) {
    results.values().forEach(runs -> runs.sort(Comparator.comparingDouble(Run::seconds)));
    double base = median(results.get("pdftotext -layout"));
    results.forEach(
        (name, runs) -> {
          long peak = runs.stream().mapToLong(Run::peakKilobytes).max().orElse(0) / 1024;
          System.out.printf(
              Locale.ROOT,
              "%-18s %6.2f s (%.2f to %.2f) %5.1f x pdftotext%s%n",
              name,
              median(runs),
              runs.get(0).seconds(),
              runs.get(runs.size() - 1).seconds(),
              median(runs) / base,
              peak > 0 ? ", peak RSS " + peak + " MB" : "");
        });
    boolean met = median(results.get("partproof extract")) <= TARGET_RATIO * base;
    System.out.printf(
        "Target (at most %s x pdftotext): %s%n", TARGET_RATIO, met ? "met" : "MISSED");
    return met;
  }

  private static double median(List<Run> sorted) {
    return sorted.get(sorted.size() / 2).seconds();
  }

  /** So that every tool gets the same files and nothing else. Tabula also writes beside them. */
  private static List<Path> copyPdfs(Path from, Path to, String prefix) throws IOException {
    List<Path> copies = new ArrayList<>();
    try (Stream<Path> files = Files.list(from)) {
      for (Path file : files.filter(f -> f.toString().endsWith(".pdf")).sorted().toList()) {
        copies.add(Files.copy(file, to.resolve(prefix + file.getFileName())));
      }
    }
    if (copies.isEmpty()) {
      throw new IllegalArgumentException(from + " holds no PDF");
    }
    return copies;
  }

  private static String tabulaClassPath() throws Exception {
    Path list = WORK.resolve("tabula.classpath").toAbsolutePath();
    if (!Files.exists(list)) {
      Path pom = Files.writeString(WORK.resolve("pom.xml"), TABULA_POM);
      String goal = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:build-classpath";
      run("mvn", "-B", "-q", "-f", pom.toString(), goal, "-Dmdep.outputFile=" + list);
    }
    return Files.readString(list).strip();
  }

  /** One process after another. They end too soon for their memory to be sampled. */
  private static Run pdftotext(List<Path> pdfs) throws Exception {
    double seconds = 0;
    for (Path pdf : pdfs) {
      seconds += run("pdftotext", "-layout", pdf.toString(), "-").seconds();
    }
    return new Run(seconds, 0);
  }

  /**
   * One JVM for all files. By white space only: its method for ruled tables crashes on some sheets.
   */
  private static Run tabula(String classPath, Path folder) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String main = "technology.tabula.CommandLineApp";
    Run run =
        run(
            java,
            HEAP,
            "-cp",
            classPath,
            main,
            "--stream",
            "--pages",
            "all",
            "--batch",
            folder.toString());
    try (Stream<Path> files = Files.list(folder)) {
      for (Path table : files.filter(file -> file.toString().endsWith(".csv")).toList()) {
        Files.delete(table);
      }
    }
    return run;
  }

  private static Run run(String... command) throws Exception {
    Path log = WORK.resolve("stderr.log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(log.toFile());
    builder.environment().put("PARTPROOF_JAVA_OPTS", HEAP);
    long start = System.nanoTime();
    Process process = builder.start();
    long peak = 0;
    while (!process.waitFor(SAMPLE_MS, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, peakKilobytes(process));
    }
    if (process.exitValue() != 0) {
      throw new IllegalStateException(
          command[0] + " failed, so its time means nothing; see " + log);
    }
    return new Run((System.nanoTime() - start) / 1e9, peak);
  }

  private static long peakKilobytes(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException endedOrNotLinux) {
      return 0;
    }
  }
}
