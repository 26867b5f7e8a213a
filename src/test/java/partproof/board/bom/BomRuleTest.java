package partproof.board.bom;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.board.read.BoardFiles;
import partproof.input.InputFile;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.sourcing.bom.BomChoices;
import partproof.sourcing.bom.BomReader;

class BomRuleTest {
  private final List<String> footprints = new ArrayList<>();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C1 | 0.1uF | 100n,,, | PASS
          C1 | 104 | 100nF 50V,,CL10B104KB8NNNC, | PASS
          C1 | 15pF | 0.1uF,,, | WARN
          C1 | 10u/25V | 10uF,,CL10A106KP8NNNC, | WARN
          C1 | 100n | 100n,,CL10B103KB8NNNC, | WARN
          C1 | 100n | 100n,,RC0603FR-0710KL, | WARN
          C1 | C | 100n,,, | PASS
          R1 | 1.2M | 1.21M,,, | WARN
          R1 | 4k7 | 4700,,RC0603FR-074K7L, | PASS
          R1 | R15 | .25 Ohm,,, | WARN
          R15 | R15 | 10k,,, | PASS
          R1 | 10k | 10k,47KOHM1/10W1%(0603),RC0603FR-0710KL, | PASS
          R1 | RC0603FR-0710KL | ,,0603WAF1002T5E, | PASS
          L1 | 0R | 0R,,RC0603JR-070RL, | PASS
          L1 | 4u7 | 10uH,,, | WARN
          D1 | RED | Blue LED 0603,,, | WARN
          D1 | LED_GRN | 翠绿色,,, | PASS
          D1 | Red | 蓝色,,, | WARN
          D1 | Amber | Yellow LED,,, | PASS
          D1 | PWR | Blue,,, | PASS
          U1 | AP2112K-3.3 | AP2112K-3.3,AP2202-ADJ,, | WARN
          U1 | AP2112K-3.3 | AP2112K-3.3,MIC5205,AP2112K-3.3TRG1, | PASS
          U1 | AMS1117-3.3 | AMS1117-3.3,,AMS1117-5.0, | WARN
          U1 | AMS1117-3.3 | AMS1117-ADJ,,, | WARN
          U1 | AMS1117-33 | LDO,,LM1117MPX-3.3/NOPB, | PASS
          U1 | 74HCT125 | ,,SN74HC125DR, | WARN
          U1 | 74AHCT1G125 | ,,SN74AHCT1G125DBVR, | PASS
          U1 | STM32F103C8Tx | ,,STM32F103C8T6, | PASS
          U1 | STM32F103C8Tx | ,,STM32F103RBT6, | WARN
          U1 | TLV700xx | ,,TLV70033DDCR, | PASS
          U1 | MCP1700-3302E_SOT23 | ,,MCP1700T-3302E/TT, | PASS
          U1 | 74AHCT1G08DBV | 74LVC1G08,,, | WARN
          U1 | L7805 | L7812CV,,, | WARN
          U1 | 3V3 | 3.3V,,, | PASS
          U1 | 3.3V | 5V,,, | WARN
          Y1 | 12MHz | 16 MHz,,, | WARN
          Y1 | 12Mhz | 12.000MHZ,,, | PASS
          Y1 | 32,768Khz | 32768Hz,,, | PASS
          F1 | 500mA | 0.5A,,, | PASS
          F1 | 500mA | 2A,,, | WARN
          D1 | SS32 | ,,SS320, | WARN
          D1 | 1N5819 | ,,B5819W, | PASS
          Y1 | 32K768 | 32K768,CRYSTAL2012,ABS07-32.768KHZ, | PASS
          J1 | Conn_01x04 | ,,SM04B-SRSS-TB, | PASS
          """)
  void whatALineOrders(String reference, String value, String cells, Verdict verdict) {
    add(reference, value, "Plain", "");
    assertThat(check(reference + "," + cells))
        .extracting(Finding::verdict)
        .containsExactly(verdict);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C_0603_1608Metric | ,0603 | PASS
          C_0603_1608Metric | ,C0402 | WARN
          C_0603_1608Metric | CL05B104KO5NNNC,0603 | WARN
          SOT-23-6 | ,TSOT-26 | PASS
          SOT-223-3_TabPin2 | ,SOT-223-4 | PASS
          SOT-23-5 | ,SC-70-5 | WARN
          SOIC-8_3.9x4.9mm_P1.27mm | ,SOP-16 | WARN
          SOP65P490X110-8N | ,TSSOP-8 | PASS
          """)
  void packages(String footprint, String cells, Verdict verdict) {
    add("X1", "part", footprint, "");
    assertThat(check("X1,part,," + cells)).extracting(Finding::verdict).containsExactly(verdict);
  }

  @Test
  void designatorsOnOneSideWarnUnlessNothingIsBoughtForThem() {
    add("R1", "1k", "R_0603", "");
    add("R2", "1k", "R_0603", "");
    add("R3", "DNP", "R_0603", "");
    add("JP1", "Open", "SolderJumper-2", "");

    assertThat(check("R1,1k,,,\nR9,2k,,,\nR8,DNP,,,\nFID1,Mark,,,"))
        .filteredOn(finding -> finding.verdict() == Verdict.WARN)
        .extracting(Finding::refs)
        .containsExactly(List.of("R2"), List.of("R9"));
  }

  @Test
  void onlyAPartThatIsOrderedAgainstTheBoardsMarkWarns() {
    add("R1", "1k", "R_0603", "(attr smd dnp)");
    add("R2", "1k", "R_0603", "");
    add("R3", "1k-NC", "R_0603", "");

    assertThat(check("R1,1k,,,\nR2,DNP,,,\nR3,1k-NC,,,"))
        .filteredOn(finding -> finding.verdict() == Verdict.WARN)
        .flatExtracting(Finding::refs)
        .containsExactly("R1");
  }

  @Test
  void thePositionInEaglesPartlistIsNoValue() {
    add("R1", "4k7", "R0603", "");
    add("R2", "1k", "R0603", "");
    String partlist =
        """
        Partlist

        Part     Value          Package      Library        Position (mm)         Orientation

        R1       4k7            R0603        rcl            (12.7 5.08)           R0
        R2       2k             R0603        rcl            (22.86 5.08)          MR180
        """;

    assertThat(read(partlist))
        .extracting(finding -> finding.verdict() + " " + finding.refs())
        .containsExactly("PASS [R1]", "WARN [R2]");
  }

  @Test
  void twoOrderCodesWarn() {
    add("U1", "Buffer", "Plain", "(property \"LCSC\" \"C7484\")");
    assertThat(read("Ref,Value,LCSC\nU1,Buffer,C7485").get(0).verdict()).isEqualTo(Verdict.WARN);
    assertThat(read("Ref,Value,LCSC\nU1,Buffer,C7484").get(0).verdict()).isEqualTo(Verdict.PASS);
  }

  private void add(String reference, String value, String footprint, String more) {
    footprints.add(
        """
        (footprint "%s" (layer "F.Cu") (at 0 0) (property "Reference" "%s") (property "Value" "%s") %s
          (pad "1" smd rect (at 0 0) (size 1 1) (layers "F.Cu") (net 1 "A"))
          (pad "2" smd rect (at 2 0) (size 1 1) (layers "F.Cu") (net 2 "B")))
        """
            .formatted(footprint, reference, value, more));
  }

  private List<Finding> check(String rows) {
    return read("Ref,Value,Device,MPN,Package\n" + rows);
  }

  private List<Finding> read(String bom) {
    String board = "(kicad_pcb (version 20240108) " + String.join("", footprints) + ")";
    return BomRule.check(
        BoardFiles.read(file("a.kicad_pcb", board)),
        BomReader.read(file("bom.csv", bom), BomChoices.NONE));
  }

  private static InputFile file(String name, String text) {
    return InputFile.of(name, text.getBytes(StandardCharsets.UTF_8));
  }
}
