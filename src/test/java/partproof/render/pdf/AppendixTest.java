package partproof.render.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.report.Verdict;
import partproof.text.Message;

class AppendixTest {
  @Test
  void aLongReportSaysThatItIsAbridgedAndKeepsEveryFinding() throws IOException {
    List<String> subjects = IntStream.range(1000, 1600).mapToObj(n -> "U" + n).toList();
    List<String> passives = IntStream.range(1000, 4000).mapToObj(n -> "R" + n).toList();
    List<Finding> findings = new ArrayList<>();
    subjects.forEach(
        s ->
            findings.add(
                Finding.of("bom.part", s, Verdict.UNKNOWN, Message.verbatim("灯珠 Łódź ก"))));
    findings.add(
        Finding.of(
            "bom.part", "passives", Verdict.FAIL, Message.verbatim(String.join(" ", passives))));
    Report report = new Report(JsonNodeFactory.instance.objectNode(), List.of(), findings);
    SavedReport saved = SavedReport.unfiled("bom", List.of(), Map.of(), List.of(), report, "qa");

    String text = PdfText.of(PdfReport.bytes(() -> PdfReport.of(saved, List.of(), List.of())));

    assertThat(text)
        .contains("abridged", "Appendix, page 1 of", "灯珠 Łódź [U+0E01]")
        .contains(subjects)
        .contains(passives);
  }
}
