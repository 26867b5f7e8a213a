package partproof.bulk;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.bulk.ToolExport.Entry;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.SheetCell;
import partproof.input.table.TableRow;
import partproof.part.Figure;
import partproof.part.Keys;
import partproof.search.ParameterNames;
import partproof.text.Text;

/**
 * Part-DB's export of parts. In JSON a part is a tree, and in CSV or a workbook the same tree's
 * paths are the headings, such as {@code parameters.0.value_min}.
 */
final class PartDbExport {
  /** Part-DB shows a unit as LaTeX, so people write it so. */
  private static final Map<String, String> LATEX =
      Map.of(
          "\\Omega",
          "Ω",
          "\\mu",
          "µ",
          "^\\circ",
          "°",
          "^{\\circ}",
          "°",
          "\\degree",
          "°",
          "\\%",
          "%");

  private static final String NUMBER = "[-+]?\\d{1,30}(\\.\\d{1,30})?([eE][-+]?\\d{1,2})?";

  private PartDbExport() {}

  static Optional<ToolExport> ofJson(InputFile file) {
    String head = file.unicodeHead(2000);
    if (head.contains("<PartDBExport") || head.matches("(?s)-\\s.*\\n\\s+(name|_type): .*")) {
      throw new BadInputException(Text.of("bulk:part_db_export.xml_yaml_export_from", file.name()));
    }
    if (!head.matches("(?s)\\s*\\[\\s*(\\{.*|]\\s*)")) {
      return Optional.empty();
    }
    ToolExport export = new ToolExport(file.name());
    try (JsonParser json = new ObjectMapper().createParser(file.unicodeText())) {
      json.nextToken();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        int line = json.currentTokenLocation().getLineNr();
        Map<String, String> fields = new HashMap<>();
        flatten("", json.readValueAsTree(), fields);
        if (!fields.containsKey("name")) {
          throw new BadInputException(
              Text.of("bulk:part_db_export.not_part_db_export", file.name(), line));
        }
        export.add("", line, entries(fields));
      }
    } catch (JsonProcessingException e) {
      throw new BadInputException(Text.of("bulk:part_db_export.cut_off_no_valid", file.name()), e);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Optional.of(export);
  }

  private static void flatten(String path, JsonNode node, Map<String, String> fields) {
    String stem = path.isEmpty() ? "" : path + ".";
    if (node.isArray()) {
      for (int i = 0; i < node.size(); i++) {
        flatten(stem + i, node.get(i), fields);
      }
    } else if (node.isObject()) {
      node.forEachEntry((name, child) -> flatten(stem + name, child, fields));
    } else if (!node.isNull()) {
      fields.put(path, node.asText().strip());
    }
  }

  static Optional<ToolExport> ofTable(String file, List<TableRow> rows) {
    List<String> headings = rows.get(0).texts();
    if (!headings.contains("name")
        || Stream.of("manufacturer_product_number", "category.name", "parameters.0.name")
            .noneMatch(headings::contains)) {
      return Optional.empty();
    }
    ToolExport export = new ToolExport(file);
    for (TableRow row : rows.subList(1, rows.size())) {
      if (row.cells().size() > headings.size()) {
        throw new BadInputException(
            Text.of(
                "bulk:part_table.in_column",
                row.place(),
                Text.of("input.table:header.more_cells_than_header")));
      }
      Map<String, String> fields = new HashMap<>();
      for (int i = 0; i < headings.size(); i++) {
        SheetCell cell = row.cell(i);
        // A workbook may show a figure rounded, but a name such as 0603 counts as it is shown.
        Double number =
            headings.get(i).matches(".*\\.value_(min|typical|max)") ? cell.number() : null;
        fields.put(headings.get(i), number == null ? cell.text() : Figure.format(number));
      }
      export.add(row.sheet(), row.number(), entries(fields));
    }
    return Optional.of(export);
  }

  private static List<Entry> entries(Map<String, String> fields) {
    List<Entry> parameters = new ArrayList<>();
    for (int i = 0; fields.containsKey("parameters." + i + ".name"); i++) {
      parameters.add(parameter(fields, "parameters." + i + "."));
    }
    Stream<Entry> own =
        Stream.of(
            Entry.of("Part number", first(fields, "manufacturer_product_number", "mpn", "name")),
            Entry.of("Vendor", first(fields, "manufacturer.name", "manufacturer")),
            Entry.of("Package", first(fields, "footprint.name", "footprint")),
            ToolExport.category(first(fields, "category.full_name", "category.name", "category")));
    // A parameter says more exactly what a footprint or a category only suggests.
    List<String> stated =
        parameters.stream()
            .filter(each -> !each.cell().isEmpty())
            .map(each -> ParameterNames.bare(each.name()))
            .toList();
    return Stream.concat(
            own.filter(each -> !stated.contains(ParameterNames.bare(each.name()))),
            parameters.stream())
        .toList();
  }

  private static String first(Map<String, String> fields, String... names) {
    return Stream.of(names)
        .map(name -> fields.getOrDefault(name, ""))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Its figures as a person would type them. Text beside figures gives their conditions. */
  private static Entry parameter(Map<String, String> fields, String stem) {
    String name = first(fields, stem + "name");
    String text = first(fields, stem + "value_text");
    String given = unit(first(fields, stem + "unit"));
    // No sheet counts in whole farads or henries, so typed values do not know them.
    int shift = given.matches("[FH]") ? 6 : 0;
    String unit = shift == 0 ? given : "µ" + given;
    String min = figure(first(fields, stem + "value_min"), shift);
    String typ = figure(first(fields, stem + "value_typical"), shift);
    String max = figure(first(fields, stem + "value_max"), shift);
    if ((min + typ + max).isEmpty()) {
      return Entry.of(
          name, text.matches(NUMBER) ? (figure(text, shift) + " " + unit).strip() : text);
    }
    // People put a rating in the typical field, so a lone figure is read as a typed one is. In our
    // own export, which names the group, it is typical.
    boolean ours =
        ParameterNames.exactly(name)
            .map(Keys::info)
            .filter(info -> !info.text() && info.group().equals(first(fields, stem + "group")))
            .isPresent();
    String figures =
        (min + max).isEmpty() && !ours
            ? typ
            : Stream.of(min, typ, max)
                .map(each -> each.isEmpty() ? "-" : each)
                .collect(Collectors.joining("/"));
    return Entry.of(name, (figures + " " + unit).strip(), text);
  }

  /** PHP writes small and large numbers with an exponent. */
  private static String figure(String text, int shift) {
    // A spreadsheet may have saved the file again, with decimal commas.
    String number = text.replace(',', '.');
    return number.matches(NUMBER)
        ? new BigDecimal(number).movePointRight(shift).stripTrailingZeros().toPlainString()
        : text;
  }

  private static String unit(String latex) {
    String unit = latex;
    for (Map.Entry<String, String> sign : LATEX.entrySet()) {
      unit = unit.replace(sign.getKey(), sign.getValue());
    }
    return unit.replaceAll("[${} ]", "");
  }
}
