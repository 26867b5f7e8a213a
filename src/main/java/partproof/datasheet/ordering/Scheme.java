package partproof.datasheet.ordering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Outline;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.ordering.Orderable.Housing;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.Grid;
import partproof.datasheet.table.Row;
import partproof.part.Bounds;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.OrderNumber;
import partproof.part.PackageName;
import partproof.part.Reading;

/** The legend of a numbering scheme: the codes for packages, pins, voltages and temperatures. */
final class Scheme {
  private enum Field {
    PACKAGE,
    PINS,
    VOLTAGE,
    TEMPERATURE
  }

  private static final int LONGEST_HEADING = 60;
  private static final int MOST_PATTERNS = 1000;
  private static final int LONGEST_MEANING = 110;
  private static final Phrase ORDERING = Facts.WORDS.compile("{ordering}");
  private static final Phrase PACKING = Facts.WORDS.compile("{packing}");
  private static final String CODE = "[A-Z\\d][A-Z\\d.]{0,4}";
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?<![\\w.])(?<!(?i:note|figure|table|fig\\.) )("
              + CODE
              + "(?: ?[/,] ?"
              + CODE
              + ")*)(?:\\^?\\(\\d\\))? ?(?:[:=：]|→) ?");
  private static final Phrase PINS =
      Facts.WORDS.compile("^([1-9]\\d{0,2})[- ]?(?:pins?|balls?|leads?|个?[引管]?脚)$");
  private static final Phrase BY_EXAMPLE =
      Facts.WORDS.compile("(?:e\\.g|\\bex\\b|integer|例如).*\\d\\.\\d ?v|\\d\\.\\d ?v ?→");
  private static final Phrase OUTPUT_RANGE =
      Facts.WORDS.compile("(?<![\\d.])(\\d\\.\\d)0? ?v? ?(?:to|~|-) ?(\\d\\.\\d)0? ?v");
  private static final Phrase OUTPUT = Facts.WORDS.compile("output voltage|输出电压|within a range");

  /** Each code stands as an {@link Orderable} of that number, which holds what it means. */
  private final Map<Field, Map<String, Orderable>> fields = new LinkedHashMap<>();

  private final Map<String, Integer> pinCounts = new LinkedHashMap<>();
  private Optional<Evidence> example = Optional.empty();

  /** Only pages on ordering are read, as "T = 25" means something else elsewhere. */
  Scheme(Outline outline) {
    Set<Integer> pages = new HashSet<>();
    for (Passage passage : outline.passages()) {
      if (isHeading(passage.text())) {
        pages.add(Places.page(Places.quote(passage).place()));
      }
    }
    for (Grid grid : outline.grids()) {
      if (isHeading(grid.rows().get(0).text())) {
        pages.add(Places.page(grid.rows().get(0).cell(0).place()));
      }
    }
    for (Passage passage : outline.passages()) {
      if (!pages.isEmpty() && passage.text().chars().anyMatch(c -> c == ':' || c == '=')) {
        Evidence evidence = Places.quote(passage);
        if (pages.contains(Places.page(evidence.place()))) {
          readEntries(new Cell(passage.printed(0, passage.text().length()), evidence.place()));
        }
      }
    }
    outline.grids().stream()
        .flatMap(grid -> grid.rows().stream())
        .filter(row -> pages.contains(Places.page(row.cell(0).place())))
        .forEach(this::read);
    fillVoltages(outline);
  }

  private static boolean isHeading(String text) {
    return text.length() <= LONGEST_HEADING && ORDERING.isIn(text);
  }

  private void read(Row row) {
    List<Integer> filled = row.filledColumns().boxed().toList();
    filled.forEach(c -> readEntries(row.cell(c)));
    if (OUTPUT.isIn(row.text()) && BY_EXAMPLE.isIn(row.text())) {
      example = Optional.of(row.evidence());
      fields.putIfAbsent(Field.VOLTAGE, new LinkedHashMap<>());
    }
    List<Cell> cells =
        filled.stream().map(row::cell).filter(cell -> !cell.text().matches("[=:]")).toList();
    // A legend's row ends in a code and its meaning. A longer row is a listed part's.
    if (cells.size() > 1
        && cells.size() <= 4
        && cells.stream()
            .allMatch(
                c ->
                    Numbers.words(c.text()).stream()
                        .noneMatch(w -> w.length() > 7 && Numbers.isLikePart(w)))) {
      Cell code = cells.get(cells.size() - 2);
      if (code.text().matches(CODE + "(?:-[A-Z])?")) {
        add(code.text(), cells.get(cells.size() - 1).text(), row.evidence());
      }
    }
  }

  private void readEntries(Cell cell) {
    String text = cell.text();
    List<MatchResult> entries = ENTRY.matcher(text).results().toList();
    for (int i = 0; i < entries.size(); i++) {
      MatchResult entry = entries.get(i);
      int end = i + 1 < entries.size() ? entries.get(i + 1).start() : text.length();
      String meaning =
          text.substring(entry.end(), Math.min(end, entry.end() + LONGEST_MEANING))
              .replaceFirst("[\\s•,;]+$", "");
      for (String code : entry.group(1).split(" ?[/,] ?", -1)) {
        add(code, meaning, new Evidence(cell.place(), entry.group() + meaning));
      }
    }
  }

  private void add(String code, String meaning, Evidence evidence) {
    String folded = FoldedText.of(meaning);
    Orderable entry = new Orderable(code, evidence);
    Optional<PackageName> housing = SheetPackages.namedIn(meaning).stream().findFirst();
    Optional<Bounds> temperatures = Facts.temperatures(folded);
    Optional<Double> volts = Facts.volts(folded).filter(v -> folded.contains("v"));
    Optional<MatchResult> pins = PINS.first(folded);
    Field field;
    if (code.matches("CASE|NOTES?|TYPE|TOP") || PACKING.isIn(folded.replaceFirst("[(,].*", ""))) {
      return;
    } else if (housing.isPresent() && PackageName.allIn(code).isEmpty()) {
      entry.housing = new Housing(housing.get(), code, meaning, evidence);
      field = Field.PACKAGE;
    } else if (temperatures.isPresent() && !code.matches("T[AJ]")) {
      entry.facts.put(Key.RATING_OPERATING_TEMP, Reading.of(temperatures.get(), evidence));
      field = Field.TEMPERATURE;
    } else if (volts.isPresent() && code.matches(".*\\d.*")) {
      entry.facts.put(Key.OUTPUT_VOLTAGE, Reading.of(Bounds.typical(volts.get()), evidence));
      field = Field.VOLTAGE;
    } else if (code.equals("ADJ") && Facts.ADJUSTABLE.isIn(folded)) {
      entry.adjustable = true;
      field = Field.VOLTAGE;
    } else if (pins.isPresent()) {
      pinCounts.put(code, Integer.valueOf(pins.get().group(1)));
      field = Field.PINS;
    } else {
      return;
    }
    fields.computeIfAbsent(field, f -> new LinkedHashMap<>()).putIfAbsent(code, entry);
  }

  /** A legend shows tenths of a volt by an example, or by the first and last few. */
  private void fillVoltages(Outline outline) {
    Map<String, Orderable> voltages = fields.get(Field.VOLTAGE);
    if (voltages == null) {
      return;
    }
    List<Integer> tenths =
        voltages.keySet().stream()
            .filter(code -> code.matches("\\d\\d"))
            .map(Integer::valueOf)
            .sorted()
            .toList();
    if (tenths.size() > 2 && tenths.get(1) == tenths.get(0) + 1) {
      fill(
          voltages,
          tenths.get(0),
          tenths.get(tenths.size() - 1),
          voltages.values().iterator().next().evidence);
    } else if (example.isPresent()) {
      Stream.concat(
              outline.passages().stream().map(Passage::text),
              outline.grids().stream().flatMap(grid -> grid.rows().stream()).map(Row::text))
          .flatMap(
              text ->
                  OUTPUT
                      .first(text)
                      .flatMap(at -> OUTPUT_RANGE.first(text.substring(at.end())))
                      .stream())
          .findFirst()
          .ifPresent(
              at ->
                  fill(
                      voltages,
                      Integer.parseInt(at.group(1).replace(".", "")),
                      Integer.parseInt(at.group(2).replace(".", "")),
                      example.get()));
    }
    fields.values().removeIf(Map::isEmpty);
  }

  private static void fill(Map<String, Orderable> voltages, int from, int to, Evidence evidence) {
    for (int tenths : IntStream.rangeClosed(from, to).toArray()) {
      Orderable entry = new Orderable((tenths < 10 ? "0" : "") + tenths, evidence);
      entry.facts.put(
          Key.OUTPUT_VOLTAGE,
          Reading.of(Bounds.typical(tenths / 10.0), evidence).by(Reading.Method.DERIVED));
      voltages.putIfAbsent(entry.number, entry);
    }
  }

  /** The package that a code stands for. */
  Optional<Housing> housing(String code) {
    return Optional.ofNullable(fields.getOrDefault(Field.PACKAGE, Map.of()).get(code))
        .map(entry -> entry.housing);
  }

  /** Whether it gives a choice of packages or voltages. */
  boolean chooses() {
    return fields.containsKey(Field.PACKAGE) || fields.containsKey(Field.VOLTAGE);
  }

  /** Each combination of its codes after the part's number; none if they are too many. */
  List<Orderable> patterns(Orderable part) {
    List<Orderable> patterns = List.of(part.as(Title.stem(part.number) + "*"));
    for (Map.Entry<Field, Map<String, Orderable>> field : fields.entrySet()) {
      if (patterns.size() * field.getValue().size() > MOST_PATTERNS) {
        return List.of();
      }
      List<Orderable> longer = new ArrayList<>();
      for (Orderable start : patterns) {
        for (Orderable code : field.getValue().values()) {
          Orderable pattern = start.as(start.number + code.number + "*");
          pattern.learn(code);
          longer.add(pattern);
        }
      }
      patterns = longer;
    }
    patterns.forEach(this::countPins);
    return patterns;
  }

  private void countPins(Orderable pattern) {
    int place = new ArrayList<>(fields.keySet()).indexOf(Field.PINS);
    Housing housing = pattern.housing;
    if (place >= 0 && housing != null) {
      pattern.housing =
          housing.withPins(pinCounts.getOrDefault(pattern.number.split("\\*", -1)[place + 1], 0));
    }
  }

  /** Gives listed numbers what the codes in their endings mean. */
  void decode(List<Orderable> parts, Title title) {
    if (fields.isEmpty() || parts.isEmpty()) {
      return;
    }
    List<Orderable> patterns = patterns(new Orderable("", parts.get(0).evidence));
    for (Orderable part : parts) {
      String ending = title.ending(part.plain);
      List<Orderable> fitting = OrderNumber.bestFitting(patterns, each -> each.number, ending);
      if (fitting.size() == 1 && OrderNumber.fills(fitting.get(0).number, ending)) {
        part.learn(fitting.get(0));
      }
    }
  }
}
