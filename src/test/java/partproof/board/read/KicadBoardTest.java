package partproof.board.read;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.model.Side;

class KicadBoardTest {
  @Test
  void version5HasBareWordsAndRenamedLayers() {
    String text =
        """
        # written by a script (by hand
        (kicad_pcb (layers (0 Top signal) (31 Bottom signal) (44 Edge.Cuts user)) (net 1 /A{slash}B)
          (module LED:LED5050 (layer Bottom) (at 10 20 90)
            (fp_text reference D1) (fp_text value WS2812B)
            (pad 1 smd rect (at 2 1 90) (size 1.5 1) (layers Bottom B.Mask) (net 1))
            (pad 2 smd rect (at 0 0) (size 1.5 1) (layers Top))
            (pad 3 thru_hole circle (at 0 0 45) (size 2 2) (drill 1) (layers *.Cu))
            (pad "" smd rect (at 0 0) (size 1 1) (layers B.Paste))
            (pad "" np_thru_hole circle (at 5 5) (size 1 1) (drill 1) (layers *.Cu))))""";
    assertThat(Samples.pads(text))
        .containsExactly(
            "1 /A/B 11.0,18.0 1.0x1.5 BACK",
            "2  10.0,20.0 1.5x1.0 FRONT",
            "3  10.0,20.0 2.0x2.0 BOTH");
    assertThat(Samples.first(text))
        .extracting(Component::reference, Component::value, Component::footprint, Component::side)
        .containsExactly("D1", "WS2812B", "LED5050", Side.BACK);
  }

  @Test
  void version10NamesNetsWithoutNumbersAndNumbersPinNames() {
    String text =
        Samples.kicad(
            "(transform (translate 10 20) (rotate 90) (scale 1 1))",
            """
            (pad "3" smd rect (at 2 1 90) (size 1.5 1) (layers "F.Cu") (net "GND") (pinfunction "VSS_3"))
            (pad "1" smd rect (pinfunction "Pin_1"))""",
            "");
    assertThat(Samples.pads(text)).startsWith("3 GND 11.0,18.0 1.0x1.5 FRONT");
    assertThat(Samples.first(text).pads())
        .extracting(Pad::function)
        .containsExactly("VSS", "Pin_1");
  }

  @ParameterizedTest
  @CsvSource({
    "(attr smd dnp), false",
    "(property DNP x), false",
    "(property DNP no), true",
    "(attr smd exclude_from_bom), true"
  })
  void knowsWhatIsFitted(String mark, boolean fitted) {
    assertThat(Samples.first(Samples.kicad("", mark, "")).fitted()).isEqualTo(fitted);
  }

  @ParameterizedTest
  @CsvSource({
    "(fp_circle (center 0 0) (end 0.8 0) (layer Edge.Cuts)), '', true",
    "(fp_circle (center 0 0) (end 0.8 0) (layer F.SilkS)), '', false",
    "(pad ~ np_thru_hole circle (at 0 0) (size 1.5 1.5) (drill 1.5)), '', true",
    "(pad ~ np_thru_hole circle (at 4 0) (size 1.5 1.5) (drill 1.5)), '', false",
    "'', (gr_poly (pts (xy 9 19) (xy 11 19) (xy 11 21) (xy 9 21)) (layer Edge.Cuts)), true",
    "'', (gr_rect (start 7 18) (end 13 22) (layer Edge.Cuts)), false",
    "'', (gr_line (start 11 10) (end 11 30) (layer Edge.Cuts)), false"
  })
  void aWindowLiesBetweenThePads(String inside, String beside, boolean window) {
    assertThat(
            Samples.first(Samples.kicad("(at 10 20)", Samples.LED_PADS + inside, beside)).window())
        .isEqualTo(window);
  }
}
