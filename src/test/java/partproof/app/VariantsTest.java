package partproof.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.app.part.UnknownPartException;
import partproof.input.BadInputException;
import partproof.part.Category;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.part.Reading;
import partproof.part.Revisions;
import partproof.part.Stamp;
import partproof.part.Variant;
import partproof.part.history.Edit;
import partproof.part.json.PartJson;
import partproof.report.Missing;
import partproof.report.SupplyRule;
import partproof.report.Verdict;
import partproof.store.Samples;
import partproof.store.TestDatabase;
import partproof.store.part.PartRecord;
import partproof.store.part.ShippedCatalogue;

class VariantsTest {
  private static final String RECORD =
      """
      partproof_record: 1
      mpn: EX62
      revision: A
      source: {name: ex62.txt, sha256: %s}
      variants:
      - {mpn: EX62A-M3, package: SOT-23}
      - {mpn: EX62B-M3, package: SOT-23}
      - {mpn: EX62B-D4, package: DFN-4}
      parameters:
      - {key: category, value: regulator, evidence: {line: 1, text: LDO}}
      - key: electrical.supply
        min: 2
        max: 6
        applies_to: [EX62A-M3]
        evidence: {line: 2, text: 2 to 6 V}
        alternatives:
        - {min: 2, max: 12, applies_to: [EX62B-M3, EX62B-D4], evidence: {line: 3, text: 2 to 12 V}}
      - {key: msl.level, value: 3, applies_to: [EX62B-D4], evidence: {line: 4, text: MSL 3}}
      - key: pin.1
        value: GND
        applies_to: [EX62A-M3, EX62B-M3]
        evidence: {line: 5, text: VSS}
        alternatives:
        - {value: VDD, applies_to: [EX62B-D4], evidence: {line: 5, text: VIN}}
      - key: pin.2
        value: GND
        applies_to: [EX62B-D4]
        evidence: {line: 6, text: VSS}
        alternatives:
        - {value: VDD, applies_to: [EX62A-M3, EX62B-M3], evidence: {line: 6, text: VIN}}
      - {key: pin_name.3, value: VOUT, method: picture, evidence: {line: 7, text: VOUT}}
      - {key: pin_type.3, value: output, evidence: {line: 7, text: VOUT}}
      - {key: pin.EP, value: GND, applies_to: [EX62B-D4], evidence: {line: 8, text: pad}}
      ...
      """
          .formatted("0".repeat(64));

  private static Part read(String record) {
    return PartRecord.read(Samples.file("ex62.yaml", record));
  }

  /** The same record under another number. */
  private static Part part(String number) {
    return read(RECORD.replace("mpn: EX62\n", "mpn: " + number + "\n"));
  }

  @ParameterizedTest
  @CsvSource({
    "EX62A-M3, 9, FAIL",
    "ex62b-d4, 9, PASS",
    "EX62B, 9, PASS",
    "EX62, 9, UNKNOWN",
    "EX62, 5, PASS",
    "EX62, 13, FAIL"
  })
  void aVerdictHoldsForEveryVariantThatTheNumberMayMean(
      String number, double volts, Verdict verdict) {
    assertThat(SupplyRule.check("supply", "", part(number), volts).verdict()).isEqualTo(verdict);
  }

  @Test
  void anOpenChoiceKeepsEachVariantsReading() {
    assertThat(part("EX62").parameter(Key.ELECTRICAL_SUPPLY).orElseThrow().readings())
        .map(Reading::appliesTo)
        .containsExactly(List.of("EX62A-M3"), List.of("EX62B-M3", "EX62B-D4"));
    assertThat(SupplyRule.check("supply", "", part("EX62"), 9).missing())
        .isEqualTo(new Missing(Missing.Kind.READING, "electrical.supply"));
  }

  @Test
  void oneVariantsValueIsNeverLentToAnother() {
    assertThat(part("EX62B-D4").sheet().value(Key.MSL_LEVEL)).contains("3");
    assertThat(part("EX62B-M3").parameter(Key.MSL_LEVEL)).isEmpty();
    assertThat(part("EX62B").parameter(Key.MSL_LEVEL)).isEmpty();
  }

  @Test
  void aPinoutIsOfOnePackageOrUnknown() {
    assertThat(part("EX62B-D4").sheet().pinout())
        .containsExactly(
            new Pin("1", "VDD", Pin.Type.POWER, Pin.Role.VDD),
            new Pin("2", "GND", Pin.Type.GROUND, Pin.Role.GND),
            new Pin("3", "VOUT", Pin.Type.OUTPUT, Pin.Role.OTHER),
            new Pin("EP", "GND", Pin.Type.GROUND, Pin.Role.GND));
    assertThat(part("EX62A-M3").sheet().pins())
        .map(Pin::role)
        .containsExactly(Pin.Role.GND, Pin.Role.VDD);
    assertThat(part("EX62B").sheet().pinout()).isEmpty();
    Part samePinCount = read(RECORD.replaceAll("- \\{key: pin.EP.*\n", ""));
    assertThat(samePinCount.parameter(Key.pin(1)).orElseThrow().alternatives()).hasSize(1);
    assertThat(samePinCount.sheet().pinout()).isEmpty();
  }

  @Test
  void pickingOneVariantsReadingLeavesTheOthers() {
    Part family = read(RECORD);
    Reading ofA = family.parameter(Key.ELECTRICAL_SUPPLY).orElseThrow().reading();
    Edit pick =
        new Edit("electrical.supply", Edit.Kind.PICK, ofA, "", new Stamp("ana", Instant.EPOCH));
    Part edited = new Part("EX62", "A", family.source(), pick.over(family.whole()));

    assertThat(SupplyRule.check("supply", "", edited.orderedAs("EX62B-M3"), 9).verdict())
        .isEqualTo(Verdict.PASS);
    assertThat(SupplyRule.check("supply", "", edited.orderedAs("EX62A-M3"), 9).verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void aStoredSheetKeepsAllItsVariantsAndIsFoundByEach(@TempDir Path folder) {
    try (Partproof app =
        new Partproof(
            new Storage(TestDatabase.location(folder), () -> new ShippedCatalogue(List.of())))) {
      app.imports().add(Samples.file("ex62.yaml", RECORD), null, null, "ana");
      Part ordered = app.parts().find("ex62b-d4").chosen();

      assertThat(ordered.sheet()).isEqualTo(part("EX62B-D4").sheet());
      assertThat(ordered.category()).isEqualTo(Category.REGULATOR);
      assertThat(read(app.parts().export(ordered))).isEqualTo(read(RECORD));
      assertThat(PartJson.read(PartJson.write(ordered)).sheet()).isEqualTo(ordered.sheet());
      assertThatThrownBy(() -> app.parts().find("EX62C-D4"))
          .isInstanceOf(UnknownPartException.class);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "EX62B-D4/TR, EX62B-D4",
    "ex62a m3, EX62A-M3",
    "EX62B, EX62B-M3 EX62B-D4",
    "QX77-M3, QX77-M3",
    "EX62B-D4X,",
    "EX62B-D41,",
    "EX6,",
    "QX7,",
    "EX62C-M3,"
  })
  void aBomFindsAVariantAndNeverAnotherPart(String number, String meant, @TempDir Path folder) {
    String record = RECORD.replace("variants:\n", "variants:\n- {mpn: QX77-M3}\n");
    for (boolean stored : List.of(false, true)) {
      ShippedCatalogue shipped =
          new ShippedCatalogue(stored ? List.of() : List.of(Samples.file("ex62.yaml", record)));
      try (Partproof app =
          new Partproof(new Storage(TestDatabase.location(folder), () -> shipped))) {
        if (stored) {
          app.imports().add(Samples.file("ex62.yaml", record), null, null, "ana");
        }
        List<Revisions> found =
            app.parts().namedBy(List.of(number)).getOrDefault(number, List.of());

        assertThat(found).isEqualTo(app.parts().lookUp(number).stream().toList());
        assertThat(found.stream().flatMap(part -> part.chosen().sheet().variants().stream()))
            .map(Variant::mpn)
            .containsExactly(meant == null ? new String[0] : meant.split(" "));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "applies_to: [EX62A-M3] | applies_to: [EX62A] | EX62A,",
        "applies_to: [EX62A-M3] | applies_to: EX62A-M3 | applies_to",
        "method: picture | method: guess | guess",
        "{mpn: EX62B-M3 | {mpn: ex62a-m3 | ex62a-m3"
      })
  void aSlipInTheVariantsIsRefused(String right, String wrong, String named) {
    assertThatThrownBy(() -> read(RECORD.replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(named);
  }
}
