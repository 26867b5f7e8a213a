package partproof.pixel.bench.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AdalightRigTest {
  private static final HexFormat HEX = HexFormat.of();

  private PseudoTerminal board;

  @AfterEach
  void unplug() {
    if (board != null) {
      board.close();
    }
  }

  private FrameRig open(String settings) throws IOException {
    if (board == null) {
      board = PseudoTerminal.reading();
    }
    return (FrameRig) Rigs.open("adalight:" + board.path() + settings, new Rigs.Strip("GRB", 1));
  }

  private String received(int bytes) throws IOException {
    return HEX.formatHex(board.received().readNBytes(bytes));
  }

  @Test
  void aPortThatStopsTakingBytesIsAnErrorAndCanBeOpenedAgain() throws IOException {
    board = PseudoTerminal.deaf();
    try (FrameRig rig = open(",leds=65536")) {
      assertThatThrownBy(() -> rig.show(new byte[3], 3))
          .isInstanceOf(RigException.class)
          .hasMessageContaining("stopped taking bytes");
    }
    try (FrameRig rig = open(",leds=1")) {
      assertThat(rig.capacity()).isOne();
    }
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
  void refusesAMisspeltSetting() throws IOException {
    board = PseudoTerminal.reading();
    assertThatThrownBy(() -> open(",order=RRB")).hasMessageContaining("once each");
    assertThatThrownBy(() -> open(",speed=1")).hasMessageContaining("baud=");
  }
}
