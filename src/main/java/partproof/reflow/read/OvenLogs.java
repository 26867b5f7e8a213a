package partproof.reflow.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import partproof.input.InputFile;
import partproof.input.TableFile;
import partproof.input.TableRow;
import partproof.reflow.OvenLog;
import partproof.reflow.Probe;

/** Reads a table with a header, seconds in its first column and °C in the others. */
public final class OvenLogs {
  private OvenLogs() {}

  public static OvenLog read(InputFile file, LogOptions options) {
    List<TableRow> rows = TableFile.read(file).get(0).rows();
    if (rows.size() < 3 || rows.get(0).cells().size() < 2 || !options.equals(LogOptions.NONE)) {
      throw new UnclearLogException(file.name() + ": cannot tell --time-column and --column");
    }
    double[] seconds = numbers(file, rows, 0);
    List<Probe> probes = new ArrayList<>();
    for (int c = 1; c < rows.get(0).cells().size(); c++) {
      probes.add(new Probe(rows.get(0).text(c), seconds, numbers(file, rows, c)));
    }
    return new OvenLog(file.name(), probes, List.of("Time is the first column, in s."), List.of());
  }

  /** Works also on a log that {@link #read} finds unclear. */
  public static LogPreview preview(InputFile file, LogOptions options) {
    List<TableRow> rows = TableFile.read(file).get(0).rows();
    return new LogPreview(
        IntStream.range(0, rows.get(0).cells().size())
            .mapToObj(
                c ->
                    new LogPreview.Column(
                        c + 1, rows.get(0).text(c), c == 0 ? ColumnRole.TIME : ColumnRole.PROBE))
            .toList(),
        rows.stream().skip(1).limit(8).map(TableRow::texts).toList());
  }

  private static double[] numbers(InputFile file, List<TableRow> rows, int column) {
    try {
      return rows.stream().skip(1).mapToDouble(r -> Double.parseDouble(r.text(column))).toArray();
    } catch (NumberFormatException e) {
      throw new UnclearLogException(file.name() + ": cannot tell --time-column and --column");
    }
  }
}
