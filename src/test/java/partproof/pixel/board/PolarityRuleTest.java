package partproof.pixel.board;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.board.Boards;

class PolarityRuleTest {
  private static Boards led(String value, String pads) {
    return new Boards().fed().knowing("WS2812B", "VDD DOUT GND DIN").add("D1", value, "LED", pads);
  }

  @ParameterizedTest
  @CsvSource({
    "1=IN:DIN 2=+5V:VDD 3=:DOUT 4=GND:VSS,pass",
    "1=IN:DIN 2=GND:VSS 3=:DOUT 4=+5V:VDD,fail",
    "I=IN G=GND O= V=+5V,fail",
    "A=IN B=GND C= D=+5V,fail",
    "A=X B=GND C=Y D=+5V,fail",
    "A=X B=+5V C=Y D=GND,pass"
  })
  void aRowShowsAReversedSupplyWhateverItsPadsAreCalled(String pads, String said) {
    String row = "%s@0,0 %s@1,0 %s@2,0 %s@3,0".formatted((Object[]) pads.split(" ", -1));
    assertThat(led("WS2812B-4020", row).says("polarity")).startsWith(said);
  }

  @Test
  void aSymbolThatExchangesTheSupplyPinsFailsWhereTheGeometryAgrees() {
    Object[] pads = {"GND:VSS", ":DOUT", "+5V:VDD", "IN:DIN"};
    assertThat(led("WS2812B", Boards.CORNERS.formatted(pads)).says("polarity")).startsWith("fail");
    assertThat(led("WS2812B", "1=%s 2=%s 3=%s 4=%s".formatted(pads)).says("polarity"))
        .startsWith("unknown");
    String redrawn = "3=+5V:VDD@-2.45,-1.6 2=:DOUT@-2.45,1.6 1=GND:VSS@2.45,1.6 4=IN:DIN@2.45,-1.6";
    assertThat(led("WS2812B", redrawn).says("polarity")).startsWith("pass");
  }

  @ParameterizedTest
  @CsvSource({
    "1=N$1:5V 2=N$2:GND,pass",
    "1=N$2:5V 2=N$1:GND,fail: reversed_by_other_pins",
    "1=N$1 2=N$2,unknown"
  })
  void aModulesPinsTellUnnamedNetsApart(String pads, String said) {
    Boards board = led("WS2812B", "1=N$1:VDD 2=:DOUT 3=N$2:VSS 4=IN:DIN");
    assertThat(board.add("U1", "", "Module", pads).says("polarity")).startsWith(said);
  }

  @Test
  void aGuessAtTheDataPadsDoesNotPassIt() {
    Boards board =
        led("WS2812B", Boards.CORNERS.formatted("GND", "A", "+5V", "B"))
            .add("J2", "", "Conn", "1=A 2=B");
    assertThat(board.says("polarity")).startsWith("unknown");
  }

  @Test
  void withoutPinNamesABackwardChainMayBeAReversedSupply() {
    Boards board =
        led("WS2812B", Boards.CORNERS.formatted("+5V", "A", "GND", ""))
            .add("U1", "MCU", "QFN", "1=A 2=+5V 3=GND 4= 5=");
    assertThat(board.says("chain")).startsWith("fail").contains("backwards");
    assertThat(board.says("polarity")).startsWith("unknown");
  }
}
