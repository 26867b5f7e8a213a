package partproof.cli.reel;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.account.Actor;
import partproof.app.Partproof;
import partproof.app.reel.Builds;
import partproof.app.reel.Signer;
import partproof.cli.Exit;
import partproof.cli.ExportOption;
import partproof.cli.Subcommand;
import partproof.cli.Terminal;
import partproof.cli.account.PasswordPrompt;
import partproof.json.Json;
import partproof.production.BuildChoice;
import partproof.production.BuildRecord;
import partproof.production.Draft;
import partproof.production.PickList;
import partproof.production.SignOff;
import partproof.render.Table;
import partproof.render.pdf.Paper;
import partproof.report.Verdict;
import partproof.text.Text;
import partproof.view.production.BuildList;
import partproof.view.production.BuildPaper;
import partproof.view.production.PickPaper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "builds",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      BuildsCommand.Listing.class,
      BuildsCommand.Pick.class,
      BuildsCommand.ShowDraft.class,
      BuildsCommand.Sign.class,
      BuildsCommand.Show.class
    })
public final class BuildsCommand extends Subcommand {
  private static final int USUAL_LIMIT = 50;

  @Override
  public Integer call() {
    return list(this, app().reels().builds().list("", "", 0, USUAL_LIMIT));
  }

  @Command(name = "list")
  static final class Listing extends Subcommand {
    @Option(names = "--design", paramLabel = "NAME")
    private String design = "";

    @Option(names = "--lot", paramLabel = "LOT")
    private String lot = "";

    @Option(names = "--offset", paramLabel = "N")
    private int offset;

    @Option(names = "--limit", paramLabel = "N")
    private int limit = USUAL_LIMIT;

    @Override
    public Integer call() {
      return list(this, app().reels().builds().list(design, lot, offset, limit));
    }
  }

  @Command(name = "pick")
  static final class Pick extends Subcommand {
    @Parameters(paramLabel = "DESIGN")
    private String design = "";

    @Option(names = "--boards", paramLabel = "N")
    private String boards = "";

    @Option(names = "--start", paramLabel = "TIME")
    private String start = "";

    @Option(names = "--hours", paramLabel = "HOURS")
    private String hours = "";

    @Mixin private final ExportOption export = new ExportOption();

    @Override
    public Integer call() {
      Map<String, String> typed =
          Map.of("design", design, "boards", boards, "start", start, "hours", hours);
      PickList list = app().reels().pickLists().of(field -> typed.getOrDefault(field, ""));
      export.writeFile(format -> PickPaper.file(list, format));
      show(this, Json.tree(list), PickPaper.of(list), List.of());
      return Exit.of(list.verdict());
    }
  }

  /** The options of a {@link BuildChoice}. */
  static final class Choice {
    @Parameters(paramLabel = "DESIGN", arity = "0..1", descriptionKey = "builds.design")
    private String design = "";

    @Option(names = "--from", paramLabel = "TIME", descriptionKey = "builds.from")
    private String from = "";

    @Option(names = "--to", paramLabel = "TIME", descriptionKey = "builds.to")
    private String to = "";

    @Option(names = "--run", paramLabel = "REPORT", descriptionKey = "builds.run")
    private String run = "";

    @Option(names = "--replaces", paramLabel = "BUILD", descriptionKey = "builds.replaces")
    private String replaces = "";

    BuildChoice typed() {
      return new BuildChoice(design, from, to, run, replaces);
    }
  }

  @Command(name = "draft")
  static final class ShowDraft extends Subcommand {
    @Mixin private Choice choice = new Choice();
    @Mixin private final ExportOption export = new ExportOption();

    @Override
    public Integer call() {
      Draft draft = app().reels().builds().draft(choice.typed());
      BuildRecord record = draft.record();
      export.writeFile(format -> BuildPaper.file(record, draft, format));
      show(
          this,
          BuildList.Drafted.json(record),
          BuildPaper.of(record, List.of()),
          List.of(Text.of("cli.reel:builds_command.sign_just_give_builds", record.version())));
      return Exit.of(record.verdictAfterWaivers());
    }
  }

  @Command(name = "sign")
  static final class Sign extends Subcommand {
    @Mixin private Choice choice = new Choice();

    @Option(names = "--build", paramLabel = "NAME")
    private String build = "";

    @Option(names = "--boards", paramLabel = "N")
    private String boards = "";

    @Option(names = "--decision", required = true, paramLabel = "release|hold")
    private String decision = "";

    @Option(names = "--reason", paramLabel = "TEXT")
    private String reason = "";

    @Option(names = "--name", required = true, paramLabel = "SIGNER")
    private String name = "";

    @Option(names = "--seen", paramLabel = "VERSION")
    private String seen = "";

    @Override
    public Integer call() {
      Map<String, String> typed =
          Map.of(
              "build",
              build,
              "boards",
              boards,
              "decision",
              decision,
              "reason",
              reason,
              "version",
              seen);
      Signer signer =
          new Signer(
              name,
              Actor.atTerminal(Partproof.osUser()),
              () -> PasswordPrompt.current(name, terminal()),
              "");
      show(
          this,
          app()
              .reels()
              .builds()
              .sign(
                  choice.typed(), field -> typed.getOrDefault(field, ""), signer, BuildPaper::file),
          List.of());
      return Exit.OK;
    }
  }

  @Command(name = "show")
  static final class Show extends Subcommand {
    @Parameters(paramLabel = "BUILD")
    private String build = "";

    @Option(names = "--edition", paramLabel = "N")
    private @Nullable Integer edition;

    @Mixin private final ExportOption export = new ExportOption();

    @Override
    public Integer call() {
      Builds builds = app().reels().builds();
      Builds.Signed signed = builds.named(build, edition);
      export.writeFile(format -> builds.file(signed, format));
      show(this, signed, builds.since(signed));
      return Exit.of(
          signed.signOff().decision() == SignOff.Outcome.HOLD
              ? Verdict.FAIL
              : signed.record().verdictAfterWaivers());
    }
  }

  private static int list(Subcommand command, Builds.Listed listed) {
    if (command.json()) {
      command.terminal().json(Json.tree(listed));
    } else {
      if (!listed.items().isEmpty()) {
        command
            .terminal()
            .print(BuildList.table(listed.items(), command.app().reels().settings().site()));
      }
      command
          .terminal()
          .line(Text.of("cli.reel:builds_command.of", listed.items().size(), listed.total()));
    }
    return Exit.OK;
  }

  private static void show(Subcommand command, Builds.Signed signed, List<String> since) {
    List<String> notes = new ArrayList<>();
    signed.sha256().forEach((format, sum) -> notes.add("SHA-256 " + sum + "  " + format));
    if (signed.replacedBy() != null) {
      notes.add(
          Text.of("cli.reel:builds_command.edition_replaced_record", signed.editions().size()));
    }
    since.forEach(change -> notes.add(Text.of("cli.reel:builds_command.since_signing", change)));
    show(
        command,
        Json.tree(BuildList.Shown.of(signed, since)),
        BuildPaper.of(signed.record(), List.of()),
        notes);
  }

  /** The terminal gets what a paper's first page has. */
  private static void show(Subcommand command, ObjectNode json, Paper paper, List<String> notes) {
    Terminal terminal = command.terminal();
    if (command.json()) {
      terminal.json(json);
      return;
    }
    terminal.line(paper.title() + ": " + paper.decision());
    paper.lines().forEach(terminal::line);
    terminal.print(new Table("", List.of(), paper.facts().rows()));
    for (Table table : paper.lead()) {
      if (table.rows().iterator().hasNext()) {
        terminal.line("");
        terminal.line(table.name());
        terminal.print(table);
      }
    }
    if (!notes.isEmpty()) {
      terminal.line("");
      notes.forEach(terminal::line);
    }
  }
}
