package partproof.benchmark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import partproof.app.Partproof;
import partproof.web.WebServer;

/**
 * Times {@code check project} on each folder within a folder: from a cold start against {@code
 * pdftotext} on its PDFs, and again on a running server. Then on generated projects of 1,000 and
 * 10,000 components. Arguments: {@code FOLDER [RUNS [LAUNCHER]]}.
 */
public final class ProjectBenchmark {
  private static final double AGAIN_S = 1;
  private static final int FEW = 1_000;
  private static final int MANY = 10_000;
  private static final String BOUNDARY = "partproof-benchmark-boundary";

  private final int runs;
  private final String launcher;
  private final Path scratch;

  private ProjectBenchmark(int runs, String launcher) throws IOException {
    this.runs = runs;
    this.launcher = launcher;
    scratch = Files.createTempDirectory(Files.createDirectories(Path.of("target")), "projects");
  }

  public static void main(String[] args) throws Exception {
    if (args.length == 0) {
      System.err.println("usage: ProjectBenchmark FOLDER [RUNS [LAUNCHER]]");
      System.exit(2);
    }
    ProjectBenchmark benchmark =
        new ProjectBenchmark(
            args.length > 1 ? Integer.parseInt(args[1]) : 3,
            args.length > 2 ? args[2] : "./partproof");
    System.exit(benchmark.run(Path.of(args[0])) ? 0 : 1);
  }

  private boolean run(Path folder) throws Exception {
    check(Path.of("docs/examples/night-light")); // The build is not timed.
    System.out.printf(
        "%d cores, Java %s; median of %d runs, in seconds%n%-28s %9s %7s %7s %7s%n",
        Runtime.getRuntime().availableProcessors(),
        Runtime.version(),
        runs,
        "project",
        "pdftotext",
        "target",
        "cold",
        "again");
    boolean met = true;
    try (Partproof app = Partproof.in(scratch.resolve("served"));
        WebServer server = WebServer.start(app, "127.0.0.1", 0);
        Stream<Path> projects = Files.list(folder)) {
      URI api = URI.create(server.url()).resolve("/api/v1/checks/project");
      for (Path project : projects.filter(Files::isDirectory).sorted().toList()) {
        double plain = median(() -> pdftotext(project));
        double cold = median(() -> check(project));
        byte[] form = form(project);
        send(api, form);
        double again = median(() -> send(api, form));
        boolean inTime = cold <= 2 * plain + 1 && again < AGAIN_S;
        System.out.printf(
            Locale.ROOT,
            "%-28s %9.2f %7.2f %7.2f %7.2f %s%n",
            project.getFileName(),
            plain,
            2 * plain + 1,
            cold,
            again,
            inTime ? "met" : "MISSED");
        met &= inTime;
      }
    }
    Path few = generate(FEW);
    Path many = generate(MANY);
    double small = median(() -> check(few));
    double large = median(() -> check(many));
    boolean linear = large / small <= (double) MANY / FEW;
    System.out.printf(
        Locale.ROOT,
        "%,d components take %.2f s, and %,d take %.2f s: %s%n",
        FEW,
        small,
        MANY,
        large,
        linear ? "met" : "MISSED");
    return met && linear;
  }

  private double median(Callable<?> work) throws Exception {
    double[] seconds = new double[runs];
    for (int i = 0; i < runs; i++) {
      long start = System.nanoTime();
      work.call();
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[runs / 2];
  }

  private static List<Path> files(Path project) throws IOException {
    try (Stream<Path> files = Files.walk(project.toRealPath())) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private static Void pdftotext(Path project) throws IOException, InterruptedException {
    for (Path file : files(project)) {
      if (file.toString().matches("(?i).*\\.pdf")) {
        quietly("pdftotext", file.toString(), "-");
      }
    }
    return null;
  }

  private Void check(Path project) throws IOException, InterruptedException {
    String data = scratch.resolve("data").toString();
    if (quietly(launcher, "--data", data, "check", "project", project.toString()) == 2) {
      throw new IllegalStateException(project + " gave no report, so its time means nothing");
    }
    return null;
  }

  private static int quietly(String... command) throws IOException, InterruptedException {
    return new ProcessBuilder(command)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
  }

  /** As a browser sends a folder. */
  private static byte[] form(Path project) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (Path file : files(project)) {
      body.write(
          "--%s\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n"
              .formatted(BOUNDARY, project.toRealPath().getParent().relativize(file))
              .getBytes(StandardCharsets.UTF_8));
      Files.copy(file, body);
      body.write("\r\n".getBytes(StandardCharsets.UTF_8));
    }
    body.write(("--" + BOUNDARY + "--\r\n").getBytes(StandardCharsets.UTF_8));
    return body.toByteArray();
  }

  private static Void send(URI api, byte[] form) throws IOException, InterruptedException {
    HttpResponse<String> answer =
        HttpClient.newHttpClient()
            .send(
                HttpRequest.newBuilder(api)
                    .header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                    .POST(HttpRequest.BodyPublishers.ofByteArray(form))
                    .build(),
                HttpResponse.BodyHandlers.ofString());
    if (answer.statusCode() != 201) {
      throw new IllegalStateException(answer.body());
    }
    return null;
  }

  /** Cells of a regulator, a sensor and two capacitors, each with a rail of its own. */
  private Path generate(int components) throws IOException {
    Path project = Files.createDirectories(scratch.resolve(components + "/datasheets")).getParent();
    for (String sheet : List.of("datasheets/regulator.txt", "datasheets/sensor.txt")) {
      Files.copy(Path.of("docs/examples/night-light", sheet), project.resolve(sheet));
    }
    StringBuilder board = new StringBuilder("(kicad_pcb (version 20260206)\n");
    StringBuilder bom = new StringBuilder("Designator,Qty,Value\n");
    board.append(BoardBenchmark.footprint("J1", "Input", "PinHeader_1x02", 0, 0, "+5V", "GND"));
    for (int i = 0; i < components; i++) {
      String rail = "V" + i / 4 + "_OUT";
      String[] part =
          switch (i % 4) {
            case 0 -> new String[] {"U", "EX2112-3.3", "SOT-23-5", "+5V", "GND", "+5V", "", rail};
            case 1 -> new String[] {"U", "EX7512", "SOT-23-5", "SCL", "GND", "", rail, "SDA"};
            case 2 -> new String[] {"C", "1uF", "C_0805", "+5V", "GND"};
            default -> new String[] {"C", "1uF", "C_0805", rail, "GND"};
          };
      String[] nets = Arrays.copyOfRange(part, 3, part.length);
      board.append(
          BoardBenchmark.footprint(part[0] + i, part[1], part[2], i % 100 * 6, i / 100 * 6, nets));
      bom.append(part[0] + i + ",1," + part[1] + "\n");
    }
    Files.writeString(project.resolve("cells.kicad_pcb"), board.append(")\n"));
    Files.writeString(project.resolve("bom.csv"), bom);
    return project;
  }
}
