package partproof.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import partproof.app.Partproof;

/**
 * Runs typical commands once, so that the launcher learns which classes to archive. A command that
 * is refused has still loaded its classes, so statuses do not matter.
 */
final class ClassArchiveRun {
  private static final int SERVER_PATIENCE_S = 60;

  private final Path scratch;

  private ClassArchiveRun(Path scratch) {
    this.scratch = scratch;
  }

  /** The arguments are a scratch folder and the folder of examples. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Main.prepareProcess();
    ClassArchiveRun rehearsal = new ClassArchiveRun(Files.createDirectories(Path.of(args[0])));
    rehearsal.commands(Path.of(args[1]));
    System.exit(rehearsal.server() ? Exit.OK : Exit.UNUSABLE);
  }

  private void commands(Path examples) throws IOException {
    Path sheet =
        Files.writeString(
            scratch.resolve("sheet.txt"),
            "Absolute Maximum Ratings\nSupply voltage\tVDD\t3.5~5.5\tV\n");
    String part;
    try (Partproof app = Partproof.in(scratch)) {
      // The last, since the first is clocked and so meets few of a controller's rules.
      part =
          app.parts().numbers().stream().reduce((earlier, later) -> later).orElse(sheet.toString());
    }
    run(Writer.nullWriter(), "show", part);
    try (Stream<Path> files = Files.isDirectory(examples) ? Files.walk(examples) : Stream.empty()) {
      files
          .filter(Files::isRegularFile)
          .forEach(
              file ->
                  run(Writer.nullWriter(), "check", "controller", file.toString(), "--part", part));
    }
    Path sketch =
        Files.writeString(
            scratch.resolve("sketch.ino"), "void setup() { FastLED.addLeds<WS2811, 5>(leds, 8); }");
    run(
        Writer.nullWriter(),
        "check",
        "controller",
        sketch.toString(),
        "--part",
        part,
        "--supply",
        "5",
        "--logic",
        "3.3",
        "--json");
    run(Writer.nullWriter(), "check", "bom", examples.resolve("panel-bom.csv").toString());
    run(
        Writer.nullWriter(),
        "check",
        "board",
        examples.resolve("lamp.kicad_pcb").toString(),
        "--controller",
        examples.resolve("wled-cfg.json").toString());
    run(
        Writer.nullWriter(),
        "check",
        "reflow",
        examples.resolve("oven-run.csv").toString(),
        "--part",
        part);
    run(Writer.nullWriter(), "check", "project", examples.resolve("night-light").toString());
    run(Writer.nullWriter(), "check", "msl", examples.resolve("reel-log.csv").toString());
    run(
        Writer.nullWriter(),
        "bench",
        "decode",
        examples.resolve("strip.sr").toString(),
        "--part",
        part,
        "--json");
    run(Writer.nullWriter(), "import", sheet.toString(), "--mpn", "REHEARSAL", "--json");
    run(Writer.nullWriter(), "parts");
    Path pdf = ClassArchivePdf.write(scratch.resolve("sheet.pdf"));
    run(Writer.nullWriter(), "extract", pdf.toString(), sheet.toString(), "--json");
  }

  /** Starts the server, and waits until it has printed its address or given up. */
  private boolean server() throws InterruptedException {
    CountDownLatch printed = new CountDownLatch(1);
    Writer out =
        new StringWriter() {
          @Override
          public void flush() {
            printed.countDown();
          }
        };
    new Thread(() -> run(out, "serve", "--port", "0")).start();
    return printed.await(SERVER_PATIENCE_S, TimeUnit.SECONDS);
  }

  private void run(Writer out, String... args) {
    Stream<String> line = Stream.concat(Stream.of("--data", scratch.toString()), Stream.of(args));
    Main.run(
        new PrintWriter(out, true),
        new PrintWriter(System.err, true, StandardCharsets.UTF_8),
        line.toArray(String[]::new));
  }
}
