package partproof.view.reflow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.StreamSupport;
import partproof.json.Json;
import partproof.reflow.ReflowRead;
import partproof.render.AssemblyTable;
import partproof.render.Cell;
import partproof.render.Table;
import partproof.render.draw.Picture;
import partproof.report.AssemblyList;
import partproof.report.Report;
import partproof.text.Text;

/** A whole board's reflow window, and its list of parts. */
public final class AssemblyPictures {
  private static final int MOST_ROWS = 300;

  private AssemblyPictures() {}

  /** None unless the report is of a whole board. */
  public static List<Picture> of(Report report) {
    List<Picture> pictures = new ArrayList<>();
    if (report.read().path(AssemblyList.FIELD).has("window")) {
      WindowPicture.of(Json.bind(report.read().path(AssemblyList.FIELD), ReflowRead.Window.class))
          .ifPresent(pictures::add);
    }
    AssemblyTable.of(report).map(AssemblyPictures::list).ifPresent(pictures::add);
    return pictures;
  }

  private static Picture list(Table table) {
    List<List<String>> rows =
        StreamSupport.stream(table.rows().spliterator(), false)
            .map(row -> row.stream().map(Cell::text).toList())
            .toList();
    return new Picture(
        rows.size() > MOST_ROWS
            ? Text.of(
                "view.reflow:assembly_pictures.first_lines_workbook_all",
                table.name(),
                MOST_ROWS,
                rows.size())
            : table.name(),
        new TextTable("metrics assembly", table.headers(), rows.stream().limit(MOST_ROWS).toList()),
        Text.of("view.reflow:assembly_pictures.shortest_floor_life_comes"));
  }
}
