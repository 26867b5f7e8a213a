package partproof.datasheet.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.datasheet.category.SheetCategory;
import partproof.datasheet.extract.Bound;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Colour;
import partproof.datasheet.extract.Figures;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Notation;
import partproof.datasheet.extract.Section;
import partproof.datasheet.extract.SoleColour;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.rating.Statement;
import partproof.datasheet.rating.Statements;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Reading;
import partproof.quantity.Unit;
import partproof.text.Text;

/** Reads each row of one section as the likeliest kind whose unit fits its figures. */
public final class ParameterRows {
  private static final Phrase UNIT_IN_BRACKETS =
      Words.phrase("[(\\[/] ?([^()\\[\\]/]{1,6}?) ?(?:[)\\]]|$)|(?<![a-z])(mcd|[nμu]s)$");
  private static final Phrase DRIVE_CURRENT = Words.phrase("{drive_current}");
  private static final Phrase DATA_OUTPUT = Words.phrase("{data_output}");
  private static final Phrase ADVISED = Words.phrase("{recommended}");

  private static final Phrase LEVEL = Words.phrase("electrical\\.v[io][hl]");

  /** In volts. No single die drops as much. */
  private static final double LOWEST_PIXEL_SUPPLY = 4.5;

  private final Section section;
  private final Claims claims;
  private final SoleColour soleColour;
  private final Statements statements;
  private final RowMeanings meanings;

  /** Timing under "recommended" is only advice if the sheet has given its limits already. */
  private final boolean timingIsAdvice;

  private boolean shiftReported;

  ParameterRows(Section section, Claims claims, SoleColour soleColour, Statements statements) {
    this.statements = statements;
    this.soleColour = soleColour;
    this.section = section;
    this.claims = claims;
    timingIsAdvice = section.kind() == Section.Kind.ADVICE && claims.has(Key.TIMING_T0H);
    meanings = new RowMeanings(section, claims.value(Key.CATEGORY), timingIsAdvice);
  }

  void read(CompletedRow entry) {
    if (SolderingRating.read(entry, claims)) {
      entry.row().markUnderstood();
      return;
    }
    if (!SheetCategory.mayBeLighting(claims)) {
      EnableLevel.read(entry.row(), section.variant(), claims);
    }
    List<List<ColumnRole>> groups = entry.columns().groups();
    if (groups.stream()
            .filter(
                group ->
                    group.get(0).role() == ColumnRole.Role.VALUE
                        && topic(group).isEmpty()
                        && group.stream()
                            .anyMatch(
                                c ->
                                    entry.row().isQuantity(c.index())
                                        && !entry.row().continuesLeft(c.index())))
            .count()
        > 1) {
      // Nothing says which of these figures is which.
      return;
    }
    if (timingIsAdvice && groups.stream().anyMatch(group -> ADVISED.isIn(topic(group)))) {
      groups = groups.stream().filter(group -> ADVISED.isIn(topic(group))).toList();
    }
    boolean shared = isShared(entry.row(), groups);
    for (List<ColumnRole> group : groups) {
      boolean ownType = !shared && !ColumnVariants.namedIn(topic(group)).isEmpty();
      if (!entry.row().continuesLeft(group.get(0).index()) || groups.size() == 1 || ownType) {
        read(entry, group, groups.size() > 1 && !shared);
      }
    }
  }

  /** Whether one cell stands across the columns of every type. */
  private static boolean isShared(Row row, List<List<ColumnRole>> groups) {
    return groups.stream().skip(1).allMatch(group -> row.continuesLeft(group.get(0).index()));
  }

  private void read(CompletedRow entry, List<ColumnRole> group, boolean oneOfSeveral) {
    String topic = topic(group);
    Unit unit =
        entry.unit() != null
            ? entry.unit()
            : unitIn(topic).or(() -> unitIn(entry.label())).orElse(null);
    Figures figures = new Figures(entry.row(), group, unit);
    // Of the ratings, even a figure that cannot be read tells that its pins have their own.
    if (figures.filled().stream()
        .noneMatch(
            c ->
                section.kind() == Section.Kind.RATINGS
                    || entry.row().quantity(c.index()).isPresent())) {
      return;
    }
    List<String> cells = Stream.concat(entry.names().values().stream(), Stream.of(topic)).toList();
    Optional<Colour> colour =
        Colour.namedIn(cells).or(() -> Colour.namedIn(List.of(FoldedText.of(entry.conditions()))));
    Bound lone =
        entry.bound().orElse(section.kind() == Section.Kind.RATINGS ? Bound.MAX : Bound.TYP);
    String variant = variant(entry, oneOfSeveral ? topic : "");
    for (RowKind meaning : meanings.of(entry, group, colour.isPresent())) {
      List<String> keys = List.of(key(meaning, colour).split(" ", -1));
      Optional<Bounds> bounds =
          Keys.isKnown(SoleColour.anyKey(keys.get(0)))
              ? RowBounds.of(
                  entry, figures, SoleColour.anyKey(keys.get(0)), loneOf(keys.get(0), lone))
              : Optional.empty();
      if (bounds.isPresent() && !isPixelSupply(keys.get(0), bounds.get())) {
        Bounds placed = meaning.placed(bounds.get());
        keys.stream()
            .filter(
                key ->
                    !key.equals(Key.ELECTRICAL_CHANNEL_CURRENT.id())
                        || isFirstChannel(entry, colour))
            .forEach(key -> claim(key, placed, entry, figures, variant));
        return;
      }
    }
    if (section.kind() == Section.Kind.RATINGS || Statements.mayNameInput(entry.label())) {
      offerVoltage(entry, figures, lone, variant);
    }
  }

  /** A logic part's "guaranteed limit" of a high level is its least, and of a low one its most. */
  private Bound loneOf(String key, Bound usual) {
    if (!LEVEL.is(key) || SheetCategory.mayBeLighting(claims)) {
      return usual;
    }
    return key.endsWith("h") ? Bound.MIN : Bound.MAX;
  }

  /** A voltage of no known kind may be a pin's rating or a regulator's input. */
  private void offerVoltage(CompletedRow entry, Figures figures, Bound lone, String variant) {
    Optional<Bounds> volts = figures.as(Key.RATING_INPUT_VOLTAGE.id(), lone);
    boolean unreadable =
        figures.filled().stream()
            .anyMatch(
                c ->
                    entry.row().quantity(c.index()).isEmpty()
                        && entry.row().text(c.index()).contains("v"));
    if (volts.isPresent() || unreadable) {
      statements.add(
          statement(
              "",
              reading(volts.orElse(Bounds.NONE), entry, figures, variant),
              entry,
              figures,
              variant));
    }
  }

  private Statement statement(
      String key, Reading reading, CompletedRow entry, Figures figures, String variant) {
    String follows =
        figures.filled().stream()
            .flatMap(c -> Notation.supplyIn(entry.row().text(c.index())).stream())
            .findFirst()
            .orElse("");
    return new Statement(
        key,
        reading,
        variant,
        section,
        entry.printedWords(),
        meanings.labelOf(entry),
        follows,
        entry.row());
  }

  /** Where the channels' currents differ, red stands for them. The data output is no channel. */
  private static boolean isFirstChannel(CompletedRow entry, Optional<Colour> colour) {
    return colour.orElse(Colour.RED) == Colour.RED
        && !DATA_OUTPUT.isIn(FoldedText.of(entry.conditions()));
  }

  /** The "working voltage" beside a colour is that of its die, or the whole pixel's supply. */
  private boolean isPixelSupply(String key, Bounds volts) {
    return key.endsWith("forward_voltage")
        && statements.has(Key.RATING_SUPPLY)
        && volts.figures().stream().anyMatch(figure -> figure.constant() >= LOWEST_PIXEL_SUPPLY);
  }

  private String key(RowKind meaning, Optional<Colour> colour) {
    String key = section.kind() == Section.Kind.RATINGS ? meaning.ratingKey() : meaning.key();
    if (timingIsAdvice) {
      key = key.replace("timing.", "timing_advice.");
    }
    return key.replace("*", colour.map(Colour::label).orElse("*"));
  }

  /** The heading's "TA = 25 °C" is no condition of a range of temperatures. */
  private static boolean isTemperature(CompletedRow entry, ColumnRole column) {
    return (entry.unit() != null && entry.unit().dimension().equals("temperature"))
        || entry.row().quantity(column.index()).filter(q -> q.measures("temperature")).isPresent();
  }

  private Reading reading(Bounds bounds, CompletedRow entry, Figures figures, String variant) {
    String conditions =
        Stream.of(
                entry.conditions().contains(variant) ? "" : variant,
                entry.conditions(),
                driveCurrent(entry),
                figures.filled().stream().anyMatch(c -> isTemperature(entry, c))
                    ? ""
                    : section.conditionsBeside(entry.conditions()))
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining("; "));
    return Reading.of(bounds, entry.row().evidence(quoted(entry, figures))).under(conditions);
  }

  /** A large chip has an input current or a delay in the table of each of its peripherals. */
  private boolean isPeripheral(String key, String variant) {
    return (key.startsWith("electrical.") || key.startsWith("switching."))
        && !SheetCategory.mayBeLighting(claims)
        && (key.equals("electrical.output_voltage") || !statements.isFirstToGive(key + variant));
  }

  private void claim(
      String key, Bounds bounds, CompletedRow entry, Figures figures, String variant) {
    Row row = entry.row();
    Reading reading = reading(bounds, entry, figures, variant);
    Evidence evidence = reading.mainEvidence();
    if (key.contains("*")) {
      soleColour.offer(key, reading, row);
      return;
    }
    if (Statements.takes(key)) {
      statements.add(statement(key, reading, entry, figures, variant));
    } else if (!isPeripheral(key, variant)) {
      claims.fromTable(new Key(key), reading, variant);
      row.markUnderstood();
    }
    if (entry.columns().shifted() && !shiftReported) {
      claims.repaired(
          key, Text.of("datasheet.table:parameter_rows.cells_stand_one_column"), evidence);
      shiftReported = true;
    } else if (figures.isMisheaded() && !shiftReported) {
      claims.repaired(
          key, Text.of("datasheet.table:parameter_rows.values_tolerance_stand_under"), evidence);
      shiftReported = true;
    }
    if (entry.columns().swapped() && (bounds.min() != null || bounds.max() != null)) {
      claims.repaired(
          key,
          Text.of(
              "datasheet.table:parameter_rows.heads_minimum_maximum_columns",
              bounds.describe(Keys.info(key).unit())),
          evidence);
    }
    if (figures.filled().stream()
        .anyMatch(column -> Notation.hasSplitNumber(row.text(column.index())))) {
      claims.repaired(
          key,
          Text.of(
              "datasheet.table:parameter_rows.number_split_spaces_read",
              bounds.describe(Keys.info(key).unit())),
          evidence);
    }
  }

  private static List<Integer> quoted(CompletedRow entry, Figures figures) {
    return entry
        .row()
        .filledColumns()
        .filter(
            c ->
                entry.names().containsKey(c)
                    || entry.columns().with(ColumnRole.Role.UNIT).contains(c)
                    || figures.group().stream().anyMatch(column -> column.index() == c))
        .boxed()
        .toList();
  }

  /** A table with a row for each colour gives the test current as one more column. */
  private static String driveCurrent(CompletedRow entry) {
    for (ColumnRole column : entry.columns().all()) {
      if (column.role().holdsFigures()
          && DRIVE_CURRENT.isIn(column.topic())
          && entry.row().isQuantity(column.index())) {
        String unit =
            entry.row().text(column.index()).matches("[\\d.]+")
                ? unitIn(column.topic()).map(Unit::symbol).orElse("")
                : "";
        return "IF=" + entry.row().cell(column.index()).text() + unit;
      }
    }
    return "";
  }

  private String variant(CompletedRow entry, String topic) {
    return Stream.of(
            ColumnVariants.namedIn(topic).contains("=") ? section.variant() : "",
            ColumnVariants.namedIn(topic),
            ColumnVariants.partIn(entry.names().getOrDefault(0, entry.row().text(0))),
            entry.tag(),
            section.variant())
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }

  static String topic(List<ColumnRole> group) {
    return group.stream().map(ColumnRole::topic).filter(t -> !t.isEmpty()).findFirst().orElse("");
  }

  public static Optional<Unit> unitIn(String folded) {
    return UNIT_IN_BRACKETS.all(folded).stream()
        .flatMap(at -> Notation.unit(at.group(at.group(1) != null ? 1 : 2)).stream())
        .findFirst();
  }
}
