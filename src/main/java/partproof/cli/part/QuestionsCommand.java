package partproof.cli.part;

import partproof.cli.Exit;
import partproof.cli.Subcommand;
import partproof.part.Part;
import partproof.review.Questions;
import partproof.review.ReviewJson;
import partproof.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "questions")
public final class QuestionsCommand extends Subcommand {
  @Parameters(paramLabel = "PART")
  private String reference;

  @Override
  public Integer call() {
    Part part = app().parts().findOrRead(reference).chosen();
    Questions questions = Questions.about(part);
    if (json()) {
      terminal().json(ReviewJson.write(part, questions));
    } else if (questions.count() == 0) {
      terminal().line(Text.of("cli.part:questions_command.nothing_open_sheet", part.reference()));
    } else {
      (questions.english() + "\n\n----\n\n" + questions.chinese())
          .lines()
          .forEach(terminal()::line);
    }
    return Exit.OK;
  }
}
