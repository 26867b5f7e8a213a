package partproof.board.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.board.Boards;

class RailsTest {
  /** A USB socket on A, and capacitors on A and B. */
  private static Boards usb() {
    return decoupled(new Boards().add("J1", "", "USB_Micro-B", "1=A 2=DM 3=DP 5=GND"), "A", "B");
  }

  private static Boards decoupled(Boards board, String... nets) {
    for (String net : nets) {
      board.add("C1", "10uF", "C_0603", "1=" + net + " 2=GND");
    }
    return board;
  }

  private static Boards buck(String pads, String upper) {
    return usb()
        .knowing("EX62", "OTHER", "category=converter", "output.reference=0.792/0.8/0.808")
        .add("U1", "EX62", "SOT-23-6", pads)
        .add("L1", "4.7uH", "L_1210", "1=X 2=B")
        .add("R1", upper, "R_0402", "1=B 2=TAP")
        .add("R2", "10k", "R_0402", "1=TAP 2=GND");
  }

  private static String volts(Boards board, String net, String... options) {
    return board.check(options).circuit().rails().of(net).map(v -> v.label().text()).orElse(null);
  }

  @ParameterizedTest
  @CsvSource({
    "J2,,USB_C_Receptacle,A4=B A5=CC A1=GND,5 V",
    "X1,,USB-C-16P,VBUS1=B A5=CC GND=GND,5 V",
    "USB1,,HRO-TYPE-C-31-M-12,1=GND 2=B 11=B 12=GND,5 V",
    "J2,,10118194,1=B:VBUS 2=DM:D- 5=GND:GND,5 V",
    "J2,12V IN,TerminalBlock,1=B 2=GND,12 V",
    "U1,USB bridge,MLP-14,1=B:VCC 2=X 5=GND,",
    "USB1,,Filter,1=B 4=GND,",
    "U1,USBLC6-2,SOT-23-6,1=B 2=GND 5=GND,",
    "J2,Qwiic,JST04,1=GND 2=B 3=SDA 4=SCL,3.3 V",
    "BT1,CR2032,Holder,1=B 2=GND,2 to 3 V",
    "BT1,,BatteryHolder_3xAAA,1=B 2=GND,3 to 4.8 V",
    "J2,LiPo,JST_PH,1=B 2=GND,3 to 4.2 V",
    "J2,LiPo 2S,JST_PH,1=B 2=GND,",
    "BT1,Battery,Holder,1=B 2=GND,",
    "U1,MCP73831,SOT-23-5,2=GND 3=B:V_{BAT} 4=A:VDD,3 to 4.2 V",
    "U1,XIAO RP2040,Module,12=B:3V3 13=GND:GND,3.3 V",
    "U1,ESP32-WROOM,Module,2=B:3V3 1=GND:GND,"
  })
  void inlets(String reference, String value, String footprint, String pads, String volts) {
    assertThat(volts(usb().add(reference, value == null ? "" : value, footprint, pads), "B"))
        .isEqualTo(volts);
  }

  @ParameterizedTest
  @CsvSource({
    "F1,500mA,Fuse_1206,1=A 2=B,5 V",
    "L1,600R,L_0603,1=A 2=B,5 V",
    "R1,0.05,R_1206,1=A 2=B,5 V",
    "R1,10,R_0603,1=A 2=B,5 V",
    "R1,10k,R_0603,1=A 2=B,",
    "F1,500mA,Fuse_1206,dnp 1=A 2=B,",
    "JP1,Jumper,SolderJumper-3_Bridged12,1=A 2=B 3=C,5 V",
    "JP1,Jumper,SolderJumper-3_Bridged12,1=A 2=C 3=B,",
    "JP1,Jumper,SolderJumper-2_Open,1=A 2=B,",
    "MEAS,Jumper,SMT-JUMPER_2_NC_TRACE,1=A 2=B,5 V",
    "D1,SS14,D_SMA,1=B 2=A,4.55 to 4.8 V",
    "D1,1N4148W,SOD-123,K=B A=A,4.1 to 4.4 V",
    "D1,SS14,D_SMA,1=A 2=B,",
    "D1,D,D_SMA,1=B 2=A,",
    "D1,SS14,SMA,1=B 2=A,",
    "Q1,AO3401,SOT-23,1=GND 2=B 3=A,5 V",
    "U1,TPS22918,SOT-23-6,1=A:VIN 2=GND 3=EN:ON 6=B:VOUT,5 V",
    "SW1,Power,SW_SPDT,1=A 2=B,5 V",
    "SW1,Reset,SW_Push,1=A 2=B,"
  })
  void waysFromOneRailToAnother(
      String reference, String value, String footprint, String pads, String volts) {
    assertThat(volts(usb().add(reference, value, footprint, pads), "B")).isEqualTo(volts);
  }

  @ParameterizedTest
  @CsvSource({
    "AMS1117-3.3,3.3 V",
    "AMS1117-33,3.3 V",
    "LD1117S12TR,1.2 V",
    "TLV75518PDBVR,1.8 V",
    "XC6206P332MR,3.3 V",
    "MCP1700T-2502E/TT,2.5 V",
    "HT7333-A,3.3 V",
    "L7812CV,12 V",
    "L78L05,5 V",
    "NCP1117ST12T3G,12 V",
    "296-7812-1-ND,",
    "EX900-2.8,2.8 V",
    "TPS73101DBV,",
    "TLV755075PDQNR,",
    "AMS1117-ADJ,",
    "AMS1117 SOT-223,",
    "EX933,"
  })
  void aRegulatorsNumber(String number, String volts) {
    assertThat(volts(usb().add("U1", number, "SOT", "1=GND:GND 2=B:VOUT 3=A:VIN"), "B"))
        .isEqualTo(volts);
  }

  @Test
  void aRegulatorOutranksItsNetsNameAndAPersonOutranksBoth() {
    Boards board = new Boards().fed().add("U1", "TLV73312PDRV", "DFN-6", "1=+3V3 3=GND 4=EN 6=+5V");
    assertThat(volts(board, "+3V3")).isEqualTo("1.2 V");
    assertThat(volts(board, "+3V3", "rail +3V3=3")).isEqualTo("3 V");
  }

  @Test
  void aSheetAloneDoesNotOutrankAName() {
    Boards board =
        new Boards()
            .fed()
            .knowing("EX100", "OTHER", "category=regulator", "output.voltage=/1.8/")
            .add("U1", "EX100", "SOT", "1=GND:GND 2=+3V3:OUT 3=+5V:IN");
    assertThat(volts(board, "+3V3")).isEqualTo("3.3 V");
  }

  @Test
  void aDividerSetsAConverterWithItsTolerances() {
    Rails rails = buck("1=GND 2=X:SW 3=A:VIN 4=TAP:FB", "31.6k 1%").check().circuit().rails();
    Rail rail = rails.rail("B").orElseThrow();
    assertThat(rail.typ()).isEqualTo(3.33);
    assertThat(rail.min()).isCloseTo(0.792 * (1 + 3.16 * 0.99 / 1.01), within(1e-6));
    assertThat(rail.max()).isCloseTo(0.808 * (1 + 3.16 * 1.01 / 0.99), within(1e-6));
    assertThat(rails.of("X")).isEmpty();
  }

  @Test
  void withoutPinNamesTheEnablesDividerIsNotTakenForTheFeedback() {
    Boards board =
        buck("1=GND 2=X 3=A 4=TAP 5=E", "10k")
            .add("R3", "100k", "R_0402", "1=A 2=E")
            .add("R4", "30k", "R_0402", "1=E 2=GND");
    assertThat(volts(board, "B")).isEqualTo("1.6 V");
  }

  @Test
  void aTapThatADacPullsSetsNoVoltage() {
    Boards board =
        buck("1=GND 2=X:SW 3=A:VIN 4=TAP:FB", "10k")
            .add("R3", "47k", "R_0402", "1=TAP 2=DAC")
            .add("U2", "DAC", "SOT-23-6", "1=DAC 2=GND");
    assertThat(volts(board, "B")).isNull();
  }

  @Test
  void aBoostConvertersInductorAndDiodeAreNoFeed() {
    Boards board =
        usb()
            .add("L1", "22uH", "L_1210", "1=A 2=X")
            .add("D1", "SS34", "D_SMA", "1=B 2=X")
            .add("R1", "190k", "R_0402", "1=B 2=TAP")
            .add("R2", "10k", "R_0402", "1=TAP 2=GND");
    board.add("U1", "EX3608", "SOT-23-6", "1=X 2=GND 3=TAP 4=A 5=A");
    assertThat(volts(board, "B")).isNull();
    assertThat(volts(board, "B", "rail A=3")).isNull();
  }

  @Test
  void aRegulatorWithNoGroundPinHasItsReferenceAcrossTheUpperResistor() {
    Boards board =
        usb()
            .add("U1", "LM317", "TO-220", "1=TAP 2=B 3=A")
            .add("R1", "240", "R_0603", "1=B 2=TAP")
            .add("R2", "240", "R_0603", "1=TAP 2=MID")
            .add("R3", "120", "R_0603", "1=MID 2=GND");
    assertThat(volts(board, "B")).isEqualTo("3.13 V");
  }

  @Test
  void suppliesThatAreOredGiveTheWholeSpanIfAllAreKnown() {
    Boards board =
        usb().add("D1", "SS14", "D_SMA", "1=B 2=A").add("Q1", "AO3401", "SOT-23", "1=A 2=B 3=CELL");
    assertThat(volts(board.add("J2", "LiPo", "JST_PH", "1=CELL 2=GND"), "B"))
        .isEqualTo("3 to 4.8 V");
    board.add("D2", "SS14", "D_SMA", "1=B 2=JACK").add("J3", "", "BarrelJack", "1=JACK 2=GND");
    assertThat(volts(board, "B")).isNull();
  }

  @Test
  void aNameOutranksAUsbSocketAndAFeedThatItContradicts() {
    assertThat(volts(new Boards().add("J1", "", "USB_C", "A4=+3V3 A1=GND"), "+3V3"))
        .isEqualTo("3.3 V");
    assertThat(volts(usb().add("D1", "SS14", "D_SMA", "1=+12V 2=A"), "+12V")).isEqualTo("12 V");
  }

  @Test
  void vbusIsUnknownWhereAChipNegotiatesIt() {
    Boards board = new Boards().add("J1", "", "USB_C", "A4=VBUS A5=CC A1=GND");
    assertThat(volts(board.add("U1", "CH224K", "ESSOP-10", "7=CC 11=GND"), "VBUS")).isNull();
  }

  @Test
  void twoLinksThatAreOptionsDoNotJoinTheirRails() {
    Boards board =
        decoupled(new Boards().fed(), "B")
            .add("U1", "AMS1117-3.3", "SOT-223", "1=GND 2=+3V3 3=+5V")
            .add("R1", "0", "R_0603", "1=+3V3 2=B")
            .add("R2", "0", "R_0603", "1=+5V 2=B");
    assertThat(volts(board, "+5V")).isEqualTo("5 V");
    assertThat(volts(board, "+3V3")).isEqualTo("3.3 V");
    assertThat(volts(board, "B")).isNull();
  }

  @Test
  void withoutPinNamesABoostConverterIsNotTakenForABuck() {
    Boards board =
        decoupled(new Boards(), "+3V3", "+5V")
            .knowing("EX61", "OTHER", "category=converter", "output.reference=/0.5/")
            .add("U1", "EX61", "SOT-23-6", "1=TAP 3=+3V3 4=GND 5=X 6=+5V")
            .add("L1", "1uH", "L_1210", "1=+3V3 2=X")
            .add("R1", "94k", "R_0402", "1=+5V 2=TAP")
            .add("R2", "10k", "R_0402", "1=TAP 2=GND");
    assertThat(volts(board, "+5V")).isEqualTo("5.2 V");
    assertThat(volts(board, "+3V3")).isEqualTo("3.3 V");
  }

  @Test
  void withoutPinNamesARegulatorGivesOnTheSideAwayFromUsb() {
    assertThat(volts(usb().add("U1", "XC6206P332MR", "SOT-23", "1=GND 2=B 3=A"), "B"))
        .isEqualTo("3.3 V");
  }

  @Test
  void aNegativeRailKeepsItsSign() {
    Boards board = new Boards().add("U1", "EX79-5.0", "SOT-223", "1=GND:GND 2=-12V:IN 3=-5V:OUT");
    assertThat(board.check().circuit().rails().supplies()).isEmpty();
    assertThat(volts(board, "-5V")).isEqualTo("-5 V");
  }

  @Test
  void aZenerBehindAResistorIsNoFilter() {
    Boards board =
        usb().add("R1", "22", "R_1206", "1=A 2=B").add("D1", "3V3", "D_SOD-123", "1=B 2=GND");
    assertThat(volts(board, "B")).isNull();
  }

  @Test
  void aDividersTapIsNotTheRailThatItIsNamedAfter() {
    Boards board =
        decoupled(new Boards().fed(), "5V_ADC")
            .add("R1", "10k", "R_0402", "1=+5V 2=5V_ADC")
            .add("R2", "10k", "R_0402", "1=5V_ADC 2=GND");
    assertThat(volts(board, "5V_ADC")).isNull();
  }

  @Property(tries = 20, seed = "18")
  void aRingOfDiodesGivesNoVoltage(@ForAll @IntRange(min = 2, max = 60) int count) {
    Boards board = new Boards();
    for (int i = 0; i < count; i++) {
      decoupled(board, "N" + i).add("D" + i, "SS14", "D_SMA", "1=N" + (i + 1) % count + " 2=N" + i);
    }
    assertThat(volts(board, "N0")).isNull();
  }
}
