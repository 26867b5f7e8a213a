package partproof.datasheet.extract;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.table.ColumnRole;
import partproof.datasheet.table.ColumnVariants;
import partproof.datasheet.table.ParameterColumns;
import partproof.datasheet.table.Row;

/**
 * The part of a sheet that a run of table rows belongs to.
 *
 * @param headed what its heading alone says it is
 * @param conditions those that its heading sets for every row, as printed, by the name of what they
 *     set
 * @param variant the speed mode or part that its heading names
 * @param caption the nearest line above, without spaces
 */
public record Section(
    Kind kind, Kind headed, Map<String, String> conditions, String variant, String caption) {
  /** FOREIGN tables look like parameters but are not the part's: bins, failure criteria. */
  public enum Kind {
    FOREIGN,
    RATINGS,
    ADVICE,
    CHARACTERISTICS,
    UNKNOWN
  }

  private static final Map<Kind, Phrase> HEADINGS =
      new EnumMap<>(
          Map.of(
              Kind.FOREIGN,
                  Words.phrase(
                      "{section.foreign}|design(?:parameters|requirements|example)|typicalvalueconditions|isanexample"),
              Kind.RATINGS,
                  Words.phrase(
                      "{section.ratings}|absoluteratings|handlingratings|stressratings|最大额定|绝对额定"),
              Kind.ADVICE,
                  Words.phrase(
                      "(?<!(?:over|at|under)(?:recommended)?){section.advice}|operating(?:ratings|requirements)|工作条件|工作范围"),
              Kind.CHARACTERISTICS, Words.phrase("{section.characteristics}")));
  private static final Phrase CONDITION =
      Words.phrase(
          "\\b(?:t ?a|v ?dd|v ?cc|v ?ss|i ?f) ?= ?[-+\\d][-+\\d.~ ]*(?:° ?c|v|ma)?(?: ?(?:~|to) ?[+\\d.]+ ?(?:° ?c|v))?");
  private static final Phrase SPEED = Words.phrase("{speed_mode}");
  private static final Phrase STORAGE = Words.phrase("{storage_temp}|\\bt ?stg\\b");
  private static final Phrase SUPPLY_BELOW_GROUND =
      Words.phrase(
          "^(?!.*(?:input|output|输[入出]|differen|negative)).{0,30}(?:supply voltage|电源电压|供电电压)[^=]{0,60}?(?<![\\d.] ?v? ?)- ?0\\.[1-7] ?v? ?(?:to|~)? ?\\+?\\d");
  private static final Phrase CODE = Words.phrase("{bit_code}");
  private static final Phrase BINS = Words.phrase("{column.bin}");

  /** The nearest caption that names a section decides, unless the rows show otherwise. */
  public static Section of(
      List<Passage> captions, List<Row> header, List<Row> body, ParameterColumns columns) {
    Optional<Passage> heading =
        captions.stream().filter(c -> kindNamed(c.text()).isPresent()).findFirst();
    Kind headed = heading.flatMap(c -> kindNamed(c.text())).orElse(Kind.UNKNOWN);
    Kind kind = headed;
    boolean hasTypical =
        columns.with(ColumnRole.Role.TYP).stream()
            .anyMatch(c -> body.stream().anyMatch(row -> row.isQuantity(c)));
    if (!CODE.is(body.get(0).text(0))
        && header.stream()
            .anyMatch(
                row ->
                    row.filledColumns()
                        .anyMatch(
                            c ->
                                BINS.isIn(row.text(c))
                                    && !columns.with(ColumnRole.Role.DIE).contains(c)))) {
      kind = Kind.FOREIGN;
    } else if (kind != Kind.FOREIGN
        && !hasTypical
        && body.stream().anyMatch(Section::ratesSupply)) {
      kind = Kind.RATINGS;
    } else if (!hasTypical && body.stream().anyMatch(row -> STORAGE.isIn(row.text()))) {
      // Some vendors head their ratings "Electrical parameters".
      kind = kind == Kind.ADVICE ? kind : Kind.RATINGS;
    } else if (kind == Kind.UNKNOWN && hasTypical) {
      kind = Kind.CHARACTERISTICS;
    }
    String variant =
        captions.stream()
            .limit(1)
            .map(
                c ->
                    SPEED
                        .first(c.text())
                        .map(MatchResult::group)
                        .orElseGet(
                            () ->
                                c.style() == Paragraph.Style.BODY || c.text().contains("=")
                                    ? ColumnVariants.partIn(c.text().replaceFirst(" ?\\(.*=.*", ""))
                                    : ""))
            .findFirst()
            .orElse("");
    return new Section(
        kind,
        headed,
        heading.map(Section::conditionsIn).orElse(Map.of()),
        variant.isEmpty() ? heading.map(c -> ColumnVariants.typesIn(c.text())).orElse("") : variant,
        captions.isEmpty() ? "" : captions.get(0).text().replace(" ", ""));
  }

  /** No part works on a supply just below ground, so such a row is a rating. */
  private static boolean ratesSupply(Row row) {
    return row.text().contains("-") && SUPPLY_BELOW_GROUND.isIn(row.text());
  }

  public static Optional<Kind> kindNamed(String heading) {
    String tight = heading.replace(" ", "");
    return HEADINGS.entrySet().stream()
        .filter(e -> e.getValue().isIn(tight))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** The heading's conditions, without those that a row sets for itself. */
  public String conditionsBeside(String rowConditions) {
    String own = FoldedText.of(rowConditions).replace(" ", "");
    return conditions.entrySet().stream()
        .filter(condition -> !own.contains(condition.getKey() + "="))
        .map(Map.Entry::getValue)
        .collect(Collectors.joining(", "));
  }

  private static Map<String, String> conditionsIn(Passage heading) {
    Map<String, String> byName = new LinkedHashMap<>();
    for (MatchResult at : CONDITION.all(heading.text())) {
      // A bilingual heading gives each condition twice.
      byName.putIfAbsent(at.group().replaceAll(" |=.*", ""), heading.printed(at.start(), at.end()));
    }
    return byName;
  }
}
