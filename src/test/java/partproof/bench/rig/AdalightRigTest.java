package partproof.bench.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AdalightRigTest {
  private static final HexFormat HEX = HexFormat.of();

  private Path pty;
  private Process board;

  @BeforeEach
  void plugIn(@TempDir Path folder) throws InterruptedException {
    pty = folder.resolve("pty");
    try {
      board = new ProcessBuilder("socat", "PTY,raw,echo=0,link=" + pty, "STDIO").start();
    } catch (IOException e) {
      abort("socat is not installed, so the Adalight rig is not tested");
    }
    while (!Files.exists(pty)) {
      Thread.sleep(10);
    }
  }

  @AfterEach
  void unplug() {
    if (board != null) {
      board.destroy();
    }
  }

  private FrameRig open(String settings) throws IOException {
    board.getOutputStream().write(HEX.parseHex("4164610a"));
    board.getOutputStream().flush();
    return (FrameRig) Rigs.open("adalight:" + pty + settings, new Rigs.Strip("GRB", 1));
  }

  private String received(int bytes) throws IOException {
    return HEX.formatHex(board.getInputStream().readNBytes(bytes));
  }

  @Test
  void sendsRepeatsAndEndsDark() throws IOException {
    String red = "416461000055ff0000";
    try (FrameRig rig = open(",leds=1")) {
      assertThat(rig.knowsOrder()).isFalse();
      rig.show(HEX.parseHex("ff0000"), 3);
      assertThat(received(18)).isEqualTo(red + red);
    }
    String last = received(9);
    while (last.equals(red)) {
      last = received(9);
    }
    assertThat(last).isEqualTo("416461000055000000");
  }

  @Test
  void undoesAStatedOrderAndPadsTheFrame() throws IOException {
    try (FrameRig rig = open(",order=brg")) {
      assertThat(rig.knowsOrder()).isTrue();
      rig.show(HEX.parseHex("010203"), 3);
      assertThat(received(906)).isEqualTo("416461012b7f020301" + "00".repeat(897));
      assertThatThrownBy(() -> rig.show(new byte[4], 4)).hasMessageContaining("24 bits");
    }
  }

  @Test
  void refusesAMisspeltSetting() {
    assertThatThrownBy(() -> open(",order=RRB")).hasMessageContaining("once each");
    assertThatThrownBy(() -> open(",speed=1")).hasMessageContaining("baud=");
  }
}
