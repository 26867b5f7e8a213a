package partproof.board.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static partproof.board.rules.Parts.SOT_23;
import static partproof.board.rules.Parts.verdict;
import static partproof.board.rules.Parts.with;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.board.Boards;
import partproof.board.drawing.PinChart;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.part.TestParts;
import partproof.part.Variant;

class PinoutsTest {
  private static String seated(Boards board) {
    return new TreeMap<>(board.check().circuit().others().values().iterator().next().pins())
        .entrySet().stream()
            .map(
                each ->
                    each.getKey()
                        + "="
                        + (each.getValue().name().isEmpty() ? "tab" : each.getValue().name()))
            .collect(Collectors.joining(" "));
  }

  private static Boards npn() {
    return with("EX8050", "bjt", "SOT-23", "BASE EMITTER COLLECTOR", "transistor.polarity=NPN");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SOT-223  | GND VOUT VIN       | SOT223   | P$1=GND P$2=A P$3=B P$4=A     | P$1=GND P$2=VOUT P$3=VIN P$4=tab
          SOT-223  | GND VOUT VIN       | LDO      | GND=GND OUT=A IN=B            | GND=GND IN=VIN OUT=VOUT
          SOT-23-5 | VIN GND EN NC VOUT | SOT-23-6 | 1=A 2=GND 3=A 4= 5= 6=B       | ''
          TO-92    | GND VIN VOUT       | SOT-23   | 1=GND 2=A 3=B                 | ''
          DFN-4    | VOUT GND EN VIN    | X2SON-4  | 1=A 2=GND 3=B 4=B 5=GND       | 1=VOUT 2=GND 3=EN 4=VIN 5=tab
          custom   | VCC GND A B        | Module   | 1=GND 2=+5V 3=A 4=B           | ''
          custom   | VCC GND A B        | Module   | 1=GND:GND 2=+5V:VDD 3=A 4=B   | 1=GND 2=VCC
          """)
  void seatsPinsOnlyWhereTheFootprintIsNumberedAsThePackage(
      String packaged, String pins, String footprint, String pads, String expected) {
    assertThat(seated(with("EX1", "regulator", packaged, pins).add("U1", "EX1", footprint, pads)))
        .isEqualTo(expected);
  }

  @Test
  void ballsMeetPadsOfTheirName() {
    Boards board = with("EX1", "sensor", "DSBGA-4", "", "pin_name.A1=VCC", "pin_name.B2=GND");

    assertThat(seated(board.add("U1", "EX1", "BGA4", "A1=+5V A2=A B1=B B2=GND")))
        .isEqualTo("A1=VCC B2=GND");
  }

  @Test
  void aDiodesEndsComeFromNamesAndNeverFromNumbers() {
    assertThat(
            seated(
                with("EX1", "diode", "SOD-123", "A K")
                    .add("D1", "EX1", "D_SOD-123", "1=X:K 2=Y:A")))
        .isEqualTo("1=K 2=A");
    assertThat(
            seated(with("EX1", "diode", "SOD-123", "A K").add("D1", "EX1", "D_SOD-123", "1=X 2=Y")))
        .isEmpty();
    assertThat(seated(with("EX1", "diode", "SOD-123", "").add("D1", "EX1", "SOD123", "A=X C=Y")))
        .isEqualTo("A=A C=K");
  }

  @Property(seed = "18", tries = 40)
  void aSot23IsSeatedByItsPlacesHoweverItIsTurned(
      @ForAll @DoubleRange(max = 6.28) double turn, @ForAll boolean back) {
    double[][] at = {{-0.94, -0.95}, {-0.94, 0.95}, {0.94, 0}};
    String pads =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    "XYZ".charAt(i)
                        + "=N"
                        + i
                        + "@"
                        + (back ? -1 : 1) * (at[i][0] * Math.cos(turn) - at[i][1] * Math.sin(turn))
                        + ","
                        + (at[i][0] * Math.sin(turn) + at[i][1] * Math.cos(turn)))
            .collect(Collectors.joining(" "));

    assertThat(seated(npn().add("Q1", "EX8050", "SOT23", (back ? "back " : "") + pads)))
        .isEqualTo("X=BASE Y=EMITTER Z=COLLECTOR");
  }

  @ParameterizedTest
  @CsvSource({
    "1=N:B, 2=GND:E, 3=LOAD:C, pass",
    "1=GND:E, 2=N:B, 3=LOAD:C, fail",
    "2=N:B, 1=GND:E, 3=LOAD:C, pass",
    "B=N, E=GND, C=LOAD, pass",
    "E=GND, B=N, C=LOAD, fail",
    "1=GND, 2=N, 3=LOAD, fail",
    "1=N, 2=GND, 3=LOAD, silent",
    "1=N, 2=LOAD, 3=GND, warn",
    "1=IN, 2=N2, 3=LOAD, fail",
    "1=IN, 2=N2, 3=+5V, silent"
  })
  void aTransistorsLegsAreJudgedByNamesPlacesAndNets(
      String first, String second, String third, String expected) {
    Boards board =
        npn()
            .add("Q1", "EX8050", "SOT-23", SOT_23.formatted(first, second, third))
            .add("J2", "Conn", "PinHeader_1x02", "1=LOAD 2=DTR")
            .add("R1", "1k", "R_0603", "1=IN 2=N")
            .add("R2", "10k", "R_0603", "1=DTR 2=N2");

    assertThat(verdict(board, "pinout", "Q1")).isEqualTo(expected);
  }

  @Test
  void aSheetThatNumbersASot23ItsOwnWayOnlyWarns() {
    Boards board =
        with("EX1", "bjt", "SOT-23", "E B C")
            .add("Q1", "EX1", "SOT-23", SOT_23.formatted("1=N:B", "2=GND:E", "3=LOAD:C"));

    assertThat(verdict(board, "pinout", "Q1")).isEqualTo("warn");
  }

  @ParameterizedTest
  @CsvSource({
    "1=GND:VSS 2=+3V3:VO 3=+5V:VI, pass",
    "1=GND:GND 2=+5V:VIN 3=+3V3:VOUT, fail",
    "1=GND 2=+5V 3=+3V3, fail",
    "1=GND 2=+3V3 3=+5V 4=GND, fail",
    "1=GND 2=+3V3 3=+5V 4=+3V3, silent"
  })
  void aRegulatorsInputOutputAndTab(String pads, String expected) {
    Boards board =
        with("EX1", "regulator", "SOT-223", "GND VOUT VIN", "output.voltage=/3.3/")
            .add("U1", "EX1", "SOT-223", pads)
            .add("C1", "1u", "C_0603", "1=+3V3 2=GND");

    assertThat(verdict(board, "pinout", "U1")).isEqualTo(expected);
  }

  @Test
  void anOpenSensePinWarns() {
    Boards board =
        with("EX1", "regulator", "SOT-23-5", "VIN GND EN VFB VOUT", "output.voltage=/3.3/")
            .add("U1", "EX1", "SOT-23-5", "1=+5V 2=GND 3=+5V 4= 5=+3V3");

    assertThat(verdict(board, "pinout", "U1")).isEqualTo("warn");
  }

  @Test
  void otherWordsAndExchangedGatesAreNoFault() {
    Boards board =
        with("EX1", "logic", "SOT-23-6", "1A:input GND 2A:input 2Y:output VCC 1Y:output")
            .add("U1", "EX1", "SOT-23-6", "1=A:2A 2=GND:VSS 3=B:1A 4=C:1Y 5=+5V:V_{DD} 6=D:2Y");

    assertThat(verdict(board, "pinout", "U1")).isEqualTo("pass");
  }

  @ParameterizedTest
  @CsvSource({
    "SOIC-8, 4=GND 5=GND 6=GND 7=GND 8=+5V, pass",
    "SOIC-8, 4=GND 5=+5V 6=GND 7=GND 8=GND, fail",
    "SOIC-8, 4=+5V 5=GND 6=GND 7=GND 8=GND, fail",
    "SOIC-8, 4=-5V 5=GND 6=GND 7=GND 8=GND, silent",
    "SOIC-8, 4=+5V 5=GND 6=GND 7=GND 8=+12V, silent",
    "custom, 4=GND 5=+5V 6=GND 7=GND 8=GND, warn"
  })
  void aSupplyOnGroundOrAGroundOnASupply(String packaged, String pads, String expected) {
    Boards board =
        with("EX1", "sensor", packaged, "SDA SCL OS GND A2 VEE VBAT VCC")
            .add("U1", "EX1", "Lands", "1=A 2=B 3= " + pads);

    board.add("J2", "Conn", "PinHeader_1x02", "1=-5V 2=+12V");
    assertThat(verdict(board, "polarity", "U1")).isEqualTo(expected);
  }

  @Test
  void aRailAndAGroundThatBothMeetOtherPinsFail() {
    Boards board =
        with("EX1", "sensor", "SOIC-8", "SDA SCL OS GND A2 A1 A0 VCC")
            .add("U1", "EX1", "SOIC-8", "1=+5V 2=A 3=B 4=IN 5=GND 6= 7= 8=SDA");

    assertThat(verdict(board, "polarity", "U1")).isEqualTo("fail");
    assertThat(PinChart.allIn(board.check().circuit(), board.check().report().findings()))
        .singleElement()
        .satisfies(
            chart ->
                assertThat(chart.rows().get(7))
                    .extracting(PinChart.Row::net, PinChart.Row::name)
                    .containsExactly("SDA", "VCC"));
  }

  @Test
  void aLookAlikeRegulatorWithItsPinsInAnotherOrderFails() {
    Boards board =
        with("EX1", "regulator", "SOT-223", "ADJ VOUT VIN")
            .add("U1", "EX1", "SOT-223", "1=VIN 2=GND 3=+3V3");

    assertThat(verdict(board, "polarity", "U1")).isEqualTo("fail");
  }

  @Test
  void theUsualLegsStandInForThoseThatASheetLacks() {
    Boards board =
        with("EX1", "mosfet", "SOT-23", "")
            .add("Q1", "EX1", "SOT-23", SOT_23.formatted("1=LOAD:D", "2=IN:G", "3=GND:S"));

    assertThat(verdict(board, "pinout", "Q1")).isEqualTo("warn");
  }

  @Test
  void aDiodeThatShortsARailFails() {
    assertThat(
            verdict(
                with("EX1", "diode", "SMA", "").add("D1", "EX1", "D_SMA", "1=GND:K 2=+5V:A"),
                "polarity",
                "D1"))
        .isEqualTo("fail");
    assertThat(
            verdict(
                with("EX1", "diode", "SMA", "").add("D1", "EX1", "D_SMA", "1=+5V:K 2=GND:A"),
                "polarity",
                "D1"))
        .isEqualTo("silent");
  }

  private static Boards gate(String number, String footprint, double pitch, int mirror) {
    Part sheet = TestParts.part("EX1G32", "A", "mpn=EX1G32", "category=logic");
    List<Variant> variants =
        List.of(new Variant("EX1G32DBVR", "SOT-23-5"), new Variant("EX1G32DCKR", "SC-70-5"));
    List<Reading> names =
        variants.stream()
            .map(
                each ->
                    Reading.of(each.packageName(), new Evidence(Place.line(1), "test"))
                        .onlyFor(List.of(each.mpn())))
            .toList();
    List<Parameter> all = new ArrayList<>(sheet.whole().parameters());
    all.add(Parameter.extracted("package.name", names.get(0), names.subList(1, 2)));
    String pads =
        "1=A@%1$s,-%2$s 2=B@%1$s,0 3=GND@%1$s,%2$s 4=Y@%3$s,%2$s 5=+5V@%3$s,-%2$s"
            .formatted(-mirror, pitch, mirror);
    return new Boards()
        .knowing(
            new Part(
                number, "A", sheet.source(), new Datasheet(all, List.of(), List.of(), variants)))
        .add("U1", number, footprint, pads);
  }

  @ParameterizedTest
  @CsvSource({
    "EX1G32DBVR, SOT-23-5, 0.95, 1, pass",
    "EX1G32DBVR, SOT-353_SC-70-5, 0.65, 1, fail",
    "EX1G32DBVR, Gate, 0.65, 1, fail",
    "EX1G32DBVR, SC-70-5, 0.95, 1, pass",
    "EX1G32, SOT-353_SC-70-5, 0.65, 1, pass",
    "EX1G32DBVR, SOT-23-5, 0.95, -1, warn"
  })
  void theOrderedPackageAgainstTheLands(
      String number, String footprint, double pitch, int mirror, String expected) {
    assertThat(verdict(gate(number, footprint, pitch, mirror), "package", "U1"))
        .isEqualTo(expected);
  }
}
