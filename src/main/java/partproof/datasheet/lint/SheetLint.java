package partproof.datasheet.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import partproof.datasheet.extract.PartFamily;
import partproof.datasheet.layout.Document;
import partproof.part.Category;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.SheetFinding;

/** Holds a sheet's parameters against each other and against what is plausible. */
public final class SheetLint {
  /** An LED has one of each. Other parts have one for each port, block or mode. */
  private static final Pattern BY_CASE =
      Pattern.compile(
          "(?:electrical|switching|output|transistor|diode|passive)\\..*|rating\\.(?:(?:in|out)put_.*|power)");

  private final List<PartFamily> families;

  public SheetLint(List<PartFamily> families) {
    this.families = families;
  }

  /** The sheet with its implausible readings marked and the findings added. */
  public Datasheet check(Datasheet sheet, Document document, List<String> pictureFaults) {
    boolean component = sheet.value(Key.CATEGORY).isPresent() && !Category.of(sheet).isLighting();
    return linted(
        sheet,
        finding -> component && isAnotherCase(finding),
        UnreadPages.in(document, pictureFaults));
  }

  private static boolean isAnotherCase(SheetFinding finding) {
    return finding.kind() == SheetFinding.Kind.CONFLICT
        && BY_CASE.matcher(finding.subject()).matches();
  }

  /** The same for values that come with no document, as those in a table of parts do. */
  public Datasheet checkTyped(List<Parameter> parameters) {
    List<SheetFinding> conflicts =
        parameters.stream()
            .filter(p -> !p.alternatives().isEmpty())
            .map(p -> SheetFinding.conflict(p.key(), p.reading(), p.alternatives()))
            .toList();
    return linted(new Datasheet(parameters, conflicts, List.of()), finding -> false, List.of());
  }

  private Datasheet linted(
      Datasheet sheet, Predicate<SheetFinding> needless, List<SheetFinding> unreadPages) {
    List<SheetFinding> findings = new ArrayList<>(sheet.findings());
    findings.removeIf(needless);
    findings.addAll(Contradictions.in(sheet, families));
    Implausible implausible = new Implausible(sheet);
    List<Parameter> parameters = sheet.parameters().stream().map(implausible::mark).toList();
    findings.addAll(implausible.findings());
    findings.addAll(unreadPages);
    findings.addAll(Gaps.in(sheet, families));
    findings.sort(Comparator.comparing(SheetFinding::kind));
    return sheet.with(parameters, findings);
  }
}
