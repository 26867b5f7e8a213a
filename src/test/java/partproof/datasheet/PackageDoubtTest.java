package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.app.part.Extraction;
import partproof.input.InputFile;
import partproof.part.Datasheet;
import partproof.part.PackageName;
import partproof.part.PackagePins;

/** A number never gets the package or the pins of another. */
class PackageDoubtTest {
  private static final String PINS =
      """

      # Pin Definitions

      | %s Pin# | MSOP Pin# | Name | Description |
      |---|---|---|---|
      | 1 | 3 | IN | Input |
      | 2 | 4 | OUT | Output |
      | 3 | 5 | GND | Ground |
      | 4 | 6 | EN | Enable |
      | 5 | 7 | FB | Feedback |
      | 6 | 8 | PG | Power good |
      | 7 | 1 | SS | Soft start |
      | 8 | 2 | VCC | Supply |
      """;

  private static Datasheet sheet(String body) {
    return Sheets.read("EX4200\n\n# Low Dropout Linear Regulator\n\n" + body);
  }

  private static String ordering(String... rows) {
    return "\n# Ordering Information\n\n| Part Number | Package |\n|---|---|\n| "
        + String.join(" |\n| ", rows)
        + " |\n";
  }

  private static String packageAndFirstPin(Datasheet sheet, String number) {
    Map<String, String> values = Sheets.values(sheet.shownFor(number));
    return values.getOrDefault("package.name", "-") + " " + values.getOrDefault("pin_name.1", "-");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          8-Lead, Ultrathin Molded Leadless Package (UMLP) | UMLP | UMLP-8 IN
          8-Lead, Tiny Leadless Package (TQL), 1.4 x 1.8 mm | TQL  | TQL-8 IN
          8-Pin ZQLP                                        | ZQLP | ZQLP-8 IN
          Tiny body without leads                           | TINY | - -
          """)
  void aPackageThatIsNotKnownIsNotTheKnownOne(String cell, String head, String expected) {
    Datasheet sheet =
        sheet(
            "Packaged in 8-Lead MSOP.\n"
                + ordering("EX4200UMX | " + cell, "EX4200MUX | 8-Lead MSOP")
                + PINS.formatted(head));
    assertThat(packageAndFirstPin(sheet, "EX4200UMX")).isEqualTo(expected);
    assertThat(packageAndFirstPin(sheet, "EX4200MUX")).isEqualTo("MSOP-8 SS");
  }

  @Test
  void aStrangePackageInTheFeaturesIsAChoice() {
    Datasheet sheet =
        sheet("Available in 8-Lead MSOP and 8-Lead ZQLP packages.\n" + PINS.formatted("ZQLP"));
    assertThat(sheet.variants()).extracting("packageName").containsExactly("MSOP-8", "ZQLP-8");
    assertThat(packageAndFirstPin(sheet, "EX4200XY")).isEqualTo("- -");
  }

  @Test
  void pinoutsThatNothingTellsApartAreNobodys() {
    assertThat(packageAndFirstPin(sheet(PINS.formatted("TINY")), "EX4200")).isEqualTo("- -");
  }

  @Test
  void aNumberWithOtherLettersBorrowsNoPackage() {
    Datasheet sheet =
        sheet(
            "Packaged in 8-Lead MSOP.\n"
                + ordering("EX4200UMX | ", "EX4200MUX | 8-Lead MSOP", "EX4200MU | ")
                + PINS.formatted("TINY"));
    assertThat(packageAndFirstPin(sheet, "EX4200UMX")).isEqualTo("- -");
    assertThat(packageAndFirstPin(sheet, "EX4200MU")).isEqualTo("MSOP-8 SS");
  }

  @Test
  void aNumberMayLeaveOutItsPackage() {
    Datasheet sheet =
        sheet(ordering("EX4200M3-3.3 | SOT-223", "EX4200M3-5.0 | SOT-223", "EX4200R-3.3 | TO-252"));
    assertThat(Sheets.values(sheet.shownFor("EX4200-3.3")).get("output.voltage")).contains("3.3");
    assertThat(sheet.shownFor("EX4200-3.3").parameter("package.name").orElseThrow().readings())
        .hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"M1 THRU M4", "M1 - M4"})
  void typesOfTwoCharactersFindTheirColumns(String title) {
    Datasheet sheet =
        Sheets.read(
            title
                + """


                # Surface Mount Rectifier

                # Maximum Ratings

                | Parameter | Symbol | M1 | M2 | M4 | Unit |
                |---|---|---|---|---|---|
                | Maximum repetitive peak reverse voltage | VRRM | 50 | 100 | 400 | V |
                """);
    assertThat(Sheets.values(sheet.shownFor("M2")).get("diode.reverse_voltage")).contains("100");
    assertThat(Sheets.values(sheet.shownFor("M4")).get("diode.reverse_voltage")).contains("400");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SOIC-8 150-mil    | 8-pin SOIC 208-mil        | DIFFERENT
          SOIC-16_3.9x9.9mm | SOIC-16W                  | DIFFERENT
          SOIC-16           | 16-lead wide SOIC         | UNSURE
          SOIC-8            | 8-lead SOIC, 3.9 mm wide  | SAME
          SOP-8 208 mil     | SOIC-8_5.23x5.23mm        | SAME
          """)
  void wideAndNarrowAreTwoPackages(String one, String other, PackageName.Likeness likeness) {
    assertThat(PackageName.of(one).orElseThrow().likeness(PackageName.of(other).orElseThrow()))
        .isEqualTo(likeness);
  }

  @ParameterizedTest
  @CsvSource({"TO-92, TO-92 -", "SOT-323, SOT-323 BASE"})
  void aLegendWithoutACaptionIsOfOneShapeOfPackage(String other, String expected) {
    Datasheet sheet =
        Sheets.read(
            "EX4200\n\n# NPN Transistor\n\n1. BASE 2. EMITTER 3. COLLECTOR\n"
                + ordering("EX4200M | SOT-23", "EX4200Z | " + other));
    assertThat(packageAndFirstPin(sheet, "EX4200Z")).isEqualTo(expected);
  }

  @Test
  void theFamilysNameHasTheLevelOfItsNumbers() {
    Datasheet sheet =
        sheet(
            ordering("EX4200 | SOIC-8")
                + """

     # Packaging Information

     | Orderable Device | Package | MSL Peak Temp |
     |---|---|---|
     | EX4200DR | SOIC-8 | Level-2-260C-1 YEAR |
     """);
    assertThat(Sheets.values(sheet.shownFor(""))).containsEntry("msl.level", "2");
  }

  @ParameterizedTest
  @CsvSource({"EX4200UMX, - -", "EX4200MUX-Q7, MSOP-8 SS", "EX4200MUX#PBF, MSOP-8 SS"})
  void aNumberThatIsNotListedHasTheOnePackageOnlyByItsLetters(String number, String expected) {
    Datasheet sheet = sheet(ordering("EX4200MUX | 8-Lead MSOP") + PINS.formatted("TINY"));
    assertThat(packageAndFirstPin(sheet, number)).isEqualTo(expected);
  }

  @Test
  void aNumberInAnotherPackageStillSpellsItsVoltage() {
    Datasheet sheet = sheet(ordering("EX4200A18PG | SOT-89", "EX4200C33M5G | SOT-23-5"));
    assertThat(Sheets.values(sheet.shownFor("EX4200A30M3G")))
        .containsEntry("output.voltage", "3 V")
        .doesNotContainKey("package.name");
  }

  @Test
  void aPinoutThatNoVariantHasIsStillListed() {
    List<PackagePins> printed = new ArrayList<>();
    String text =
        "EX4200\n\n# Linear Regulator\n"
            + ordering("EX4200MUX | 8-Lead MSOP")
            + PINS.formatted("DFN");
    Datasheet sheet =
        Extraction.READER.readWithPinouts(
            InputFile.of("sheet.md", text.getBytes(StandardCharsets.UTF_8)), printed::add);
    assertThat(PackagePins.withSpare(sheet, printed))
        .extracting(each -> each.packageName() + " " + each.pins().get("1"))
        .containsExactly("MSOP-8 SS", "DFN IN");
  }
}
