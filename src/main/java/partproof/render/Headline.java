package partproof.render;

import java.util.List;
import partproof.report.Effect;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Text;

/** What a report's verdict means, in the sentence that heads its page and its PDF. */
public final class Headline {
  private Headline() {}

  public static String of(Report report) {
    return switch (report.verdict()) {
      case PASS -> Text.of("render:headline.everything_checked_passed");
      case WARN -> Text.of("render:headline.nothing_failed_but_some");
      case UNKNOWN -> Text.of("render:headline.undecided");
      case FAIL -> failures(report);
    };
  }

  private static String failures(Report report) {
    List<Finding> failed =
        report.findings().stream()
            .filter(f -> f.verdict() == Verdict.FAIL)
            .sorted(Finding.WORST_FIRST)
            .toList();
    Finding worst = failed.get(0);
    String first = Text.of("render:headline.about", worst.subject(), worst.message());
    if (failed.size() == 1) {
      return first;
    }
    String count = Text.of("render:headline.checks_failed", failed.size());
    if (worst.effect() == Effect.RISKS) {
      return Text.of("render:headline.each_outside_datasheet_yet", count);
    }
    return worst.effect() == Effect.BREAKS ? Text.of("render:headline.all", first, count) : count;
  }
}
