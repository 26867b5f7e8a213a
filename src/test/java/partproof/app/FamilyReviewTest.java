package partproof.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.input.BadInputException;
import partproof.part.Part;
import partproof.part.TestFamilies;
import partproof.review.Decision;
import partproof.review.Decision.Action;
import partproof.review.PinGroup;
import partproof.review.Review;
import partproof.search.Search;
import partproof.store.Samples;
import partproof.store.TestDatabase;
import partproof.store.part.ShippedCatalogue;

class FamilyReviewTest {
  private static final String VOLTS = "output.voltage";
  private Partproof app;

  @BeforeEach
  void open(@TempDir Path folder) {
    app =
        new Partproof(
            new Storage(TestDatabase.location(folder), () -> new ShippedCatalogue(List.of())));
    app.imports().add(Samples.record(TestFamilies.regulator("EXA")), null, null, "ann");
  }

  @AfterEach
  void close() {
    app.close();
  }

  private Part part(String number) {
    return app.parts().find(number).chosen();
  }

  private Review decide(Action action, String key, String value, String reading) {
    return app.reviews()
        .decide(
            part("EXA"),
            new Decision(action, key, value, "", "", false, reading, ""),
            app.reviews().of(part("EXA")).version(),
            "ann");
  }

  private String state(String number, String key) {
    return part(number)
        .parameter(key)
        .map(it -> it.describeAll() + " " + it.status().label() + " " + it.superseded().size())
        .orElse("none");
  }

  @Test
  void aCorrectionCoversTheVariantsOfItsReadingAndNoOthers() {
    decide(Action.CORRECT, VOLTS, "4.8 V", "2");
    assertThat(List.of("EXAK50", "EXAN50"))
        .allMatch(it -> state(it, VOLTS).equals("4.8 V corrected 1"));
    assertThat(state("EXAK33", VOLTS)).isEqualTo("3.3 V extracted 0");
    assertThat(app.parts().search(Search.parse("regulator 4.8 V"), 0, 9).total()).isEqualTo(2);

    decide(Action.CONFIRM, VOLTS, "", "");
    assertThat(state("EXAK33", VOLTS)).isEqualTo("3.3 V confirmed 0");
    assertThat(state("EXAK50", VOLTS)).isEqualTo("4.8 V corrected 1");
  }

  @Test
  void aRejectionLeavesTheOtherVariants() {
    decide(Action.REJECT, VOLTS, "", "1");
    assertThat(state("EXAK33", VOLTS)).isEqualTo("none");
    assertThat(state("EXAK50", VOLTS)).isEqualTo("5 V extracted 0");
  }

  @Test
  void aValueCanBeTypedForOneVariant() {
    Decision typed = new Decision(Action.CORRECT, "msl.level", "3", "", "", false, "", "exak50");
    app.reviews().decide(part("EXA"), typed, app.reviews().of(part("EXA")).version(), "ann");
    assertThat(state("EXAK50", "msl.level")).isEqualTo("3 corrected 1");
    assertThat(state("EXAN50", "msl.level")).isEqualTo("1 extracted 0");
  }

  @Test
  void refusesToCorrectEveryVariantAtOnce() {
    assertThatThrownBy(() -> decide(Action.CORRECT, VOLTS, "3 V", ""))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void aPinoutIsConfirmedAndUndoneAsAWhole() {
    Review review = decide(Action.CONFIRM_PINOUT, "", "", "2");
    assertThat(review.pinouts())
        .filteredOn(PinGroup::isReviewed)
        .singleElement()
        .returns(List.of("EXAN33", "EXAN50"), PinGroup::numbers);
    assertThat(state("EXAN33", "pin_name.1")).isEqualTo("GND confirmed 0");
    assertThat(state("EXAK33", "pin_name.1")).isEqualTo("VIN extracted 0");
    assertThat(review.history()).hasSize(1);
    assertThat(
            app.reviews()
                .undo(part("EXA"), String.valueOf(review.history().get(0).id()), "ann")
                .pinouts())
        .noneMatch(PinGroup::isReviewed);
  }

  @Test
  void confirmingAllCoversTheFamilyAndChangesNoValue() {
    Review review = decide(Action.CONFIRM_ALL, "", "", "");
    assertThat(review.unconfirmed()).isEmpty();
    assertThat(state("EXAN50", VOLTS)).isEqualTo("5 V confirmed 0");
    assertThat(state("EXAK33", VOLTS)).isEqualTo("3.3 V confirmed 0");
    app.reviews().undo(part("EXA"), String.valueOf(review.history().get(0).id()), "ann");
    assertThat(List.of("EXAN50", "EXAK33")).allMatch(it -> state(it, VOLTS).contains("extracted"));
  }
}
