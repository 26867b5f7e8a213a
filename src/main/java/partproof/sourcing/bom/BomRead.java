package partproof.sourcing.bom;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.part.passive.Passive;
import partproof.report.Coverage;
import partproof.report.References;

/**
 * What a BOM check says that it read.
 *
 * @param sheet the worksheet; null for a text file, as is {@code skippedSheets}
 */
record BomRead(
    int lines,
    long placements,
    Coverage coverage,
    @Nullable String sheet,
    @Nullable List<String> skippedSheets,
    @Nullable String variant,
    @Nullable List<String> unreadBomColumns,
    JsonNode columns,
    List<Item> items) {

  /**
   * One line.
   *
   * @param part the reference of the revision that it is matched to
   * @param passive the values that its number or text gives
   */
  record Item(
      String place,
      String designators,
      int quantity,
      String name,
      String footprint,
      Match.State match,
      List<String> orderCodes,
      List<String> offered,
      @Nullable String part,
      @Nullable String passive) {

    static Item of(Match match) {
      BomLine line = match.line();
      return new Item(
          line.place(),
          References.describe(line.designators()),
          line.placements(),
          line.name(),
          line.footprint(),
          match.state(),
          line.orderCodes(),
          match.offered(),
          match.part() == null ? null : match.part().chosen().reference(),
          line.passive().map(Passive::describe).orElse(null));
    }
  }

  static BomRead of(BomCheck check) {
    Bom bom = check.bom();
    boolean workbook = !bom.sheet().isEmpty();
    return new BomRead(
        bom.lines().size(),
        bom.placements(),
        check.coverage(),
        workbook ? bom.sheet() : null,
        workbook ? bom.skippedSheets() : null,
        bom.notes().variant(),
        bom.notes().unreadBomColumns(),
        bom.columns().json(),
        check.matches().stream().map(Item::of).toList());
  }
}
