package partproof.render;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** RFC 4180, with the byte order mark without which Excel garbles Chinese. */
final class CsvWriter {
  /** Where the list separator is a semicolon, Excel starts a cell after one, quoted or not. */
  private static final Pattern BEFORE_FORMULA =
      Pattern.compile("(?:^|(?<=[;\\t\\r\\n]))(?=[\\p{Z}\"]*+[=+\\-@＝＋－＠])");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[,;\"\\t\\r\\n]");

  private CsvWriter() {}

  static void write(Table table, OutputStream out) throws IOException {
    Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    text.write(0xFEFF);
    text.write(line(table.headers().stream().map(Cell::text).toList()));
    for (List<Cell> row : table.rows()) {
      text.write(line(row));
    }
    text.flush();
  }

  private static String line(List<Cell> row) {
    return row.stream().map(CsvWriter::field).collect(Collectors.joining(",", "", "\r\n"));
  }

  private static String field(Cell cell) {
    if (cell.isNumber()) {
      return cell.text();
    }
    String inert = BEFORE_FORMULA.matcher(cell.text()).replaceAll("'");
    return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
