package partproof.pixel.substitute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import partproof.app.sourcing.SubstituteRules;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Revisions;
import partproof.part.TestParts;
import partproof.pixel.controller.ControllerCheck;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.FittedParts;
import partproof.report.Effect;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.sourcing.compare.Outcome;
import partproof.sourcing.compare.Pair;
import partproof.sourcing.compare.Substitution;

class TimingRuleTest {
  private static final Pattern TIME = Pattern.compile("(T[01][HL]) (\\d+) ns");

  private static Part part(int zero, int one, int tolerance, int bit, int leastPeriod) {
    return TestParts.part(
        "EX-" + zero + "-" + one,
        "A",
        "timing.t0h=%d//%d".formatted(zero - tolerance, zero + tolerance),
        "timing.t1h=%d//%d".formatted(one - tolerance, one + tolerance),
        "timing.t0l=%d//%d".formatted(bit - zero - tolerance, bit - zero + tolerance),
        "timing.t1l=%d//%d".formatted(bit - one - tolerance, bit - one + tolerance),
        leastPeriod == 0 ? "mpn=EX" : "timing.period=" + leastPeriod + "//",
        "timing.reset=80000//",
        "protocol.color_order=GRB",
        "protocol.bits_per_pixel=24");
  }

  @Provide
  Arbitrary<Part> parts() {
    return Combinators.combine(
            Arbitraries.integers().between(250, 400),
            Arbitraries.integers().between(600, 800),
            Arbitraries.integers().between(50, 150),
            Arbitraries.integers().between(1000, 1400),
            Arbitraries.of(0, 900, 1200, 1250))
        .as(TimingRuleTest::part);
  }

  @Property(tries = 300, seed = "5")
  void theAdvisedTimingPassesTheControllerCheck(
      @ForAll("parts") Part original, @ForAll("parts") Part substitute) {
    Finding finding = TimingRule.assess(new Pair(original, substitute)).finding();
    Map<String, String> times = new HashMap<>(Map.of("reset", "80us"));
    TIME.matcher(finding.message().text() + finding.fix().text())
        .results()
        .forEach(at -> times.put(at.group(1).toLowerCase(Locale.ROOT), at.group(2)));
    assertThat(times).hasSize(5);
    for (Part part :
        finding.verdict() == Verdict.FAIL ? List.of(substitute) : List.of(original, substitute)) {
      assertThat(
              ControllerCheck.run(
                      null,
                      FittedParts.named(List.of("EX"), name -> new Revisions(part, List.of())),
                      ControllerOptions.parse(times))
                  .findings())
          .filteredOn(each -> each.rule().startsWith("timing."))
          .isNotEmpty()
          .allSatisfy(
              each -> {
                boolean longLow = finding.verdict() != Verdict.PASS && each.rule().endsWith("l");
                assertThat(each.verdict()).isIn(Verdict.PASS, Verdict.WARN);
                assertThat(longLow || each.margin() >= 0).as(each.message().text()).isTrue();
              });
    }
  }

  @Test
  void comparesAtASpeedThatBothHave() {
    Part both =
        TestParts.part(
            "TWO",
            "A",
            "timing.t0h=350//650@low speed|175//325@high speed",
            "timing.t0l=1850//2150@low speed|925//1075@high speed",
            "timing.t1h=1050//1350@low speed|525//675@high speed",
            "timing.t1l=1150//1450@low speed|575//725@high speed",
            "timing.reset=50000//");
    Finding fast = TimingRule.assess(new Pair(part(280, 600, 80, 1250, 0), both)).finding();
    Finding slow = TimingRule.assess(new Pair(both, part(500, 1200, 150, 2500, 0))).finding();
    assertThat(List.of(fast, slow)).extracting(Finding::verdict).containsOnly(Verdict.PASS);
    assertThat(fast.message().text()).contains("TWO set to high speed");
    assertThat(slow.message().text()).contains("TWO set to low speed", "T1H 1200 ns");
  }

  @Test
  void aClockedPartAndASingleWireOneDoNotReplaceEachOther() {
    Part single = part(300, 700, 80, 1250, 0);
    Part drawn = TestParts.part("CLK", "A", "protocol.color_order=GRB");
    Part clocked =
        new Part(
            "CLK",
            "A",
            drawn.source(),
            new Datasheet(
                drawn.sheet().parameters(),
                List.of(),
                List.of(new Evidence(Place.line(1), "Data clock frequency | 15 | MHz"))));
    for (Substitution each :
        List.of(SubstituteRules.judge(single, clocked), SubstituteRules.judge(clocked, single))) {
      assertThat(each.outcome()).isEqualTo(Outcome.NEW_BOARD);
      assertThat(each.findings())
          .filteredOn(finding -> finding.effect() == Effect.BREAKS)
          .extracting(Finding::rule)
          .containsExactly("substitute.timing");
    }
    Part slow = part(500, 1200, 150, 2500, 0);
    assertThat(
            Stream.of(clocked, slow)
                .map(other -> SubstituteRules.judge(single, other))
                .sorted(Substitution.BEST_FIRST)
                .map(Substitution::substitute))
        .containsExactly(slow, clocked);
  }
}
