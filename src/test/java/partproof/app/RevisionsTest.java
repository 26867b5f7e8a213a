package partproof.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static partproof.store.Samples.RESET;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.app.part.PartRevisions.Choice;
import partproof.app.part.RevisionEffect;
import partproof.input.BadInputException;
import partproof.part.Part;
import partproof.part.Status;
import partproof.part.history.Imported;
import partproof.part.history.RevisionDecision;
import partproof.report.Finding;
import partproof.report.SavedReport;
import partproof.report.Verdict;
import partproof.review.Decision;
import partproof.sourcing.bom.BomChoices;
import partproof.sourcing.bom.Design;
import partproof.sourcing.compare.Outcome;
import partproof.store.Samples;
import partproof.store.TestDatabase;
import partproof.store.part.ShippedCatalogue;
import partproof.tracking.ReelData;

class RevisionsTest {
  @TempDir Path folder;
  private Partproof app;

  @BeforeEach
  void open() {
    app =
        new Partproof(
            new Storage(TestDatabase.location(folder), () -> new ShippedCatalogue(List.of())));
    add("A", 50, "2020");
  }

  @AfterEach
  void close() {
    app.close();
  }

  @Test
  void anImportSaysWhatItChangesAndTouches() {
    checkBom("EX-1");
    app.reels().receive(ReelData.BLANK.with(Map.of("name", "r1", "part", "ex-1")), null, "", "ann");
    app.reels()
        .receive(ReelData.BLANK.with(Map.of("name", "r2", "part", "EX-1@A")), null, "", "ann");

    RevisionEffect older = app.revisions().effect(add("old", 10, "2019")).orElseThrow();
    assertThat(older.doubt()).isNotEmpty();
    assertThat(byDefault().revision()).isEqualTo("A");

    RevisionEffect newer = app.revisions().effect(add("B", 280, "2021")).orElseThrow();
    assertThat(newer.doubt()).isEmpty();
    assertThat(newer.previous()).isEqualTo("EX-1@A");
    assertThat(newer.changes()).singleElement().asString().contains("50", "280");
    assertThat(newer.designs()).containsExactly("Lamp");
    assertThat(newer.reels()).containsExactly("r1");
    assertThat(byDefault().revision()).isEqualTo("B");
  }

  @Test
  void aTablesRowIsStoredBesideTheSheetAndSaysSo() {
    var table = Samples.file("parts.csv", "Part number,Revision,Length (mm)\nex-1,V9,5\n");
    assertThat(app.bulkImports().add(table, "bob").lines().get(0).why()).contains("EX-1@A");
    assertThat(app.parts().find("EX-1").all()).map(Part::revision).containsExactly("A", "V9");
    decide(new Choice("", "V9", "", ""));
    assertThat(app.bulkImports().add(table, "bob").added()).isEmpty();
  }

  @Test
  void aChoiceStandsAgainstLaterImportsAndSearchFollowsIt() {
    add("B", 280, "2021");
    assertThat(app.parts().list("EX-1", 0, 5).items().get(0).chosen().revision()).isEqualTo("B");
    decide(new Choice("a", "", "", "old stock"));
    add("C", 300, "2022");
    assertThat(app.parts().list("EX-1", 0, 5).items().get(0).chosen().revision()).isEqualTo("A");
    assertThat(app.revisions().decisions(byDefault()).get(1))
        .returns(RevisionDecision.Kind.CHOSEN, RevisionDecision::kind)
        .returns("old stock", RevisionDecision::reason)
        .returns("ann", decision -> decision.stamp().who());
  }

  @Test
  void aWithdrawnRevisionIsUsedOnlyByNameUntilItIsBroughtBack() {
    add("B", 280, "2021");
    SavedReport saved = checkBom("EX-1");
    decide(new Choice("", "B", "", "wrong sheet"));
    assertThat(app.parts().find("EX-1").all()).map(Part::revision).containsExactly("A");
    assertThat(app.parts().find("EX-1@B").chosen()).isEqualTo(saved.parts().get(0));
    assertThat(app.reports().find(saved.id())).contains(saved);
    assertThat(app.designs().changes(lamp())).singleElement().asString().contains("withdrawn");
    assertThat(app.designs().check(lamp(), "ann").report().parts()).containsExactly("EX-1@A");

    assertThatThrownBy(() -> decide(new Choice("", "A", "", "")))
        .isInstanceOf(BadInputException.class);
    decide(new Choice("", "", "B", "right after all"));
    assertThat(app.parts().find("EX-1").all()).map(Part::revision).containsExactly("A", "B");
  }

  @Test
  void aDesignKeepsItsRevisionsUntilItIsMoved() {
    checkBom("EX-1");
    add("B", 280, "2021");
    assertThat(checkBom("ex-1").report().parts()).containsExactly("EX-1@A");
    assertThat(app.designs().changes(lamp())).singleElement().asString().contains("EX-1@B");
    assertThat(app.designs().move(lamp(), "ann").report().parts()).containsExactly("EX-1@B");
    assertThat(app.designs().changes(lamp())).isEmpty();
    add("C", 300, "2022");
    assertThat(app.designs().check(lamp(), "ann").report().parts()).containsExactly("EX-1@B");
  }

  @Test
  void aDesignIsToldOfANewerRevisionThatIsNotTheDefault() {
    decide(new Choice("A", "", "", "old stock"));
    checkBom("EX-1");
    add("old", 10, "2019");
    assertThat(app.designs().changes(lamp())).isEmpty();
    add("B", 280, "2021");
    assertThat(byDefault().revision()).isEqualTo("A");
    assertThat(app.designs().changes(lamp())).singleElement().asString().contains("EX-1@B");
    decide(new Choice("", "B", "", "wrong sheet"));
    assertThat(app.designs().changes(lamp())).isEmpty();
  }

  @Test
  void aCorrectionIsCarriedOverOnlyWhereTheSheetSaysTheSame() {
    review(Decision.Action.CORRECT, "≥ 80 us");
    assertThat(app.revisions().effect(add("B", 50, "2021")).orElseThrow().carried()).hasSize(1);
    assertThat(byDefault().parameter(RESET).orElseThrow())
        .returns(Status.CORRECTED, p -> p.status())
        .returns(Samples.atLeast(80_000).bounds(), p -> p.reading().bounds())
        .returns("qa", p -> p.stamp().who());
    assertThat(app.revisions().toReview(byDefault())).isEmpty();

    add("C", 280, "2022");
    assertThat(byDefault().parameter(RESET).orElseThrow().status()).isEqualTo(Status.EXTRACTED);
    assertThat(app.revisions().toReview(byDefault()))
        .singleElement()
        .asString()
        .contains("80", "280");
    review(Decision.Action.CONFIRM, "");
    assertThat(app.revisions().toReview(byDefault())).isEmpty();
  }

  @Test
  void anApprovalKeepsWhatWasComparedAndMakesNoMisfitPass() {
    app.imports()
        .add(
            Samples.record(
                "EX-4", "1", 50, "pin.1", "VDD", "pin.2", "DOUT", "pin.3", "GND", "pin.4", "DIN"),
            null,
            null,
            "bob");
    app.imports()
        .add(
            Samples.record(
                "EX-5", "1", 50, "pin.1", "GND", "pin.2", "VDD", "pin.3", "DOUT", "pin.4", "DIN"),
            null,
            null,
            "bob");
    checkBom("EX-4");
    Design design = app.designs().approve(lamp(), "EX-4", "EX-5", "QA", "stock", "ann");
    assertThat(design.approvals().get(0).comparison())
        .returns("EX-4@1", compared -> compared.original())
        .returns(Outcome.NEW_BOARD, compared -> compared.outcome());
    assertThat(app.designs().check(design, "ann").report().findings())
        .filteredOn(finding -> finding.rule().equals("bom.substitute"))
        .map(Finding::verdict)
        .containsExactly(Verdict.FAIL);
  }

  private Imported add(String label, double reset, String date) {
    return app.imports().add(Samples.record("EX-1", label, reset, "date", date), null, null, "bob");
  }

  private Part byDefault() {
    return app.parts().find("EX-1").chosen();
  }

  private void decide(Choice choice) {
    app.revisions().decide(byDefault(), choice, "ann");
  }

  private void review(Decision.Action action, String value) {
    Part part = byDefault();
    app.reviews()
        .decide(
            part,
            new Decision(action, RESET, value, "", "", false),
            app.reviews().of(part).version(),
            "qa");
  }

  private SavedReport checkBom(String part) {
    return app.bomChecks()
        .save(Samples.file("bom.csv", "Ref,MPN\nD1," + part), BomChoices.NONE, "Lamp", "ann");
  }

  private Design lamp() {
    return app.designs().named("Lamp");
  }
}
