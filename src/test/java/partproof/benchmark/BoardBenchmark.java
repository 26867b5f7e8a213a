package partproof.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Times {@code check board} from a cold start, on a folder of boards and on generated ones. Those
 * are checked with a BOM and a controller file, and again as a saved design, which adds the
 * drawing. From the project's root: {@code java
 * src/test/java/partproof/benchmark/BoardBenchmark.java FOLDER}.
 */
public final class BoardBenchmark {
  private static final int RUNS = 3;
  private static final double TARGET_S = 2;
  private static final int FEW = 1_000;
  private static final int MANY = 10_000;
  private static final int ROW = 100;

  private BoardBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length != 1) {
      System.err.println("usage: BoardBenchmark FOLDER");
      System.exit(2);
    }
    Path scratch = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "boards");
    check(scratch, Path.of("docs/examples/lamp.kicad_pcb")); // The build is not timed.
    System.out.printf(
        "%d cores, Java %s, 512 MB heap; median of %d runs%n",
        Runtime.getRuntime().availableProcessors(), Runtime.version(), RUNS);
    double slowest = 0;
    for (Path board : boards(Path.of(args[0]))) {
      slowest = Math.max(slowest, measure(scratch, board));
    }
    double growth = Math.max(growth(scratch), growth(scratch, "--design", "Wall"));
    boolean met = slowest <= TARGET_S && growth <= (double) MANY / FEW;
    System.out.printf(
        Locale.ROOT,
        "Slowest board %.2f s (target %.0f s); ten times the LEDs take %.1f times as long: %s%n",
        slowest,
        TARGET_S,
        growth,
        met ? "met" : "MISSED");
    System.exit(met ? 0 : 1);
  }

  private static double growth(Path scratch, String... options)
      throws IOException, InterruptedException {
    double few = whole(scratch, FEW, options);
    return whole(scratch, MANY, options) / few;
  }

  private static double whole(Path scratch, int leds, String... options)
      throws IOException, InterruptedException {
    Path bom =
        Files.writeString(
            scratch.resolve("bom.csv"),
            "Designator,Qty,Value\nD1-D%1$d,%1$d,WS2812B\nC1-C%1$d,%1$d,100nF\nR1,1,330\n"
                .formatted(leds));
    Path controller =
        Files.writeString(
            scratch.resolve("cfg.json"),
            """
        {"rev": [1, 0], "vid": 2507300, "hw": {"led": {"ins": [{"start": 0, "len": %d, "pin": [16], "order": 0, "type": 22}]}}}
        """
                .formatted(leds));
    Stream<String> files =
        Stream.of("--bom", bom.toString(), "--controller", controller.toString());
    return measure(
        scratch,
        generate(scratch, leds),
        Stream.concat(files, Stream.of(options)).toArray(String[]::new));
  }

  private static List<Path> boards(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().matches(".*\\.(kicad_pcb|net|brd|json|ipc|d356)"))
          .filter(file -> !file.toString().endsWith(".labels.json"))
          .sorted()
          .toList();
    }
  }

  private static double measure(Path scratch, Path board, String... options)
      throws IOException, InterruptedException {
    double[] seconds = new double[RUNS];
    for (int i = 0; i < RUNS; i++) {
      seconds[i] = check(scratch, board, options);
    }
    Arrays.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "%-40s %5.1f MB %6.2f s%n",
        board.getFileName() + (List.of(options).contains("--design") ? ", saved" : ""),
        Files.size(board) / 1e6,
        seconds[RUNS / 2]);
    return seconds[RUNS / 2];
  }

  private static double check(Path scratch, Path board, String... options)
      throws IOException, InterruptedException {
    // A folder of its own keeps a saved design's database away from the runs that need none.
    String data =
        scratch.resolve(List.of(options).contains("--design") ? "saved" : "data").toString();
    ProcessBuilder command =
        new ProcessBuilder("./partproof", "--data", data, "check", "board", board.toString())
            .redirectOutput(scratch.resolve("report.txt").toFile())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    command.command().addAll(List.of(options));
    command.environment().put("PARTPROOF_JAVA_OPTS", "-Xmx512m -XX:+ExitOnOutOfMemoryError");
    long start = System.nanoTime();
    int status = command.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status == 2 || Files.size(scratch.resolve("report.txt")) == 0) {
      throw new IllegalStateException(board + " gave no report, so its time means nothing");
    }
    return seconds;
  }

  /** One chain, with a capacitor, lettering and tracks for each LED. */
  public static Path generate(Path folder, int leds) throws IOException {
    Path file = folder.resolve(leds + "-leds.kicad_pcb");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("(kicad_pcb (version 20260206)\n");
      out.write(footprint("J1", "Input", "PinHeader_1x03", 0, 0, "+5V", "GND", "IN"));
      out.write(footprint("R1", "330", "R_0805", 10, 0, "IN", "DATA0"));
      for (int i = 0; i < leds; i++) {
        int x = 10 * (i % ROW);
        int y = 10 * (i / ROW + 1);
        out.write(
            footprint(
                "D" + (i + 1),
                "WS2812B",
                "LED_WS2812B_PLCC4_5.0x5.0mm",
                x,
                y,
                "+5V",
                "DATA" + (i + 1),
                "GND",
                "DATA" + i));
        out.write(footprint("C" + (i + 1), "100nF", "C_0805", x - 2, y, "+5V", "GND"));
        out.write(
            "(segment (start %d %d) (end %d %d) (width 0.25) (layer \"F.Cu\") (net \"DATA%d\"))\n"
                .formatted(x, y, x + 5, y, i)
                .repeat(8));
      }
      int bottom = 10 * (leds / ROW + 2);
      out.write(
          "(gr_rect (start -9 -9) (end " + 10 * ROW + " " + bottom + ") (layer \"Edge.Cuts\")))\n");
    }
    return file;
  }

  static String footprint(
      String reference, String value, String name, int x, int y, String... nets) {
    List<String> corners = List.of("-2.45 -1.65", "-2.45 1.65", "2.45 1.65", "2.45 -1.65");
    StringBuilder text =
        new StringBuilder(
            "(footprint \"%s\" (layer \"F.Cu\") (at %d %d)\n(property \"Reference\" \"%s\") (property \"Value\" \"%s\")\n"
                .formatted(name, x, y, reference, value));
    text.append(
        "(fp_line (start -2.5 -2.5) (end 2.5 -2.5) (stroke (width 0.12) (type solid)) (layer \"F.SilkS\"))\n"
            .repeat(12));
    for (int i = 0; i < nets.length; i++) {
      text.append(
          "(pad \"%d\" smd rect (at %s) (size 1.5 0.9) (layers \"F.Cu\" \"F.Mask\") (net \"%s\"))\n"
              .formatted(i + 1, corners.get(i % corners.size()), nets[i]));
    }
    return text.append(")\n").toString();
  }
}
