package partproof.sourcing.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.app.sourcing.SubstituteRules;
import partproof.part.Part;
import partproof.part.TestParts;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;

class SubstitutionTest {
  private static final List<String> BASE =
      List.of(
          "pin.1=VDD",
          "pin.2=DOUT",
          "pin.3=GND",
          "pin.4=DIN",
          "package.length=/5/",
          "package.width=/5/",
          "package.height=/1.6/",
          "protocol.color_order=GRB",
          "protocol.bits_per_pixel=24",
          "timing.t0h=220//380",
          "timing.t0l=600//1000",
          "timing.t1h=600//1000",
          "timing.t1l=220//420",
          "timing.reset=80000//",
          "electrical.supply=3.5//5.5",
          "electrical.vih=0.7*VDD//",
          "electrical.channel_current=/12/",
          "optical.red.intensity=300//500@IF=12mA",
          "reflow.peak=//250",
          "msl.level=3");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ''                                   ; pinout      ; PASS    ; DROP_IN
          pin.1=DOUT,pin.2=GND,pin.3=DIN,pin.4=VDD ; pinout  ; WARN    ; PROCESS_CHANGE
          pin.2=DIN,pin.4=DOUT                 ; pinout      ; UNKNOWN ; CANNOT_TELL
          pin.2=GND,pin.3=DOUT                 ; pinout      ; FAIL    ; NEW_BOARD
          pin.5=BIN                            ; pinout      ; FAIL    ; NEW_BOARD
          package.width=/5.4/                  ; package     ; WARN    ; DROP_IN
          package.width=/3.5/                  ; package     ; FAIL    ; NEW_BOARD
          protocol.color_order=RGB             ; color_order ; FAIL    ; FIRMWARE_CHANGE
          protocol.color_order=GRB|RGB         ; color_order ; UNKNOWN ; CANNOT_TELL
          timing.t0h=200//400                  ; timing      ; PASS    ; DROP_IN
          timing.t0h=380//450                  ; timing      ; PASS    ; FIRMWARE_CHANGE
          timing.t0h=381//450                  ; timing      ; FAIL    ; FIRMWARE_CHANGE
          timing.t1l=900//3000                 ; timing      ; WARN    ; FIRMWARE_CHANGE
          timing.reset=280000//                ; timing      ; PASS    ; FIRMWARE_CHANGE
          timing.t0h=/300/                     ; timing      ; UNKNOWN ; CANNOT_TELL
          electrical.supply=4.5//5.5           ; supply      ; WARN    ; DROP_IN
          electrical.supply=9.5//13.5          ; supply      ; FAIL    ; NEW_BOARD
          electrical.vih=3.6//                 ; logic       ; WARN    ; DROP_IN
          electrical.channel_current=/20/      ; current     ; WARN    ; DROP_IN
          optical.red.intensity=/200/@12mA     ; brightness  ; WARN    ; DROP_IN
          optical.red.intensity=/400/@IF=5mA   ; brightness  ; UNKNOWN ; CANNOT_TELL
          reflow.peak=//240                    ; reflow      ; WARN    ; PROCESS_CHANGE
          msl.floor_life=//4                   ; moisture    ; WARN    ; PROCESS_CHANGE
          bake.mandatory=yes                   ; moisture    ; WARN    ; PROCESS_CHANGE
          """)
  void oneDifferenceGivesItsVerdict(String changes, String rule, Verdict verdict, Outcome outcome) {
    Substitution substitution = SubstituteRules.judge(part("A", ""), part("B", changes));
    assertThat(finding(substitution, rule).verdict()).isEqualTo(verdict);
    assertThat(substitution.outcome()).isEqualTo(outcome);
    assertThat(substitution.summary().text()).startsWith(outcome.title().text());
    assertThat(substitution.findings())
        .allMatch(f -> f.verdict() != Verdict.UNKNOWN || f.missing() != null);
  }

  @Test
  void aSummaryWordsEachChangeForItsPlaceInTheSentence() {
    Part original = part("A", "");
    Substitution firmware =
        SubstituteRules.judge(
            original,
            part(
                "B",
                "protocol.color_order=GRBW,protocol.bits_per_pixel=32,reflow.peak=//240,electrical.vih=3.6//"));
    assertThat(firmware.summary().text())
        .isEqualTo(
            "Needs a firmware change: set the colour order to GRBW; set the bits per pixel to 32. Needs a process change: reflow. Check: logic, current.");
    assertThat(firmware.details().text()).startsWith("Set the colour order to GRBW. Set the");
    Substitution board =
        SubstituteRules.judge(
            original, part("B", "pin.5=BIN,package.width=/2/,protocol.color_order=RGB"));
    assertThat(board.details().text())
        .isEqualTo("Pinout, package. Needs a firmware change: colour order.");
  }

  @Test
  void anUnknownNamesTheKeyThatASheetLacks() {
    Part silent =
        TestParts.part(
            "B",
            "1",
            BASE.stream().filter(v -> !v.startsWith("timing.reset")).toArray(String[]::new));
    assertThat(finding(SubstituteRules.judge(part("A", ""), silent), "timing").missing())
        .isEqualTo(new Missing(Missing.Kind.VALUE, "timing.reset", "B@1", null));
  }

  @Test
  void knownPadArrangementsOutrankTheNumbers() {
    Part original = part("A", "package.pads=corners-dout");
    Finding mirrored =
        finding(SubstituteRules.judge(original, part("B", "package.pads=corners-din")), "pinout");
    assertThat(mirrored.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(mirrored.message().keys()).contains("sourcing.compare:pinout_rule.by_pads");
    Part renumbered = part("B", "package.pads=corners-dout,pin.2=DIN,pin.4=DOUT");
    assertThat(finding(SubstituteRules.judge(original, renumbered), "pinout").verdict())
        .isEqualTo(Verdict.WARN);
  }

  @Test
  void drawnPadsTellAMirrorImageFromAnotherNumbering() {
    String six = "pin.1=DIN,pin.2=CIN,pin.3=GND,pin.4=VDD,pin.5=COUT,pin.6=DOUT,package.pads=";
    Part original = part("A", six + "DIN CIN GND; VDD COUT DOUT");
    Part turned = part("B", six + "VDD COUT DOUT; DIN CIN GND");
    Part mirrored = part("B", six + "GND CIN DIN; DOUT COUT VDD");
    assertThat(finding(SubstituteRules.judge(original, turned), "pinout").verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(finding(SubstituteRules.judge(original, mirrored), "pinout").verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void valuesMeasuredOtherwiseAreNotComparable() {
    List<Comparison.Row> rows =
        Comparison.rowsOf(
            List.of(
                part("A", "optical.blue.flux=1//2"),
                part(
                    "B",
                    "optical.red.intensity=300//500@IF=5mA,optical.blue.intensity=/90/,reflow.peak=//240")));
    Map<String, Comparison.State> states =
        rows.stream().collect(Collectors.toMap(row -> row.info().key(), Comparison.Row::state));
    assertThat(states)
        .containsEntry("optical.red.intensity", Comparison.State.NOT_COMPARABLE)
        .containsEntry("optical.blue.flux", Comparison.State.NOT_COMPARABLE)
        .containsEntry("reflow.peak", Comparison.State.DIFFERENT)
        .containsEntry("timing.t0h", Comparison.State.SAME);
  }

  @Test
  void aSizeInTheNumberRanksButDoesNotJudge() {
    Part original =
        TestParts.part(
            "EX-2020",
            "1",
            BASE.stream().filter(v -> !v.startsWith("package.")).toArray(String[]::new));
    List<Substitution> ranked =
        Stream.of(
                part("LARGE", ""),
                part("CLOCKED", "pin.5=CIN"),
                part("SMALL", "package.length=/2.1/,package.width=/2/,protocol.color_order=RGB"))
            .map(other -> SubstituteRules.judge(original, other))
            .sorted(Substitution.BEST_FIRST)
            .toList();
    assertThat(ranked)
        .extracting(s -> s.substitute().mpn())
        .containsExactly("SMALL", "LARGE", "CLOCKED");
    assertThat(finding(ranked.get(1), "package").verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void aKnownSmallChangeOutranksDoubtAboutThePins() {
    Part original = part("A", "");
    assertThat(
            Stream.of(
                    part("BOARD", "package.width=/2/"),
                    part("DOUBT", "pin.1=VDD|GND"),
                    part("DRIVER", "kind=driver"),
                    part("ORDER", "protocol.color_order=RGB"),
                    part("SAME", ""))
                .map(other -> SubstituteRules.judge(original, other))
                .sorted(Substitution.BEST_FIRST)
                .map(s -> s.substitute().mpn()))
        .containsExactly("SAME", "ORDER", "DOUBT", "BOARD", "DRIVER");
  }

  @Property(seed = "1")
  void theTimingThatIsGivenLiesInsideBothSheets(
      @ForAll @IntRange(min = 100, max = 500) int min,
      @ForAll @IntRange(min = 1, max = 300) int width) {
    Finding timing =
        finding(
            SubstituteRules.judge(
                part("A", ""), part("B", "timing.t0h=" + min + "//" + (min + width))),
            "timing");
    assertThat(timing.verdict())
        .isEqualTo(min > 380 || min + width < 220 ? Verdict.FAIL : Verdict.PASS);
    if (timing.verdict() == Verdict.PASS) {
      assertThat(Integer.parseInt(timing.message().text().replaceAll(".*T0H (\\d+).*", "$1")))
          .isBetween(Math.max(220, min), Math.min(380, min + width));
    }
  }

  private static Part part(String mpn, String changes) {
    Map<String, String> values = new LinkedHashMap<>();
    Stream.concat(BASE.stream(), Stream.of(changes.split(",", -1)))
        .filter(v -> !v.isEmpty())
        .forEach(v -> values.put(v.substring(0, v.indexOf('=')), v));
    return TestParts.part(mpn, "1", values.values().toArray(String[]::new));
  }

  private static Finding finding(Substitution substitution, String rule) {
    return substitution.findings().stream()
        .filter(f -> f.rule().equals("substitute." + rule))
        .findFirst()
        .orElseThrow();
  }
}
