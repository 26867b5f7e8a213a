package partproof.sourcing.bom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.app.sourcing.SubstituteRules;
import partproof.json.Json;
import partproof.part.Bounds;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.part.Revisions;
import partproof.report.Finding;
import partproof.report.Questions;
import partproof.report.Verdict;
import partproof.sourcing.compare.Substitution;
import partproof.store.Samples;

class BomCheckTest {
  private static final Evidence LINE = new Evidence(Place.line(1), "printed");
  private static final String TAL = "reflow.time_above_liquidus";
  private static final Part A =
      part(
          "EX100",
          limit("msl.floor_life", Bounds.atMost(168)),
          Parameter.extracted("msl.level", Reading.of("5a", LINE), List.of()),
          limit("reflow.peak", Bounds.atMost(260)),
          limit(TAL, Bounds.between(60, 150)),
          limit("package.length", Bounds.typical(5)));
  private static final Part B =
      part(
          "EX200",
          limit("msl.floor_life", Bounds.atMost(72)),
          limit("reflow.peak", Bounds.atMost(240)),
          limit(TAL, Bounds.atMost(60)));
  private static final Map<String, Part> NAMES =
      Map.of(
          "EX100",
          A,
          "EX200",
          B,
          "C22",
          B,
          "SHORT",
          part("SHORT", limit(TAL, Bounds.atMost(59))),
          "PIX50",
          part(
              "PIX50",
              said("category", "pixel"),
              limit("package.length", Bounds.typical(5.4)),
              limit("package.width", Bounds.typical(5))),
          "LDO5",
          part("LDO5", said("package.name", "SOT-23-5")),
          "MODULE",
          part("MODULE", limit("reflow.time_at_peak", Bounds.between(30, 70))),
          "TENDER",
          part("TENDER", limit("reflow.time_at_peak", Bounds.atMost(10))),
          "TORN",
          part("TORN", limit(TAL, Bounds.atMost(90), Bounds.atMost(40))));

  private static final Lookup CATALOGUE =
      new Lookup() {
        @Override
        public List<Revisions> find(String text) {
          return (text.equals("C777") ? Stream.of(A, B) : Stream.ofNullable(NAMES.get(text)))
              .map(part -> new Revisions(part, List.of()))
              .toList();
        }

        @Override
        public List<String> similar(String text) {
          return List.of();
        }

        @Override
        public Substitution compare(Part original, Part substitute) {
          return SubstituteRules.judge(original, substitute);
        }
      };

  @Test
  void theLevelBeatsALongerTimeAndPassivesAreNamedOnce() {
    String bom = "D1,1,EX100\nD2,1,,C22\nR1-R3,3,10k\nC1,1,1uF";
    assertThat(check(bom, "bom.moisture"))
        .extracting(Finding::verdict, Finding::found, Finding::refs)
        .containsExactly(tuple(Verdict.PASS, 24.0, List.of("D1")));
    assertThat(check(bom, "bom.moisture").get(0).message().keys())
        .contains(
            "sourcing.bom:moisture_rule.shortest_by_level",
            "sourcing.bom:matches.passives_not_covered");
    assertThat(check(bom, "bom.part"))
        .filteredOn(f -> f.verdict() != Verdict.PASS)
        .extracting(Finding::verdict, Finding::refs)
        .containsExactly(tuple(Verdict.WARN, List.of("R1", "R2", "R3", "C1")));
    assertThat(check(bom, "bom.reflow_window"))
        .allMatch(f -> f.verdict() == Verdict.PASS)
        .extracting(Finding::limit, Finding::refs)
        .contains(tuple(Bounds.atMost(240), List.of("D2")));
  }

  @Test
  void theTimeNearThePeakThatOnePartAdvisesYieldsToWhatAnotherBears() {
    assertThat(check("U1,1,MODULE\nD1,1,TENDER", "bom.reflow_window"))
        .extracting(Finding::verdict, Finding::limit)
        .contains(tuple(Verdict.PASS, Bounds.atMost(10)))
        .noneMatch(each -> each.toList().contains(Verdict.FAIL));
  }

  @Test
  void aLibrarySymbolDoesNotStandInForAnotherPartsNumber() {
    Bom bom = BomReaderTest.read("Ref,Part,Value\nD1,EX100,ZZ300\nD2,EX100,LED\nD3,ZZ300,EX100");

    assertThat(Match.all(bom, CATALOGUE))
        .extracting(Match::state)
        .containsExactly(Match.State.DOUBTFUL, Match.State.MATCHED, Match.State.MATCHED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "D1,1,EX100,C22 | part | UNKNOWN | match.but | D1 | part number",
        "D1,1,ZZ300,C22 | part | UNKNOWN | match.contradicted | D1 | ZZ300",
        "D1,1,EX100,,ZZ300 | part | UNKNOWN | match.contradicted | D1 | ZZ300",
        "D1,1,LED,C22 | part | PASS | match.names | D1 |",
        "L1,1,WS9999 | part | UNKNOWN | match.not_in_catalogue | L1 | WS9999",
        "D1,1,EX100/U1,1,MCU | moisture | UNKNOWN | matches.not_covered | U1 | MCU",
        "R1,1,10k | reflow_window | UNKNOWN | matches.not_covered | R1 | 10k",
        "D1,1,EX100/D2,1,SHORT | reflow_window | FAIL | window_rule.needs_and_allows | D1 D2 |",
        "D1,1,EX100/D2,1,TORN | reflow_window | UNKNOWN | window_rule.some_readings | D1 D2 | "
            + TAL,
        "D1,1,EX100,,,LED_1.6x1.5mm | package | WARN | package_rule.other_size | D1 |",
        "D1-3,2,EX100 | quantity | FAIL | quantity_rule.miscounted | D1 D2 D3 |",
        "D1-3,4,EX100 | quantity | WARN | quantity_rule.miscounted | D1 D2 D3 |",
        "D1,1,EX200/,,,,EX100 | quantity | UNKNOWN | quantity_rule.uncounted | '' | designators",
        "D1,some,EX100 | quantity | UNKNOWN | quantity_rule.no_count | D1 | quantity",
        "R1,1,1k/R1,1,2k | quantity | WARN | quantity_rule.repeated | R1 |"
      })
  void judges(String rows, String rule, Verdict verdict, String key, String refs, String missing) {
    assertThat(check(rows.replace('/', '\n'), "bom." + rule))
        .filteredOn(f -> f.message().keys().anyMatch(("sourcing.bom:" + key)::equals))
        .extracting(
            Finding::verdict,
            f -> String.join(" ", f.refs()),
            f -> f.missing() == null ? null : f.missing().name())
        .containsExactly(tuple(verdict, refs, missing));
  }

  @Test
  void whatItReadBindsBackToItsRecord() {
    Bom bom = BomReaderTest.read("Ref,Qty,Value,LCSC\nD1,1,EX200,C22\nD2,0,EX100");
    BomCheck check = new BomCheck(bom, CATALOGUE, List.of());
    assertThat(Json.bind(check.report().read(), BomRead.class)).isEqualTo(BomRead.of(check));
    assertThat(check.report().read().at("/items/1/match").asText()).isEqualTo("not fitted");
  }

  @Test
  void warnsOfAMarkThatItDoesNotKnow() {
    Bom bom = BomReaderTest.read("Ref,Value,DNP\nD1,EX100,ask Li");
    assertThat(bom.lines()).allMatch(BomLine::fitted);
    assertThat(new BomCheck(bom, CATALOGUE, List.of()).report().findings())
        .anyMatch(f -> f.rule().equals("bom.skipped") && f.message().text().contains("ask Li"));
  }

  @Test
  void reportsAnOrderCodeThatMeansTwoParts() {

    Bom bom = BomReaderTest.read("Ref,MPN,LCSC\nD1,,C777\nD2,EX100,C777");
    BomCheck check = new BomCheck(bom, CATALOGUE, List.of());
    assertThat(check.matches())
        .extracting(Match::state)
        .containsExactly(Match.State.CONFLICT, Match.State.MATCHED);
    assertThat(check.report().findings())
        .filteredOn(
            f ->
                f.message().text().contains("C777")
                    && f.message().text().contains("EX100 or EX200"))
        .extracting(f -> f.subject() + " " + f.verdict())
        .containsExactly("D1 UNKNOWN", "D2 WARN");
  }

  @Test
  void aPartThatIsNotFittedSetsNoLimit() {
    assertThat(check("D1,0,EX100\nD2,1,EX200", "bom.moisture"))
        .extracting(Finding::found)
        .containsExactly(72.0);
  }

  @Test
  void chipPassivesThatAreKnownAreToldApartFromATantalum() {
    String rows = "C1,1,,,CL10B104KB8NNNC,\nR1,1,4k7,,,R_0603\nC2,1,,,TAJB107K006RNJ,\nR2,1,R,,,";

    assertThat(check(rows, "bom.part"))
        .extracting(finding -> finding.verdict() + " " + finding.refs())
        .containsExactly("WARN [C1, R1]", "WARN [C2, R2]");
  }

  @Test
  void aHoleAFiducialOrALogoNeedsNoDatasheet() {
    String rows = "H1,1,MountingHole,,,\nFID1,1,Fiducial,,,\nG1,1,LOGO,,,OSHW-Logo\nU1,1,EX999,,,";

    assertThat(check(rows, "bom.part")).flatMap(Finding::refs).containsExactly("U1");
  }

  @Test
  void aHeaderATestPointOrASolderJumperNeedsNoDatasheetButAModuleDoes() {
    String rows =
        """
        TP1,1,GND,,5001,
        J1,1,Controller,,,PinHeader_1x03_P2.54mm_Vertical
        J2,1,Conn_01x05,,,
        MEAS1,1,JUMPER-SMT_2_NC,,,
        U1,1,EX999,,,PinHeader_1x06_P2.54mm_Vertical
        """;

    assertThat(check(rows, "bom.part")).flatMap(Finding::refs).containsExactly("U1");
  }

  @Test
  void matchedLinesShareOnePass() {
    assertThat(check("D1,1,EX100\nD2,1,EX200", "bom.part"))
        .extracting(Finding::verdict, Finding::refs)
        .containsExactly(tuple(Verdict.PASS, List.of("D1", "D2")));
  }

  @Test
  void aCellOfLabelledFieldsGoesByItsPart() {
    String rows = "U1,1,\"VALUE=MCU, PART=EX999-I/MV (Maker)\"\nD1,1,\"VALUE=EX100, PART=EX100\"";

    assertThat(check(rows, "bom.part"))
        .extracting(
            finding ->
                finding.refs() + " " + (finding.missing() == null ? "" : finding.missing().name()))
        .containsExactlyInAnyOrder("[D1] ", "[U1] EX999-I/MV");
  }

  @Test
  void holesMayShareADesignator() {
    assertThat(check("H1,1,MountingHole,,,\nH1,1,MountingHole,,,\nU1,1,EX100,,,", "bom.quantity"))
        .extracting(Finding::verdict)
        .containsExactly(Verdict.PASS);
  }

  @Test
  void theShortestFloorLifeNamesThePartsThatStateNone() {
    assertThat(check("U1,1,EX100,,,\nU2,1,LDO5,,,", "bom.moisture"))
        .filteredOn(finding -> finding.verdict() == Verdict.PASS)
        .singleElement()
        .satisfies(finding -> assertThat(finding.message().text()).contains("EX100", "LDO5"));
  }

  @Test
  void aBoardWithoutABomAsksForEachSheet() {
    List<Assembly.Placed> board =
        Stream.of("1", "2")
            .map(n -> new Assembly.Placed("U" + n, "EX90" + n, List.of(), "SOIC-8", null, null))
            .toList();

    assertThat(Questions.of(Assembly.of(board).report()))
        .singleElement()
        .satisfies(question -> assertThat(question.text().text()).contains("EX901", "EX902"));
  }

  @Test
  void aPassivesNumberIsHeldAgainstItsText() {
    String rows =
        """
        C1,1,0.1uF 16V,,CL10B104KB8NNNC,C_0603_1608Metric
        C2,1,10nF,,CL10B104KB8NNNC,
        C3,1,100nF 100V,,CL10B104KB8NNNC,
        C4,1,100nF,,CL10B104KB8NNNC,C0402
        R1,1,10k,,CL10B104KB8NNNC,
        R2,1,10k,,RC0603FR-0710KL,603
        C5,1,,,CL10B104KB8NNNC,SMD-2P
        L1,1,0R,,RC0603JR-070RL,
        """;

    assertThat(check(rows, "bom.value"))
        .flatExtracting(Finding::refs)
        .containsExactly("C2", "C3", "C4", "R1");
  }

  @Test
  void aFootprintOfAnotherWidthOrPackageWarns() {
    String rows =
        """
        D1,1,PIX50,,,LED_WS2812B-4020
        D2,1,PIX50,,,LED_WS2812B-5050
        U1,1,LDO5,,,Package_TO_SOT_SMD:SOT-25
        U2,1,LDO5,,,SOT-223-3_TabPin2
        """;

    assertThat(check(rows, "bom.package"))
        .flatExtracting(Finding::refs)
        .containsExactly("D1", "U2");
  }

  private static Parameter said(String key, String text) {
    return Parameter.extracted(key, Reading.of(text, LINE), List.of());
  }

  private static List<Finding> check(String rows, String rule) {
    Bom bom = BomReaderTest.read("Ref,Qty,Value,LCSC,MPN,Footprint\n" + rows);
    return new BomCheck(bom, CATALOGUE, List.of())
        .report().findings().stream().filter(finding -> finding.rule().equals(rule)).toList();
  }

  private static Parameter limit(String key, Bounds preferred, Bounds... others) {
    return Parameter.extracted(
        key, Reading.of(preferred, LINE), Stream.of(others).map(b -> Reading.of(b, LINE)).toList());
  }

  private static Part part(String mpn, Parameter... parameters) {
    return Samples.part(mpn, "1", new Datasheet(List.of(parameters), List.of(), List.of()));
  }
}
