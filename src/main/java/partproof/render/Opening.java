package partproof.render;

import java.util.List;
import partproof.report.Report;

/**
 * What a report starts with, where its figures matter more than its findings.
 *
 * @param headline stands in place of the verdict's sentence
 * @param details follow the findings on its page
 */
public record Opening(String headline, List<Table> tables, List<Table> details) {
  /** As most reports start. */
  public static Opening of(Report report) {
    return new Opening(Headline.of(report), List.of(), List.of());
  }
}
