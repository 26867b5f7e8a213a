package partproof.web.reports;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import partproof.app.Partproof;
import partproof.app.check.Answers;
import partproof.app.check.Answers.Answer;
import partproof.app.check.Answers.Way;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.report.Question.Ask;
import partproof.report.Questions;
import partproof.report.SavedReport;
import partproof.text.Text;
import partproof.view.Links;
import partproof.web.http.Access;
import partproof.web.http.Form;
import partproof.web.http.Page;
import partproof.web.http.Problem;
import partproof.web.http.Replies;
import partproof.web.http.Routes;
import partproof.web.http.Visit;

/** Answers to a saved report's questions, which run its check again. */
record AnswerRoutes(Partproof app, BiFunction<Context, AnswerForm.Typed, Page> page) {
  void addTo(Routes routes) {
    routes.post("/reports/{id}/answers", Access.SAVE_REPORTS, this::fromPage);
    routes.post(
        "/api/v1/reports/{id}/answers",
        Access.SAVE_REPORTS,
        ctx -> ReportRoutes.created(ctx, answer(ctx)));
  }

  private void fromPage(Context ctx) {
    try {
      Replies.seeOther(ctx, Links.report(answer(ctx).id()));
    } catch (BadInputException e) {
      List<String> names =
          asks(report(ctx)).stream().map(ask -> AnswerForm.name(ask, Way.OPTION)).toList();
      Problem problem = Problem.of(e);
      AnswerForm.Typed typed = new AnswerForm.Typed(Form.of(ctx).filled(names), problem.message());
      Replies.page(ctx.status(problem.status()), page.apply(ctx, typed));
    }
  }

  private SavedReport answer(Context ctx) {
    SavedReport saved = report(ctx);
    Visit visit = Visit.of(ctx);
    Answers answers =
        Answers.to(app, saved)
            .orElseThrow(
                () ->
                    new BadInputException(
                        Text.of("web.reports:answer_routes.report_cannot_run_again", saved.id())));
    if (!answers.areOpenTo(visit.user(), visit.isAdmin())) {
      throw new ForbiddenResponse(ReportRoutes.NOT_YOURS.text());
    }
    List<Answer> given = new ArrayList<>();
    Form form = Form.of(ctx);
    Set<String> stray =
        form.names()
            .filter(name -> name.matches("(answer|file)-.*"))
            .collect(Collectors.toCollection(TreeSet::new));
    for (Ask ask : asks(saved)) {
      List<Way> ways = answers.ways(ask.missing());
      ways.forEach(way -> stray.remove(AnswerForm.name(ask, way)));
      given.addAll(given(form, ask, ways));
    }
    if (!stray.isEmpty()) {
      throw new BadInputException(
          Text.of("web.reports:answer_routes.no_question_report_takes", saved.id(), stray));
    }
    for (Answer answer : given) {
      Access access = AnswerForm.access(answer.way());
      if (!visit.may(access)) {
        throw new ForbiddenResponse(Text.of("web.reports:answer_routes.answer", access.needs()));
      }
    }
    return answers.give(given, visit.user());
  }

  /** At most one. */
  private static List<Answer> given(Form form, Ask ask, List<Way> ways) {
    List<Answer> given = new ArrayList<>();
    for (Way way : ways) {
      String name = AnswerForm.name(ask, way);
      InputFile file = way.isFile() ? form.file(name).orElse(null) : null;
      String text = way.isFile() ? "" : form.text(name);
      if (file != null || !text.isEmpty()) {
        given.add(new Answer(ask.missing(), way, text, file));
      }
    }
    if (given.size() > 1) {
      throw new BadInputException(
          Text.of("web.reports:answer_routes.name_part_upload_sheet", ask.label()));
    }
    return given;
  }

  private static List<Ask> asks(SavedReport saved) {
    return Questions.of(saved.report()).stream().flatMap(each -> each.asks().stream()).toList();
  }

  private SavedReport report(Context ctx) {
    return ReportRoutes.find(app, ctx.pathParam("id"));
  }
}
