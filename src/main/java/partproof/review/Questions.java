package partproof.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.part.Needs;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.part.SheetFinding;

/** A letter to the vendor on what is still open in a sheet. Both texts are empty if nothing is. */
public record Questions(int count, String english, String chinese) {
  private static final int MAX_QUOTE = 90;

  private record Question(String english, String chinese) {}

  public static Questions about(Part part) {
    Datasheet sheet = part.whole();
    List<Question> questions = new ArrayList<>();
    sheet.findings().stream()
        .filter(SheetFinding::isOpenDoubt)
        .forEach(f -> questions.add(doubt(f, sheet)));
    gaps(sheet).ifPresent(questions::add);
    if (Needs.partlyUnread(sheet)) {
      questions.add(
          new Question(
              "Some pages have no searchable text. Could you send a copy that has?",
              "部分页面的文字无法检索，能否提供可检索文字的版本？"));
    }
    if (questions.isEmpty()) {
      return new Questions(0, "", "");
    }
    String file = part.source().name();
    return new Questions(
        questions.size(),
        "Hello,\n\nWe are reviewing the datasheet of %s (%s), and would be grateful for your help.\n\n%s\n\nThank you."
            .formatted(part.mpn(), file, numbered(questions, Question::english)),
        "您好！\n\n我们正在审阅 %s 的规格书（%s），有以下问题烦请协助确认。\n\n%s\n\n谢谢！"
            .formatted(part.mpn(), file, numbered(questions, Question::chinese)));
  }

  private static Question doubt(SheetFinding finding, Datasheet sheet) {
    List<Evidence> places = finding.evidence().stream().distinct().toList();
    String english =
        finding.message() + lines(places, e -> e.place().describe() + ": “" + quote(e) + "”");
    String name = "“" + Keys.info(finding.subject()).chineseName() + "”";
    String chinese =
        lines(
            places,
            e ->
                chinesePlace(e.place())
                    + "：“"
                    + quote(e)
                    + "”"
                    + readAs(e, finding.subject(), sheet));
    return finding.kind() == SheetFinding.Kind.CONFLICT
        ? new Question(
            english + "\n   Which is correct?",
            "关于" + name + "，以下数据似乎不一致：" + chinese + "\n   请问应以哪个为准？")
        : new Question(
            english + "\n   Is this correct, or a misprint?",
            name + "的数值或测试条件似乎不合常理：" + chinese + "\n   请问是否为笔误？");
  }

  /** A finding's message is English, so the Chinese text says what each quotation was read as. */
  private static String readAs(Evidence evidence, String subject, Datasheet sheet) {
    return Stream.concat(sheet.parameter(subject).stream(), sheet.parameters().stream())
        .flatMap(
            p ->
                p.readings().stream()
                    .filter(reading -> reading.mainEvidence().equals(evidence))
                    .map(
                        reading ->
                            "（"
                                + Keys.info(p.key()).chineseName()
                                + "："
                                + inChinese(reading, p.unit())
                                + "）"))
        .findFirst()
        .orElse("");
  }

  private static String inChinese(Reading reading, String unit) {
    return reading.describe(unit).replace(" to ", "～").replaceAll(" \\(typ\\. (.*)\\)", "，典型值 $1")
        + (reading.conditions().isEmpty() ? "" : "，" + reading.conditions());
  }

  private static Optional<Question> gaps(Datasheet sheet) {
    List<KeyInfo> keys =
        Stream.concat(
                Stream.of("mpn").filter(key -> sheet.parameter(key).isEmpty()),
                Needs.lacking(sheet).stream())
            .map(Keys::info)
            .toList();
    if (keys.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new Question(
            "We could not find these in the text. Could you give them, or tell us where they are?"
                + lines(keys, KeyInfo::name),
            "我们未能在规格书正文中找到以下内容，烦请提供或告知所在位置：" + lines(keys, KeyInfo::chineseName)));
  }

  private static String chinesePlace(Place place) {
    return place
        .describe()
        .replaceFirst("^page (\\d+)$", "第 $1 页")
        .replaceFirst("^line (\\d+)$", "第 $1 行");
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

  private static String numbered(List<Question> questions, Function<Question, String> language) {
    return IntStream.range(0, questions.size())
        .mapToObj(i -> (i + 1) + ". " + language.apply(questions.get(i)))
        .collect(Collectors.joining("\n\n"));
  }
}
