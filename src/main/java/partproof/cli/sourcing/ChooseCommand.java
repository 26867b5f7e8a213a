package partproof.cli.sourcing;

import java.util.List;
import partproof.app.sourcing.Choices;
import partproof.cli.Exit;
import partproof.cli.ExportOption;
import partproof.cli.Subcommand;
import partproof.render.Table;
import partproof.sourcing.choice.Candidate;
import partproof.sourcing.choice.Choice;
import partproof.sourcing.choice.ChoiceJson;
import partproof.sourcing.choice.Need;
import partproof.view.sourcing.ChoicePaper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "choose")
public final class ChooseCommand extends Subcommand {
  private static final int PRINTED = 10;

  @Parameters(paramLabel = "QUERY")
  private List<String> words = List.of();

  @Option(names = "--part", paramLabel = "PART")
  private String part = "";

  @Option(names = "--design", paramLabel = "NAME")
  private String design = "";

  @Option(names = "--quantity", paramLabel = "N", required = true)
  private String quantity = "";

  @Option(names = "--currency", paramLabel = "CODE")
  private String currency = "";

  @Option(names = "--for", paramLabel = "FIRMWARE")
  private String firmware = "";

  @Mixin private ExportOption export = new ExportOption();

  @Override
  public Integer call() {
    Need need = new Need(String.join(" ", words), part, design, quantity, currency, firmware);
    Choice choice = new Choices(app()).of(need);
    ChoicePaper paper = new ChoicePaper(choice);
    export.writeFile(format -> paper.file(need, format));
    if (json()) {
      terminal().json(ChoiceJson.write(choice));
    } else {
      terminal().line(choice.decision().text());
      paper.lines().forEach(terminal()::line);
      choice.leading().ifPresent(first -> show(paper, first));
      if (!choice.ranked().isEmpty()) {
        show(paper.ranking(PRINTED));
      }
      paper.notes().forEach(terminal()::line);
    }
    return Exit.of(choice.verdict());
  }

  private void show(ChoicePaper paper, Candidate candidate) {
    show(paper.changes(candidate));
    Candidate.Settings settings = candidate.settings();
    if (settings != null) {
      terminal().line("");
      terminal().line(ChoicePaper.heading(settings));
      settings.text().lines().forEach(terminal()::line);
    }
  }

  private void show(Table table) {
    terminal().line("");
    terminal().line(table.name());
    terminal().print(new Table("", List.of(), table.rows()));
  }
}
