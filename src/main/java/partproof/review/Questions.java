package partproof.review;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Needs;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.part.SheetFinding;
import partproof.text.Audience;
import partproof.text.Medium;
import partproof.text.Text;

/** A letter to the vendor on what is still open in a sheet. Both texts are empty if nothing is. */
public record Questions(int count, String english, String chinese) {
  private static final int MAX_QUOTE = 90;

  public static Questions about(Part part) {
    int count = questions(part.whole()).size();
    return count == 0
        ? new Questions(0, "", "")
        : new Questions(count, letter(part, "en"), letter(part, "zh"));
  }

  /** In the vendor's language, whatever the reader's is. */
  private static String letter(Part part, String language) {
    return new Audience(language, Medium.TERMINAL, "")
        .during(
            () ->
                Text.of(
                    "review:questions.letter",
                    part.mpn(),
                    part.source().name(),
                    numbered(questions(part.whole()))));
  }

  private static List<String> questions(Datasheet sheet) {
    List<String> questions = new ArrayList<>();
    sheet.findings().stream()
        .filter(SheetFinding::isOpenDoubt)
        .forEach(f -> questions.add(doubt(f, sheet)));
    List<String> gaps = new ArrayList<>(Needs.lacking(sheet));
    if (sheet.parameter(Key.MPN).isEmpty()) {
      gaps.add(0, Key.MPN.id());
    }
    if (!gaps.isEmpty()) {
      questions.add(Text.of("review:questions.gaps", lines(gaps, key -> Keys.info(key).label())));
    }
    if (Needs.partlyUnread(sheet)) {
      questions.add(Text.of("review:questions.unread"));
    }
    return questions;
  }

  /** A stored finding is in English, so other languages name its key and what was read instead. */
  private static String doubt(SheetFinding finding, Datasheet sheet) {
    String quotes =
        lines(
            finding.evidence().stream().distinct().toList(),
            e ->
                Text.of(
                    "review:questions.quotation",
                    e.place().describe(),
                    quote(e),
                    readAs(e, finding.subject(), sheet)));
    String name = Keys.info(finding.subject()).label();
    return finding.kind() == SheetFinding.Kind.CONFLICT
        ? Text.of("review:questions.conflict", finding.message(), quotes, name)
        : Text.of("review:questions.implausible", finding.message(), quotes, name);
  }

  private static String readAs(Evidence evidence, String subject, Datasheet sheet) {
    return Stream.concat(sheet.parameter(subject).stream(), sheet.parameters().stream())
        .flatMap(
            p ->
                p.readings().stream()
                    .filter(reading -> reading.mainEvidence().equals(evidence))
                    .map(reading -> readAs(new Key(p.key()), reading)))
        .findFirst()
        .orElse("");
  }

  private static String readAs(Key key, Reading reading) {
    return Text.of(
        "review:questions.read_as",
        key.label(),
        List.of(reading.describe(key.unit()), reading.conditions()));
  }

  private static String quote(Evidence evidence) {
    String text = evidence.text().replaceAll("\\s+", " ");
    return text.codePointCount(0, text.length()) <= MAX_QUOTE
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_QUOTE)) + "…";
  }

  private static <T> String lines(List<T> items, Function<T, String> line) {
    return items.stream().map(item -> "\n   - " + line.apply(item)).collect(Collectors.joining());
  }

  private static String numbered(List<String> questions) {
    return IntStream.range(0, questions.size())
        .mapToObj(i -> (i + 1) + ". " + questions.get(i))
        .collect(Collectors.joining("\n\n"));
  }
}
