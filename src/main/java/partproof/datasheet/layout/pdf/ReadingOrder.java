package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import partproof.datasheet.layout.Block;
import partproof.datasheet.layout.Table;

/** Orders a page's blocks from the top down, with each table after its own heading. */
final class ReadingOrder {
  private static final double MAX_HEADING_GAP = 40;

  private ReadingOrder() {}

  static List<Block> of(List<PlacedBlock> blocks) {
    List<PlacedBlock> order = new ArrayList<>(blocks);
    order.sort(Comparator.comparingDouble(placed -> placed.box().top()));
    for (int i = 1; i < order.size(); i++) {
      if (order.get(i).block() instanceof Table) {
        bringHeading(order, i);
      }
    }
    return order.stream().map(PlacedBlock::block).toList();
  }

  /** On a page of two columns, the other column's blocks come between a heading and its table. */
  private static void bringHeading(List<PlacedBlock> order, int at) {
    PlacedBlock table = order.get(at);
    for (int i = at - 1; i >= 0; i--) {
      PlacedBlock above = order.get(i);
      if (Gutters.overlap(above.box(), table.box())) {
        boolean otherColumn =
            order.subList(i + 1, at).stream()
                .noneMatch(between -> Gutters.overlap(between.box(), above.box()));
        if (otherColumn
            && !(above.block() instanceof Table)
            && table.box().top() - above.box().bottom() < MAX_HEADING_GAP) {
          order.add(at - 1, order.remove(i));
        }
        return;
      }
    }
  }
}
