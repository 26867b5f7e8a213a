package partproof.bulk;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import partproof.input.BadInputException;
import partproof.input.table.Columns;
import partproof.part.Keys;
import partproof.part.Part;

/** What importing a table of parts does, or would do. */
public record BulkImport(List<Line> lines, List<String> ignored, Columns columns) {
  /** What becomes of a row. */
  public enum Action {
    NEW_PART,
    NEW_REVISION,
    SKIPPED,
    BAD;

    public String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /** A row. {@code why} says why it is skipped or bad, or what its stored revision changed. */
  public record Line(String place, Part part, Action action, String why) {
    public String values() {
      return part.sheet().parameters().stream()
          .filter(p -> !p.key().equals("mpn"))
          .map(
              p ->
                  Keys.info(p.key()).name()
                      + " "
                      + p.readings().stream()
                          .map(
                              r -> r.describe(p.unit()) + (r.implausible() ? " (implausible)" : ""))
                          .collect(Collectors.joining(" or ")))
          .collect(Collectors.joining("; "));
    }
  }

  public List<Line> with(Action action) {
    return lines.stream().filter(line -> line.action() == action).toList();
  }

  public List<Part> added() {
    return lines.stream()
        .filter(line -> line.action() == Action.NEW_PART || line.action() == Action.NEW_REVISION)
        .map(Line::part)
        .toList();
  }

  /** With what is to be said of each new revision, once it is stored. */
  public BulkImport explained(Function<Part, String> effect) {
    return new BulkImport(
        lines.stream()
            .map(
                line ->
                    line.action() == Action.NEW_REVISION
                        ? new Line(
                            line.place(), line.part(), line.action(), effect.apply(line.part()))
                        : line)
            .toList(),
        ignored,
        columns);
  }

  public void requireGood() {
    List<Line> bad = with(Action.BAD);
    if (!bad.isEmpty()) {
      throw new BadInputException(
          "nothing was stored: "
              + bad.get(0).place()
              + ": "
              + bad.get(0).why()
              + (bad.size() > 1 ? " (the preview lists all " + bad.size() + " bad rows)" : ""));
    }
  }

  public String summary() {
    return "%d to add, %d skipped, %d bad"
        .formatted(added().size(), with(Action.SKIPPED).size(), with(Action.BAD).size());
  }

  public ObjectNode json(boolean stored) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("stored", stored);
    json.set("columns", columns.json());
    ignored.forEach(json.putArray("ignored")::add);
    ArrayNode rows = json.putArray("rows");
    for (Line line : lines) {
      rows.addObject()
          .put("place", line.place())
          .put("mpn", line.part().mpn())
          .put("revision", line.part().revision())
          .put("action", line.action().name().toLowerCase(Locale.ROOT))
          .put("why", line.why())
          .put("values", line.values());
    }
    return json;
  }
}
