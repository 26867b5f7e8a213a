package partproof.datasheet.curve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Box;
import partproof.part.Evidence;
import partproof.part.Key;

class ReflowCurvesTest {
  private static final Map<String, String> USUAL =
      Map.of(
          "peak", "≤ 260",
          "time_at_peak", "≤ 10",
          "liquidus", "217",
          "time_above_liquidus", "≤ 90",
          "soak_temp", "150 to 200",
          "soak_time", "60 to 120",
          "ramp_up", "≤ 3",
          "ramp_down", "≤ 6");

  /** No word says what any figure is. */
  private static Sketch usual(Sketch curve) {
    return levels(curve)
        .text(250, 35, "10 s max")
        .text(210, 150, "90 s max")
        .text(130, 150, "60-120 s")
        .text(150, 65, "3°C/s max")
        .text(265, 90, "6°C/s max");
  }

  private static Sketch levels(Sketch curve) {
    return curve
        .text(56, 45, "260°C")
        .text(56, 75, "217°C")
        .text(56, 100, "200°C")
        .text(56, 125, "150°C");
  }

  private static Sketch tinLead(Sketch curve) {
    return curve
        .text(56, 45, "225°C")
        .text(56, 75, "183°C")
        .text(130, 100, "100~150°C")
        .text(210, 150, "60 s max");
  }

  private static Sketch scale(Sketch curve) {
    for (int degrees = 50; degrees <= 300; degrees += 50) {
      curve.text(28, 200 - degrees * 0.6, String.valueOf(degrees)).level(200 - degrees * 0.6);
    }
    return curve;
  }

  @Property(seed = "19", tries = 8)
  void tiesFiguresByWhereTheyStandWhereverTheCurveIs(
      @ForAll @IntRange(max = 300) int x, @ForAll @IntRange(max = 250) int y) {
    assertEquals(USUAL, usual(new Sketch().curve(x, y)).read());
  }

  @Test
  void tiesFiguresByTheirNotes() {
    Map<String, String> read =
        new Sketch()
            .curve()
            .text(210, 30, "260°C Max.")
            .text(210, 40, "10sec. Max.")
            .text(275, 52, "Above 255°C")
            .text(275, 62, "30sec. Max.")
            .text(210, 90, "Above 217°C")
            .text(210, 100, "60~150sec.")
            .text(120, 85, "Pre-heating")
            .text(120, 95, "150~200°C")
            .text(120, 105, "60~120sec.")
            .text(130, 190, "25°C to peak 8 min max")
            .read();
    assertEquals(
        Map.of(
            "peak", "≤ 260",
            "time_at_peak", "≤ 10",
            "liquidus", "217",
            "time_above_liquidus", "60 to 150",
            "soak_temp", "150 to 200",
            "soak_time", "60 to 120",
            "time_to_peak", "≤ 480"),
        read);
  }

  @Test
  void aLevelJustUnderThePeakIsNeitherPeakNorLiquidus() {
    assertEquals(
        Map.of("soak_temp", "150 to 200"),
        new Sketch()
            .curve()
            .text(260, 50, "Above 255°C")
            .text(120, 95, "150~200°C")
            .text(150, 65, "3°C/s max")
            .readOnly("peak", "liquidus", "soak_temp"));
  }

  @Test
  void readsLimitsThatLeadTheirFigures() {
    Map<String, String> read =
        levels(new Sketch().curve())
            .text(210, 70, "max. 30 s")
            .text(210, 120, "max. 100 s")
            .text(130, 150, "max. 120 s")
            .text(210, 180, "max. ramp down 6 K/s")
            .text(100, 180, "max. ramp up 3 K/s")
            .readOnly("time_at_peak", "time_above_liquidus", "soak_time", "ramp_up", "ramp_down");
    assertEquals(
        Map.of(
            "time_at_peak", "≤ 30",
            "time_above_liquidus", "≤ 100",
            "soak_time", "≤ 120",
            "ramp_up", "≤ 3",
            "ramp_down", "≤ 6"),
        read);
  }

  @Test
  void partsTwoCurvesByTheirTemperaturesWhateverTheCaptionsSay() {
    Sketch sketch = tinLead(new Sketch().curve()).text(160, 215, "Lead-free");
    Map<String, String> read = usual(sketch.curve(310, 0)).text(160, 215, "Leaded").read();
    assertEquals("≤ 225", read.get("reflow_snpb.peak"));
    assertEquals("≤ 60", read.get("reflow_snpb.time_above_liquidus"));
    read.keySet().removeIf(key -> key.startsWith("reflow_snpb."));
    assertEquals(USUAL, read);
  }

  @ParameterizedTest
  @CsvSource({
    "240°C max, 120~150°C, Sn-Pb solder, reflow_snpb.peak",
    "240°C max, 150~180°C, Profile, peak",
    "240°C max, 120~150°C, Profile,",
    "230°C max, 140~160°C, Profile,",
    "260°C max, 100~130°C, Profile,",
    "260°C max, 150~180°C, Wave soldering,",
    "260°C max, 150~180°C, Flow soldering,",
    "260°C max, 150~180°C, Reflow soldering, peak"
  })
  void withoutALiquidusTheSoakAndCaptionTell(String peak, String soak, String caption, String key) {
    Map<String, String> read =
        new Sketch()
            .curve()
            .text(210, 40, peak)
            .text(120, 100, soak)
            .text(160, 10, caption)
            .readOnly("peak", "reflow_snpb.peak");
    assertEquals(key, read.keySet().stream().findFirst().orElse(null));
  }

  @Test
  void twoSoldersOnOnePlotGiveNothing() {
    assertEquals(Map.of(), usual(new Sketch().curve()).text(100, 112, "183°C").read());
    assertEquals(Map.of(), tinLead(new Sketch().curve()).text(210, 30, "260°C").read());
  }

  @Test
  void twoLeadFreeCurvesGiveOnlyWhatTheyShare() {
    Sketch sketch = usual(new Sketch().curve()).curve(0, 230);
    Map<String, String> read = sketch.text(56, 45, "245°C").text(56, 75, "217°C").read();
    assertNull(read.get("peak"));
    assertEquals("217", read.get("liquidus"));
  }

  @Test
  void neverReadsTheShapeAgainstItsScale() {
    assertEquals(
        Map.of("ramp_up", "≤ 3", "ramp_down", "≤ 6"),
        scale(new Sketch().curve())
            .text(150, 65, "3°C/s max")
            .text(265, 90, "6°C/s max")
            .text(160, 215, "Pb-free")
            .read());
  }

  @Test
  void aNumberOnTheAxisIsALevelWhereALineLeadsFromIt() {
    Sketch sketch =
        new Sketch()
            .curve()
            .text(28, 50, "260")
            .text(28, 80, "220")
            .text(28, 105, "180")
            .text(28, 130, "150")
            .text(130, 150, "90±30 s")
            .text(210, 150, "30 to 60 s");
    assertEquals(Map.of(), sketch.read());
    assertEquals(
        Map.of(
            "peak", "≤ 260",
            "liquidus", "220",
            "time_above_liquidus", "30 to 60",
            "soak_temp", "150 to 180",
            "soak_time", "60 to 120"),
        sketch.level(50).level(80).level(105).level(130).read());
  }

  @ParameterizedTest
  @CsvSource({
    "130, 150, 60120s, soak_time, 60 to 120",
    "130, 150, 6O~12Osec, soak_time, 60 to 120",
    "130, 150, Ts60-180s, soak_time, 60 to 180",
    "130, 150, 1~2 min, soak_time, 60 to 120",
    "130, 150, over 60 sec, soak_time, ≥ 60",
    "130, 150, over 120 sec, soak_time,",
    "130, 150, 150°C 60~90s, soak_time, 60 to 90",
    "130, 150, 60 s min., soak_time, ≥ 60",
    "130, 150, 120秒以内, soak_time, ≤ 120",
    "130, 150, 120sec mox, soak_time, ≤ 120",
    "130, 150, ocer 120 sec, soak_time,",
    "130, 150, 160~120s, soak_time,",
    "130, 150, 128s max, soak_time,",
    "130, 190, 3 to 4 min., soak_time,",
    "210, 150, 30 s max, time_above_liquidus,",
    "210, 150, 30 s max, time_at_peak,",
    "210, 150, Above 200°C 70 s max, time_above_liquidus,",
    "210, 150, 217°C以上 60-90秒, time_above_liquidus, 60 to 90",
    "500, 150, 60-150 s, time_above_liquidus,",
    "210, 35, 20~40 s, time_at_peak, 20 to 40",
    "210, 35, 10 s min, time_at_peak,",
    "210, 35, 260+5/-0°C, peak, ≤ 265",
    "210, 35, 260°C±5°C, peak, ≤ 265",
    "210, 35, 266°C, peak,",
    "265, 90, 8°C/s max, ramp_down,",
    "210, 150, Above 200 (70 s max), time_above_liquidus,",
    "265, 90, 2-5²C/sc, ramp_down, ≤ 5",
    "210, 35, 2\uFFFD5°C, peak,",
    "130, 150, \uFFFD60 s max, soak_time,",
    "130, 150, more than   60 s, soak_time, ≥ 60",
    "150, 65, '2,5 K/s', ramp_up, ≤ 2.5",
    "265, 215, 3°C/s max, ramp_down,",
    "16, 160, <6°C/S, ramp_up,",
    "160, 230, 3.Number of reflow process shall be 2 times or less., passes, ≤ 2",
    "210, 35, 280°C Max, peak,",
    "210, 35, 265#G, peak,",
    "210, 35, 265°C Soldering, peak, ≤ 265",
    "210, 35, Within 5°C of peak 30 s max, time_at_peak, ≤ 30",
    "210, 35, 105 Max, soak_temp, 150 to 200",
    "182, 150, 35~70 s, time_above_liquidus,",
    "65, 170, 60 s min, soak_time,",
    "130, 100, 0.5~1°C/s, ramp_up,",
    "150, 65, 3CIs Max, ramp_up, ≤ 3",
    "150, 65, 1~5°℃/sec, ramp_up, ≤ 5",
    "150, 65, 15°C/sec, ramp_up,",
    "150, 65, Average 0.5°C/s, ramp_up,",
    "265, 90, -1 ~ -5°C/s, ramp_down, ≤ 5",
    "210, 120, 4°C/s max, ramp_down,",
    "210, 120, 4°C/s max, ramp_up,"
  })
  void readsOneRecognisedLabelOrLeavesItOut(int x, int y, String text, String key, String value) {
    Map<String, String> read = levels(new Sketch().curve()).text(x, y, text).read();
    assertEquals("217", read.get("liquidus"));
    assertEquals(value, read.get(key));
  }

  @Test
  void aTimeThatMayBeOfAnotherLevelIsLeftOut() {
    Map<String, String> read =
        new Sketch()
            .curve()
            .text(56, 45, "250°C")
            .text(56, 70, "230°C")
            .text(56, 90, "200°C")
            .text(120, 110, "150~180°C")
            .text(210, 100, "30 s max")
            .text(210, 150, "70 s max")
            .readOnly("peak", "time_at_peak", "time_above_liquidus");
    assertEquals(Map.of("peak", "≤ 250"), read);
  }

  @Test
  void aTimeUnderTheCoolingZoneIsNotTheTimeAboveLiquidus() {
    assertEquals(
        USUAL, usual(new Sketch().curve()).text(255, 15, "Cooling").text(255, 190, "120 s").read());
  }

  @Test
  void aSlantedWordDoesNotJoinTheLabelsBesideIt() {
    Map<String, String> read =
        levels(new Sketch().curve())
            .text(150, 96, "120 s max")
            .slanted(new Box(172, 80, 200, 108), "/SEC.")
            .text(228, 92, "above 217°C")
            .readOnly("soak_time", "time_above_liquidus");
    assertEquals(Map.of("soak_time", "≤ 120"), read);
  }

  @Test
  void theRampUpIsTheOneAfterTheSoak() {
    assertEquals(USUAL, usual(new Sketch().curve()).text(100, 170, "4°C/s max").read());
  }

  @Test
  void citesTheLabelAndSaysWhetherItWasRecognised() {
    Evidence seen = usual(new Sketch().curve()).readings().get(Key.REFLOW_RAMP_DOWN).mainEvidence();
    assertEquals("6°C/s max", seen.text());
    assertEquals(3, seen.place().page());
    assertTrue(seen.place().box().contains(265, 90) && seen.place().recognised());
    Sketch selectable = levels(new Sketch().confidence(1).curve()).text(210, 35, "262°C");
    assertEquals("≤ 262", selectable.read().get("peak"));
    assertFalse(selectable.readings().get(Key.REFLOW_PEAK).mainEvidence().place().recognised());
  }
}
