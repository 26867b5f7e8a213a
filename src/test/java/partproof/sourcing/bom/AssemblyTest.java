package partproof.sourcing.bom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Bounds;
import partproof.part.Credit;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.part.TestParts;
import partproof.reflow.Alloy;
import partproof.reflow.Mounting;
import partproof.report.AssemblyList;
import partproof.report.AssemblyList.Row;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;

class AssemblyTest {
  private static Assembly.Placed placed(
      String ref, String value, String footprint, String... sheet) {
    return placed(ref, value, footprint, null, sheet);
  }

  private static Assembly.Placed placed(
      String ref, String value, String footprint, Mounting byPads, String... sheet) {
    Part part = TestParts.part(value, "A", sheet);
    return new Assembly.Placed(
        ref,
        value,
        List.of(),
        footprint,
        byPads,
        sheet.length == 0 ? null : new Revisions(part, List.of()));
  }

  private static Report report(Assembly.Placed... board) {
    return Assembly.of(List.of(board)).report();
  }

  private static List<Row> rows(Assembly.Placed... board) {
    return AssemblyList.of(report(board)).orElseThrow().parts();
  }

  private static Stream<Finding> window(Report report) {
    return report.findings().stream().filter(each -> each.rule().equals("bom.reflow_window"));
  }

  @ParameterizedTest
  @CsvSource({
    "U1, EX1, Package_TO_SOT_SMD:SOT-23-5, 260, 235",
    "U1, EX1, SOIC-8_3.9x4.9mm_P1.27mm, 260, 235",
    "U1, EX1, LQFP-48_7x7mm_P0.5mm, 260, 220",
    "Q1, EX1, TO-263-2, 245, 220",
    "D1, EX1, D_SMC, 250, 220",
    "R1, 10k, R_0603_1608Metric, 260, 235",
    "R1, 1R, R_2512_6332Metric, 260, 235",
    "C1, 100n, C_0402_1005Metric, 260, 235",
    "C1, 47u, C_1210_3225Metric, 250, 220",
    "C1, 100u, CP_Elec_6.3x5.4, ,",
    "C1, 10u, CP_EIA-3216-18_Kemet-A, ,",
    "C1, 10n film, C_1206_3216Metric, ,",
    "D1, Red, LED_0603_1608Metric, ,",
    "D1, Red, 0603, ,",
    "D1, LED, SOT-23, ,",
    "J1, Antenna, SMA_EdgeMount, ,",
    "L1, 10u, L_0805_2012Metric, ,",
    "U1, EX1, Module_Castellated, ,",
    "U1, EX1, PQFP-100_14x20mm, ,"
  })
  void theStandardSpeaksOnlyForWhatItCovers(
      String ref, String value, String footprint, Double leadFree, Double tinLead) {
    Assembly assembly = Assembly.of(List.of(placed(ref, value, footprint)));
    assertThat(assembly.rows(Alloy.LEAD_FREE))
        .extracting(Row::peak, Row::peakFrom, Row::level, Row::floorLife)
        .containsExactly(tuple(leadFree, leadFree == null ? null : "J-STD-020", null, null));
    assertThat(assembly.rows(Alloy.TIN_LEAD).get(0).peak()).isEqualTo(tinLead);
  }

  @Test
  void aSheetOutranksTheStandardAndAnLedsSilenceStaysUnknown() {
    Report report =
        report(
            placed("U1", "OWN", "SOT-23", "category=logic", "reflow.peak=//250"),
            placed("U2", "SILENT", "", "category=regulator", "package.name=TO-263"),
            placed("D1", "LAMP", "SOT-23", "category=led"));
    assertThat(AssemblyList.of(report).orElseThrow().parts())
        .extracting(Row::name, Row::peak, Row::peakFrom)
        .containsExactly(
            tuple("LAMP", null, null),
            tuple("SILENT", 245.0, "J-STD-020"),
            tuple("OWN", 250.0, "sheet"));
    Finding peak = window(report).findFirst().orElseThrow();
    assertThat(List.of(peak.limit(), peak.refs(), peak.evidence().credit().origin()))
        .isEqualTo(List.of(Bounds.atMost(245), List.of("U2"), Credit.Origin.STANDARD));
    assertThat(window(report).filter(each -> each.verdict() != Verdict.PASS))
        .extracting(Finding::verdict, Finding::refs)
        .containsExactly(tuple(Verdict.UNKNOWN, List.of("D1")));
  }

  @Test
  void anElectrolyticWithoutASheetLeavesTheWindowUnknown() {
    Report report = report(placed("R1", "1k", "R_0603"), placed("C1", "100u", "CP_Elec_6.3x5.4"));
    assertThat(
            window(report)
                .filter(each -> each.verdict() != Verdict.PASS)
                .flatMap(each -> each.refs().stream()))
        .containsExactly("C1");
  }

  @Test
  void theStandardAloneNeverFailsABoard() {
    Report report =
        report(placed("Q1", "EX1", "TO-263-2"), placed("D1", "HOT", "", "reflow.peak=250//260"));
    assertThat(window(report).findFirst().orElseThrow().verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void leadsHolesAndFiducialsMeetNoOven() {
    Assembly.Placed[] board = {
      placed("R1", "1k", "R_0603"),
      placed("J1", "Conn", "PinHeader_1x02_P2.54mm_Vertical"),
      placed("J2", "Conn", "PinHeader_1x02_P2.54mm_Vertical_SMD"),
      placed("J3", "Conn", "PinHeader_1x03_Odd", Mounting.REFLOWED),
      placed("U1", "COOL", "Own", Mounting.THROUGH_HOLE, "category=logic", "reflow.peak=//200"),
      placed("D1", "REVERSED", "Own", Mounting.THROUGH_HOLE, "category=pixel", "reflow.peak=//240"),
      placed("H1", "MountingHole", "MountingHole_3.2mm_M3"),
      placed("FID1", "", "Dot"),
      placed("TP1", "GND", "Pad")
    };
    assertThat(rows(board))
        .extracting(row -> row.refs().get(0) + " " + row.reflowed())
        .containsExactlyInAnyOrder(
            "R1 true", "J1 false", "J2 true", "J3 true", "U1 false", "D1 true");
    assertThat(window(report(board)).findFirst().orElseThrow().limit())
        .isEqualTo(Bounds.atMost(240));
    assertThat(report(board[1], board[6]).findings()).isEmpty();
  }

  @Test
  void listsLevelFloorLifeAndBakeWithTheShortestFirst() {
    List<Row> rows =
        rows(
            placed("U1", "DRY", "", "msl.level=1"),
            placed("U2", "DAMP", "", "msl.level=3", "package.height=/1.0/"),
            placed("U3", "OWN", "", "msl.level=5a", "bake.temp=/70/", "bake.time=12//"),
            placed("U4", "OWN", "", "msl.level=5a", "bake.temp=/70/", "bake.time=12//"));
    assertThat(rows)
        .extracting(Row::refs, Row::level, Row::floorLifeHours)
        .containsExactly(
            tuple(List.of("U3", "U4"), "5a", 24.0),
            tuple(List.of("U2"), "3", 168.0),
            tuple(List.of("U1"), "1", null));
    assertThat(rows.get(0).bake()).contains("12 h at 70 °C").doesNotContain("J-STD-033");
    assertThat(rows.get(1).bake()).contains("125 °C", "J-STD-033");
  }

  @ParameterizedTest
  @CsvSource({
    "L1, inductor, L_0805, WARN, WARN",
    "J1, connector, USB_C, WARN, UNKNOWN",
    "C1, capacitor, CP_Elec_5x5.4, UNKNOWN, UNKNOWN",
    "D1, led, LED_0603, UNKNOWN, UNKNOWN",
    "U1, logic, SOT-23, UNKNOWN, PASS"
  })
  void aSilentSheetIsAskedAboutOnlyWhereAnAnswerIsLikelyToMatter(
      String ref, String category, String footprint, Verdict moisture, Verdict peak) {
    Report report = report(placed(ref, "EX1", footprint, "category=" + category));
    assertThat(Stream.of("bom.moisture", "bom.reflow_window"))
        .map(
            rule ->
                report.findings().stream()
                    .filter(each -> each.rule().equals(rule))
                    .map(Finding::verdict)
                    .reduce(Verdict::worse)
                    .orElseThrow())
        .containsExactly(moisture, peak);
  }

  @Test
  void aQuestionAboutChipsListsNoPassives() {
    assertThat(
            report(placed("R1", "1k", "R_0603"), placed("U1", "EX1", "SOT-23"))
                .with(Verdict.UNKNOWN))
        .extracting(Finding::refs)
        .containsOnly(List.of("U1"));
  }

  @Test
  void bareCopperAndLeadedConnectorsNeedNoSheetButALeadedChipDoes() {
    Assembly assembly =
        Assembly.of(
            List.of(
                placed("GND", "Pad", "Own", Mounting.NO_PART),
                placed("J1", "EX1", "Own", Mounting.THROUGH_HOLE),
                placed("J2", "EX2", "Own", Mounting.REFLOWED),
                placed("U1", "EX3", "Own", Mounting.THROUGH_HOLE)));
    assertThat(assembly.needingNoSheet())
        .map(BomLine::label)
        .containsExactlyInAnyOrder("GND", "J1");
  }
}
