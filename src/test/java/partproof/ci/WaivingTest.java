package partproof.ci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Bounds;
import partproof.render.Format;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.ReportJson;
import partproof.report.Verdict;
import partproof.report.Waiver;
import partproof.text.Message;

class WaivingTest {
  private static final LocalDate TODAY = LocalDate.of(2027, 3, 31);
  private static final Finding HIGH =
      Finding.of("board.supply", "+5V", Verdict.FAIL, Message.verbatim("Too high."))
          .measured(5.6, Bounds.typical(5), -0.6, "V")
          .at("a.net", 3);

  private static Report apply(String row, Finding... findings) {
    String text = "Rule;Subject;Name;Reason;Expires;Found;Verdict\n" + row;
    return Waiving.apply(
        new Report(JsonNodeFactory.instance.objectNode(), List.of(), List.of(findings)),
        WaiverFile.read(InputFile.of("w.csv", text.getBytes(StandardCharsets.UTF_8))),
        TODAY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {";;", ";5.6E+00;", "2027-03-31;;", "31.03.2027;5,6;fail", "3/31/2027;5.60 V;"})
  void aWaivedFindingKeepsItsVerdict(String rest) {
    Report report = apply("BOARD.SUPPLY;+5v;QA;Tried;" + rest, HIGH);
    assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(report.verdictAfterWaivers()).isEqualTo(Verdict.WARN);
    assertThat(ReportJson.read(ReportJson.write(report))).isEqualTo(report);
  }

  @ParameterizedTest
  @CsvSource({
    "+5V;QA;Tried;2027-03-30;;, waiver.expired",
    "+5V;QA;Tried;;5.5;, waiver.stale",
    "+5V;QA;Tried;;5.6 mV;, waiver.stale",
    "+5V;QA;Tried;;;warn, waiver.stale",
    "+3V3;QA;Tried;;;, waiver.stale"
  })
  void aWaiverThatDoesNotFitIsReported(String rest, String rule) {
    Report report = apply("board.supply;" + rest, HIGH);
    assertThat(report.verdictAfterWaivers()).isEqualTo(Verdict.FAIL);
    assertThat(report.findings().get(1).rule()).isEqualTo(rule);
    assertThat(report.findings().get(1).location().describe()).isEqualTo("w.csv:2");
  }

  @Test
  void aStaleWaiverDoesNotImproveAnEmptyReport() {
    assertThat(apply("a;b;QA;Tried;;;").verdictAfterWaivers()).isEqualTo(Verdict.UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource({
    "a;b;;Tried;;;, a name and a reason",
    "a;b;QA;-;;;, a name and a reason",
    "a;;QA;Tried;;;, a rule and a subject",
    "a;b;QA;Tried;03/04/2027;;, not a clear date",
    "a;b;QA;Tried;2027-02-30;;, not a clear date",
    "a;b;QA;Tried;;;;2027-01-01, under no heading"
  })
  void refusesABadLine(String row, String cause) {
    assertThatThrownBy(() -> apply(row, HIGH))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("w.csv, line 2")
        .hasMessageContaining(cause);
  }

  @Test
  void aWrittenFileIsReadBack() throws IOException {
    WaiverLine line = WaiverLine.of(HIGH, new Waiver("质检", "=Tried, \"twice\"", TODAY));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Format.CSV.write(() -> List.of(WaiverFile.table(List.of(line))), out);
    WaiverLine read = WaiverFile.read(InputFile.of("w.csv", out.toByteArray())).get(0);
    assertThat(read).usingRecursiveComparison().ignoringFields("source").isEqualTo(line);
  }

  @Property(tries = 100, seed = "5")
  void anyTextGivesWellFormedXml(@ForAll String text) throws Exception {
    Finding finding =
        Finding.of("a.b", text, Verdict.FAIL, Message.verbatim(text + "]]><&\0")).at(text, 1);
    Report report = new Report(JsonNodeFactory.instance.objectNode(), List.of(), List.of(finding));
    var xml =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(CiFormat.JUNIT.write("bom", "", List.of(), report)));
    assertThat(xml.getElementsByTagName("failure").getLength()).isEqualTo(1);
  }
}
