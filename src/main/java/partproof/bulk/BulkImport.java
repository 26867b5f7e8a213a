package partproof.bulk;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import partproof.input.BadInputException;
import partproof.input.table.Columns;
import partproof.json.Json;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.text.Message;
import partproof.text.Text;

/** What importing a table of parts does, or would do. */
public record BulkImport(List<Line> lines, List<String> ignored, Columns columns) {
  /** What becomes of a row. */
  public enum Action {
    NEW_PART,
    NEW_REVISION,
    SKIPPED,
    BAD;

    public String label() {
      return switch (this) {
        case NEW_PART -> Text.of("bulk:bulk_import.new_part");
        case NEW_REVISION -> Text.of("bulk:bulk_import.new_revision");
        case SKIPPED -> Text.of("bulk:bulk_import.skipped");
        case BAD -> Text.of("bulk:bulk_import.bad");
      };
    }
  }

  /** A row. {@code why} says why it is skipped or bad, or what its stored revision changed. */
  public record Line(String place, Part part, Action action, String why) {
    public String values() {
      return Message.clauses(
              part.sheet().parameters().stream()
                  .filter(parameter -> !parameter.key().equals(Key.MPN.id()))
                  .map(Line::value)
                  .toList())
          .text();
    }

    private static Message value(Parameter parameter) {
      List<Message> readings = new ArrayList<>();
      for (Reading reading : parameter.readings()) {
        String figures = reading.describe(parameter.unit());
        readings.add(
            reading.implausible()
                ? Message.of("bulk:bulk_import.implausible", figures)
                : Message.verbatim(figures));
      }
      return Message.of(
          "bulk:bulk_import.value", Keys.info(parameter.key()).label(), Message.either(readings));
    }
  }

  private record RowJson(
      String place, String mpn, String revision, Action action, String why, String values) {}

  private record ResultJson(
      boolean stored, List<Columns.Taken> columns, List<String> ignored, List<RowJson> rows) {}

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
          bad.size() == 1
              ? Text.of("bulk:bulk_import.bad_row", bad.get(0).place(), bad.get(0).why())
              : Text.of(
                  "bulk:bulk_import.bad_rows", bad.get(0).place(), bad.get(0).why(), bad.size()));
    }
  }

  public String summary() {
    return Text.of(
        "bulk:bulk_import.add_skipped_bad",
        added().size(),
        with(Action.SKIPPED).size(),
        with(Action.BAD).size());
  }

  public ObjectNode json(boolean stored) {
    List<RowJson> rows =
        lines.stream()
            .map(
                line ->
                    new RowJson(
                        line.place(),
                        line.part().mpn(),
                        line.part().revision(),
                        line.action(),
                        line.why(),
                        line.values()))
            .toList();
    return Json.tree(new ResultJson(stored, columns.taken(), ignored, rows));
  }
}
