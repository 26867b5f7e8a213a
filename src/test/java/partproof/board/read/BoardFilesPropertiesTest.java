package partproof.board.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.model.Point;
import partproof.input.BadInputException;

class BoardFilesPropertiesTest {
  private static final List<String> FILES =
      List.of(Samples.KICAD, Samples.NETLIST, Samples.EAGLE, Samples.EASYEDA, Samples.IPC);

  @Property(tries = 400, seed = "1")
  void aFileCutAnywhereIsRefusedWithItsLastLine(
      @ForAll @IntRange(max = 4) int kind, @ForAll @IntRange(max = 999) int share) {
    String whole = FILES.get(kind);
    // Before this, the kind of file is not yet known.
    int known = whole.indexOf("<drawing>") + 12;
    String cut = whole.substring(0, known + (whole.length() - known) * share / 1000);
    assertThatThrownBy(() -> Samples.read(cut))
        .isInstanceOf(BadInputException.class)
        .hasMessageMatching("board, line \\d+: the file is cut off.*");
  }

  @Property(tries = 600, seed = "2")
  void aDamagedFileIsReadOrRefusedInOneLine(
      @ForAll @IntRange(max = 4) int kind,
      @ForAll @IntRange(max = 999) int share,
      @ForAll @IntRange(min = 1, max = 12) int lost) {
    StringBuilder text = new StringBuilder(FILES.get(kind));
    int from = text.length() * share / 1000;
    try {
      assertThat(Samples.read(text.delete(from, from + lost).toString()).components()).isNotEmpty();
    } catch (BadInputException refused) {
      assertThat(refused.getMessage()).startsWith("board").doesNotContain("\n");
    }
  }

  @Property(tries = 100, seed = "3")
  void turningKeepsDistancesAndOnlyMirroringReversesTheWinding(
      @ForAll @IntRange(max = 359) int degrees) {
    List<Pad> kicad =
        Samples.first(Samples.kicad("(at 0 0 " + degrees + ")", Samples.LED_PADS, "")).pads();
    List<Pad> eagle = Samples.first(Samples.eagle("x='0' y='0' rot='R" + degrees + "'")).pads();
    Component back = Samples.first(Samples.eagle("x='0' y='0' rot='MR" + degrees + "'"));
    for (int i = 0; i < 4; i++) {
      assertThat(kicad.get(i).at().distance(eagle.get(i).at())).isLessThan(1e-9);
    }
    assertThat(kicad.get(0).at().distance(kicad.get(1).at())).isCloseTo(2, within(1e-9));
    assertThat(kicad.get(1).at().distance(kicad.get(2).at())).isCloseTo(4, within(1e-9));
    assertThat(winding(kicad)).isCloseTo(-8, within(1e-9));
    assertThat(winding(back.pads())).isCloseTo(8, within(1e-9));
    assertThat(back.window()).isTrue();
  }

  private static double winding(List<Pad> pads) {
    Point a = pads.get(0).at();
    Point b = pads.get(1).at();
    Point c = pads.get(2).at();
    return (b.x() - a.x()) * (c.y() - b.y()) - (b.y() - a.y()) * (c.x() - b.x());
  }
}
