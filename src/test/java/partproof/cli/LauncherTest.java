package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher script, with stand-ins for Maven and Java that say how they were called. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class LauncherTest {
  @TempDir Path root;
  private Path project;

  @BeforeEach
  void install() throws IOException {
    project = Files.createDirectories(root.resolve("my project"));
    script(project.resolve("partproof"), Files.readString(Path.of("partproof")));
    Path shared = Path.of("src/main/launcher/jvm.sh");
    Files.copy(
        shared, Files.createDirectories(project.resolve(shared.getParent())).resolve("jvm.sh"));
    Files.writeString(project.resolve("pom.xml"), "one");
    Files.createSymbolicLink(root.resolve("link"), Path.of("my project/partproof"));
    Path bin = Files.createDirectories(root.resolve("bin"));
    script(
        bin.resolve("mvn"),
        "#!/bin/sh\necho noise; echo built >>builds; sleep 0.5; touch target/partproof.jar\n");
    script(bin.resolve("java"), "#!/bin/sh\nfor last; do :; done; echo \"$last\"\n");
  }

  @Test
  void launchersStartedTogetherBuildOnceAndAgainAfterAChange() throws Exception {
    for (Process launcher : List.of(launch(), launch(), launch())) {
      assertThat(launcher.inputReader().lines()).containsExactly("two words");
    }
    assertThat(Files.readAllLines(project.resolve("builds"))).hasSize(1);
    Files.writeString(project.resolve("pom.xml"), "two");
    assertThat(launch().waitFor()).isZero();
    assertThat(Files.readAllLines(project.resolve("builds"))).hasSize(2);
  }

  @Test
  void theLockOfAKilledBuildIsBroken() throws Exception {
    Process ended = new ProcessBuilder("true").start();
    ended.waitFor();
    Files.createSymbolicLink(
        Files.createDirectories(project.resolve("target/launcher")).resolve("lock"),
        Path.of(String.valueOf(ended.pid())));
    assertThat(launch().waitFor()).isZero();
  }

  @Test
  void aFailedBuildExitsWithTwo() throws Exception {
    script(root.resolve("bin/mvn"), "#!/bin/sh\nexit 1\n");
    assertThat(launch().waitFor()).isEqualTo(2);
  }

  @Test
  void anOldJavaExitsWithTwo() throws Exception {
    script(root.resolve("bin/java"), "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2; exit 1\n");
    Process launcher = launch();
    assertThat(launcher.errorReader().lines()).anyMatch(line -> line.contains("too old"));
    assertThat(launcher.waitFor()).isEqualTo(2);
  }

  private Process launch() throws IOException {
    ProcessBuilder launcher =
        new ProcessBuilder(root.resolve("link").toString(), "two words").directory(root.toFile());
    launcher.environment().put("JAVA_HOME", root.toString());
    launcher.environment().put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
    return launcher.start();
  }

  private static void script(Path file, String text) throws IOException {
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }
}
