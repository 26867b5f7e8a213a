package partproof.pixel.board;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.board.Boards;

class PowerRuleTest {
  private static Boards led(String supply, String ground) {
    return new Boards()
        .fed()
        .add("D1", "RGB", "LED", "1=" + supply + ":VDD 2=:DOUT 3=" + ground + ":VSS 4=IN:DIN");
  }

  @ParameterizedTest
  @CsvSource({
    "R1,10m,R_1206,1=VLED 2=+5V,pass",
    "R1,10k,R_0402,1=VLED 2=+5V,fail",
    "R1,10k-0402,R_0402,1=VLED 2=+5V,fail",
    "R1,1Meg,R_0402,1=VLED 2=+5V,fail",
    "J2,Conn_01x04,SSD1306-0.91-OLED,1=SDA 2=SCL 3=VLED 4=GND,fail",
    "U1,ESP32 OLED,DevKit,1=SDA 2=SCL 3=VLED 4=GND,pass",
    "J2,Link,SolderJumper-2_Bridged,1=VLED 2=X,fail",
    "D2,1N5819,D_SOD-123,1=VLED:K 2=+5V:A,pass",
    "D2,1N5819,D_SOD-123,1=+5V:K 2=VLED:A,fail: blocked VLED D2",
    "J2,Power,C_1206,1=VLED 2=GND,pass",
    "U1,74AHCT1G125,SOT-23-5,2=A 3=GND 4=B 5=VLED,fail",
    "U1,AP2112,SOT-23-5,1=+5V 2=GND 5=VLED,pass",
    "SW1,Slide,SW_SPDT,1=VLED 2=+5V 3=,pass",
    "SW1,Key,SW_Cherry_MX,1=VLED 2=+5V,fail"
  })
  void waysToASupply(String reference, String value, String footprint, String pads, String said) {
    assertThat(led("VLED", "GND").add(reference, value, footprint, pads).says("power"))
        .startsWith(said);
  }

  @ParameterizedTest
  @CsvSource({
    "NT1,NetTie,NetTie-2_SMD,1=RETURN 2=GND,pass",
    "R1,0.01,R_1206,1=RETURN 2=GND,pass",
    "R1,10k,R_0402,1=RETURN 2=GND,fail",
    "S1,Key,Kailh_socket,1=RETURN 2=IN,fail"
  })
  void waysBackToGround(
      String reference, String value, String footprint, String pads, String said) {
    assertThat(led("+5V", "RETURN").add(reference, value, footprint, pads).says("power"))
        .startsWith(said);
  }

  @Test
  void aButtonToAControllerIsNoWayBackToGround() {
    Boards board = led("+5V", "GND2").add("U1", "RP2040", "QFN", "1=KEY 2=GND");
    assertThat(board.add("SW1", "SW_Push", "6mm", "1=GND2 2=KEY").says("power")).startsWith("fail");
    board.add("BT1", "Cell", "Holder", "1=+5V 2=MINUS").add("SW2", "", "Slide", "1=GND2 2=MINUS");
    assertThat(board.says("power")).startsWith("unknown");
  }

  @Test
  void aDriverChipTakesItsSupplyThroughKilohms() {
    Boards board =
        new Boards()
            .fed()
            .add("U1", "WS2811", "SOIC-8", "1=R 2=G 3=B 4=GND:GND 5=:DOUT 6=IN:DIN 7= 8=V:VDD")
            .add("R1", "2.7k", "R_0603", "1=V 2=+5V");
    assertThat(board.says("power")).startsWith("pass");
  }

  @Test
  void aGroundedScrewIsASourceOnlyBesideOneForTheSupply() {
    Boards board = led("VLED", "GND2").add("H1", "", "MountingHole_Pad", "1=GND2");
    assertThat(board.add("J2", "", "Conn", "1=VLED").says("power"))
        .startsWith("fail: no_source ground");
    assertThat(board.add("H2", "", "MountingHole_Pad", "1=VLED").says("power")).startsWith("pass");
  }
}
