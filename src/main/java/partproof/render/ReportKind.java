package partproof.render;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.render.draw.Picture;
import partproof.report.SavedReport;

/** What one kind of check adds to the report page. */
public interface ReportKind {
  /** As in {@link SavedReport#kind}. */
  String id();

  String title();

  default Opening opening(SavedReport saved) {
    return Opening.of(saved.report());
  }

  /** Made from the saved report alone, so that they never change either. */
  List<Picture> pictures(SavedReport saved);

  /** Small pictures that stand beside findings, by the finding's index. */
  default Map<Integer, Picture> closeUps(SavedReport saved) {
    return Map.of();
  }

  /** The address of the check's form, filled in from this report. */
  Optional<String> again(SavedReport saved);

  /** Further buttons: each one's label and address. */
  default List<Map.Entry<String, String>> links(SavedReport saved) {
    return List.of();
  }

  /** What the report is exported as. */
  default List<Table> tables(SavedReport saved) {
    return ReportTables.of(saved);
  }

  /** What its PDF prints after the findings: by default the tables that only this kind has. */
  default List<Table> printedTables(SavedReport saved) {
    List<String> common = ReportTables.of(saved).stream().map(Table::name).toList();
    return tables(saved).stream().filter(table -> !common.contains(table.name())).toList();
  }

  /** Whether its pictures refer to findings by their place in {@link Report#open}, from 1. */
  default boolean numbersFindings() {
    return false;
  }
}
