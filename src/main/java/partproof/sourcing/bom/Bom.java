package partproof.sourcing.bom;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.input.table.Columns;

/**
 * A bill of materials.
 *
 * @param sheet the worksheet that was read; empty for a text file
 * @param skippedSheets the other worksheets that hold something
 * @param skippedRows the places of rows below the header that are not parts
 * @param unclearMarks cells under a heading such as DNP that were not understood, with their places
 * @param variants those that it describes
 * @param choices those that applied to it; their variant is the one that was followed
 */
public record Bom(
    String file,
    List<BomLine> lines,
    String sheet,
    List<String> skippedSheets,
    List<String> skippedRows,
    List<String> unclearMarks,
    Columns columns,
    List<String> variants,
    BomChoices choices) {
  /** What any check that was given a BOM says of it. Each is null if there is none. */
  public record Notes(@Nullable String variant, @Nullable List<String> unreadBomColumns) {}

  public Notes notes() {
    return new Notes(
        choices.variant().isEmpty() ? null : choices.variant(),
        columns.unread().isEmpty() ? null : columns.unread());
  }

  /** Lines that are not fitted count too. */
  public long placements() {
    return lines.stream().mapToLong(BomLine::placements).sum();
  }

  /** The lines that list each designator, in capitals. More than one is the BOM's mistake. */
  public Map<String, List<BomLine>> byDesignator() {
    Map<String, List<BomLine>> index = new LinkedHashMap<>();
    for (BomLine line : lines) {
      line.designators().forEach(d -> index.computeIfAbsent(d, k -> new ArrayList<>()).add(line));
    }
    return index;
  }
}
