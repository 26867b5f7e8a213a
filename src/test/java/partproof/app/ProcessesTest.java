package partproof.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import partproof.cli.Main;
import partproof.part.Revisions;
import partproof.store.Samples;

/** Storage as separate processes meet it. */
@Timeout(180)
class ProcessesTest {
  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  /**
   * Stands for the server: holds the database, imports, and prints each number once it is stored.
   */
  static final class Holder {
    public static void main(String[] args) throws IOException {
      try (Partproof app = Partproof.in(Path.of(args[0]))) {
        app.openForServing();
        for (int i = 0; i < Integer.parseInt(args[1]); i++) {
          System.out.println(
              app.imports()
                  .add(Samples.record("HELD-" + i, "A", i), null, null, "bob")
                  .part()
                  .mpn());
        }
        System.in.readAllBytes();
      }
    }
  }

  @AfterEach
  void stop() throws InterruptedException {
    for (Process process : started) {
      process.destroyForcibly().waitFor();
    }
  }

  @Test
  void whatWasAcknowledgedSurvivesAKill() throws Exception {
    Process holder = start(Holder.class, folder.toString(), "1000000");
    List<String> acknowledged = holder.inputReader().lines().limit(40).toList();
    holder.destroyForcibly().waitFor();

    try (Partproof app = Partproof.in(folder)) {
      List<Revisions> stored = app.parts().list("HELD-", 0, 1_000_000).items();
      assertThat(acknowledged)
          .hasSize(40)
          .isSubsetOf(stored.stream().map(part -> part.chosen().mpn()).toList());
      assertThat(stored).allMatch(part -> part.chosen().parameter(Samples.RESET).isPresent());
      assertThat(app.parts().numbers().stream().filter(mpn -> mpn.startsWith("HELD-")))
          .hasSameSizeAs(stored);
    }
  }

  @Test
  void aCommandWorksWhileTheServerRunsAndOnlyLoopbackListens() throws Exception {
    Process holder = start(Holder.class, folder.toString(), "1");
    assertThat(holder.inputReader().readLine()).isEqualTo("HELD-0");

    assertThat(startImport("NEW-1").waitFor()).isZero();
    try (Partproof app = Partproof.in(folder)) {
      assertThat(app.parts().numbers()).contains("HELD-0", "NEW-1");
    }
    assertThat(holder.isAlive()).isTrue();
    assumeTrue(Files.exists(Path.of("/proc/net/tcp")), "listing sockets needs Linux");
    assertThat(listeningAddresses(holder))
        .isNotEmpty()
        .allMatch(hex -> hex.matches("(0{16}FFFF0000)?0100007F|0{24}01000000"));
  }

  @Test
  void commandsStartedTogetherOnANewFolderAllSucceed() throws Exception {
    for (Process command :
        List.of(startImport("NEW-1"), startImport("NEW-2"), startImport("NEW-3"))) {
      assertThat(command.waitFor()).isZero();
    }
    try (Partproof app = Partproof.in(folder)) {
      assertThat(app.parts().numbers()).contains("NEW-1", "NEW-2", "NEW-3");
    }
  }

  private Process startImport(String mpn) throws IOException {
    Path record = Files.write(folder.resolve(mpn + ".yaml"), Samples.record(mpn, "A", 1).bytes());
    return start(Main.class, "import", record.toString(), "--data", folder.toString());
  }

  private Process start(Class<?> main, String... args) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> line =
        new ArrayList<>(
            List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    line.addAll(List.of(args));
    Process process =
        new ProcessBuilder(line).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    started.add(process);
    return process;
  }

  /** From the kernel's tables, in their hex notation. */
  private static List<String> listeningAddresses(Process process) throws IOException {
    Path proc = Path.of("/proc", String.valueOf(process.pid()));
    Set<String> open = new HashSet<>();
    try (Stream<Path> descriptors = Files.list(proc.resolve("fd"))) {
      for (Path descriptor : descriptors.toList()) {
        try {
          open.add(Files.readSymbolicLink(descriptor).toString());
        } catch (NoSuchFileException closedMeanwhile) {
          // A listening socket stays open.
        }
      }
    }
    List<String> rows = new ArrayList<>();
    for (Path table : List.of(proc.resolve("net/tcp"), proc.resolve("net/tcp6"))) {
      rows.addAll(Files.exists(table) ? Files.readAllLines(table) : List.of());
    }
    return rows.stream()
        .map(row -> row.strip().split("\\s+"))
        .filter(row -> row[3].equals("0A") && open.contains("socket:[" + row[9] + "]"))
        .map(row -> row[1].substring(0, row[1].indexOf(':')))
        .toList();
  }
}
