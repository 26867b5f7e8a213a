package partproof.datasheet.pins;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import partproof.datasheet.extract.Words;
import partproof.datasheet.pins.PinColumns.Group;
import partproof.datasheet.pins.Pinout.Entry;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Row;

/** The rows of a pin table under its head, read by columns whose jobs are known. */
record PinRows(List<Row> rows, List<Group> groups) {
  private static final int MAX_WRAPPED_ROWS = 12;
  private static final Words WORDS = Words.of(PinRows.class);
  private static final Phrase PAD = WORDS.compile("{pad}");
  private static final Phrase UNCONNECTED = WORDS.compile("{unconnected}");
  private static final String PARTS = "([A-Z]{1,6}\\d{2,}[A-Z\\d-]*(?: ?[/,、] ?[A-Z\\d-]+)*)";
  private static final Pattern PARTS_IN_NAME =
      Pattern.compile(" ?\\(" + PARTS + "(?<=\\w{6})(?: [Oo]nly)?\\)$");
  private static final Pattern KIND_IN_NAME =
      Pattern.compile("(?i) ?\\((fixed|adj)(?:\\.|ustable| [a-z ]+|(?<=fixed))\\)$");
  private static final Pattern PARTS_SAID =
      Pattern.compile("(?:^|\\()" + PARTS + " ?(?:[:：]|[Oo]nly\\b)");
  private static final Pattern KIND_SAID =
      Pattern.compile(
          "(?i)(?:^|\\(|\\bfor )(fixed|adj)(?:ustable)?(?:[ -](?:output|voltage|versions?|options?))*(?: only|[:)]|(?<=version))");

  /**
   * By head. Halves of one list share theirs; packages whose heads are alike get trailing spaces.
   */
  Map<String, PinDraft> drafts() {
    Map<String, PinDraft> drafts = new LinkedHashMap<>();
    for (Group group : groups) {
      PinDraft draft = draft(group);
      String key = group.label();
      while (drafts.containsKey(key) && !drafts.get(key).isContinuedBy(draft)) {
        key += " ";
      }
      if (!draft.isEmpty()) {
        drafts.computeIfAbsent(key, any -> new PinDraft()).addAll(draft);
      }
    }
    return drafts;
  }

  /** Those that give a pin. */
  List<Row> understood() {
    return rows.stream()
        .filter(row -> groups.stream().anyMatch(group -> givesPin(row, group)))
        .toList();
  }

  /** What each row says of a name, where it gives no number. */
  List<Entry> glossary() {
    Group group = groups.get(0);
    return rows.stream()
        .map(
            row ->
                new Entry(
                    "",
                    name(row, group),
                    row.text(group.type()),
                    description(row, group),
                    row.evidence()))
        .toList();
  }

  /** How many name a supply or a ground. */
  long rails() {
    return rows.stream()
        .filter(row -> groups.stream().anyMatch(group -> PinTypes.isRail(name(row, group))))
        .count();
  }

  private PinDraft draft(Group group) {
    PinDraft draft = new PinDraft();
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      if (!givesPin(row, group)) {
        continue;
      }
      // Without rules between the rows, a long cell runs on in rows that have no name.
      String numbers = row.text(group.number());
      StringBuilder description = new StringBuilder(description(row, group));
      for (Row next : rows.subList(r + 1, Math.min(rows.size(), r + MAX_WRAPPED_ROWS))) {
        boolean moreNumbers = numbers.endsWith(",") || numbers.endsWith("、");
        if (!next.text(group.name()).isEmpty()
            || !(moreNumbers || next.text(group.number()).isEmpty())) {
          break;
        }
        numbers += next.text(group.number());
        description.append(' ').append(description(next, group));
      }
      draft.add(
          PinIds.in(numbers).or(() -> ids(row, group)).orElseThrow(),
          stackedName(r, group),
          row.text(group.type()),
          description.toString().strip(),
          tag(row, group),
          row.evidence());
    }
    return draft;
  }

  /** A pin's functions may stand one under another, each but the last ending in a slash. */
  private String stackedName(int at, Group group) {
    int first = at;
    while (first > 0 && runsOn(first - 1, first - 1, group)) {
      first--;
    }
    int last = at;
    while (last + 1 < rows.size() && runsOn(last, last + 1, group)) {
      last++;
    }
    return rows.subList(first, last + 1).stream()
        .map(row -> name(row, group))
        .collect(Collectors.joining());
  }

  private boolean runsOn(int slashed, int unnumbered, Group group) {
    return rows.get(slashed).text(group.name()).endsWith("/")
        && rows.get(unnumbered).text(group.number()).isEmpty();
  }

  private boolean givesPin(Row row, Group group) {
    return !PinColumns.isBanner(row)
        && ids(row, group).isPresent()
        && PinNames.isName(name(row, group));
  }

  private Optional<PinIds> ids(Row row, Group group) {
    String numbers = row.text(group.number());
    String name = row.text(group.name());
    if ((PinIds.isNone(numbers) || numbers.equals(name)) && PAD.is(name)) {
      // Among several packages, such a row does not say which has the pad.
      return groups.size() == 1 ? PinIds.in(name) : Optional.empty();
    }
    return PinIds.in(numbers);
  }

  private static String name(Row row, Group group) {
    if (PinIds.isNone(row.text(group.name())) && UNCONNECTED.isIn(row.text(group.description()))) {
      return "NC";
    }
    String printed = PARTS_IN_NAME.matcher(row.cell(group.name()).text()).replaceFirst("");
    return PinNames.tidy(KIND_IN_NAME.matcher(printed).replaceFirst(""));
  }

  private static String description(Row row, Group group) {
    return group.description() < 0 ? "" : row.cell(group.description()).text();
  }

  /** The variants that a row says it holds for. */
  private static String tag(Row row, Group group) {
    if (!group.ticks().isEmpty()) {
      return group.ticks().entrySet().stream()
          .filter(each -> PinColumns.isTick(row.text(each.getKey())))
          .map(Map.Entry::getValue)
          .collect(Collectors.joining("/"));
    }
    String name = row.cell(group.name()).text();
    String description = description(row, group);
    return found(PARTS_IN_NAME, name)
        .or(() -> found(PARTS_SAID, description))
        .or(
            () ->
                found(KIND_IN_NAME, name)
                    .or(() -> found(KIND_SAID, description))
                    .map(kind -> kind.toLowerCase(Locale.ROOT).replace("adj", "adjustable")))
        .orElse("");
  }

  private static Optional<String> found(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
