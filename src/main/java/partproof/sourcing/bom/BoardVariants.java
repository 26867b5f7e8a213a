package partproof.sourcing.bom;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.input.table.Heading;
import partproof.input.table.TableColumn;
import partproof.input.table.TableRow;

/** The variants of a board that one table describes, and the rows that each of them fits. */
record BoardVariants(Layout layout, List<TableRow> parts) {
  /** KiBoM's name for the board that is none of the variants. */
  private static final String DEFAULT = "default";

  private static final Pattern BETWEEN = Pattern.compile("[,;/|、]| (?=[-+]\\S)");
  private static final Pattern EVERY = Pattern.compile("(?i)all|both|common|\\*|全部|通用");
  private static final Pattern EDGES = Pattern.compile("^[-\\s_:/]+|[-\\s_:/]+$");

  /** Each once, whatever its letter case. */
  List<String> names() {
    List<String> names = new ArrayList<>();
    layout.header().all(BomColumn.ONE_VARIANT.id).forEach(column -> names.add(name(column)));
    List<List<String>> lists = parts.stream().map(this::listed).distinct().toList();
    List<String> words = lists.stream().flatMap(List::stream).toList();
    words.forEach(word -> names.add(word.replaceFirst("^[-+]", "")));
    boolean signed = words.stream().anyMatch(word -> word.matches("[-+].*"));
    if (signed || (distinct(words).size() == 1 && lists.size() > 1)) {
      names.add(DEFAULT);
    }
    return distinct(names);
  }

  static List<String> distinct(List<String> names) {
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    return names.stream().filter(seen::add).toList();
  }

  /** What is left of a heading such as {@code Qty (Pro)} or {@code DNP_Basic}; else all of it. */
  static String name(TableColumn column) {
    String name = Heading.of(column.heading()).unit();
    if (name.isEmpty()) {
      name = column.label();
      for (Pattern word : List.of(BomFormat.COUNT, BomFormat.FITTING, VariantColumns.VARIANT)) {
        name = word.matcher(name).replaceAll("");
      }
      name = EDGES.matcher(name).replaceAll("");
    }
    return name.isEmpty() ? column.label() : name;
  }

  /** The index of the variant's own counts, if it has any. */
  Optional<Integer> countColumn(String variant) {
    return own(variant).filter(this::counts).map(TableColumn::index).findFirst();
  }

  Predicate<TableRow> fits(String variant) {
    return own(variant).map(this::fits).reduce(row -> isListedFor(variant, row), Predicate::and);
  }

  private Predicate<TableRow> fits(TableColumn column) {
    boolean yesOmits =
        BomFormat.headed(column.heading())
            .map(known -> known.column() == BomColumn.NOT_FITTED)
            .orElseGet(() -> column.heading().matches("(?i).*(?:dn[pfi]|not |nicht|不).*"));
    // Where a column only ticks or counts what is fitted, a blank leaves the part out.
    boolean blankOmits =
        counts(column)
            || (!yesOmits
                && cells(column).anyMatch(cell -> !FittingMarks.isBlank(cell))
                && cells(column)
                    .noneMatch(c -> FittingMarks.answer(c, false) == FittingMarks.Answer.OMITTED));
    return row -> {
      FittingMarks.Answer answer = FittingMarks.answer(row.text(column.index()), yesOmits);
      return answer != FittingMarks.Answer.OMITTED
          && !(blankOmits && answer == FittingMarks.Answer.BLANK);
    };
  }

  /** Ones and noughts under a variant's bare name are a yes and a no. */
  private boolean counts(TableColumn column) {
    return BomFormat.COUNT.matcher(column.heading()).find()
        || cells(column).anyMatch(cell -> VariantColumns.isCount(cell) && !cell.matches("[01]"));
  }

  private boolean isListedFor(String variant, TableRow row) {
    List<String> listed = listed(row);
    List<String> only = listed.stream().filter(word -> !word.startsWith("-")).toList();
    return layout.all(BomColumn.VARIANT, row).stream().noneMatch(FittingMarks::omits)
        && listed.stream().noneMatch(("-" + variant)::equalsIgnoreCase)
        && (only.isEmpty()
            || only.stream().anyMatch(w -> w.replaceFirst("^\\+", "").equalsIgnoreCase(variant)));
  }

  private List<String> listed(TableRow row) {
    return layout.all(BomColumn.VARIANT, row).stream()
        .flatMap(cell -> BETWEEN.splitAsStream(Heading.plain(cell)))
        .map(String::strip)
        .filter(
            word -> !word.isEmpty() && !EVERY.matcher(word).matches() && !FittingMarks.isWord(word))
        .toList();
  }

  private Stream<TableColumn> own(String variant) {
    return layout.header().all(BomColumn.ONE_VARIANT.id).stream()
        .filter(column -> name(column).equalsIgnoreCase(variant));
  }

  private Stream<String> cells(TableColumn column) {
    return parts.stream().map(row -> row.text(column.index()));
  }
}
