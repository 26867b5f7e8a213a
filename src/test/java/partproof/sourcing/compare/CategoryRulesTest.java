package partproof.sourcing.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.app.sourcing.SubstituteRules;
import partproof.part.Part;
import partproof.part.TestFamilies;
import partproof.report.Verdict;

class CategoryRulesTest {
  private static final String LDO =
      "category=regulator; package.name=SOT-23-5; output.voltage=/3.3/; output.current=//250; rating.supply=//6.5;"
          + " output.dropout=//0.3@IOUT = 250 mA; design.output_capacitor=1//; design.output_capacitor_type=ceramic;"
          + " pins=VIN,power GND,ground EN,enable_high NC VOUT,power_out";
  private static final String GATE =
      "category=logic; package.name=SOT-353; electrical.supply=2//5.5; pins=OE,enable_low A,input GND,ground Y,output VCC,power;"
          + " switching.delay=//6@VCC = 4.5 V to 5.5 V|//9@VCC = 3.3 V; output.drive=8//@VCC = 4.5 V";
  private static final String CMOS =
      "electrical.vih=1.5//@VCC = 2.0 V|2.1//@VCC = 3.0 V|3.85//@VCC = 5.5 V";
  private static final String TTL =
      "electrical.supply=4.5//5.5; electrical.vih=2//@VCC = 4.5 V to 5.5 V";
  private static final String FET =
      "category=mosfet; package.name=SOT-23; pins=G S D; transistor.polarity=N; transistor.voltage=//30;"
          + " transistor.current=//3000@25 C|//2000@70 C; transistor.threshold=0.5//1.5;"
          + " transistor.on_resistance=//0.03@VGS = 10 V|//0.05@VGS = 2.5 V; electrical.input_capacitance=/600/";
  private static final String NPN =
      "category=bjt; package.name=SOT-23; pins=B E C; transistor.polarity=NPN; transistor.voltage=//45;"
          + " transistor.current=//100; transistor.gain=420//800; transistor.frequency=100//";
  private static final String DIODE =
      "category=diode; package.name=SMA; package.pins=2; diode.reverse_voltage=//100;"
          + " diode.forward_current=//1000; diode.forward_voltage=//1";

  /** A later value replaces an earlier one, and one without "=" removes it. */
  private static Part part(String mpn, String... lists) {
    Map<String, String> values = new LinkedHashMap<>();
    Stream.concat(
            Stream.of("rating.operating_temp=-40//85; msl.level=1; reflow.peak=//260"),
            Stream.of(lists))
        .flatMap(list -> Stream.of(list.split("; ")))
        .forEach(value -> values.put(value.split("=", 2)[0], value));
    return TestFamilies.family(
        mpn, "", values.values().stream().filter(it -> it.contains("=")).toArray(String[]::new));
  }

  private static String doubts(Substitution judged) {
    return judged.findings().stream()
        .filter(finding -> finding.verdict() != Verdict.PASS)
        .map(finding -> finding.rule().replace("substitute.", "") + " " + finding.verdict().label())
        .collect(Collectors.joining(", "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " > ",
      textBlock =
          """
          pins=IN,power VSS,ground CE,enable_high N.C. OUT,power_out > DROP_IN > ''
          package.name=SOT25; output.current=//600 > DROP_IN > ''
          output.current=//200 > FALLS_SHORT > value fail
          output.voltage=/3/ > NO_SUBSTITUTE > value fail
          output.voltage > CANNOT_TELL > value unknown
          output.current > CANNOT_TELL > value unknown
          pins=VIN GND EN,enable_low NC VOUT > NEW_BOARD > pinout fail
          pins=VIN GND EN NC VOUT > CANNOT_TELL > pinout unknown
          pins=VIN GND EN,enable_high ADJ VOUT > NEW_BOARD > pinout fail
          pins=VIN GND EN,enable_high BP VOUT > DROP_IN > pinout warn
          pins=VOUT GND EN,enable_high NC VIN > NEW_BOARD > pinout fail
          pins=VIN GND CE,input NC VOUT; electrical.enable_level=high > DROP_IN > ''
          pins=VIN GND CE,input NC VOUT; electrical.enable_level=low > NEW_BOARD > pinout fail
          pins=VIN GND XYZ NC VOUT > CANNOT_TELL > pinout unknown
          package.pins=5; pins=VIN GND > CANNOT_TELL > pinout unknown
          package.name=SOT-23-3; pins=VIN GND VOUT > NEW_BOARD > pinout fail, package fail
          package.name=SC-70-5 > NEW_BOARD > package fail
          package.name > CANNOT_TELL > package unknown
          rating.operating_temp=0//70 > DROP_IN > temperature warn
          rating.operating_temp=//125 > CANNOT_TELL > temperature unknown
          rating.supply=//6 > DROP_IN > supply warn, value warn
          electrical.supply=6//1.8 > CANNOT_TELL > supply unknown
          design.output_capacitor_type=tantalum > FALLS_SHORT > value fail
          design.output_capacitor_type=polymer > CANNOT_TELL > value unknown
          design.output_capacitor_type > CANNOT_TELL > value unknown
          design.output_capacitor=22// > FALLS_SHORT > value fail
          design.output_capacitor > CANNOT_TELL > value unknown
          output.dropout > CANNOT_TELL > value unknown
          output.dropout=//1.2@IOUT = 250 mA > FALLS_SHORT > value fail
          output.dropout=//0.35@IOUT = 250 mA > DROP_IN > value warn
          output.dropout=//0.3@IOUT = 1 A > DROP_IN > ''
          output.dropout=//1.2@IOUT = 1 A > CANNOT_TELL > value unknown
          output.dropout=//0.1@IOUT = 10 mA > CANNOT_TELL > value unknown
          category=converter > NO_SUBSTITUTE > function fail
          category=pixel > NO_SUBSTITUTE > function fail
          category > CANNOT_TELL > function unknown
          """)
  void judgesARegulator(String change, Outcome outcome, String doubts) {
    Substitution judged = SubstituteRules.judge(part("A", LDO), part("B", LDO, change));
    assertThat(doubts(judged)).isEqualTo(doubts);
    assertThat(judged.outcome()).isEqualTo(outcome);
    assertThat(judged.summary().then(judged.details()).text()).doesNotContain("{", "topic");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " > ",
      textBlock =
          """
          pins=Gate Source Drain; package.name=TO-236AB > DROP_IN
          transistor.polarity=P > NO_SUBSTITUTE
          transistor.voltage=//20 > FALLS_SHORT
          pins=G D S > NEW_BOARD
          transistor.on_resistance=//0.3@VGS = 10 V|//0.5@VGS = 2.5 V > FALLS_SHORT
          transistor.on_resistance=//0.3@VGS = 10 V > FALLS_SHORT
          transistor.on_resistance=//0.01@VGS = 10 V > CANNOT_TELL
          transistor.on_resistance=//0.04@VGS = 1.8 V > DROP_IN
          transistor.on_resistance > CANNOT_TELL
          electrical.input_capacitance=/6000/ > FALLS_SHORT
          """)
  void judgesATransistorAtItsRatedConditions(String change, Outcome outcome) {
    assertThat(SubstituteRules.judge(part("A", FET), part("B", FET, change)).outcome())
        .isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({
    "transistor.gain=400//, DROP_IN",
    "transistor.gain=110//220, FALLS_SHORT",
    "transistor.gain, CANNOT_TELL",
    "transistor.frequency=4//, FALLS_SHORT",
    "transistor.type=pre-biased, CANNOT_TELL"
  })
  void judgesGainAndSpeed(String change, Outcome outcome) {
    assertThat(SubstituteRules.judge(part("A", NPN), part("B", NPN, change)).outcome())
        .isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " > ",
      textBlock =
          """
          diode.type=Schottky > diode.type=standard > value fail
          diode.type=Schottky > diode.recovery_time=//500 > value fail
          diode.type=Schottky > diode.recovery_time=//4 > value warn
          diode.type=Schottky > diode.type=fast > value unknown
          diode.type=Schottky > diode.type=Schottky > ''
          diode.type=fast > diode.type=standard > value fail
          diode.type=fast > diode.type=fast > value unknown
          diode.recovery_time=//50 > diode.type=standard > value fail
          diode.recovery_time=//50 > diode.recovery_time=//2000 > value fail
          diode.recovery_time=//50 > diode.recovery_time=//35 > ''
          diode.type=standard > diode.type=standard > ''
          diode.type=standard > diode.type=fast > ''
          diode.type=standard > diode.type=Schottky > value warn
          diode.type=standard > diode.type=Zener > function unknown
          diode.type > diode.type > value unknown
          """)
  void judgesADiodesSpeed(String original, String substitute, String doubts) {
    assertThat(
            doubts(SubstituteRules.judge(part("A", DIODE, original), part("B", DIODE, substitute))))
        .isEqualTo(doubts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " > ",
      textBlock =
          """
          switching.delay=//20@VCC = 4.5 V|//100@VCC = 2 V > FALLS_SHORT
          switching.delay=//4@VCC = 5 V|//30@VCC = 1.8 V > DROP_IN
          switching.delay=//4@VCC = 1.8 V > CANNOT_TELL
          switching.delay > CANNOT_TELL
          output.drive=4//@VCC = 4.5 V > FALLS_SHORT
          output.drive > CANNOT_TELL
          """)
  void judgesAGatesSpeedAndDriveOnOneSupply(String change, Outcome outcome) {
    assertThat(
            SubstituteRules.judge(
                    part("74AHC1G125", GATE, CMOS), part("74HC1G125", GATE, CMOS, change))
                .outcome())
        .isEqualTo(outcome);
  }

  @Test
  void onePartInAnotherPackingNeedsNoFigureButItsSisterDoes() {
    Part family =
        TestFamilies.family(
            "EX847",
            "EX847A EX847A-7-F EX847C",
            (NPN + "; rating.operating_temp=-40//85; msl.level=1; reflow.peak=//260")
                .replaceAll(" transistor.(gain|frequency)=[^;]*;", "")
                .split("; "));
    Part plain = family.orderedAs("EX847A");
    assertThat(SubstituteRules.judge(plain, family.orderedAs("EX847A-7-F")).outcome())
        .isEqualTo(Outcome.DROP_IN);
    assertThat(doubts(SubstituteRules.judge(family.orderedAs("EX847C"), plain)))
        .isEqualTo("value unknown");
  }

  @Test
  void anHcFailsOnItsThresholdInPlaceOfAnHct() {
    Part hc = part("74HC1G125GW", GATE, CMOS);
    Part hct = part("SN74AHCT1G125DCKR", GATE, TTL);
    assertThat(doubts(SubstituteRules.judge(hct, hc))).isEqualTo("logic fail");
    assertThat(doubts(SubstituteRules.judge(hc, hct))).isEqualTo("supply warn");
  }

  @Test
  void thresholdsTestedAtOppositeEndsOfARailAreTheSame() {
    Part other =
        part("NC7SZ125P5X", GATE, "electrical.vih=3.15//@VCC = 4.5 V", "pins=1OE 1A GND 1Y VCC");
    assertThat(doubts(SubstituteRules.judge(other, part("74HC1G125", GATE, CMOS)))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "74HC1G126, NO_SUBSTITUTE",
    "74HC125, NO_SUBSTITUTE",
    "EX1000, CANNOT_TELL",
    "74LVC1G125, DROP_IN"
  })
  void tellsALogicFunctionByItsNumber(String number, Outcome outcome) {
    assertThat(
            SubstituteRules.judge(part("74HC1G125", GATE, CMOS), part(number, GATE, CMOS))
                .outcome())
        .isEqualTo(outcome);
  }

  @Test
  void aFamilyIsNoDropInUntilItsVariantIsNamed() {
    Part one = TestFamilies.regulator("EXA");
    Part other = TestFamilies.regulator("EXB");
    assertThat(SubstituteRules.judge(one, other).outcome()).isEqualTo(Outcome.CANNOT_TELL);
    assertThat(SubstituteRules.judge(one.orderedAs("EXAK33"), other.orderedAs("EXBK33")).outcome())
        .isEqualTo(Outcome.DROP_IN);
  }
}
