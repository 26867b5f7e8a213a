package partproof.store.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.part.Part;
import partproof.store.Names;
import partproof.store.Samples;

class PartRecordTest {
  private static final Part PART =
      Samples.part("EX-1/A", "1.10", Samples.sheet(80_000, "vendor", "示例"));
  private static final String YAML = PartRecord.write(PART);

  @Property(seed = "1", tries = 200)
  void anyTextSurvives(@ForAll String text) {
    Part part = Samples.part("EX-1", "A", Samples.sheet(1, "vendor", text));
    assertThat(PartRecord.read(Samples.record(part))).isEqualTo(part);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM"})
  void readsAnyUnicodeFormAndAnUnquotedRevision(String charset) {
    InputFile file =
        InputFile.of(
            "r",
            YAML.replace("'1.10'", "1.10")
                .replace("\n", "\r\n")
                .getBytes(Charset.forName(charset)));
    assertThat(PartRecord.isRecord(file)).isTrue();
    assertThat(PartRecord.read(file)).isEqualTo(PART);
  }

  @Test
  void aRecordCutOffAnywhereIsRefused() {
    for (int length = 1; length < YAML.length() - 1; length++) {
      InputFile cut = Samples.file("r", YAML.substring(0, length));
      assertThatThrownBy(() -> PartRecord.read(cut))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("cut off");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      unit: ns          | unit: us          | must have the unit 'ns'
      min: 80000        | mni: 80000        | unknown field mni
      min: 80000        | min: 80,5         | is not a number
      min: 80000        | min: 1e999        | not a valid part record
      min: 80000        | value: 80000      | takes min, typ or max
      unit: ns          | min: 5            | min is given twice
      key: timing.reset | key: timing.rest  | not a parameter
      status: extracted | status: sure      | unknown status
      record: 1         | record: 2         | newer Partproof
      parameters:       | parameters: [     | line
      """)
  void aSlipIsNamed(String right, String wrong, String message) {
    InputFile file = Samples.file("r", YAML.replace(right, wrong));
    assertThatThrownBy(() -> PartRecord.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void everyShippedRecordIsValidAndHasAReferenceOfItsOwn() {
    ShippedCatalogue shipped = ShippedCatalogue.ofThisRelease();
    assertThat(
            shipped.numbers().stream()
                .flatMap(mpn -> shipped.revisions(mpn).stream())
                .map(part -> Names.key(part.reference())))
        .doesNotHaveDuplicates()
        .hasSameSizeAs(shipped.records());
  }
}
