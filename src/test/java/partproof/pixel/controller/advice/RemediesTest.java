package partproof.pixel.controller.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import partproof.part.Part;
import partproof.pixel.controller.Checks;
import partproof.pixel.controller.Setup;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Audience;
import partproof.text.Medium;

class RemediesTest {
  private static final List<Setup> SETUPS = Setup.everyKind();

  /** Words that promise no cure, or one that no file can show. */
  private static final String NO_CURE =
      "No (?:other )?setting.*|.*cannot send.*|.*(?:target refresh rate|max_refresh_rate|cannot be set;|update_interval|r_pos|after (?:each|led_strip|Show)).*";

  private static Part part(int zero, int one, int tolerance, String order, int resetMicros) {
    return Checks.part(
        "A",
        "timing.t0h=%d//%d".formatted(zero - tolerance, zero + tolerance),
        "timing.t1h=%d//%d".formatted(one - tolerance, one + tolerance),
        "timing.t0l=%d//%d".formatted(1050 - zero, 1450 - zero),
        "timing.t1l=%d//%d".formatted(1050 - one, 1450 - one),
        "timing.period=1250//",
        "timing.reset=" + resetMicros * 1000 + "//",
        "protocol.color_order=" + order,
        "protocol.bits_per_pixel=24");
  }

  private static Report check(Setup setup, Part part) {
    return Checks.text(setup.text(), part, setup.options().toArray(String[]::new));
  }

  private static Set<String> failing(Report report) {
    return report.findings().stream()
        .filter(finding -> finding.verdict() == Verdict.FAIL)
        .map(Finding::rule)
        .collect(Collectors.toSet());
  }

  @Property(tries = 8, seed = "14", shrinking = ShrinkingMode.OFF)
  void followingAFixEndsTheFailureAndBringsNoOther(
      @ForAll @IntRange(min = 240, max = 420) int zero,
      @ForAll @IntRange(min = 600, max = 920) int one,
      @ForAll @IntRange(min = 60, max = 150) int tolerance,
      @ForAll @IntRange(max = 2) int order,
      @ForAll @IntRange(min = 50, max = 300) int reset) {
    Part part = part(zero, one, tolerance, List.of("GRB", "RGB", "BRG").get(order), reset);
    for (Setup setup : SETUPS) {
      Report before = check(setup, part);
      for (Finding finding : before.findings()) {
        if (finding.verdict() == Verdict.FAIL
            || (finding.verdict() == Verdict.WARN
                && finding.rule().matches("timing.(?:t|period).*"))) {
          follow(finding, setup, part, failing(before));
        }
      }
    }
  }

  private static void follow(Finding finding, Setup setup, Part part, Set<String> failed) {
    String fix = finding.fix().text();
    assertThat(fix).as("%s of %s", finding.rule(), setup).isNotEmpty();
    if (fix.matches(NO_CURE)) {
      assertThat(finding.verdict() == Verdict.FAIL && setup.text().contains("esp32_rmt_led_strip"))
          .as("its times can be set freely, yet: " + fix)
          .isFalse();
      return;
    }
    // A file that leaves the chip open may get one answer for each.
    if (fix.matches("On .*|Move the strip.*")) {
      return;
    }
    Report after = check(setup.following(fix), part);
    assertThat(failing(after))
        .as("%s%n%s", setup, fix)
        .doesNotContain(finding.rule())
        .isSubsetOf(failed);
    if (!fix.contains("That ")) {
      assertThat(Checks.finding(after, finding.rule()).verdict())
          .as("%s of %s%n%s", finding.rule(), setup, fix)
          .isEqualTo(Verdict.PASS);
    }
  }

  private static String fix(String text, Part part, String... options) {
    return Checks.finding(Checks.text(text, part, options), "timing.t0h").fix().text();
  }

  private static String light(String chip, String keys) {
    return chip + "\nlight:\n  - {num_leds: 9, pin: GPIO4, " + keys + "}\n";
  }

  @Test
  void keepsToThePlatformWhileItCanAndToTheChipAlways() {
    String bus = "platform: neopixelbus, variant: WS2812X";
    Part wide = part(280, 900, 100, "GRB", 50);
    Part odd = part(200, 560, 60, "GRB", 50);
    assertThat(fix(light("esp8266:", bus), wide)).contains("variant").doesNotContain("platform");
    assertThat(fix(light("esp8266:", bus), part(200, 900, 60, "GRB", 50)))
        .startsWith("No setting")
        .contains("on esp8266", "nearest", "variant: WS2811")
        .doesNotContain("esp32", "bit0_high");
    assertThat(fix(light("esp32:\n  board: esp32dev", bus), odd))
        .contains("platform: esp32_rmt_led_strip", "bit0_high: 200ns");
    assertThat(
            fix(
                light(
                    "rp2040:",
                    "platform: rp2040_pio_led_strip, pio: 0, rgb_order: GRB, chipset: WS2812B"),
                odd))
        .contains("bit0_high: 0.2us")
        .doesNotContain("reset_low");
  }

  @Test
  void aChangeOpensItsSentenceWithACapitalAndNamesNoFlagOnAPage() {
    Audience page = Audience.current().on(Medium.PAGE);
    Part part = part(200, 560, 60, "GRBW", 400);
    assertThat(
            SETUPS.stream()
                .flatMap(setup -> check(setup, part).findings().stream())
                .filter(
                    finding ->
                        finding.rule().startsWith("timing.") || finding.rule().endsWith("order"))
                .map(finding -> finding.fix().in(page)))
        .isNotEmpty()
        .noneMatch(fix -> fix.matches("(?s)[a-z].*|.*--[a-z].*"));
  }

  @Test
  void wledIsNeverSentToAnotherChip() {
    String cfg = "{\"hw\": {\"led\": {\"ins\": [{\"len\": 9, \"pin\": [4], \"type\": 22}]}}}";
    Part part = part(280, 900, 100, "GRB", 50);
    assertThat(fix(cfg, part, "chip=esp8266", "library-version=16")).contains("GPIO2");
    assertThat(fix(cfg, part, "chip=esp32", "library-version=16"))
        .startsWith("No setting")
        .doesNotContain("GPIO", "8266");
  }

  @Test
  void theReportNamesTheChipThatTheFileSettles() {
    String bus = "platform: neopixelbus, variant: WS2812X";
    assertThat(Checks.text(light("esp8266:", bus), null).read().at("/outputs/0/chip").asText())
        .isEqualTo("esp8266");
    assertThat(Checks.text(light("esphome:", bus), null).read().at("/outputs/0").has("chip"))
        .isFalse();
  }
}
