package partproof.datasheet.pins;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Words;
import partproof.datasheet.pins.PinColumns.Group;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Grid;
import partproof.datasheet.table.Row;
import partproof.datasheet.table.TableReader;

/** Finds the tables that have a row for each pin, and joins those that carry on from each other. */
public final class PinTable implements TableReader {
  /**
   * One package's rows so far.
   *
   * @param head the words over its column
   * @param caption the packages and parts named above its first rows
   */
  private record Listing(String head, String caption, PinDraft draft) {}

  private static final Words WORDS = Words.of(PinTable.class);
  private static final Phrase TOPIC = WORDS.compile("{pin_word}");
  private static final Phrase OTHER_PINS = WORDS.compile("{other_pins}");

  private final Pinouts pinouts;
  private final List<Listing> listings = new ArrayList<>();

  /** Those that the last table added to, by their heads. */
  private Map<String, Listing> open = Map.of();

  private PinRows last = new PinRows(List.of(), List.of());

  /** A head that the table before held alone, with none of its rows. */
  private Grid looseHead = new Grid(List.<Row>of(), List.of());

  // What was made of the table last offered.
  private PinRows offered = last;
  private String caption = "";
  private int packageColumn;

  public PinTable(Pinouts pinouts) {
    this.pinouts = pinouts;
  }

  @Override
  public boolean accepts(Grid table) {
    Grid grid = headed(table);
    if (grid.rows().get(0).size() < 2) {
      return false;
    }
    PinColumns columns = new PinColumns(grid.rows());
    if (columns.body().isEmpty()) {
      looseHead = grid;
      return false;
    }
    if (columns.isOtherTable() || isCaptioned(grid, OTHER_PINS, 1)) {
      return false;
    }
    if (columns.head().isEmpty() && open.isEmpty() && !mayHoldRail(grid)) {
      return false;
    }
    offered = new PinRows(columns.body(), columns.groups());
    if (offered.groups().isEmpty() && !columns.head().isEmpty()) {
      columns
          .unnumbered()
          .map(group -> new PinRows(columns.body(), List.of(group)))
          .filter(rows -> columns.speaksOfPins() || isCaptioned(grid, TOPIC, 2) || rows.rails() > 1)
          .ifPresent(rows -> pinouts.describe(rows.glossary()));
    }
    boolean accepted =
        columns.head().isEmpty()
            ? continuesLast() || isHeadlessList(grid)
            : !offered.groups().isEmpty()
                && (columns.speaksOfPins() || isCaptioned(grid, TOPIC, 2) || offered.rails() > 0);
    if (accepted) {
      packageColumn = columns.packageColumn();
      caption =
          PinLabels.inCaptions(
              Stream.concat(
                      columns.head().stream().filter(PinTable::isTitle).map(PinTable::title),
                      grid.above().stream())
                  .toList());
    }
    return accepted;
  }

  private static boolean mayHoldRail(Grid grid) {
    return grid.rows().stream()
        .anyMatch(
            row ->
                row.filledColumns()
                    .limit(3)
                    .anyMatch(c -> row.text(c).startsWith("v") || row.text(c).contains("gnd")));
  }

  private Grid headed(Grid grid) {
    Grid head = looseHead;
    looseHead = new Grid(List.<Row>of(), List.of());
    return !head.rows().isEmpty()
            && grid.above().isEmpty()
            && head.rows().get(0).size() == grid.rows().get(0).size()
        ? new Grid(Stream.concat(head.rows().stream(), grid.rows().stream()).toList(), head.above())
        : grid;
  }

  /** After a page break or a tall row, the rest of a table may have no head, and fewer columns. */
  private boolean continuesLast() {
    if (open.isEmpty() || page(offered) > page(last) + 1) {
      return false;
    }
    List<Group> groups = last.groups();
    if (offered.rows().get(0).size() != last.rows().get(0).size()) {
      if (groups.size() != 1 || offered.groups().size() != 1) {
        return false;
      }
      groups = List.of(offered.groups().get(0).labelled(groups.get(0).label()));
    }
    PinRows rest = new PinRows(offered.rows(), groups);
    Map<String, PinDraft> drafts = rest.drafts();
    boolean continues =
        !drafts.isEmpty()
            && rest.understood().size() * 2 >= rest.rows().size()
            && open.keySet().containsAll(drafts.keySet())
            && continuesOpen(drafts);
    offered = continues ? rest : offered;
    return continues;
  }

  /** Descriptions tell such a list from one side of a drawing. */
  private boolean isHeadlessList(Grid grid) {
    if (offered.groups().size() != 1) {
      return false;
    }
    Group group = offered.groups().get(0);
    long described =
        offered.rows().stream()
            .filter(
                row ->
                    (row.text(group.type()) + row.text(group.description()))
                        .matches(".*(?:[a-z]{4}|\\p{IsHan}).*"))
            .count();
    return described * 2 > offered.rows().size()
        && offered.rails() > (isCaptioned(grid, TOPIC, 2) ? 0 : 1);
  }

  private static boolean isCaptioned(Grid grid, Phrase phrase, int reach) {
    return grid.above().stream().limit(reach).anyMatch(caption -> phrase.isIn(caption.text()));
  }

  /** One table may list package after package, each under a title or named in a column. */
  @Override
  public void read(Grid grid, Claims claims) {
    offered.understood().forEach(Row::markUnderstood);
    List<Row> section = new ArrayList<>();
    for (Row row : offered.rows()) {
      String named =
          packageColumn >= 0
              ? row.cell(packageColumn).text()
              : isTitle(row) ? PinLabels.inCaptions(List.of(title(row))) : "";
      if (!named.isEmpty() && !named.equals(caption)) {
        add(section);
        section = new ArrayList<>();
        caption = named;
      }
      section.add(row);
    }
    add(section);
  }

  private static boolean isTitle(Row row) {
    return row.filledColumns().count() == 1 && !row.cell(0).isEmpty();
  }

  private static Passage title(Row row) {
    return Passage.of(row.cell(0));
  }

  private void add(List<Row> section) {
    PinRows rows = new PinRows(section, offered.groups());
    Map<String, PinDraft> drafts = rows.drafts();
    if (drafts.isEmpty()) {
      return;
    }
    boolean continued =
        drafts.keySet().stream().anyMatch(open::containsKey)
            && page(rows) <= page(last) + 2
            && continuesOpen(drafts);
    Map<String, Listing> now = new LinkedHashMap<>(continued ? open : Map.of());
    drafts.forEach((key, draft) -> now.computeIfAbsent(key, this::begin).draft().addAll(draft));
    open = now;
    last = rows;
  }

  private Listing begin(String head) {
    Listing listing = new Listing(head.strip(), caption, new PinDraft());
    listings.add(listing);
    return listing;
  }

  private boolean continuesOpen(Map<String, PinDraft> drafts) {
    return drafts.entrySet().stream()
        .allMatch(
            each -> {
              Listing listing = open.get(each.getKey());
              return listing == null || listing.draft().isContinuedBy(each.getValue());
            });
  }

  private static int page(PinRows rows) {
    return Objects.requireNonNullElse(
        rows.rows().get(rows.rows().size() - 1).cell(0).place().page(), 0);
  }

  /** A caption tells tables apart. Over a sheet's only table it may be a neighbour's. */
  @Override
  public void finish(Claims claims) {
    long captions =
        listings.stream()
            .filter(
                each ->
                    each.draft().pinouts("", Pinout.Source.TABLE).stream()
                        .anyMatch(Pinout::isPlausible))
            .map(Listing::caption)
            .distinct()
            .count();
    for (Listing listing : listings) {
      String label = ((captions > 1 ? listing.caption() : "") + " " + listing.head()).strip();
      listing.draft().pinouts(label, Pinout.Source.TABLE).forEach(pinouts::add);
    }
  }
}
