package partproof.datasheet.table;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import partproof.datasheet.extract.Colour;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Section;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;

/**
 * Tells what a row could be, by its label, its symbol and the heads over it.
 *
 * @param category the part's, or the empty string
 * @param timingIsAdvice whether the sheet has given its limits of timing already
 */
record RowMeanings(Section section, String category, boolean timingIsAdvice) {
  private static final Phrase CHANNELS = Words.phrase("{channel_outputs}");
  private static final Phrase OTHER_DISCHARGE = Words.phrase("{other_discharge}");
  private static final Phrase CODE = Words.phrase("{bit_code}");
  private static final Phrase NOT_OF_SYMBOL =
      Words.phrase("\\([^()]*\\)|\\^[\\d, ]+|\\[\\d\\]|[ _]");
  private static final Phrase SYMBOL_IN_NAME =
      Words.phrase(
          "^(?:v[io][hl]|tstg|t[aj])(?= [a-z]{3})|(?<=, ?| )(?:v[io][hl]|tstg)$|(?<=, ?|\\()(?:t[aj]|vi)(?=\\)?$)");
  private static final Phrase GROUPING =
      Words.phrase("rating\\.(?:supply|input_voltage|operating_temp|esd)");
  private static final Phrase GROUP_MEMBER = Words.phrase("section|transistor|allpins|^[a-z]$");

  /** The kinds that it could be, likeliest first. */
  List<RowKind> of(CompletedRow entry, List<ColumnRole> group, boolean coloured) {
    List<String> symbols = symbols(entry, group);
    String topic = ParameterRows.topic(group).replace(" ", "");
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
    if (byRow.isEmpty() && !condition && isMember(entry)) {
      byRow =
          kinds(List.of(), labelOf(entry)).stream()
              .filter(kind -> GROUPING.is(kind.ratingKey()))
              .toList();
    }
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

  /** Under "Operating temperature", a row may name only a type, a grade or a part of the die. */
  private static boolean isMember(CompletedRow entry) {
    return entry.lead() != null && (!entry.tag().isEmpty() || GROUP_MEMBER.isIn(entry.label()));
  }

  private List<RowKind> kinds(List<String> symbols, String label) {
    return RowKind.candidates(symbols, label, category);
  }

  /** What the test conditions add to a row's label. */
  private static String marks(String conditions) {
    return (CHANNELS.isIn(conditions) ? "|@channel" : "")
        + (OTHER_DISCHARGE.isIn(conditions) ? "|@machine" : "");
  }

  /** A row that says nothing by itself has the label of its group before its own. */
  String labelOf(CompletedRow entry) {
    CompletedRow lead = entry.lead();
    return lead != null && isMember(entry) && kinds(List.of(), entry.label()).isEmpty()
        ? lead.label() + "|" + entry.label()
        : entry.label();
  }

  /** Right of the figures, a short cell is a marking code or a remark. The head comes last. */
  private static List<String> symbols(CompletedRow entry, List<ColumnRole> group) {
    Stream<String> left =
        entry.names().entrySet().stream()
            .filter(name -> name.getKey() < group.get(0).index())
            .flatMap(name -> withSymbol(name.getValue()));
    return Stream.concat(left, Stream.of(ParameterRows.topic(group)))
        .map(NOT_OF_SYMBOL::removeFrom)
        .toList();
  }

  /** A symbol may share its cell with the name: "VCC Supply voltage", "Supply voltage, VCC". */
  private static Stream<String> withSymbol(String cell) {
    return Stream.concat(
        Stream.of(cell), SYMBOL_IN_NAME.all(cell).stream().map(MatchResult::group));
  }
}
