package partproof.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import partproof.account.Actor;
import partproof.account.LoginException;
import partproof.account.Role;
import partproof.app.check.BoardInputs;
import partproof.app.check.ReflowChoices;
import partproof.app.imports.ImportJob;
import partproof.board.BoardChoices;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.table.ColumnMap;
import partproof.part.Part;
import partproof.pixel.bench.BenchPlan;
import partproof.pixel.bench.FrameProcedure;
import partproof.pixel.bench.ModelledRig;
import partproof.report.Finding;
import partproof.report.SavedReport;
import partproof.report.Verdict;
import partproof.report.Waiver;
import partproof.review.Decision;
import partproof.sourcing.PriceList;
import partproof.sourcing.bom.BomChoices;
import partproof.store.Samples;

/**
 * Writes a release's backup for {@link ReleasedBackupsTest}, with rows in every table that keeps
 * them. From the project's root, after {@code mvn package}: {@code java -cp
 * 'target/classes:target/test-classes:target/lib/*' partproof.app.BackupFixture
 * src/test/resources/partproof/backups/VERSION.zip}.
 */
public final class BackupFixture {
  static final String USER = "example";
  static final String PASSWORD = "only for this fixture";
  static final String SHEET =
      "EX-1\nReset time: at least 80 us\nReset time: at least 280 us\nMoisture sensitivity level: MSL 5a\n";

  private BackupFixture() {}

  public static void main(String[] args) throws Exception {
    System.setProperty("user.name", USER);
    try (Partproof app = Partproof.in(Files.createTempDirectory(Path.of("target"), "fixture"))) {
      catalogue(app);
      reports(app);
      floor(app);
      accounts(app);
      System.out.println(app.backups().save(Path.of(args[0]), percent -> {}));
    }
  }

  private static void catalogue(Partproof app) throws InterruptedException {
    InputFile sheet = Samples.file("ex-1.txt", SHEET);
    ImportJob job =
        app.importJobs()
            .start(
                List.of(new ListedFile(sheet.name(), 0, () -> sheet)),
                List.of(),
                "EX-1",
                "A",
                true,
                USER)
            .orElseThrow();
    while (job.items().get(0).result() instanceof ImportJob.Waiting) {
      Thread.sleep(50);
    }
    app.imports().add(Samples.record("EX-2", "1", 50_000, "vendor", "示例光电"), null, null, USER);
    Part part = app.parts().find("EX-1").chosen();
    Decision peak =
        new Decision(Decision.Action.CORRECT, "reflow.peak", "max 250 °C", "", "Asked", false);
    app.reviews().decide(part, peak, app.reviews().of(part).version(), USER);
    app.aliases().add("EX-1", List.of("LED-0042"), USER);
    app.offers()
        .addAll(
            Samples.file(
                "prices.csv",
                "Part,Supplier,Currency,Quantity,Price\nEX-1,Example Supply,USD,100,0.05\n"),
            PriceList.Options.NONE,
            USER);
    app.heldUploads().hold(Samples.file("held.txt", "waits for its form"), USER);
  }

  private static void reports(Partproof app) {
    InputFile bom = Samples.file("lamp.csv", "Ref,Qty,MPN\nD1-D3,2,EX-1\n");
    SavedReport checked = app.bomChecks().save(bom, BomChoices.NONE, "Lamp", USER);
    int failed =
        checked.report().findings().stream().map(Finding::verdict).toList().indexOf(Verdict.FAIL);
    app.waivers()
        .waive(checked, failed, new Waiver("QA", "From stock", LocalDate.of(2999, 1, 1)), USER);
    app.designs().approve(app.designs().named("Lamp"), "EX-1", "EX-2", "QA", "Second source", USER);
    app.boardChecks()
        .save(
            new BoardInputs(example("lamp.kicad_pcb"), null, null),
            BoardChoices.of(Map.of()),
            "Lamp",
            USER);
    app.pastes().save("SAC305", Map.of("liquidus", "217", "peak", "235..250"), USER);
    app.reflowChecks()
        .save(
            example("oven-run.csv"),
            new ReflowChoices(List.of("EX-1"), null, Map.of("oven", "Oven 1", "paste", "SAC305")),
            USER);
    BenchPlan plan =
        new BenchPlan(
            app.parts().find("EX-2").chosen(),
            "modelled",
            2,
            "L1",
            USER,
            List.of(),
            List.of(),
            FrameProcedure.Options.DEFAULT);
    app.benchRuns().save(plan, new ModelledRig("SK6812Gen1", "GRB", 2).measure(plan), USER);
  }

  private static void floor(Partproof app) {
    app.reels().saveSettings(Map.of("zone", "Asia/Taipei"), USER);
    String log =
        "reel,part,lot,time,event,temperature,humidity\nR1,EX-1,L1,2025-06-02,sealed,,\nR1,EX-1,L1,2025-06-16 08:00,opened,24,45\n";
    app.reels()
        .imports()
        .add(Samples.file("reels.csv", log), "UTC", "", ColumnMap.NONE, USER, percent -> {});
  }

  private static void accounts(Partproof app) {
    app.accounts().add(USER, Role.ADMIN, PASSWORD, Actor.atTerminal(USER));
    app.accounts().addToken(USER, "CI", Actor.atTerminal(USER));
    try {
      app.logins().logIn(new Actor("nobody", "page", "127.0.0.1"), "wrong");
    } catch (LoginException expected) {
      // A failed login is what leaves a row.
    }
  }

  private static InputFile example(String name) {
    return InputFile.read(Path.of("docs", "examples", name));
  }
}
