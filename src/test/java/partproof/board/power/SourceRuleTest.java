package partproof.board.power;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.board.Boards;

class SourceRuleTest {
  private static Boards sensor(String pads) {
    return new Boards()
        .fed()
        .knowing("EX75", "VDD OTHER GND", "category=sensor")
        .knowing("EX32", "VDD OTHER GND VDD", "category=mcu", "pin_type.2=bidirectional")
        .add("U1", "EX75", "SOT-23", pads);
  }

  @ParameterizedTest
  @CsvSource({
    "U2,EX75,SOT-23,1=VCC 2=IN 3=GND,fail",
    "U2,Unknown,SOIC-8,8=VCC:VDD 4=GND:GND,fail",
    "U2,Unknown,SOIC-8,8=VCC 4=GND,pass",
    "U2,Unknown,Breakout,8=VCC:VDD 4=GND:GND,pass",
    "U2,Unknown,SOIC-8,8=VCC:VDD 4=GND:GND 1=+5V:VBUS,pass",
    "U2,EX32,QFN,1=+5V 2=VCC 3=GND,pass",
    "U2,EX32,QFN,1=+5V 2=IN 3=GND 4=VCC,pass",
    "U2,TLV75533,SOT-23-5,1=+5V:IN 2=GND:GND 5=VCC:OUT,pass",
    "F1,Fuse,Fuse_1206,1=+5V 2=VCC,pass",
    "J2,Power,Conn,dnp 1=VCC 2=GND,warn"
  })
  void whatCanGivePower(
      String reference, String value, String footprint, String pads, String verdict) {
    assertThat(sensor("1=VCC 2=IN 3=GND").add(reference, value, footprint, pads).says("power"))
        .startsWith(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "1=+5V 2=IN 3=GND,pass",
    "1=+5V 2=IN 3=AGND,fail",
    "1=:VDD 2=IN 3=GND,fail",
    "1=N1 2=IN 3=GND,warn"
  })
  void aSheetAloneOnlyWarns(String pads, String verdict) {
    assertThat(sensor(pads).says("power")).startsWith(verdict);
  }

  @Test
  void aRegulatorsInputIsNoSourceThoughItsPinsHaveNoNames() {
    Boards board =
        sensor("1=+12V 2=IN 3=GND").add("U2", "AMS1117-3.3", "SOT-223", "1=GND 2=+3V3 3=+12V");
    assertThat(board.says("power")).startsWith("fail");
  }

  @Test
  void aSupplyThatAChipMakesForItselfNeedsNoSource() {
    Boards board =
        sensor("1=+5V 2=IN 3=GND")
            .add("U2", "EX32", "QFN", "1=+5V 2=IN 3=GND 4=+1V2")
            .add("C1", "1uF", "C_0402", "1=+1V2 2=GND");
    assertThat(board.says("power")).startsWith("pass");
  }
}
