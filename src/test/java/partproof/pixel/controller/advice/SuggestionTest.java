package partproof.pixel.controller.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import partproof.part.Part;
import partproof.part.TestParts;
import partproof.pixel.controller.Checks;
import partproof.pixel.controller.ControllerOptions;
import partproof.report.Report;
import partproof.report.Verdict;

class SuggestionTest {
  private static final ControllerOptions NONE = ControllerOptions.parse(Map.of());

  private static Part part(
      String mpn, int zero, int one, int tolerance, String order, int resetMicros) {
    return TestParts.part(
        mpn,
        "A",
        "timing.t0h=%d//%d".formatted(zero - tolerance, zero + tolerance),
        "timing.t1h=%d//%d".formatted(one - tolerance, one + tolerance),
        "timing.t0l=%d//%d".formatted(1100 - zero, 1400 - zero),
        "timing.t1l=%d//%d".formatted(1100 - one, 1400 - one),
        "timing.reset=" + resetMicros * 1000 + "//",
        "protocol.color_order=" + order,
        "protocol.bits_per_pixel=" + order.length() * 8);
  }

  @Property(tries = 80, seed = "11")
  void everySuggestionPassesItsOwnCheck(
      @ForAll @IntRange(min = 220, max = 420) int zero,
      @ForAll @IntRange(min = 620, max = 950) int one,
      @ForAll @IntRange(min = 50, max = 150) int tolerance,
      @ForAll @IntRange(max = 3) int order,
      @ForAll @IntRange(min = 50, max = 300) int reset,
      @ForAll @IntRange(max = 11) int firmware) {
    Part part =
        part("EX-1", zero, one, tolerance, List.of("GRB", "RGB", "GRBW", "BRG").get(order), reset);
    Suggestion suggestion = Suggestion.of(List.of(part), Suggestion.FIRMWARES.get(firmware), NONE);
    if (suggestion.settings().isEmpty()) {
      assertThat(suggestion.firmware())
          .as("its timing can be set freely")
          .isNotIn("esphome", "micropython");
      assertThat(suggestion.notes()).singleElement().asString().startsWith("No setting");
      return;
    }
    Report report =
        Checks.text(
            suggestion.settings(),
            part,
            suggestion.options().entrySet().stream().map(Object::toString).toArray(String[]::new));
    assertThat(report.findings()).noneMatch(finding -> finding.verdict() == Verdict.FAIL);
    // With no chip named, most of Zephyr's SPI clocks are in doubt, and the suggestion says so.
    Verdict doubted = suggestion.firmware().equals("zephyr") ? suggestion.verdict() : Verdict.PASS;
    assertThat(
            Stream.of("timing.t0h", "timing.t1h", "protocol.color_order")
                .map(rule -> Checks.finding(report, rule).verdict()))
        .isSubsetOf(Verdict.PASS, Verdict.WARN, doubted);
  }

  @Test
  void centresInTheWindowThatPartsShare() {
    Suggestion both =
        Suggestion.of(
            List.of(part("A", 300, 700, 100, "GRB", 80), part("B", 400, 800, 150, "GRB", 280)),
            "esphome",
            NONE);
    assertThat(both.verdict()).isEqualTo(Verdict.PASS);
    assertThat(both.settings())
        .contains("bit0_high: 325ns", "bit1_high: 725ns", "reset_low: 310us");
  }

  @Test
  void saysWhenItCannotBeDone() {
    Part narrow = part("A", 300, 700, 50, "GRB", 50);
    assertThat(Suggestion.of(List.of(narrow), "klipper", NONE))
        .matches(s -> s.settings().isEmpty() && s.verdict() == Verdict.FAIL);
    assertThat(
            Suggestion.of(List.of(narrow, part("B", 450, 900, 50, "GRB", 50)), "esphome", NONE)
                .settings())
        .isEmpty();
    assertThat(
            Suggestion.of(List.of(narrow, part("B", 300, 700, 50, "RGB", 50)), "esphome", NONE)
                .notes()
                .get(0)
                .keys())
        .contains("controller.advice:suggestion.orders_differ");
  }

  @Test
  void writesSettingsForTheChipThatIsNamed() {
    List<Part> parts = List.of(part("A", 350, 850, 150, "GRB", 50));
    BiFunction<String, String, Suggestion> on =
        (firmware, chip) ->
            Suggestion.of(parts, firmware, ControllerOptions.parse(Map.of("chip", chip)));
    assertThat(on.apply("esphome", "esp8266").settings()).contains("neopixelbus");
    assertThat(on.apply("esphome", "esp32-c3").settings()).contains("esp32_rmt_led_strip");
    assertThat(on.apply("esphome", "rp2040").settings())
        .contains("rp2040_pio_led_strip", "pio: 0", "bit0_high: 0.35us");
    assertThat(on.apply("esphome", "esp32c2").settings()).isEmpty();
    assertThat(on.apply("zephyr", "rp2040").settings()).contains("rpi_pico-pio");
    assertThat(on.apply("esp-idf", "esp8266").settings()).isEmpty();
    assertThat(on.apply("fastled", "uno").settings()).contains("delay(");
    assertThat(on.apply("wled", "esp32s3").options()).containsEntry("chip", "esp32s3");
    assertThat(on.apply("wled", "esp8266").settings()).contains("pin").doesNotContain("drv");
    assertThat(on.apply("qmk", "promicro").settings()).contains("bitbang");
  }

  @Property(tries = 10, seed = "3")
  void whatIsSuggestedForAChipPassesOnThatChip(
      @ForAll @IntRange(min = 220, max = 420) int zero,
      @ForAll @IntRange(min = 620, max = 950) int one,
      @ForAll @IntRange(max = 2) int order) {
    Part part = part("EX-1", zero, one, 120, List.of("GRB", "RGB", "GRBW").get(order), 280);
    for (String chip : List.of("esp8266", "esp32", "esp32c3", "rp2040", "nrf52", "avr16", "pi4")) {
      for (Suggestion each :
          Suggestion.ofEveryFirmware(
              List.of(part), ControllerOptions.parse(Map.of("chip", chip)))) {
        if (!each.settings().isEmpty()) {
          assertThat(each.options()).containsEntry("chip", chip);
          String[] options =
              each.options().entrySet().stream().map(Object::toString).toArray(String[]::new);
          assertThat(Checks.text(each.settings(), part, options).findings())
              .as("%s on %s", each.settings(), chip)
              .noneMatch(finding -> finding.verdict() == Verdict.FAIL);
        }
      }
    }
  }

  @Test
  void saysWhichSpeedItChose() {
    Part two =
        TestParts.part(
            "TWO",
            "A",
            "timing.t0h=350//650@low speed|175//325@high speed",
            "timing.t0l=1850//2150@low speed|925//1075@high speed",
            "timing.t1h=1050//1350@low speed|525//675@high speed",
            "timing.t1l=1150//1450@low speed|575//725@high speed",
            "timing.reset=50000//");
    Suggestion free = Suggestion.of(List.of(two), "esphome", NONE);
    assertThat(free.settings()).contains("bit0_high: 250ns");
    assertThat(free.notes().get(0).text()).contains("high speed");
    Suggestion fixed =
        Suggestion.of(List.of(two), "adafruit", ControllerOptions.parse(Map.of("chip", "esp8266")));
    assertThat(fixed.settings()).contains("NEO_KHZ400");
    assertThat(fixed.notes().get(0).text()).contains("low speed");
  }

  @Test
  void listsOnlyThePresetsOfAChip() {
    Part part = part("A", 300, 600, 100, "GRB", 80);
    assertThat(Compatibility.of(part, "ESP8266"))
        .extracting(row -> row.preset().text())
        .anyMatch(name -> name.contains("ESP8266 UART"))
        .anyMatch(name -> name.startsWith("FastLED"))
        .noneMatch(name -> name.matches(".*(?:ESP32|RMT|PIO|QMK|Zephyr|rpi_|Klipper|IDF).*"));
  }

  @Test
  void judgesEveryPreset() {
    List<Compatibility> rows = Compatibility.of(part("A", 300, 600, 100, "GRB", 80));
    assertThat(rows)
        .filteredOn(row -> row.preset().text().equals("ESPHome RMT SK6812"))
        .extracting(Compatibility::bits, Compatibility::margin, Compatibility::reset)
        .containsExactly(tuple(Verdict.PASS, 100.0, Verdict.FAIL));
    assertThat(rows)
        .filteredOn(row -> row.preset().text().startsWith("ESPHome PIO"))
        .isNotEmpty()
        .noneMatch(row -> row.bits() == Verdict.PASS);
  }
}
