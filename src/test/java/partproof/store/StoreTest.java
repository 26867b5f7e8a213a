package partproof.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static partproof.store.Samples.RESET;
import static partproof.store.Samples.atLeast;
import static partproof.store.Samples.sheet;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.input.InputFile;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Source;
import partproof.part.Stamp;
import partproof.part.Status;
import partproof.part.history.Edit;
import partproof.part.history.Imported;
import partproof.part.history.Imported.Outcome;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.report.Verdict;
import partproof.store.file.DocumentStore;
import partproof.store.part.ImportStore;
import partproof.store.part.ShippedCatalogue;
import partproof.store.part.ShippedLoader;
import partproof.store.part.StoredCatalogue;
import partproof.store.report.ReportStore;
import partproof.store.sourcing.CodeStore;
import partproof.text.Message;

class StoreTest {
  private static final Stamp ANN = new Stamp("ann", Instant.parse("2025-01-02T03:04:05Z"));

  @TempDir Path folder;
  private Database database;
  private ImportStore imports;
  private StoredCatalogue catalogue;

  @BeforeEach
  void open() {
    database = Database.open(TestDatabase.location(folder));
    imports = new ImportStore(database);
    catalogue = new StoredCatalogue(database);
  }

  @AfterEach
  void close() {
    if (database != null) {
      database.close();
    }
  }

  @Test
  void theSameFileTwiceChangesNothingAndANewFileIsARevision() {
    assertThat(add("a", sheet(1)).outcome()).isEqualTo(Outcome.NEW_PART);
    assertThat(add("a", sheet(2)).outcome()).isEqualTo(Outcome.UNCHANGED);
    assertThat(add("b", sheet(3)).outcome()).isEqualTo(Outcome.NEW_REVISION);
    assertThat(catalogue.revisions("ex-1")).map(Part::sheet).containsExactly(sheet(1), sheet(3));
    assertThat(column("select created_by from revision union all select created_by from document"))
        .hasSize(4)
        .containsOnly("bob");
  }

  @Test
  void labelsComeFromTheRevisionThenTheDateThenACounter() {
    add("a", sheet(1, "revision", "V1.0", "date", "2021-03-04"));
    add("b", sheet(1, "revision", "v1.0"));
    add("c", sheet(1, "date", "2020-01-02"));
    add("d", sheet(1));
    assertThat(catalogue.revisions("EX-1"))
        .map(Part::revision)
        .containsExactly("V1.0", "v1.0-2", "2020-01-02", "4");
  }

  @Test
  void onlyANewerSheetBecomesTheDefault() {
    add("a", sheet(1, "revision", "A", "date", "2021-10-04"));
    add("b", sheet(1, "revision", "B", "date", "2021/9/30"));
    assertThat(column("select label from revision where is_default")).containsExactly("A");
    add("c", sheet(1, "revision", "C"));
    add("d", sheet(1, "revision", "D", "date", "2019"));
    assertThat(column("select label from revision where is_default")).containsExactly("A");
    add("e", sheet(1, "revision", "E", "date", "2022"));
    assertThat(column("select label from revision where is_default")).containsExactly("E");
  }

  @Test
  void aRefusedImportLeavesNothingBehind() {
    add("a", sheet(1, "revision", "A"));
    assertThatThrownBy(() -> imports.sheet(Samples.file("b", "b"), sheet(2), "EX-1", "a", "bob"))
        .hasMessageContaining("--revision");
    assertThat(column("select sha256 from document")).hasSize(1);
  }

  @Test
  void theOriginalAttachesToItsShippedRecord() {
    release(Samples.record("EX-1", "A", 50));
    InputFile original = Samples.original("EX-1", "A");
    assertThat(imports.numberOf(original)).contains("EX-1");
    Imported imported = imports.sheet(original, sheet(99), "EX-1", null, "bob");
    assertThat(imported)
        .isEqualTo(new Imported(Samples.part("EX-1", "A", sheet(50)), Outcome.ATTACHED));
    assertThat(new DocumentStore(database).has(imported.part().source())).isTrue();
  }

  @Test
  void aLargeDocumentComesBackWhole() {
    byte[] bytes = new byte[700_001];
    new Random(1).nextBytes(bytes);
    Part part = imports.sheet(InputFile.of("规格.pdf", bytes), sheet(1), "EX-1", null, "bob").part();
    InputFile back = new DocumentStore(database).find(part.source()).orElseThrow();
    assertThat(back.bytes()).isEqualTo(bytes);
    assertThat(back.name()).isEqualTo("规格.pdf");
  }

  @Test
  void aCorrectionOutlivesALaterReleaseAndANewExtraction() {
    release(Samples.record("EX-1", "A", 50, "vendor", "Old"));
    catalogue.edit(first(), new Edit(RESET, Edit.Kind.CORRECT, atLeast(280), "see note", ANN));

    release(Samples.record("EX-1", "A", 60, "vendor", "New"));
    assertThat(first().sheet().value(Key.VENDOR)).contains("New");
    assertThat(first().parameter(RESET))
        .contains(
            new Parameter(
                RESET, atLeast(280), List.of(), Status.CORRECTED, ANN, List.of(atLeast(60))));

    catalogue.reread(first(), new Datasheet(List.of(), List.of(), List.of()), "bob");
    assertThat(first().parameter(RESET).map(Parameter::reading)).contains(atLeast(280));
    assertThat(column("select parameter_key from parameter_value where min_value = 280"))
        .containsExactly(RESET);
  }

  @Test
  void confirmingKeepsAConflictAndPickingSettlesIt() {
    Parameter conflict = Parameter.extracted(RESET, atLeast(50), List.of(atLeast(80)));
    Part part = add("a", new Datasheet(List.of(conflict), List.of(), List.of())).part();
    assertThat(
            catalogue
                .edit(part, new Edit(RESET, Edit.Kind.CONFIRM, atLeast(50), "", ANN))
                .parameter(RESET))
        .contains(
            new Parameter(
                RESET, atLeast(50), List.of(atLeast(80)), Status.CONFIRMED, ANN, List.of()));
    assertThat(
            catalogue
                .edit(part, new Edit(RESET, Edit.Kind.PICK, atLeast(80), "", ANN))
                .parameter(RESET))
        .contains(
            new Parameter(
                RESET, atLeast(80), List.of(), Status.CONFIRMED, ANN, List.of(atLeast(50))));
  }

  @Test
  void aNewlyShippedSheetTakesOverNoDefault() {
    release(Samples.record("EX-1", "B", 50, "date", "2020-01-02"));
    release(Samples.record("EX-1", "A", 50));
    assertThat(column("select label from revision where is_default")).containsExactly("B");
    add("own", sheet(1, "revision", "mine"));
    release(Samples.record("EX-1", "C", 50, "date", "2021-01-02"));
    release(Samples.record("EX-1", "D", 50));
    assertThat(column("select label from revision where is_default")).containsExactly("B");
    assertThat(catalogue.revisions("EX-1"))
        .map(Part::revision)
        .containsExactly("A", "D", "B", "C", "mine");
  }

  @Test
  void aNewlyShippedPartTakesOverNoAlias() {
    add("a", sheet(1));
    new CodeStore(database).add("EX-1", List.of("ex-2"), "bob");
    release(Samples.record("EX-2", "A", 50));
    assertThat(catalogue.revisions("EX-2")).isEmpty();
  }

  @Test
  void aReleaseLeavesAnImportedRecordAlone() {
    Part own = Samples.part("EX-1", "A", sheet(280));
    imports.record(own, "bob");
    release(Samples.record("EX-1", "A", 50));
    assertThat(catalogue.revisions("EX-1")).containsExactly(own);
    assertThat(imports.record(own, "bob").outcome()).isEqualTo(Outcome.UNCHANGED);
    assertThatThrownBy(() -> imports.record(Samples.part("EX-1", "A", sheet(9)), "bob"))
        .hasMessageContaining("other content");
  }

  @Test
  void aSavedReportKeepsItsInputAndTheValuesOfItsDay() {
    Part part = add("a", sheet(50)).part();
    InputFile input = Samples.file("cfg.json", "{}");
    Report report =
        new Report(
            Json.parse("{\"n\":1}"),
            List.of(part.reference()),
            List.of(Finding.of(RESET, "output 1", Verdict.FAIL, Message.verbatim("short"))));
    ReportStore reports = new ReportStore(database);
    SavedReport saved =
        reports.save(
            "controller", List.of(input), Map.of("supply", "5"), List.of(part), report, "bob");
    catalogue.edit(part, new Edit(RESET, Edit.Kind.CORRECT, atLeast(280), "", ANN));

    Source source = new Source("cfg.json", input.sha256());
    assertThat(reports.newest(0, 5))
        .containsExactly(
            new SavedReport(
                saved.id(),
                "controller",
                List.of(source),
                Map.of("supply", "5"),
                List.of(part),
                report,
                saved.stamp()));
    assertThat(new DocumentStore(database).find(source).map(InputFile::text)).contains("{}");
    assertThat(reports.find(saved.id() + 1)).isEmpty();
  }

  @Test
  void importsAtOnceEachGetALabel() {
    IntStream.range(0, 8)
        .mapToObj(
            i ->
                CompletableFuture.runAsync(
                    () -> add("f" + i, sheet(i)), task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
    assertThat(catalogue.revisions("EX-1"))
        .map(Part::revision)
        .containsExactly("1", "2", "3", "4", "5", "6", "7", "8");
  }

  @Test
  void aDatabaseOfANewerReleaseIsRefused() {
    String newer =
        """
        insert into "flyway_schema_history"
        values (999, '999', 'later', 'SQL', 'V999__later.sql', 0, 'ann', current_timestamp, 0, true)
        """;
    database.write(session -> session.createNativeMutationQuery(newer).executeUpdate());
    assertThatThrownBy(() -> Database.open(TestDatabase.location(folder)))
        .isInstanceOf(StoreException.class)
        .hasMessageContaining("newer");
  }

  private Imported add(String text, Datasheet sheet) {
    return imports.sheet(Samples.file(text, text), sheet, "EX-1", null, "bob");
  }

  private void release(InputFile record) {
    ShippedLoader.load(new ShippedCatalogue(List.of(record)), database, "bob");
  }

  private Part first() {
    return catalogue.revisions("EX-1").get(0);
  }

  private List<String> column(String sql) {
    return database.read(session -> Sql.list(session, String.class, sql));
  }
}
