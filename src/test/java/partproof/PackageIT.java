package partproof;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts.FontName;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The package, unpacked elsewhere and run on a Java that has no compiler. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class PackageIT {
  @TempDir static Path root;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    String name = "partproof-" + System.getProperty("partproof.version");
    Path folder = Files.createDirectories(root.resolve("my programs"));
    home = folder.resolve(name);
    shell(
        "tar -xzf \"$1\" -C \"$2\"",
        Path.of("target", name + ".tar.gz").toAbsolutePath().toString(),
        folder.toString());
    shell("ln -s \"$1/bin/partproof\" partproof", home.toString());
  }

  @Test
  void checksAndPrintsWithOnlyARuntime() throws Exception {
    assertThat(shell("./partproof --version")).contains(System.getProperty("partproof.version"));
    assertThat(
            shell(
                "./partproof check msl \"$1/docs/examples/reel-log.csv\" --json --export r.pdf; head -c 5 r.pdf",
                home.toString()))
        .contains("exposure_h")
        .endsWith("%PDF-");
  }

  @Test
  void isSmallAndReadsAScreenshotWithoutLeavingFiles() throws Exception {
    assertThat(Files.size(Path.of("target", home.getFileName() + ".tar.gz")))
        .isLessThan(180_000_000);
    screenshot();
    assertThat(
            shell(
                "mkdir tmp; PARTPROOF_JAVA_OPTS+=' -Djava.io.tmpdir=tmp' ./partproof extract sheet.png --json; rmdir tmp"))
        .contains("msl.level", "\"picture\"");
  }

  @Test
  void saysWhenTheEngineDoesNotLoad() throws Exception {
    screenshot();
    assertThat(
            shell(
                "PARTPROOF_JAVA_OPTS+=' -Donnxruntime.native.path=absent' ./partproof extract sheet.png --json"))
        .contains("pictures were not read")
        .doesNotContain("\"key\":\"msl.level");
  }

  private static void screenshot() throws IOException {
    try (PDDocument pdf = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(300, 100));
      pdf.addPage(page);
      try (PDPageContentStream ink = new PDPageContentStream(pdf, page)) {
        ink.beginText();
        ink.setFont(new PDType1Font(FontName.HELVETICA), 12);
        ink.newLineAtOffset(20, 50);
        ink.showText("Moisture sensitivity level: MSL 3");
        ink.endText();
      }
      ImageIO.write(
          new PDFRenderer(pdf).renderImage(0, 2), "png", root.resolve("sheet.png").toFile());
    }
  }

  @Test
  void storesWithOnlyARuntime() throws Exception {
    assertThat(shell("./partproof alias WS2812B MY-LED >/dev/null && ./partproof show MY-LED"))
        .contains("WS2812B");
  }

  @Test
  void completesCommandsAndOptions() throws Exception {
    String complete =
        "source <(./partproof completion); COMP_WORDS=(partproof \"$@\"); COMP_CWORD=$#;"
            + " COMP_LINE=\"partproof $*\"; _complete_partproof 2>/dev/null; echo \"${COMPREPLY[@]}\"";
    assertThat(shell(complete, "check", "ref")).isEqualTo("reflow\n");
    assertThat(shell(complete, "check", "reflow", "--pass")).isEqualTo("--passes\n");
  }

  @Test
  void hasALauncherForWindows() throws IOException {
    assertThat(Files.readString(home.resolve("bin/partproof.cmd")))
        .startsWith("@echo off\r\n")
        .contains("partproof.jar");
  }

  private static String shell(String script, String... arguments) throws Exception {
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-c", script, "bash").directory(root.toFile());
    shell.command().addAll(List.of(arguments));
    shell.environment().keySet().removeIf(name -> name.matches("PARTPROOF_.*|XDG_.*"));
    shell.environment().put("HOME", root.toString());
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    shell
        .environment()
        .put(
            "PARTPROOF_JAVA_OPTS",
            "--limit-modules java.se,jdk.charsets,jdk.unsupported,jdk.xml.dom,jdk.zipfs");
    Process process = shell.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(script).isZero();
    return output;
  }
}
