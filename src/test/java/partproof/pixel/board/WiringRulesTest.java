package partproof.pixel.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.board.Boards;
import partproof.report.Finding;
import partproof.report.Verdict;

class WiringRulesTest {
  private static Boards chain(String... links) {
    Boards board = new Boards().fed().knowing("WS2812B", "VDD DOUT GND DIN");
    for (int i = 0; i < links.length; i++) {
      String[] nets = links[i].split(">", -1);
      board.add("D" + (i + 1), "WS2812B", "LED", "1=+5V 2=" + nets[1] + " 3=GND 4=" + nets[0]);
    }
    return board;
  }

  private static String chains(Boards board) {
    return board.check().report().read().path("chains").toString();
  }

  @Test
  void aChainGoesOnThroughSeriesResistorsButNotPullUps() {
    Boards board =
        chain("IN>A", "B>C", "C>", "X>")
            .add("R1", "33", "R_0402", "1=A 2=B")
            .add("R2", "10k", "R_0402", "1=A 2=+5V")
            .add("R3", "10k", "R_0402", "1=X 2=+5V");
    assertThat(chains(board)).isEqualTo("[3,1]");
    assertThat(board.says("chain")).startsWith("fail: undriven");
  }

  @Test
  void findsJoinedOutputsLoopsAndBranches() {
    assertThat(chain("IN>A", "B>A").add("J2", "", "Conn", "1=B").says("chain"))
        .startsWith("fail: joined");
    assertThat(chain("A>B", "B>A").says("chain")).contains("fail", "loop");
    assertThat(chain("IN>A", "A>", "A>").says("chain")).contains("warn", "branch");
    assertThat(chain("X>A", "A>B").add("U1", "MCU", "QFN", "1=B 2=+5V 3=GND 4= 5=").says("chain"))
        .contains("fail", "backwards");
  }

  @ParameterizedTest
  @CsvSource({"LED_5V", "/leds/RGB_3V3", "WS2812_5V"})
  void aDataLineMayBeNamedAfterItsLevel(String net) {
    Boards board =
        chain(net + ">A", "A>").add("U1", "74AHCT1G125", "", "2=IN 3=GND 4=" + net + " 5=+5V");
    assertThat(board.says("chain")).startsWith("pass");
    assertThat(board.says("logic")).contains("driven_from U1 (74AHCT1G125) +5V");
  }

  @ParameterizedTest
  @CsvSource({"LED_5V", "N$1"})
  void aPullUpToThePixelsSupplyDrivesNothingWhateverItsName(String supply) {
    Boards board =
        chain()
            .add("J2", "", "Conn", "1=" + supply)
            .add("R1", "10k", "R_0402", "1=A 2=" + supply)
            .add("D1", "WS2812B", "LED", "1=" + supply + " 2= 3=GND 4=A");
    assertThat(board.says("chain")).startsWith("fail: undriven");
  }

  @Test
  void aPixelWithNeitherSupplyNorValueIsStillOne() {
    Boards board =
        chain()
            .add("D1", "", "LED_WS2812B", "1= 2=A 3= 4=IN")
            .add("D2", "", "LED_WS2812B", "1= 2= 3= 4=A");
    assertThat(chains(board)).isEqualTo("[2]");
    assertThat(board.says("power")).startsWith("fail");
  }

  @Test
  void connectorsNetsMayShowAChainToRunBackwards() {
    String ends = "1=DATA_IN 2=DATA_OUT";
    assertThat(chain("DATA_OUT>A", "A>DATA_IN").add("J2", "", "Conn", ends).says("chain"))
        .startsWith("warn");
    assertThat(chain("DATA_IN>A", "A>DATA_OUT").add("J2", "", "Conn", ends).says("chain"))
        .startsWith("pass");
  }

  @Test
  void aBufferThatNothingFeedsDrivesNothing() {
    Boards board = chain("A>").add("U1", "74AHCT1G125", "", "2=/leds/IN 3=GND 4=A 5=+5V");
    assertThat(board.says("chain")).startsWith("fail").contains("no_signal_reaches");
  }

  @Test
  void aControllerOnTheLastOutputIsSuspect() {
    Boards board = chain("IN>A").add("U1", "ATtiny85", "SOIC-8", "1=A 2= 3= 4=GND 8=+5V");
    assertThat(board.says("chain")).startsWith("warn").contains("ends_at_controller");
  }

  @Test
  void aResistorAcrossPixelsIsAnOptionAndNoLoop() {
    Boards board = chain("IN>A", "A>B", "B>").add("R1", "0", "R_0603", "1=IN 2=B");
    assertThat(chains(board)).isEqualTo("[3]");
    assertThat(board.says("chain")).startsWith("warn: bypass");
  }

  @ParameterizedTest
  @CsvSource({"C1,pass", "OPEN,fail: undriven"})
  void theClockMustReachEachPixel(String second, String said) {
    Boards board =
        chain()
            .add("J2", "", "Conn", "1=CLK")
            .add("D1", "APA102", "", "1=IN 2=CLK 3=GND 4=+5V 5=C1 6=A")
            .add("D2", "APA102", "", "1=A 2=" + second + " 3=GND 4=+5V 5= 6=");
    assertThat(board.says("chain")).startsWith(said);
  }

  @Test
  void sixPadsNumberedTheirOwnWayAreReadFromTheWiring() {
    Boards board =
        chain()
            .add("U1", "MCU", "QFN", "1=MOSI 2=SCK 3=GND 4=+5V 5=")
            .add("D1", "APA102", "", "1=MOSI 2=A 3=SCK 4=GND 5=+5V 6=B")
            .add("D2", "APA102", "", "1=A 2= 3=B 4=GND 5=+5V 6=");
    assertThat(chains(board)).isEqualTo("[2]");
    assertThat(board.says("chain")).contains("pass", "fed 2 pad U1 1");
    assertThat(board.says("polarity")).startsWith("pass");
  }

  @Test
  void whatOnlyBorrowsAPixelsNameIsNone() {
    Boards board =
        chain("IN>A")
            .add("J2", "Strip", "WS2812B_Pads", "1=+5V 2=A 3=GND 4=GND")
            .add("D8", "LED_ARGB", "LED_WS2812B", "1=+5V 2=R 3=G 4=B")
            .add("SW1", "SW_Push", "Choc_SK6812MINI-E", "1= 2= 3= 4= 5=COL 6=ROW")
            .add("U2", "TPS2814", "SOIC-8", "1=X 2=GND 3=Y 4=+5V");
    assertThat(chains(board)).isEqualTo("[1]");
  }

  @Test
  void aSourceThatIsFittedByHandOnlyWarns() {
    assertThat(chain("X>").add("U1", "ProMicro", "Module", "dnp 1=X 2=+5V 3=GND").says("chain"))
        .startsWith("warn");
    assertThat(chains(chain("IN>A").add("D9", "WS2812B", "LED", "dnp 1=+5V 2= 3=GND 4=A")))
        .isEqualTo("[1]");
  }

  @Test
  void findsAReversedSupplyByNameOrByNumber() {
    assertThat(
            chain()
                .add("D1", "RGB", "LED", "1=GND:VDD 2=:DOUT 3=+5V:VSS 4=IN:DIN")
                .says("polarity"))
        .startsWith("fail: reversed");
    assertThat(chain().add("D1", "WS2812B", "LED", "1=GND 2= 3=+5V 4=IN").says("polarity"))
        .startsWith("fail");
    assertThat(
            chain("IN>A", "A>B")
                .add("D3", "WS2812B", "LED", "1=GND 2= 3=+5V 4=B")
                .check()
                .report()
                .findings())
        .filteredOn(finding -> finding.rule().equals("board.polarity"))
        .extracting(Finding::subject, Finding::verdict)
        .containsExactly(tuple("D1, D2", Verdict.PASS), tuple("D3", Verdict.FAIL));
  }

  @Test
  void aWellNamedRailMayStillHaveNoSource() {
    Boards board =
        chain()
            .add("D1", "WS2812B", "LED", "1=VLED 2= 3=GND 4=IN")
            .add("ROW1", "100nF", "C_0402", "1=VLED 2=GND");
    assertThat(board.says("power")).startsWith("fail: no_source supply VLED");
    assertThat(board.add("F1", "1A", "Fuse_1206", "1=VLED 2=+5V").says("power")).startsWith("pass");
  }

  @Test
  void recognisesNamelessLedsByTheirWiring() {
    Boards board = new Boards().fed();
    for (int i = 1; i <= 3; i++) {
      board
          .add(
              "U" + i,
              "",
              "",
              "1=" + (i == 3 ? "" : "N" + i) + " 2=+5V 3=GND 4=" + (i == 1 ? "IN" : "N" + (i - 1)))
          .add("SW" + i, "", "", "1=K" + i + " 2=K" + i + " 3=GND 4=GND");
    }
    assertThat(chains(board)).isEqualTo("[3]");
    assertThat(board.says("chain")).startsWith("pass");
  }

  @ParameterizedTest
  @CsvSource({"GND,(D1-DOUT-PAD2),[1]", "NET-(U1-GND),D1-DOUT-PAD2),[1]", "GND,NET-(D1-BK),[]"})
  void automaticNetNamesGiveAwayALoneNamelessLed(String ground, String output, String chains) {
    Boards board =
        new Boards()
            .add("U1", "", "", "1=+5V 2=A 3=" + ground + " 4=B 5=C")
            .add("MK1", "", "", "1=+5V 2=NET-(MK1-DOUT) 3=C 4=" + ground)
            .add("D1", "", "", "1=+5V 2=" + output + " 3=" + ground + " 4=A");
    assertThat(chains(board)).isEqualTo(chains);
  }

  @ParameterizedTest
  @CsvSource({
    "WS2812B,LED,pass",
    "LED_WS2812B,x,pass",
    "WS2812B5050,x,pass",
    "C1234,LED_WS2812B_PLCC4_5.0x5.0mm_P3.2mm,pass",
    "WS2812B-4020,x,unknown",
    "XL-1615RGBC-WS2812B,x,unknown",
    "WS2812B_2020,LED_WS2812B,unknown"
  })
  void aNameThatOnlyResemblesAPartNamesNone(String value, String footprint, String verdict) {
    assertThat(chain().add("D1", value, footprint, "1=+5V 2= 3=GND 4=IN").says("part"))
        .startsWith(verdict);
  }

  @Property(tries = 30, seed = "7")
  void theOrderInTheFileDoesNotChangeAChain(
      @ForAll @IntRange(min = 1, max = 40) int length, @ForAll long seed) {
    List<String> links =
        IntStream.range(0, length)
            .mapToObj(i -> (i == 0 ? "IN" : "N" + i) + ">N" + (i + 1))
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(links, new Random(seed));
    assertThat(chains(chain(links.toArray(String[]::new)))).isEqualTo("[" + length + "]");
  }
}
