package partproof.datasheet.pins;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Words;
import partproof.datasheet.pins.PinColumns.Group;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Grid;
import partproof.datasheet.table.Row;
import partproof.datasheet.table.TableReader;

/** Tables with a row for each pin and a column of numbers for each package. */
public final class PinTable implements TableReader {
  /**
   * One package's rows so far.
   *
   * @param head the words over its column
   * @param caption the packages and parts named above its first table
   */
  private record Listing(String head, String caption, PinDraft draft) {}

  private static final Words WORDS = Words.of(PinTable.class);
  private static final Phrase TOPIC = WORDS.compile("{pin_word}");
  private static final Phrase PAD = WORDS.compile("{pad}");
  private static final Phrase UNCONNECTED = WORDS.compile("{unconnected}");
  private static final String PARTS = "([A-Z]{1,6}\\d{2,}[A-Z\\d-]*(?: ?[/,、] ?[A-Z\\d-]+)*)";
  private static final Pattern TAG_BEFORE = Pattern.compile(PARTS + " ?(?:[:：]|[Oo]nly\\b)");
  private static final Pattern TAG_AFTER =
      Pattern.compile(" ?\\((?:" + PARTS + "|(?i:(fixed|adj)[a-z. ]*))(?: [Oo]nly)?\\)$");

  private final Pinouts pinouts;
  private final List<Listing> listings = new ArrayList<>();

  /** Those that the last table added to, by their heads. */
  private Map<String, Listing> open = Map.of();

  private List<Group> lastGroups = List.of();
  private int lastWidth;
  private int lastPage;

  private List<Group> groups = List.of();
  private List<Row> head = List.of();
  private List<Row> body = List.of();

  public PinTable(Pinouts pinouts) {
    this.pinouts = pinouts;
  }

  @Override
  public boolean accepts(Grid grid) {
    if (grid.rows().get(0).size() < 2) {
      return false;
    }
    PinColumns columns = new PinColumns(grid.rows());
    head = columns.head();
    body = columns.body();
    if (body.isEmpty() || columns.isOtherTable()) {
      return false;
    }
    if (head.isEmpty()) {
      return continuesLast() || isWholeList(grid, columns);
    }
    groups = columns.groups();
    return !groups.isEmpty() && (columns.speaksOfPins() || isCaptioned(grid) || railCount() > 0);
  }

  /** After a page break or a tall row, the rest of a table may have no head. */
  private boolean continuesLast() {
    if (open.isEmpty() || page() > lastPage + 1) {
      return false;
    }
    if (body.get(0).size() == lastWidth) {
      groups = lastGroups;
    } else {
      groups = lastGroups.size() == 1 ? new PinColumns(body).groups() : List.of();
      if (groups.size() != 1) {
        return false;
      }
      Group own = groups.get(0);
      groups =
          List.of(
              new Group(
                  own.number(),
                  lastGroups.get(0).label(),
                  own.name(),
                  own.type(),
                  own.description()));
    }
    Map<String, PinDraft> drafts = drafts(false);
    return !drafts.isEmpty()
        && body.stream().filter(row -> groups.stream().anyMatch(g -> names(row, g))).count() * 2
            >= body.size()
        && drafts.entrySet().stream().allMatch(each -> continues(each.getKey(), each.getValue()));
  }

  /** Under a drawing, a table may have no head at all. */
  private boolean isWholeList(Grid grid, PinColumns columns) {
    if (!body.get(0).text(0).equals("1")) {
      return false;
    }
    groups = columns.groups();
    return groups.size() == 1
        && (isCaptioned(grid) ? railCount() > 0 : body.get(0).size() > 2 && railCount() > 1);
  }

  private static boolean isCaptioned(Grid grid) {
    return grid.above().stream().limit(2).anyMatch(caption -> TOPIC.isIn(caption.text()));
  }

  private long railCount() {
    return body.stream()
        .filter(row -> groups.stream().anyMatch(group -> PinTypes.isRail(name(row, group))))
        .count();
  }

  @Override
  public void read(Grid grid, Claims claims) {
    String caption =
        PinLabels.inCaptions(
            Stream.concat(
                    head.stream().filter(PinColumns::isBanner).map(row -> Passage.of(row.cell(0))),
                    grid.above().stream())
                .toList());
    Map<String, PinDraft> drafts = drafts(true);
    boolean continued =
        page() <= lastPage + 2
            && drafts.keySet().stream().anyMatch(open::containsKey)
            && drafts.entrySet().stream()
                .allMatch(
                    e -> !open.containsKey(e.getKey()) || continues(e.getKey(), e.getValue()));
    Map<String, Listing> now = new LinkedHashMap<>(continued ? open : Map.of());
    drafts.forEach(
        (key, draft) -> {
          Listing listing = now.get(key);
          if (listing == null) {
            listing = new Listing(key.strip(), caption, new PinDraft());
            listings.add(listing);
            now.put(key, listing);
          }
          listing.draft().addAll(draft);
        });
    open = now;
    lastGroups = groups;
    lastWidth = body.get(0).size();
    lastPage = page();
  }

  private boolean continues(String key, PinDraft draft) {
    Listing listing = open.get(key);
    return listing != null && listing.draft().isContinuedBy(draft);
  }

  private int page() {
    return Objects.requireNonNullElse(body.get(0).cell(0).place().page(), 0);
  }

  /**
   * By head. Halves of one list share theirs; packages whose heads are alike get trailing spaces.
   */
  private Map<String, PinDraft> drafts(boolean taken) {
    Map<String, PinDraft> drafts = new LinkedHashMap<>();
    for (Group group : groups) {
      PinDraft draft = new PinDraft();
      for (Row row : body) {
        if (names(row, group)) {
          add(row, group, draft);
          if (taken) {
            row.markUnderstood();
          }
        }
      }
      long twins =
          groups.stream()
              .filter(g -> g.number() < group.number() && g.name() == group.name())
              .filter(g -> g.label().equals(group.label()))
              .count();
      String key = group.label() + " ".repeat((int) twins);
      while (drafts.containsKey(key) && !drafts.get(key).isContinuedBy(draft)) {
        key += " ";
      }
      if (!draft.isEmpty()) {
        drafts.computeIfAbsent(key, any -> new PinDraft()).addAll(draft);
      }
    }
    return drafts;
  }

  private static boolean names(Row row, Group group) {
    return !PinColumns.isBanner(row)
        && ids(row, group).isPresent()
        && PinNames.isName(name(row, group));
  }

  private static Optional<PinIds> ids(Row row, Group group) {
    boolean pad = row.cell(group.number()).isEmpty() && PAD.is(row.text(group.name()));
    return PinIds.in(row.text(pad ? group.name() : group.number()));
  }

  private static String name(Row row, Group group) {
    String printed = row.cell(group.name()).text();
    return PinIds.isNone(row.text(group.name())) && UNCONNECTED.isIn(row.text(group.description()))
        ? "NC"
        : PinNames.tidy(TAG_AFTER.matcher(printed).replaceFirst(""));
  }

  private static void add(Row row, Group group, PinDraft draft) {
    String description = group.description() < 0 ? "" : row.cell(group.description()).text();
    Matcher after = TAG_AFTER.matcher(row.cell(group.name()).text());
    Matcher before = TAG_BEFORE.matcher(description);
    String tag =
        after.find()
            ? after.group(after.group(1) != null ? 1 : 2)
            : before.lookingAt() ? before.group(1) : "";
    draft.add(
        ids(row, group).orElseThrow(),
        name(row, group),
        row.text(group.type()),
        description,
        tag,
        row.evidence());
  }

  /** A caption tells tables apart. Over a sheet's only table it may be a neighbour's. */
  @Override
  public void finish(Claims claims) {
    List<Listing> whole =
        listings.stream()
            .filter(
                each ->
                    each.draft().pinouts("", Pinout.Source.TABLE).stream()
                        .anyMatch(Pinout::isPlausible))
            .toList();
    boolean several = whole.stream().map(Listing::caption).distinct().count() > 1;
    for (Listing listing : listings) {
      String label = ((several ? listing.caption() : "") + " " + listing.head()).strip();
      listing.draft().pinouts(label, Pinout.Source.TABLE).forEach(pinouts::add);
    }
  }
}
