package partproof.web.reports;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.check.Answers;
import partproof.app.check.Answers.Way;
import partproof.check.Option;
import partproof.part.Keys;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Passing;
import partproof.report.Question;
import partproof.report.Question.Ask;
import partproof.report.SavedReport;
import partproof.text.Message;
import partproof.text.Text;
import partproof.view.Links;
import partproof.web.http.Access;
import partproof.web.http.Visit;

/** The fields in which a report's questions are answered. */
public final class AnswerForm {
  /** What was sent and refused, by field. */
  public record Typed(Map<String, String> fields, String error) {
    static final Typed NONE = new Typed(Map.of(), "");
  }

  /** {@code access} is what answering in it needs, beyond running the check. */
  public record Field(
      String name,
      String label,
      String hint,
      boolean isFile,
      List<String> choices,
      Access access) {}

  private final Partproof app;
  private final SavedReport saved;
  private final Optional<Answers> answers;
  private final Typed typed;
  private @Nullable List<String> numbers;

  AnswerForm(Partproof app, SavedReport saved, Visit visit, Typed typed) {
    this.app = app;
    this.saved = saved;
    this.typed = typed;
    answers = Answers.to(app, saved).filter(to -> to.areOpenTo(visit.user(), visit.isAdmin()));
  }

  public String error() {
    return typed.error();
  }

  public String value(Field field) {
    return typed.fields().getOrDefault(field.name(), "");
  }

  /** None where it cannot be answered here. */
  public List<Field> fields(Ask ask) {
    return answers.stream()
        .flatMap(to -> to.ways(ask.missing()).stream().map(way -> field(to, ask, way)))
        .toList();
  }

  /** Each part that the question is about, with the address of its review. */
  public List<Map.Entry<String, String>> reviews(Question question) {
    return question.asks().stream()
        .map(Ask::missing)
        .filter(Missing::isKey)
        .flatMap(missing -> answers.flatMap(to -> to.owner(missing)).stream())
        .map(part -> Map.entry(part.mpn(), Links.review(part)))
        .distinct()
        .toList();
  }

  private Field field(Answers to, Ask ask, Way way) {
    return new Field(
        name(ask, way),
        label(ask, way),
        hint(ask, way),
        way.isFile(),
        choices(to, ask, way),
        access(way));
  }

  static String name(Ask ask, Way way) {
    return (way.isFile() ? "file-" : "answer-") + ask.finding();
  }

  static Access access(Way way) {
    return switch (way) {
      case OPTION, INPUT, CHOICE -> Access.SAVE_REPORTS;
      case VALUE -> Access.EDIT_PARTS;
      case ALIAS -> Access.EDIT_OFFERS;
      case SHEET -> Access.IMPORT_PARTS;
    };
  }

  private static String label(Ask ask, Way way) {
    return switch (way) {
      case OPTION, INPUT -> ask.label();
      case VALUE -> Text.of("web.reports:answer_form.of", ask.label(), ask.number());
      case CHOICE, ALIAS -> Text.of("web.reports:answer_form.part", ask.label());
      case SHEET -> Text.of("web.reports:answer_form.datasheet", ask.label());
    };
  }

  private String hint(Ask ask, Way way) {
    Passing passing = ask.missing().passing();
    Message passes =
        passing == null
            ? Message.NONE
            : Message.of("web.reports:answer_form.would_pass", passing.describe());
    String unit = way == Way.VALUE ? Keys.info(ask.missing().name()).unit() : "";
    return (switch (way) {
          case OPTION, INPUT -> saved.report().findings().get(ask.finding()).message().then(passes);
          case VALUE ->
              passes.then(
                  unit.isEmpty()
                      ? Message.NONE
                      : Message.of("web.reports:answer_form.type_unit_too_such", unit));
          case CHOICE -> lineFix(ask).orElse(Message.of("web.reports:answer_form.one_catalogue"));
          case ALIAS -> Message.of("web.reports:answer_form.one_catalogue_keeps_name");
          case SHEET -> Message.of("web.reports:answer_form.imported_into_catalogue");
        })
        .text();
  }

  /** It names the parts that a doubtful line of the BOM may be. */
  private Optional<Message> lineFix(Ask ask) {
    return saved.report().findings().stream()
        .filter(
            finding -> finding.rule().equals("bom.part") && ask.missing().equals(finding.missing()))
        .map(Finding::fix)
        .findFirst();
  }

  private List<String> choices(Answers to, Ask ask, Way way) {
    if (way == Way.CHOICE
        || way == Way.ALIAS
        || (way == Way.OPTION && ask.missing().name().equals("part"))) {
      if (numbers == null) {
        numbers = app.parts().numbers();
      }
      return numbers;
    }
    return way == Way.OPTION
        ? to.option(ask.missing()).map(Option::choices).orElse(List.of())
        : List.of();
  }
}
