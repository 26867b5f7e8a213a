package partproof.datasheet.rating;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Row;
import partproof.part.Key;

/** The rows that may be a part's ratings, kept until every table has been read. */
public final class Statements {
  private static final Phrase WEIGHED =
      Words.phrase(
          "(?:rating|electrical)\\.(?:supply|(?:operating|storage)_temp|esd|v[io][hl])|rating\\.(?:in|out)put_voltage");
  private static final Phrase INPUT = Words.phrase("vin|input|输入|vbus|\\bin\\b");

  private final List<Statement> all = new ArrayList<>();
  private final Map<Row, Integer> tables = new HashMap<>();
  private final Map<String, Integer> firstTables = new HashMap<>();
  private int table;

  /** Whether a row of this key must wait for the others. */
  public static boolean takes(String key) {
    return WEIGHED.is(key);
  }

  /** A cheap first test for the row that gives a regulator's input. */
  public static boolean mayNameInput(String label) {
    return INPUT.isIn(label);
  }

  public void startTable() {
    table++;
  }

  public void add(Statement statement) {
    all.add(statement);
    tables.put(statement.row(), table);
  }

  public boolean has(Key key) {
    return all.stream().anyMatch(statement -> statement.is(key));
  }

  /** Whether no earlier table has given this parameter. */
  public boolean isFirstToGive(String parameter) {
    return firstTables.computeIfAbsent(parameter, any -> table) == table;
  }

  List<Statement> all() {
    return all;
  }

  int tableOf(Statement statement) {
    return tables.getOrDefault(statement.row(), 0);
  }
}
