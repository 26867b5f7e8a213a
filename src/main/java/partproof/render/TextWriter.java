package partproof.render;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A table in aligned columns. A Chinese character is two columns wide. */
public final class TextWriter {
  /** A longer cell pushes its own row out rather than widening every row. */
  private static final int MAX_ALIGNED = 44;

  private static final Pattern WIDE =
      Pattern.compile(
          "[\\x{1100}-\\x{115F}\\x{2E80}-\\x{A4CF}\\x{AC00}-\\x{D7A3}\\x{F900}-\\x{FAFF}\\x{FE30}-\\x{FE6F}\\x{FF00}-\\x{FF60}\\x{FFE0}-\\x{FFE6}\\x{20000}-\\x{3FFFD}]");

  private TextWriter() {}

  public static void write(Table table, Consumer<String> lines) {
    List<List<String>> rows = new ArrayList<>();
    if (!table.headers().isEmpty()) {
      rows.add(table.headers());
    }
    table.rows().forEach(row -> rows.add(row.stream().map(Cell::text).toList()));
    Map<Integer, Integer> widths = new HashMap<>();
    for (List<String> row : rows) {
      for (int i = 0; i < row.size() - 1; i++) {
        int width = width(row.get(i));
        widths.merge(i, width > MAX_ALIGNED ? 0 : width, Math::max);
      }
    }
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        int gap = Math.max(0, widths.getOrDefault(i, 0) - width(row.get(i)));
        line.append(row.get(i)).append(" ".repeat(gap + 2));
      }
      lines.accept(line.toString().stripTrailing());
    }
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length()) + (int) WIDE.matcher(text).results().count();
  }
}
