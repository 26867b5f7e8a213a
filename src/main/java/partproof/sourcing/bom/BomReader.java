package partproof.sourcing.bom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.input.BadInputException;
import partproof.input.FileKind;
import partproof.input.InputFile;
import partproof.input.table.AlignedText;
import partproof.input.table.Columns;
import partproof.input.table.Header;
import partproof.input.table.TableFile;
import partproof.input.table.TableRow;
import partproof.input.table.TableSheet;
import partproof.input.table.UnclearColumnsException;
import partproof.text.Message;
import partproof.text.Text;

/** Reads a BOM from CSV, TSV or a workbook. */
public final class BomReader {
  private static final int MAX_LINES = 20_000;
  private static final int TITLE_ROWS = 20;
  private static final int MOST_NAMED = 20;

  /** How a BOM's designators are found, from the surest. */
  private enum Designated {
    BY_HEADING,
    /** They stand under some other heading, such as a cart's "Customer Reference". */
    BY_FORM,
    NOT_AT_ALL
  }

  private final InputFile file;
  private final BomChoices given;
  private final BomChoices choices;

  private BomReader(InputFile file, BomChoices given, BomChoices kept) {
    this.file = file;
    this.given = given;
    choices = given.over(kept);
  }

  public static Bom read(InputFile file, BomChoices choices) {
    return read(file, choices, BomChoices.NONE);
  }

  /**
   * Of a workbook, the first sheet that has designators; a hidden one only if no other has. A list
   * of part numbers and quantities, such as a supplier's cart, is taken if there is nothing better.
   *
   * @param given refused if they do not apply to the file
   * @param kept from an earlier file; followed where they apply
   */
  public static Bom read(InputFile file, BomChoices given, BomChoices kept) {
    BomReader reader = new BomReader(file, given, kept);
    List<TableSheet> sheets =
        TableFile.read(file).stream()
            .filter(sheet -> !sheet.rows().isEmpty())
            .sorted(Comparator.comparing(TableSheet::hidden))
            .toList();
    return reader
        .first(sheets, Designated.BY_HEADING)
        .or(() -> reader.first(sheets, Designated.BY_FORM))
        .or(() -> reader.first(reader.aligned(), Designated.BY_HEADING))
        .or(() -> reader.first(sheets, Designated.NOT_AT_ALL))
        .orElseThrow(() -> reader.noBom(sheets));
  }

  /** With the columns of the likeliest header, for a person to map. */
  private BadInputException noBom(List<TableSheet> sheets) {
    return new UnclearColumnsException(
        Text.of("sourcing.bom:bom_reader.no_designators_bom_needs", file.name()),
        sheets.stream()
            .flatMap(sheet -> sheet.rows().stream().limit(TITLE_ROWS))
            .max(Comparator.comparingInt(row -> row.cells().size()))
            .map(row -> Header.of(new BomFormat(false), row, choices.map()).columns())
            .orElse(Columns.NONE));
  }

  /** Eagle's part list. */
  private List<TableSheet> aligned() {
    if (FileKind.of(file) != FileKind.TEXT) {
      return List.of();
    }
    List<TableRow> rows =
        AlignedText.rows(
            file,
            words ->
                words.stream().flatMap(w -> BomFormat.headed(w).stream()).count() * 2
                    > words.size());
    return List.of(new TableSheet("", false, rows));
  }

  private Optional<Bom> first(List<TableSheet> sheets, Designated how) {
    for (TableSheet sheet : sheets) {
      List<Section> sections = sections(sheet.rows(), how);
      if (sections.stream().anyMatch(section -> isTaken(section, how))) {
        return Optional.of(bom(sheet, sheets, sections, how));
      }
    }
    return Optional.empty();
  }

  private static boolean isTaken(Section section, Designated how) {
    return section.lines().stream()
        .anyMatch(line -> how == Designated.NOT_AT_ALL || !line.designators().isEmpty());
  }

  private Bom bom(TableSheet sheet, List<TableSheet> sheets, List<Section> all, Designated how) {
    Map<Section, BoardVariants> taken = new LinkedHashMap<>();
    all.stream()
        .filter(section -> isTaken(section, how))
        .forEach(section -> taken.put(section, section.settle(file.name())));
    List<Header> headers = taken.values().stream().map(v -> v.layout().header()).toList();
    given.map().requireUsed(headers);
    Columns columns = Columns.of(headers);
    List<String> variants =
        BoardVariants.distinct(taken.values().stream().flatMap(v -> v.names().stream()).toList());
    String variant = variant(variants, columns);

    List<BomLine> lines = new ArrayList<>();
    List<String> skippedRows = new ArrayList<>();
    List<String> unclearMarks = new ArrayList<>();
    Set<List<Object>> known = new HashSet<>();
    for (Section table : all) {
      BoardVariants own = taken.get(table);
      if (own == null) {
        // It may be a cart of the same parts, so it is named rather than added.
        table.lines().forEach(line -> skippedRows.add(line.place()));
        skippedRows.addAll(
            lines.isEmpty() && how != Designated.NOT_AT_ALL ? List.of() : table.skipped());
        continue;
      }
      Section section = table.as(own, variant);
      Set<List<Object>> listed = contents(section.lines());
      // KiCad's grouped export lists every part twice: singly, then collated with quantities.
      if (!listed.isEmpty() && listed.equals(known)) {
        lines.stream()
            .filter(line -> !line.quantity().isEmpty() || line.designators().isEmpty())
            .forEach(line -> skippedRows.add(line.place()));
        lines.clear();
      }
      known.addAll(listed);
      lines.addAll(section.lines());
      skippedRows.addAll(section.skipped());
      unclearMarks.addAll(section.unclearMarks());
    }
    return new Bom(
        file.name(),
        List.copyOf(lines),
        sheet.name(),
        sheets.stream().map(TableSheet::name).filter(n -> !n.equals(sheet.name())).toList(),
        List.copyOf(skippedRows),
        List.copyOf(unclearMarks),
        columns,
        variants,
        new BomChoices(choices.mapOf(name -> names(name, columns)), variant, choices.matches()));
  }

  private static boolean names(String name, Columns columns) {
    return name.startsWith("#")
        || columns.all().stream().anyMatch(column -> column.label().equalsIgnoreCase(name));
  }

  /** The one that was chosen, or the only one. Empty if the BOM has none. */
  private String variant(List<String> variants, Columns columns) {
    String wanted = variants.isEmpty() ? given.variant() : choices.variant();
    if (wanted.isEmpty() && variants.size() < 2) {
      return variants.stream().findFirst().orElse("");
    }
    Message problem =
        wanted.isEmpty()
            ? Message.of("sourcing.bom:bom_reader.several_variants", file.name())
            : Message.of("sourcing.bom:bom_reader.no_such_variant", file.name(), wanted);
    Message advice =
        variants.isEmpty()
            ? Message.of("sourcing.bom:bom_reader.map_a_variant")
            : Message.of(
                "sourcing.bom:bom_reader.choose_a_variant",
                variants.stream().limit(MOST_NAMED).toList());
    return variants.stream()
        .filter(wanted::equalsIgnoreCase)
        .findFirst()
        .orElseThrow(
            () -> new VariantNeededException(problem.then(advice).text(), variants, columns));
  }

  private List<Section> sections(List<TableRow> rows, Designated how) {
    List<Section> sections = new ArrayList<>();
    int designators = 0;
    int lines = 0;
    for (int i = 0; i < rows.size(); i++) {
      Optional<Layout> layout =
          Layout.of(
              rows.get(i),
              rows.subList(i + 1, rows.size()),
              choices.map(),
              how == Designated.BY_FORM);
      Section open = sections.isEmpty() ? null : sections.get(sections.size() - 1);
      if (layout.isPresent() && (open == null || layout.get().ends(open.layout()))) {
        sections.add(new Section(layout.get()));
      } else if (open != null) {
        int before = open.lines().size();
        designators += open.add(rows.get(i));
        lines += open.lines().size() - before;
        if (designators > Designators.MAX) {
          throw Designators.tooMany();
        }
        if (lines > MAX_LINES) {
          throw BadInputException.overLimit(file.name(), MAX_LINES, "lines");
        }
      }
    }
    return sections;
  }

  private static Set<List<Object>> contents(List<BomLine> lines) {
    return lines.stream()
        .flatMap(
            line ->
                line.designators().stream()
                    .map(d -> List.<Object>of(d, line.name(), line.fitted())))
        .collect(Collectors.toSet());
  }
}
