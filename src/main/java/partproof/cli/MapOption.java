package partproof.cli;

import java.util.ArrayList;
import java.util.List;
import partproof.input.table.ColumnMap;
import partproof.input.table.Columns;
import partproof.render.Table;
import partproof.text.Text;
import picocli.CommandLine.Option;

/** The option of every command that reads a user's table. */
public final class MapOption {
  @Option(names = "--map", paramLabel = "HEADING=COLUMN")
  public List<String> entries = new ArrayList<>();

  public ColumnMap map() {
    return ColumnMap.parse(entries);
  }

  /** Shows how each column was taken. */
  public static void print(Columns columns, Terminal terminal) {
    Table table = new Table();
    table.add(Text.of("cli:map_option.column"), Text.of("cli:map_option.taken"));
    columns.all().forEach(column -> table.add(column.label(), column.describe()));
    terminal.print(table);
  }
}
