package partproof.ci;

import java.nio.charset.StandardCharsets;
import java.util.List;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;

/** The forms in which a build server reads a report. */
public enum CiFormat {
  JUNIT("junit.xml"),
  SARIF("sarif");

  private final String extension;

  CiFormat(String extension) {
    this.extension = extension;
  }

  public String extension() {
    return extension;
  }

  /**
   * Paths are written as the findings give them.
   *
   * @param check such as {@code bom}
   * @param input the file of findings that name none; may be empty
   * @param about what tells this run from the check's other runs, such as its files and parts
   */
  public byte[] write(String check, String input, List<String> about, Report report) {
    List<Finding> findings =
        report.findings().isEmpty()
            ? List.of(
                Finding.of(
                    "check.empty",
                    check,
                    Verdict.UNKNOWN,
                    Message.of("ci:ci_format.nothing_checked")))
            : report.findings();
    List<Finding> placed =
        findings.stream()
            .map(f -> f.location() == null && !input.isEmpty() ? f.at(input, 0) : f)
            .toList();
    String text = this == JUNIT ? JunitXml.write(check, placed) : Sarif.write(check, about, placed);
    return (text + "\n").getBytes(StandardCharsets.UTF_8);
  }
}
