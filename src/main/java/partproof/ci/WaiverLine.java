package partproof.ci;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.part.Figure;
import partproof.quantity.DecimalMark;
import partproof.quantity.Numbers;
import partproof.report.Finding;
import partproof.report.Location;
import partproof.report.Verdict;
import partproof.report.Waiver;

/**
 * A waiver, and the findings that it is meant for.
 *
 * @param found the only value that it accepts; empty for any
 * @param worst the worst verdict that it accepts
 */
public record WaiverLine(
    String rule,
    String subject,
    String found,
    Verdict worst,
    Waiver waiver,
    @Nullable Location source) {

  /** For this finding as it stands, and for nothing worse. */
  public static WaiverLine of(Finding finding, Waiver waiver) {
    return new WaiverLine(
        finding.rule(), finding.subject(), found(finding), finding.verdict(), waiver, null);
  }

  static String found(Finding finding) {
    return finding.found() instanceof Double number
        ? Figure.format(number)
        : Objects.toString(finding.found(), "");
  }

  boolean names(Finding finding) {
    return finding.verdict() != Verdict.PASS
        && key(rule).equals(key(finding.rule()))
        && key(subject).equals(key(finding.subject()));
  }

  boolean fits(Finding finding) {
    return names(finding) && finding.verdict().compareTo(worst) <= 0 && acceptsValue(finding);
  }

  private boolean acceptsValue(Finding finding) {
    if (found.isEmpty()) {
      return true;
    }
    if (!(finding.found() instanceof Double)) {
      return key(found).equals(key(found(finding)));
    }
    String number = key(found).replaceFirst(" ?" + Pattern.quote(key(finding.unit())) + "$", "");
    boolean comma = number.lastIndexOf(',') > number.lastIndexOf('.');
    return Numbers.parse(number, comma ? DecimalMark.COMMA : DecimalMark.POINT)
        .filter(typed -> Figure.format(typed.doubleValue()).equals(found(finding)))
        .isPresent();
  }

  /** Letter case, character width, spacing and the kind of dash do not count. */
  static String key(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC)
        .replaceAll("[\\p{Pd}−]", "-")
        .replaceAll("[\\s\\p{Z}]+", " ")
        .strip()
        .toLowerCase(Locale.ROOT);
  }
}
