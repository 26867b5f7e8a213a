package partproof.exchange;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import partproof.input.BadInputException;
import partproof.part.Figure;
import partproof.part.KeyInfo;
import partproof.part.Part;
import partproof.search.Bound;
import partproof.search.SearchTables;
import partproof.text.Text;

/** A ZIP of CSV files for InvenTree, which imports one kind of record at a time. */
public final class InvenTreeFiles {
  private static final int MAX_DESCRIPTION = 250;
  private static final int MAX_DATA = 500;

  /** What a parameter belongs to, as Django names it: the app, then the model. */
  private static final String PART_MODEL = String.join(".", "part", "part");

  /** InvenTree checks units with Pint, whose older releases lack these spellings. */
  private static final Map<String, String> UNITS =
      Map.of("°C", "degC", "°C/s", "delta_degC/s", "°", "degree", "%", "", "%RH", "");

  private static final Pattern FORMULA = Pattern.compile("(?s)(?!-[\\d.]+$)\\s*[=+\\-@].*");

  private final InvenTreeIds ids;
  private final Set<String> categories = rows("name");
  private final Set<String> templates = rows("name", "units", "description");
  private final Set<String> parts =
      rows("name", "description", "category", "component", "purchaseable");
  private final Set<String> parameters =
      rows("part", "model_type", "model_id", "template", "data", "note");
  private final List<Exported.LeftOut> leftOut = new ArrayList<>();

  private InvenTreeFiles(InvenTreeIds ids) {
    this.ids = ids;
  }

  public static Exported write(Stream<Part> parts, InvenTreeIds ids) {
    InvenTreeFiles files = new InvenTreeFiles(ids);
    parts.forEach(files::add);
    return new Exported(files.zip(), files.parts.size() - 1, files.leftOut);
  }

  private void add(Part part) {
    if (ids.areGiven() && ids.part(part.number()).isEmpty()) {
      leftOut.add(
          new Exported.LeftOut(
              part.number(), Text.of("exchange:inven_tree_files.inventree_export_no_part")));
      return;
    }
    String category = Orderable.title(part.category());
    categories.add(line(category));
    String description = Value.cut(Value.summary(Value.main(part)), MAX_DESCRIPTION);
    parts.add(line(part.number(), description, category, "true", "true"));
    Value.all(part).forEach(value -> add(part, value));
  }

  /** The unit is in a template's name too, since InvenTree's export of parts gives only that. */
  private void add(Part part, Value value) {
    KeyInfo info = value.info();
    if (value.figures().isEmpty()) {
      add(part, value, info.name(), "", value.text());
    }
    for (Bound bound : List.of(Bound.MIN, Bound.TYP, Bound.MAX)) {
      Figure figure = bound.figure(value.figures());
      if (figure != null) {
        String unit = UNITS.getOrDefault(info.unit(), info.unit());
        add(part, value, SearchTables.heading(info, bound), unit, figure.toString());
      }
    }
  }

  private void add(Part part, Value value, String template, String unit, String data) {
    if (ids.areGiven() && ids.template(template).isEmpty()) {
      throw new BadInputException(
          Text.of("exchange:inven_tree_files.inventree_export_no_template", template));
    }
    templates.add(line(template, unit, value.info().group()));
    parameters.add(
        line(
            part.number(),
            PART_MODEL,
            ids.part(part.number()).orElse(""),
            ids.template(template).orElse(template),
            Value.cut(data, MAX_DATA),
            Value.cut(value.conditions(), MAX_DATA)));
  }

  private static Set<String> rows(String... headings) {
    return new LinkedHashSet<>(List.of(line(headings)));
  }

  /**
   * Not by our CsvWriter: InvenTree would keep its byte order mark and its apostrophes. A tab keeps
   * a spreadsheet from running a formula too, and InvenTree trims it.
   */
  private static String line(String... cells) {
    return Stream.of(cells)
        .map(cell -> (FORMULA.matcher(cell).matches() ? "\t" : "") + cell.replace("\"", "\"\""))
        .collect(Collectors.joining("\",\"", "\"", "\"\r\n"));
  }

  private byte[] zip() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      put(zip, "1-categories.csv", categories);
      put(zip, "2-templates.csv", templates);
      put(zip, "3-parts.csv", parts);
      put(zip, "4-parameters.csv", parameters);
      if (!leftOut.isEmpty()) {
        Set<String> lines = rows("part", "why");
        leftOut.forEach(part -> lines.add(line(part.mpn(), part.why())));
        put(zip, "left-out.csv", lines);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void put(ZipOutputStream zip, String name, Set<String> lines) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(String.join("", lines).getBytes(StandardCharsets.UTF_8));
  }
}
