package partproof.sourcing.bom;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Bounds;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.part.Revisions;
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
          "TORN",
          part("TORN", limit(TAL, Bounds.atMost(90), Bounds.atMost(40))));

  @Test
  void theLevelBeatsALongerTimeAndPassivesAreNamedOnce() {
    String bom = "D1,1,EX100\nD2,1,,C22\nR1-R3,3,10k\nC1,1,1uF";
    assertThat(check(bom, "bom.moisture"))
        .singleElement()
        .asString()
        .contains("PASS", "24 h: EX100, by level 5a", "R1-R3, C1");
    assertThat(check(bom, "bom.part"))
        .filteredOn(f -> !f.startsWith("PASS"))
        .singleElement()
        .asString()
        .startsWith("WARN");
    assertThat(check(bom, "bom.reflow_window"))
        .allMatch(f -> f.startsWith("PASS"))
        .anyMatch(f -> f.contains("EX200 allows ≤ 240 °C"));
  }

  @Test
  void aLibrarySymbolDoesNotStandInForAnotherPartsNumber() {
    Bom bom = BomReaderTest.read("Ref,Part,Value\nD1,EX100,ZZ300\nD2,EX100,LED\nD3,ZZ300,EX100");
    Lookup lookup = text -> text.equals("EX100") ? List.of(new Revisions(A, List.of())) : List.of();
    assertThat(Match.all(bom, lookup))
        .extracting(Match::state)
        .containsExactly(Match.State.DOUBTFUL, Match.State.MATCHED, Match.State.MATCHED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "D1,1,EX100,C22 | bom.part | UNKNOWN The value \"EX100\" names EX100, but the order code",
        "D1,1,ZZ300,C22 | bom.part | UNKNOWN The order code",
        "D1,1,EX100,,ZZ300 | bom.part | UNKNOWN The value",
        "D1,1,LED,C22 | bom.part | PASS",
        "L1,1,WS9999 | bom.part | UNKNOWN",
        "D1,1,EX100/U1,1,MCU | bom.moisture | UNKNOWN Not covered, for want of a matched part: U1",
        "R1,1,10k | bom.reflow_window | UNKNOWN",
        "D1,1,EX100/D2,1,SHORT | bom.reflow_window | FAIL No profile suits both: EX100 needs ≥ 60 s, and SHORT",
        "D1,1,EX100/D2,1,TORN | bom.reflow_window | UNKNOWN By some readings",
        "D1,1,EX100,,,LED_1.6x1.5mm | bom.package | WARN",
        "D1-3,2,EX100 | bom.quantity | FAIL",
        "D1-3,4,EX100 | bom.quantity | WARN",
        "D1,1,EX200/,,,,EX100 | bom.quantity | UNKNOWN \"EX100\" has neither",
        "D1,some,EX100 | bom.quantity | UNKNOWN",
        "R1,1,1k/R1,1,2k | bom.quantity | WARN Listed more than once: line 2 and line 3"
      })
  void judges(String rows, String rule, String expected) {
    assertThat(check(rows.replace('/', '\n'), rule)).anyMatch(f -> f.startsWith(expected));
  }

  @Test
  void warnsOfAMarkThatItDoesNotKnow() {
    Bom bom = BomReaderTest.read("Ref,Value,DNP\nD1,EX100,ask Li");
    assertThat(bom.lines()).allMatch(BomLine::fitted);
    assertThat(new BomCheck(bom, text -> List.of(), List.of()).report().findings())
        .anyMatch(f -> f.rule().equals("bom.skipped") && f.message().text().contains("ask Li"));
  }

  @Test
  void reportsAnOrderCodeThatMeansTwoParts() {
    Lookup lookup =
        text ->
            Stream.of(A, B)
                .filter(part -> text.equals("C777") || text.equals(part.mpn()))
                .map(part -> new Revisions(part, List.of()))
                .toList();
    Bom bom = BomReaderTest.read("Ref,MPN,LCSC\nD1,,C777\nD2,EX100,C777");
    BomCheck check = new BomCheck(bom, lookup, List.of());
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
        .singleElement()
        .asString()
        .contains("72 h");
  }

  private static List<String> check(String rows, String rule) {
    Lookup lookup =
        text -> Stream.ofNullable(NAMES.get(text)).map(p -> new Revisions(p, List.of())).toList();
    Bom bom = BomReaderTest.read("Ref,Qty,Value,LCSC,MPN,Footprint\n" + rows);
    return new BomCheck(bom, lookup, List.of())
        .report().findings().stream()
            .filter(finding -> finding.rule().equals(rule))
            .map(finding -> finding.verdict() + " " + finding.message().text())
            .toList();
  }

  private static Parameter limit(String key, Bounds preferred, Bounds... others) {
    return Parameter.extracted(
        key, Reading.of(preferred, LINE), Stream.of(others).map(b -> Reading.of(b, LINE)).toList());
  }

  private static Part part(String mpn, Parameter... parameters) {
    return Samples.part(mpn, "1", new Datasheet(List.of(parameters), List.of(), List.of()));
  }
}
