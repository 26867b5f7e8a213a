package partproof.render;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.report.AssemblyList;
import partproof.report.References;
import partproof.report.Report;
import partproof.text.Text;

/** Each fitted part's peak, moisture level, floor life and bake. */
public final class AssemblyTable {
  private AssemblyTable() {}

  /** Empty unless the report is of a whole board. */
  public static Optional<Table> of(Report report) {
    return AssemblyList.of(report)
        .map(
            list ->
                new Table(
                    Text.of("render:assembly_table.reflow_moisture"),
                    List.of(
                        Text.of("render:assembly_table.designators"),
                        Text.of("render:assembly_table.part"),
                        Text.of("render:assembly_table.peak"),
                        Text.of("render:assembly_table.peak_from"),
                        Text.of("render:assembly_table.moisture_level"),
                        Text.of("render:assembly_table.floor_life"),
                        Text.of("render:assembly_table.bake")),
                    list.parts().stream().map(AssemblyTable::row).toList()));
  }

  private static List<Cell> row(AssemblyList.Row row) {
    String refs = References.describe(row.refs());
    return row.reflowed()
        ? Table.row(
            refs,
            row.name(),
            known(row.peak()),
            row.peakFrom(),
            known(row.level()),
            known(row.floorLife()),
            row.bake())
        : Table.row(
            refs,
            row.name(),
            Text.of("render:assembly_table.not_reflowed"),
            null,
            null,
            null,
            null);
  }

  private static Object known(@Nullable Object value) {
    return Objects.requireNonNullElse(value, Text.of("render:assembly_table.unknown"));
  }
}
