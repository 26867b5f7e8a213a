package partproof.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import partproof.input.text.TextSource;
import partproof.json.Json;

/**
 * The result of a check.
 *
 * @param read what the input was understood to say
 * @param parts the revisions that it was judged against, as {@code NUMBER@REVISION}
 */
public record Report(JsonNode read, List<String> parts, List<Finding> findings) {
  /** The field of {@code read} that holds what a saved report's pictures are made from. */
  public static final String DRAWING = "drawing";

  public Report {
    parts = List.copyOf(parts);
    findings = List.copyOf(findings);
  }

  /** The worst finding's verdict. With no findings nothing was checked, so it is unknown. */
  public Verdict verdict() {
    return findings.stream().map(Finding::verdict).reduce(Verdict::worse).orElse(Verdict.UNKNOWN);
  }

  public long waived() {
    return findings.stream().filter(finding -> finding.waiver() != null).count();
  }

  /** What decides the exit status. A waived finding counts as a warning, never as a pass. */
  public Verdict verdictAfterWaivers() {
    return findings.stream()
        .map(finding -> finding.waiver() == null ? finding.verdict() : Verdict.WARN)
        .reduce(Verdict::worse)
        .orElse(Verdict.UNKNOWN);
  }

  /** The indexes of all findings but the passes, the worst first. */
  public List<Integer> open() {
    return IntStream.range(0, findings.size())
        .boxed()
        .filter(i -> findings.get(i).verdict() != Verdict.PASS)
        .sorted(Comparator.comparing(findings::get, Finding.WORST_FIRST))
        .toList();
  }

  public List<Finding> with(Verdict verdict) {
    return findings.stream().filter(finding -> finding.verdict() == verdict).toList();
  }

  public List<Finding> with(Effect effect) {
    return findings.stream().filter(finding -> finding.effect() == effect).toList();
  }

  /** Names in {@code read.encoding} any encoding but UTF-8 that these files were read in. */
  public Report readFrom(Collection<? extends TextSource> files) {
    List<String> used =
        files.stream()
            .map(TextSource::encodingUsed)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    return used.isEmpty() ? this : withRead(new Encoding(String.join(", ", used)));
  }

  /** With the fields of this record added to {@code read}. */
  public Report withRead(Record more) {
    ObjectNode all = JsonNodeFactory.instance.objectNode();
    read.forEachEntry(all::set);
    return new Report(all.setAll(Json.tree(more)), parts, findings);
  }

  /** The field {@link #DRAWING}, for {@link #withRead}. */
  public record Drawing(Object drawing) {}

  private record Encoding(String encoding) {}

  /** As it is printed and exported. */
  public Report withoutDrawing() {
    if (!read.has(DRAWING)) {
      return this;
    }
    ObjectNode rest = JsonNodeFactory.instance.objectNode();
    read.forEachEntry(rest::set);
    rest.remove(DRAWING);
    return new Report(rest, parts, findings);
  }
}
