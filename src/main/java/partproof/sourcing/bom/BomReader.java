package partproof.sourcing.bom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.TableFile;
import partproof.input.TableRow;
import partproof.input.TableSheet;

/** Reads a BOM from CSV, TSV or a workbook. */
public final class BomReader {
  private BomReader() {}

  /** Of a workbook, the first sheet that has designators; a hidden one only if no other has. */
  public static Bom read(InputFile file) {
    List<TableSheet> sheets =
        TableFile.read(file).stream()
            .filter(sheet -> !sheet.rows().isEmpty())
            .sorted(Comparator.comparing(TableSheet::hidden))
            .toList();
    for (TableSheet sheet : sheets) {
      List<BomLine> lines = new ArrayList<>();
      List<String> skippedRows = new ArrayList<>();
      for (Section section : sections(sheet.rows())) {
        // KiCad's grouped export lists every part twice: singly, then collated.
        if (!lines.isEmpty() && contents(section.lines()).equals(contents(lines))) {
          section.lines().forEach(line -> skippedRows.add(line.place()));
        } else if (section.lines().stream().anyMatch(line -> !line.designators().isEmpty())) {
          lines.addAll(section.lines());
          skippedRows.addAll(section.skipped());
        }
      }
      if (!lines.isEmpty()) {
        List<String> others =
            sheets.stream().map(TableSheet::name).filter(n -> !n.equals(sheet.name())).toList();
        return new Bom(
            file.name(), List.copyOf(lines), sheet.name(), others, List.copyOf(skippedRows));
      }
    }
    throw new BadInputException(
        file.name()
            + " has no designators: a BOM needs rows under a heading such as Designator, Reference"
            + " or 位号, beside one such as Value, MPN or Qty");
  }

  private static List<Section> sections(List<TableRow> rows) {
    List<Section> sections = new ArrayList<>();
    int designators = 0;
    for (int i = 0; i < rows.size(); i++) {
      Optional<Header> header = Header.of(rows.get(i), rows.subList(i + 1, rows.size()));
      if (header.isPresent()) {
        sections.add(new Section(header.get()));
      } else if (!sections.isEmpty()) {
        designators += sections.get(sections.size() - 1).add(rows.get(i));
        if (designators > Designators.MAX) {
          throw Designators.tooMany();
        }
      }
    }
    return sections;
  }

  private static Set<List<String>> contents(List<BomLine> lines) {
    return lines.stream()
        .flatMap(line -> line.designators().stream().map(d -> List.of(d, line.name())))
        .collect(Collectors.toSet());
  }
}
