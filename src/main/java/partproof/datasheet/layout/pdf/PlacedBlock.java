package partproof.datasheet.layout.pdf;

import java.util.IdentityHashMap;
import java.util.List;
import partproof.datasheet.layout.Block;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Table;
import partproof.part.Box;

/** A block and the part of the page that it takes up. */
record PlacedBlock(Block block, Box box) {
  static PlacedBlock table(List<List<Patch>> rows, int page) {
    IdentityHashMap<Patch, Cell> cells = new IdentityHashMap<>();
    Table table =
        new Table(
            rows.stream()
                .map(
                    row ->
                        row.stream()
                            .map(patch -> cells.computeIfAbsent(patch, p -> p.cell(page)))
                            .toList())
                .toList());
    return new PlacedBlock(
        table, cells.keySet().stream().map(Patch::box).reduce(Box::union).orElseThrow());
  }
}
