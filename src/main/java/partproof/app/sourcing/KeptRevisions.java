package partproof.app.sourcing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.app.Reports;
import partproof.app.Storage;
import partproof.app.check.BoardChecks;
import partproof.app.check.BomChecks;
import partproof.part.PackageName;
import partproof.part.Part;
import partproof.part.Source;
import partproof.part.history.Lineage;
import partproof.part.json.PartJson;
import partproof.report.SavedReport;
import partproof.sourcing.bom.Approval;
import partproof.sourcing.bom.Design;
import partproof.store.Names;
import partproof.store.part.Succession;
import partproof.store.sourcing.DesignStore;
import partproof.text.Text;

/** The revisions that designs keep: those of their last reports. */
public record KeptRevisions(Storage storage) {

  /**
   * By part number. There are several where lines name their own revisions. A revision that was
   * only let in as a substitute for another of its part is not kept.
   */
  Map<String, List<String>> labels(Design design) {
    Set<String> substitutes =
        design.approvals().stream().map(Approval::substitute).collect(Collectors.toSet());
    Map<String, List<String>> labels = new HashMap<>();
    for (Part part : used(design)) {
      // A report lists its substitutes last.
      if (!labels.containsKey(part.mpn()) || !substitutes.contains(part.reference())) {
        labels.computeIfAbsent(part.mpn(), mpn -> new ArrayList<>()).add(part.revision());
      }
    }
    return labels;
  }

  /** The revisions that it was last checked with, as they were then. */
  private List<Part> used(Design design) {
    List<Part> used = new ArrayList<>();
    for (long id : store().holdingReports(design.id(), List.of(BoardChecks.KIND, BomChecks.KIND))) {
      SavedReport saved = new Reports(storage).find(id).orElseThrow();
      Set<String> later = used.stream().map(Part::mpn).collect(Collectors.toSet());
      saved.parts().stream()
          .filter(
              part ->
                  saved.report().parts().contains(part.reference()) && !later.contains(part.mpn()))
          .forEach(used::add);
      if (saved.kind().equals(BoardChecks.KIND)) {
        break; // It covers the BOM too.
      }
    }
    return used;
  }

  /** Those that were last checked with some revision of the part. */
  public List<Design> designsUsing(String mpn) {
    return store().thatUsed(mpn).stream()
        .filter(design -> used(design).stream().anyMatch(part -> part.mpn().equals(mpn)))
        .toList();
  }

  /** How the sheets differ today from those that it was last checked with, a sentence each. */
  List<String> changes(Design design) {
    List<Part> used = used(design);
    // A project's own sheets are kept with the design, and a passive's number needs none.
    boolean own = design.file(Design.SHEETS).isPresent();
    return used.stream()
        .filter(part -> !part.source().equals(Source.NUMBER) && (!own || isCatalogued(part)))
        .flatMap(part -> changes(part, used).stream())
        .distinct()
        .toList();
  }

  private boolean isCatalogued(Part part) {
    return storage.catalogue().lineage(part.mpn()).stream()
        .flatMap(lineage -> lineage.all().stream())
        .anyMatch(each -> each.source().equals(part.source()));
  }

  private List<String> changes(Part then, List<Part> used) {
    Lineage today = storage.catalogue().lineage(then.mpn()).orElse(null);
    if (today == null || Names.labelled(then.revision(), today.all()).isEmpty()) {
      return List.of(Text.of("app.sourcing:kept_revisions.no_longer_catalogue", then.reference()));
    }
    String byDefault = today.byDefault().reference();
    if (today.isWithdrawn(then)) {
      return List.of(
          Text.of("app.sourcing:kept_revisions.withdrawn_default", then.reference(), byDefault));
    }
    List<String> changes = new ArrayList<>();
    Part same = Names.labelled(then.revision(), today.all()).orElseThrow().orderedAs(then.number());
    // Its footprint may have chosen among the packages that its number leaves open.
    List<PackageName> packages =
        then.whole().variants().stream()
            .flatMap(each -> PackageName.of(each.packageName()).stream())
            .toList();
    if (Stream.of(same, same.packagedAs(packages::contains))
        .noneMatch(
            part -> PartJson.write(part).toString().equals(PartJson.write(then).toString()))) {
      changes.add(Text.of("app.sourcing:kept_revisions.values_changed", then.reference()));
    }
    if (used.stream().noneMatch(part -> part.reference().equals(byDefault))) {
      changes.add(
          Text.of("app.sourcing:kept_revisions.default_design_keeps", byDefault, then.reference()));
    }
    Set<String> kept = used.stream().map(Part::reference).collect(Collectors.toSet());
    today.atDefault().all().stream()
        .filter(other -> !today.isDefault(other) && !kept.contains(other.reference()))
        .filter(other -> new Succession(same, other).isLater())
        .map(
            other ->
                Text.of(
                    "app.sourcing:kept_revisions.newer_than_but_not",
                    other.reference(),
                    then.reference()))
        .forEach(changes::add);
    return changes;
  }

  private DesignStore store() {
    return new DesignStore(storage.database());
  }
}
