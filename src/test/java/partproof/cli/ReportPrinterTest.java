package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.Place;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Passing;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;

class ReportPrinterTest {
  @Test
  void printsTheWorstFirstWithItsLimitEvidenceAndFix() {
    Finding tooLong =
        Finding.of("timing.t0h", "output 1", Verdict.FAIL, Message.verbatim("Too long."))
            .measured(400, Bounds.between(250, 350), -50.0, "ns")
            .citing(new Evidence(Place.line(8), "0.3 ±0.05"))
            .withFix(Message.verbatim("Shorten it."));
    Finding fine = Finding.of("timing.reset", "output 1", Verdict.PASS, Message.verbatim("Fine."));
    StringWriter out = new StringWriter();
    ReportPrinter.print(
        new Report(
            JsonNodeFactory.instance.objectNode().put("leds", 3),
            List.of("EX-1@A"),
            List.of(fine, tooLong)),
        new Terminal(new PrintWriter(out), new PrintWriter(out)));
    assertThat(out.toString())
        .isEqualToNormalizingNewlines(
            """
        == What must change ==
        output 1
          FAIL  timing.t0h    Too long.
                              Found 400 ns, limit 250 to 350 ns, margin -50 ns
                              Sheet, line 8: 0.3 ±0.05
                              Fix: Shorten it.

        == What was covered ==
        Checked against EX-1@A
        Read leds: 3

        output 1
          PASS  timing.reset  Fine.

        Verdict: FAIL (1 fail, 1 pass)
        """);
  }

  @Test
  void manyUnknownsFoldUnderTheirQuestion() {
    List<Finding> waiting =
        Stream.of("D1", "D2", "D3", "D4")
            .map(
                ref ->
                    Finding.of("board.supply", ref, Verdict.UNKNOWN, Message.verbatim("Open."))
                        .lacking(Missing.Kind.OPTION, "rail", "VCC")
                        .passingWith(Passing.within(Bounds.between(4.5, 5.5), "V")))
            .toList();
    StringWriter out = new StringWriter();
    ReportPrinter.print(
        new Report(JsonNodeFactory.instance.objectNode(), List.of(), waiting),
        new Terminal(new PrintWriter(out), new PrintWriter(out)));
    assertThat(out.toString())
        .contains("VCC: 4.5 to 5.5 V")
        .containsOnlyOnce("board.supply")
        .doesNotContain("Open.");
  }

  @Test
  void passivesAreCountedAndEachSheetIsNamedOnce() {
    var read = JsonNodeFactory.instance.objectNode().put("leds", 0);
    read.putArray("chains");
    read.putObject("sheets").put("Q2", "npn.pdf").put("Q1", "npn.pdf").put("Q3", "npn.pdf");
    StringWriter out = new StringWriter();
    ReportPrinter.print(
        new Report(read, List.of("EX-1@A", "RC0603FR-071KL@number"), List.of()),
        new Terminal(new PrintWriter(out), new PrintWriter(out)));
    assertThat(out.toString())
        .contains("EX-1@A", "1 passive", "Q1-Q3")
        .containsOnlyOnce("npn.pdf")
        .doesNotContain("@number", "leds", "chains");
  }

  @Test
  void eachVerdictHasItsExitStatus() {
    assertThat(Stream.of(Verdict.PASS, Verdict.WARN, Verdict.FAIL, Verdict.UNKNOWN).map(Exit::of))
        .containsExactly(0, 0, 1, 3);
  }
}
