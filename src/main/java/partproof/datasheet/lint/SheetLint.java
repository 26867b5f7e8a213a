package partproof.datasheet.lint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import partproof.datasheet.layout.Document;
import partproof.part.Datasheet;
import partproof.part.Parameter;
import partproof.part.SheetFinding;

/** Holds a sheet's parameters against each other and against what is plausible. */
public final class SheetLint {
  private SheetLint() {}

  /** The sheet with its implausible readings marked and the findings added. */
  public static Datasheet check(Datasheet sheet, Document document) {
    List<SheetFinding> findings = new ArrayList<>(sheet.findings());
    findings.addAll(Contradictions.in(sheet));
    Implausible implausible = new Implausible(sheet);
    List<Parameter> parameters = sheet.parameters().stream().map(implausible::mark).toList();
    findings.addAll(implausible.findings());
    findings.addAll(UnreadPages.in(document));
    findings.addAll(Gaps.in(sheet));
    findings.sort(Comparator.comparing(SheetFinding::kind));
    return new Datasheet(parameters, findings, sheet.otherRows());
  }
}
