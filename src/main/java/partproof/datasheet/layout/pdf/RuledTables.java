package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import partproof.part.Box;

/** Fills lattices with the page's text. What is a frame or a chart gives its text back. */
final class RuledTables {
  private static final double MIN_FILLED_SHARE = 0.25;

  /** A band that is one cell and this tall is a frame round prose, not a row. */
  private static final double FRAME_HEIGHT = 70;

  private final int page;
  private final List<PlacedBlock> tables = new ArrayList<>();
  private final List<Glyph> free;

  RuledTables(PageInk ink) {
    page = ink.number();
    free = new ArrayList<>(ink.glyphs());
    List<Ruling> rulings = new ArrayList<>(ink.rulings());
    rulings.addAll(OpenGrids.missingLines(ink));
    Lattice.among(rulings).forEach(this::fill);
  }

  List<PlacedBlock> tables() {
    return tables;
  }

  /** The glyphs that stand in no table. */
  List<Glyph> free() {
    return free;
  }

  private void fill(Lattice lattice) {
    Box bounds = lattice.bounds();
    List<Glyph> inside = Glyph.inside(free, bounds);
    if (inside.isEmpty()) {
      return;
    }
    Box[][] cells = lattice.cells();
    IdentityHashMap<Box, List<Glyph>> content = new IdentityHashMap<>();
    for (Glyph glyph : inside) {
      Box cell = cells[lattice.rowAt(glyph.centreY())][lattice.columnAt(glyph.centreX())];
      content.computeIfAbsent(cell, box -> new ArrayList<>()).add(glyph);
    }
    IdentityHashMap<Box, Patch> patches = new IdentityHashMap<>();
    Patch outside = new Patch(bounds, List.of());
    List<List<Patch>> rows = new ArrayList<>();
    for (Box[] boxes : cells) {
      List<Patch> row =
          Arrays.stream(boxes)
              .map(
                  box ->
                      isFrame(box, bounds)
                          ? outside
                          : patches.computeIfAbsent(
                              box,
                              b -> new Patch(b, Span.lines(content.getOrDefault(b, List.of())))))
              .toList();
      if (row.stream().allMatch(outside::equals)) {
        accept(rows, outside);
        rows = new ArrayList<>();
      } else {
        rows.add(row);
      }
    }
    accept(rows, outside);
  }

  private static boolean isFrame(Box cell, Box bounds) {
    return cell.height() > FRAME_HEIGHT && cell.width() > bounds.width() * 0.9;
  }

  private void accept(List<List<Patch>> rows, Patch outside) {
    List<Patch> patches =
        rows.stream().flatMap(List::stream).distinct().filter(p -> !p.equals(outside)).toList();
    List<Patch> filled = patches.stream().filter(patch -> !patch.lines().isEmpty()).toList();
    if (filled.size() < 2 || filled.size() < patches.size() * MIN_FILLED_SHARE) {
      return;
    }
    Set<Glyph> taken = Collections.newSetFromMap(new IdentityHashMap<>());
    filled.forEach(patch -> patch.lines().forEach(line -> taken.addAll(line.glyphs())));
    // Overprinted copies are in no line, so they go by position.
    List<Box> boxes = filled.stream().map(Patch::box).toList();
    free.removeIf(
        glyph ->
            glyph.isInside(outside.box()) && (taken.contains(glyph) || glyph.isInsideAny(boxes)));
    List<List<Patch>> grid = PatchGrid.compact(rows, outside);
    tables.add(
        PlacedBlock.table(
            PatchGrid.compact(UnruledRows.split(UnruledColumns.split(grid)), outside), page));
  }
}
