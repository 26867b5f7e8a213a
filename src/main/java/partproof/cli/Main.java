package partproof.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Partproof;
import partproof.app.WarmUp;
import partproof.cli.account.UsersCommand;
import partproof.cli.bench.BenchCommand;
import partproof.cli.check.CheckCommand;
import partproof.cli.check.PastesCommand;
import partproof.cli.check.PresetsCommand;
import partproof.cli.check.QuoteCommand;
import partproof.cli.check.ReflowCommand;
import partproof.cli.check.RunCheckCommand;
import partproof.cli.check.SuggestCommand;
import partproof.cli.part.ChangesCommand;
import partproof.cli.part.ExportCommand;
import partproof.cli.part.ExportPartsCommand;
import partproof.cli.part.ExtractCommand;
import partproof.cli.part.ImportCommand;
import partproof.cli.part.ImportPartsCommand;
import partproof.cli.part.KicadCommand;
import partproof.cli.part.PartsCommand;
import partproof.cli.part.QuestionsCommand;
import partproof.cli.part.ReextractCommand;
import partproof.cli.part.RevisionsCommand;
import partproof.cli.part.ShowCommand;
import partproof.cli.reel.BuildsCommand;
import partproof.cli.reel.ReelsCommand;
import partproof.cli.sourcing.AliasCommand;
import partproof.cli.sourcing.ChooseCommand;
import partproof.cli.sourcing.CompareCommand;
import partproof.cli.sourcing.DesignsCommand;
import partproof.cli.sourcing.ImportOffersCommand;
import partproof.cli.sourcing.OffersCommand;
import partproof.cli.sourcing.RatesCommand;
import partproof.cli.sourcing.SubstitutesCommand;
import partproof.text.Bundles;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The root command. It holds the options that every command takes. */
@Command(
    name = "partproof",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = Main.Release.class)
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          ServeCommand.class,
          UsersCommand.class,
          ExtractCommand.class,
          ImportCommand.class,
          ImportPartsCommand.class,
          ImportOffersCommand.class,
          PartsCommand.class,
          ShowCommand.class,
          RevisionsCommand.class,
          AliasCommand.class,
          OffersCommand.class,
          RatesCommand.class,
          QuoteCommand.class,
          CompareCommand.class,
          SubstitutesCommand.class,
          ChooseCommand.class,
          SuggestCommand.class,
          PresetsCommand.class,
          ChangesCommand.class,
          ExportCommand.class,
          ExportPartsCommand.class,
          KicadCommand.class,
          QuestionsCommand.class,
          ReextractCommand.class,
          CheckCommand.class,
          DesignsCommand.class,
          ReportCommand.class,
          ReflowCommand.class,
          PastesCommand.class,
          ReelsCommand.class,
          BuildsCommand.class,
          BenchCommand.class,
          BackupCommand.class,
          RestoreCommand.class,
          CompletionCommand.class);

  @Option(names = "--data", paramLabel = "DIR", scope = ScopeType.INHERIT)
  private @Nullable Path data;

  @Option(names = "--db", paramLabel = "JDBC_URL", scope = ScopeType.INHERIT)
  private @Nullable String db;

  @Option(names = "--json", scope = ScopeType.INHERIT)
  boolean json;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT)
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true)
  boolean version;

  @Spec private CommandSpec spec;

  final CiOptions ci = new CiOptions();
  private final Terminal terminal;
  private @Nullable Partproof app;

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  public static void main(String[] args) {
    prepareProcess();
    WarmUp.start(List.of(args));
    System.exit(run(utf8(FileDescriptor.out), utf8(FileDescriptor.err), args));
  }

  static void prepareProcess() {
    // Numbers are printed with a decimal point whatever the user's language.
    Locale.setDefault(Locale.ROOT);
  }

  /** Runs one command line, and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... args) {
    Terminal terminal = new Terminal(out, err);
    Main main = new Main(terminal);
    try {
      CommandLine root = new CommandLine(main);
      needed(args).forEach(root::addSubcommand);
      RunCheckCommand.addTo(root, args);
      main.ci.addTo(root);
      if (Stream.of(args).anyMatch(word -> word.equals("-h") || word.startsWith("--help"))) {
        root.setResourceBundle(Bundles.whole("cli.help"));
      }
      return root.setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setUsageHelpLongOptionsMaxWidth(24)
          .setUsageHelpWidth(100)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((e, given) -> Failures.usage(e, terminal))
          .setExecutionExceptionHandler((e, command, parsed) -> Failures.thrown(e, terminal))
          .execute(args);
    } catch (VirtualMachineError | LinkageError e) {
      // Left to the JVM, these would exit with 1, which means that a check failed.
      return Failures.thrown(e, terminal);
    } finally {
      out.flush();
      err.flush();
      if (main.app != null) {
        main.app.close();
      }
    }
  }

  /** Setting a command up is slow, so only help, completion and mistakes get them all. */
  private static List<Class<?>> needed(String[] args) {
    return COMMANDS.stream()
        .filter(
            command ->
                args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0]))
        .filter(command -> !command.equals(CompletionCommand.class))
        .findFirst()
        .<List<Class<?>>>map(List::of)
        .orElse(COMMANDS);
  }

  Terminal terminal() {
    return terminal;
  }

  Partproof app() {
    if (app == null) {
      Path home = Path.of(variable("HOME").orElse(System.getProperty("user.home")), ".partproof");
      Path folder = data != null ? data : variable("PARTPROOF_DATA").map(Path::of).orElse(home);
      // An option outranks the environment, so --data also sets PARTPROOF_DB aside.
      app =
          Partproof.in(
              folder, db != null || data != null ? db : variable("PARTPROOF_DB").orElse(null));
      AuditedLine.of(spec.commandLine().getParseResult()).ifPresent(app.audit()::expectCommand);
    }
    return app;
  }

  private static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
  }

  private static PrintWriter utf8(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  static final class Release implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "partproof "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
