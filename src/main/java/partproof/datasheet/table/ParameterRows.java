package partproof.datasheet.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Plausibility;
import partproof.part.Reading;
import partproof.quantity.Unit;
import partproof.text.Text;

/** Decides what each row of one section is, by its label, symbol and unit together. */
public final class ParameterRows {
  private static final Phrase UNIT_IN_BRACKETS =
      Words.phrase("[(\\[/] ?([^()\\[\\]/]{1,6}?) ?(?:[)\\]]|$)|(?<![a-z])(mcd|[nμu]s)$");
  private static final Phrase DRIVE_CURRENT = Words.phrase("{drive_current}");
  private static final Phrase DATA_OUTPUT = Words.phrase("{data_output}");
  private static final Phrase CHANNELS = Words.phrase("{channel_outputs}");
  private static final Phrase OTHER_DISCHARGE = Words.phrase("{other_discharge}");
  private static final Phrase CODE = Words.phrase("{bit_code}");
  private static final Phrase ADVISED = Words.phrase("{recommended}");

  private static final Phrase FAHRENHEIT = Words.phrase("(?:[°\\d] ?| )f\\b");

  /** In volts. No single die drops as much. */
  private static final double LOWEST_PIXEL_SUPPLY = 4.5;

  private final Section section;
  private final Claims claims;
  private final SoleColour soleColour;

  /** Timing under "recommended" is only advice if the sheet has given its limits already. */
  private final boolean timingIsAdvice;

  private boolean shiftReported;

  ParameterRows(Section section, Claims claims, SoleColour soleColour) {
    this.soleColour = soleColour;
    this.section = section;
    this.claims = claims;
    timingIsAdvice = section.kind() == Section.Kind.ADVICE && claims.has(Key.TIMING_T0H);
  }

  void read(CompletedRow entry) {
    if (SolderingRating.read(entry, claims)) {
      entry.row().markUnderstood();
      return;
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
    for (List<ColumnRole> group : groups) {
      if (!entry.row().continuesLeft(group.get(0).index()) || groups.size() == 1) {
        read(entry, group, groups.size() > 1);
      }
    }
  }

  private void read(CompletedRow entry, List<ColumnRole> group, boolean oneOfSeveral) {
    String topic = topic(group);
    Unit unit =
        entry.unit() != null
            ? entry.unit()
            : unitIn(topic).or(() -> unitIn(entry.label())).orElse(null);
    Figures figures = new Figures(entry.row(), group, unit);
    if (figures.filled().isEmpty()) {
      return;
    }
    List<String> cells = Stream.concat(entry.names().values().stream(), Stream.of(topic)).toList();
    // Right of the figures, a short cell is a marking code or a remark, not a symbol.
    Stream<String> left =
        entry.names().entrySet().stream()
            .filter(name -> name.getKey() < group.get(0).index())
            .map(Map.Entry::getValue);
    List<String> symbols =
        Stream.concat(left, Stream.of(topic))
            .map(cell -> cell.replaceAll("\\([^()]*\\)|[ _]", ""))
            .toList();
    Optional<Colour> colour =
        Colour.namedIn(cells).or(() -> Colour.namedIn(List.of(FoldedText.of(entry.conditions()))));
    Bound lone =
        entry.bound().orElse(section.kind() == Section.Kind.RATINGS ? Bound.MAX : Bound.TYP);
    String variant = variant(entry, oneOfSeveral ? topic : "");
    for (RowKind meaning : meanings(entry, group, symbols, colour.isPresent())) {
      List<String> keys = List.of(key(meaning, colour).split(" ", -1));
      Optional<Bounds> bounds =
          Keys.isKnown(SoleColour.anyKey(keys.get(0)))
              ? bounds(entry, figures, SoleColour.anyKey(keys.get(0)), lone)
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
  }

  /** Where the channels' currents differ, red stands for them. The data output is no channel. */
  private static boolean isFirstChannel(CompletedRow entry, Optional<Colour> colour) {
    return colour.orElse(Colour.RED) == Colour.RED
        && !DATA_OUTPUT.isIn(FoldedText.of(entry.conditions()));
  }

  private List<RowKind> meanings(
      CompletedRow entry, List<ColumnRole> group, List<String> symbols, boolean coloured) {
    String topic = topic(group).replace(" ", "");
    if (coloured) {
      List<RowKind> named = kinds(symbols, entry.label() + "|" + topic);
      // A table of only colours and figures is named by its caption.
      boolean onlyColour =
          entry.names().values().stream()
              .allMatch(name -> name.isEmpty() || Colour.namedIn(List.of(name)).isPresent());
      return named.isEmpty() && onlyColour ? kinds(List.of(), section.caption()) : named;
    }
    // Beside min and max, one more column of figures is a test condition.
    boolean condition =
        group.get(0).role() == ColumnRole.Role.VALUE
            && !entry.columns().with(ColumnRole.Role.MAX).isEmpty()
            && !timingIsAdvice;
    String label = entry.label() + marks(FoldedText.of(entry.conditions()));
    List<RowKind> byRow =
        condition ? List.of() : kinds(symbols.subList(0, symbols.size() - 1), label);
    // A one-colour LED's table may name its quantities in the header.
    if (!byRow.isEmpty() || topic.isEmpty()) {
      return byRow;
    }
    // So may a table with a row for each code: "0 code" under "High level".
    return Stream.concat(
            kinds(List.of(), topic).stream().filter(m -> m.key().contains("*")),
            CODE.is(label) ? kinds(List.of(), label + topic).stream() : Stream.empty())
        .toList();
  }

  private List<RowKind> kinds(List<String> symbols, String label) {
    return RowKind.candidates(symbols, label, claims.value(Key.CATEGORY));
  }

  /** What the test conditions add to a row's label. */
  private static String marks(String conditions) {
    return (CHANNELS.isIn(conditions) ? "|@channel" : "")
        + (OTHER_DISCHARGE.isIn(conditions) ? "|@machine" : "");
  }

  /** Sheets leave out "nm" or "V", and fonts lose "℃". A plausible figure can be nothing else. */
  private static Optional<Bounds> bounds(
      CompletedRow entry, Figures figures, String key, Bound lone) {
    if (key.matches(".*\\.vi[hl]")
        && entry.columns().with(ColumnRole.Role.UNIT).stream()
            .anyMatch(c -> entry.row().text(c).matches("[*x]? ?v(?:dd|cc)"))) {
      return figures.asShareOfSupply(key, lone);
    }
    boolean implied =
        key.endsWith("wavelength")
            || (key.endsWith("_temp") && !FAHRENHEIT.isIn(figures.row().text()))
            || (key.matches(".*\\.vi[hl]") && isInVolts(entry, figures));
    if (figures.unit() != null || !implied) {
      return figures.as(key, lone);
    }
    Unit unit = Unit.parse(Keys.info(key).unit()).orElseThrow();
    return new Figures(figures.row(), figures.group(), unit)
        .as(key, lone)
        .filter(bounds -> Plausibility.allows(key, bounds));
  }

  /**
   * It takes the symbol to be sure of a threshold, and a bare "0.7" may be a share of the supply.
   */
  private static boolean isInVolts(CompletedRow entry, Figures figures) {
    return entry.names().values().stream().anyMatch(name -> name.matches("v ?i[hl]"))
        && figures.filled().stream()
            .noneMatch(c -> entry.row().text(c.index()).matches("0\\.\\d+"));
  }

  /** The "working voltage" beside a colour is that of its die, or the whole pixel's supply. */
  private boolean isPixelSupply(String key, Bounds volts) {
    return key.endsWith("forward_voltage")
        && claims.has(Key.RATING_SUPPLY)
        && volts.figures().stream().anyMatch(figure -> figure.constant() >= LOWEST_PIXEL_SUPPLY);
  }

  private String key(RowKind meaning, Optional<Colour> colour) {
    String key =
        switch (section.kind()) {
          case RATINGS -> meaning.ratingKey();
          // Without a heading, a supply range could be either the rating or the operating range.
          case UNKNOWN -> meaning.ratingKey().equals(Key.RATING_SUPPLY.id()) ? "" : meaning.key();
          default -> meaning.key();
        };
    if (timingIsAdvice) {
      key = key.replace("timing.", "timing_advice.");
    }
    return key.replace("*", colour.map(Colour::label).orElse("*"));
  }

  private void claim(
      String key, Bounds bounds, CompletedRow entry, Figures figures, String variant) {
    Row row = entry.row();
    Evidence evidence = row.evidence(quoted(entry, figures));
    String conditions =
        Stream.of(
                variant,
                entry.conditions(),
                driveCurrent(entry),
                section.conditionsBeside(entry.conditions()))
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining("; "));
    Reading reading = Reading.of(bounds, evidence).under(conditions);
    if (key.contains("*")) {
      soleColour.offer(key, reading, row);
      return;
    }
    claims.fromTable(new Key(key), reading, variant);
    row.markUnderstood();
    if (entry.columns().shifted() && !shiftReported) {
      claims.repaired(
          key, Text.of("datasheet.table:parameter_rows.cells_stand_one_column"), evidence);
      shiftReported = true;
    } else if (figures.isMisheaded() && !shiftReported) {
      claims.repaired(
          key, Text.of("datasheet.table:parameter_rows.values_tolerance_stand_under"), evidence);
      shiftReported = true;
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
            section.variant(),
            ColumnVariants.namedIn(topic),
            ColumnVariants.partIn(entry.names().getOrDefault(0, entry.row().text(0))))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static String topic(List<ColumnRole> group) {
    return group.stream().map(ColumnRole::topic).filter(t -> !t.isEmpty()).findFirst().orElse("");
  }

  public static Optional<Unit> unitIn(String folded) {
    return UNIT_IN_BRACKETS.all(folded).stream()
        .flatMap(at -> Notation.unit(at.group(at.group(1) != null ? 1 : 2)).stream())
        .findFirst();
  }
}
