package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Source;
import partproof.part.Variant;
import partproof.part.json.DatasheetJson;
import partproof.store.Samples;
import partproof.store.part.PartRecord;

/** The ways in which vendors say what can be ordered. */
class OrderingTest {
  private static final String RATINGS =
      """

      # Absolute Maximum Ratings

      | Parameter | Symbol | Min | Max | Unit |
      |---|---|---|---|---|
      | Storage temperature | Tstg | -65 | 150 | °C |

      """;

  private static Datasheet regulator(String title, String body) {
    return Sheets.read(title + "\n\n# Low Dropout Linear Regulator\n" + RATINGS + body);
  }

  private static Map<String, String> of(Datasheet sheet, String number) {
    return Sheets.values(sheet.shownFor(number));
  }

  /** Package, pins, output and temperatures, with a dash for each that is missing. */
  private static String summary(Datasheet sheet, String number) {
    Map<String, String> values = of(sheet, number);
    return Stream.of("package.name", "package.pins", "output.voltage", "rating.operating_temp")
        .map(key -> values.getOrDefault(key, "-").replace("−", "-"))
        .collect(Collectors.joining("; "));
  }

  private static final String ADDENDUM =
      """
      # Pin Functions

      | Name | DBV | DRV | Description |
      |---|---|---|---|
      | IN | 1 | 6 | Input |
      | GND | 2 | 3 | Ground |
      | EN | 3 | 4 | Enable |
      | NC | 4 | 2, 5 | Not connected |
      | OUT | 5 | 1 | Output |

      # PACKAGING INFORMATION

      | Orderable Device | Status | Package Type | Package Drawing | Pins | MSL Peak Temp | Op Temp (°C) | Device Marking |
      |---|---|---|---|---|---|---|---|
      | EXV70018DBVR | ACTIVE | SOT-23 | DBV | 5 | Level-1-260C-UNLIM | -40 to 125 | EX18A |
      | EXV70033DBVR | ACTIVE | SOT-23 | DBV | 5 | Level-1-260C-UNLIM | -40 to 125 | EX33A |
      | EXV70033DRVR | ACTIVE | WSON | DRV | 6 | Level-2-250C-1 YEAR | -40 to 85 | EX33B |
      """;

  @Test
  void aSampleWithoutRatingsIsNoVariant() {
    String sample = "| EXV70050DRVR | PREVIEW | WSON | DRV | 6 | Call TI | -40 to 85 | EX50B |\n";
    assertThat(regulator("EXV700", ADDENDUM + sample).variants()).hasSize(3);
  }

  @Test
  void anAddendumGivesEachNumberItsOwnRow() {
    Datasheet sheet = regulator("EXV700", ADDENDUM);

    assertThat(sheet.variants())
        .map(Variant::packageName)
        .containsExactly("SOT-23-5", "SOT-23-5", "WSON-6");
    assertThat(of(sheet, "EXV70033DRVR"))
        .containsEntry("msl.level", "2")
        .containsEntry("reflow.peak", "≤ 250 °C")
        .containsEntry("pin_name.1", "OUT");
    assertThat(of(sheet, "exv70018dbv"))
        .containsEntry("msl.level", "1")
        .containsEntry("pin_name.1", "IN");
    assertThat(summary(sheet, "EXV70018DBVT")).isEqualTo("SOT-23-5; 5; 1.8 V; -40 to 125 °C");
    assertThat(Sheets.findings(sheet)).noneMatch(finding -> finding.startsWith("sheet.conflict"));
  }

  @Test
  void anOpenChoiceKeepsAlternativesAndNoNumberKeepsWhatIsShared() {
    Datasheet sheet = regulator("EXV700", ADDENDUM);

    assertThat(sheet.shownFor("EXV70033").parameter(Key.MSL_LEVEL).orElseThrow().readings())
        .hasSize(2);
    assertThat(sheet.shownFor("EXV70033").pinout()).isEmpty();
    assertThat(of(sheet, ""))
        .containsKey("rating.storage_temp")
        .doesNotContainKeys("msl.level", "package.name");
    assertThat(summary(sheet, "EXV70033YFFR")).isEqualTo("-; -; 3.3 V; -");
  }

  @Test
  void anUnlistedVoltageIsReadFromItsNumberAndNeverLent() {
    assertThat(summary(regulator("EXV700", ADDENDUM), "EXV70028DBVR"))
        .isEqualTo("SOT-23-5; 5; 2.8 V; -40 to 125 °C");
  }

  @ParameterizedTest
  @CsvSource({
    "EX1117-3.3, SOT-223; 3; 3.3 V; -",
    "EX1117CS-12, SOIC-8; 8; 12 V; -",
    "EX1117CS, SOIC-8; 8; -; -"
  })
  void packagesMayHeadTheColumns(String number, String expected) {
    String table =
        """
        # Ordering Information

        | SOT-223 | 8L SOIC |
        |---|---|
        | EX1117 | EX1117CS |
        | EX1117-3.3 | EX1117CS-3.3 |
        | EX1117-12 | EX1117CS-12 |
        """;
    assertThat(summary(regulator("EX1117", table), number)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          PART | TEMP RANGE | PIN-PACKAGE          ; EXM485ESA+T | -40°C to +85°C | 8 SO             ; EXM485ESA   ; 'SO-8; 8; -; -40 to 85 °C'
          Model | Temperature Range | Package Description ; EXM485ARZ-REEL7 | −40°C to +125°C | 8-Lead MSOP ; EXM485ARZ ; 'MSOP-8; 8; -; -40 to 125 °C'
          Device | Package | Shipping              ; EXM485ST33T3G | SOT−223 (Pb−Free) | 4000 / Reel  ; EXM485ST33T3G ; 'SOT-223; 3; 3.3 V; -'
          Order code | Package | Marking           ; EXM485D2T-TR | D²PAK | EXM485D                   ; EXM485D2T   ; 'D²PAK; 3; -; -'
          型号 | 输出电压 | 封装                       ; EXM485-A | 2.8V | SOT89                          ; EXM485-A/TR ; 'SOT89; 3; 2.8 V; -'
          MODEL | VOUT (V) | PACKAGE DESCRIPTION | ORDERING NUMBER ; EXM485-1.8 | 1.8 | SC70-5 | EXM485-1.8YC5G/TR ; EXM485-1.8YC5G ; 'SC70-5; 5; 1.8 V; -'
          """)
  void anOrderingTableIsReadWhateverItsHeads(
      String heads, String row, String number, String expected) {
    String table =
        "# Ordering Information\n\n| %s |\n|---|---|---|\n| %s |\n".formatted(heads, row);
    assertThat(summary(regulator("EXM485", table), number)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "EXP1700T-3302E/TT, SOT-23; 3; 3.3 V; -40 to 125 °C",
    "EXP1700-1202E/MB, SOT-89; 3; 1.2 V; -40 to 125 °C",
    "EXP1700-4402E/MB, SOT-89; 3; -; -40 to 125 °C"
  })
  void aSchemeDecodesNumbersThatAreNotListed(String number, String expected) {
    String legend =
        """
        # PRODUCT IDENTIFICATION SYSTEM

        Output Voltage: 120 = 1.2V

        330 = 3.3V

        Temperature Range: E = -40°C to +125°C (Extended)

        Package: MB = Plastic Small Outline Transistor (SOT-89), 3-lead

        TT = Plastic Small Outline Transistor (SOT-23), 3-lead
        """;
    assertThat(summary(regulator("EXP1700", legend), number)).isEqualTo(expected);
  }

  @Test
  void aBracketDrawingListsItsFieldsBackwardsAndSkipsVoltages() {
    String legend =
        "# Ordering Information\n\nPackage Type\n\nB : SOT-23-5\n\nQW : WDFN-6L 2x2\n\nOutput Voltage\n\n15 : 1.5V\n\n16 : 1.6V\n\n49 : 4.9V\n\n50 : 5.0V\n";
    Datasheet sheet = regulator("EX9193", legend);
    assertThat(summary(sheet, "EX9193-33GB")).isEqualTo("SOT-23-5; 5; 3.3 V; -");
    assertThat(summary(sheet, "EX9193-18GQW")).isEqualTo("WDFN-6L; 6; 1.8 V; -");
  }

  @Test
  void aSchemeMayGiveThePinsApartFromThePackage() {
    String legend =
        "# Ordering information scheme\n\nC = 48 pins\n\nT = 36 pins\n\nT = LQFP\n\nU = UFQFPN\n\n6 = Industrial temperature range, -40 to 85 °C\n\n7 = Industrial temperature range, -40 to 105 °C\n";
    Datasheet sheet =
        Sheets.read("EXM32F103x8 EXM32F103xB\n\n# 32-bit microcontroller\n" + RATINGS + legend);
    assertThat(summary(sheet, "EXM32F103C6T7")).isEqualTo("LQFP-48; 48; -; -40 to 105 °C");
    assertThat(summary(sheet, "EXM32F103T8U6")).isEqualTo("UFQFPN-36; 36; -; -40 to 85 °C");
  }

  @ParameterizedTest
  @CsvSource({
    "SOD-123 Plastic-Encapsulate Diodes, SOD-123; 2; -; -",
    "Case: SOT-363, SOT-363; 6; -; -",
    "采用 ESOP8 封装。, ESOP8; 8; -; -",
    "Available in a 6-pin SOT23 package., SOT23-6; 6; -; -",
    "Its package is smaller than a SOT-23 by half., -; -; -; -"
  })
  void aSheetWithoutATableStillGivesItsPackage(String sentence, String expected) {
    assertThat(summary(regulator("EX3608", sentence), "EX3608")).isEqualTo(expected);
  }

  @Test
  void oneNumberInTwoPackagesIsAnOpenChoice() {
    Datasheet sheet = regulator("EX1637", "封装形式：DIP20/SOP20");
    assertThat(sheet.shownFor("EX1637").parameter(Key.PACKAGE_NAME).orElseThrow().describeAll())
        .isEqualTo("DIP20 or SOP20");
    assertThat(of(sheet, "EX1637-SOP20")).containsEntry("package.name", "SOP20");
  }

  @Test
  void otherMakersPartsAreNoVariants() {
    String table =
        "# Diode Selection Guide\n\n| Part Number | Package |\n|---|---|\n| B340A-13-F | SMA |\n";
    assertThat(regulator("EX1584", table).variants())
        .map(Variant::mpn)
        .doesNotContain("B340A-13-F");
  }

  @Test
  void aColumnForEachTypeIsPickedByItsNumber() {
    Datasheet sheet =
        Sheets.read(
            """
            ES32 - ES320

            # Schottky Barrier Rectifier

            # Maximum Ratings

            | Parameter | Symbol | ES32 | ES34 | ES320 | Unit |
            |---|---|---|---|---|---|
            | Repetitive peak reverse voltage | VRRM | 20 | 40 | 200 | V |
            """);
    assertThat(sheet.value(Key.MPN)).contains("ES32-ES320");
    assertThat(
            sheet.shownFor("ES32").parameter("diode.reverse_voltage").orElseThrow().describeAll())
        .isEqualTo("≤ 20 V");
    assertThat(of(sheet, "ES34HR7G")).containsEntry("diode.reverse_voltage", "≤ 40 V");
    assertThat(of(sheet, "ES36")).doesNotContainKey("diode.reverse_voltage");
  }

  @Test
  void typesMayDifferInALetter() {
    Datasheet sheet =
        Sheets.read(
            """
            X1A THRU X1M

            # Surface Mount Rectifier

            # Maximum Ratings

            | Parameter | Symbol | X1A | X1G | X1M | Unit |
            |---|---|---|---|---|---|
            | Repetitive peak reverse voltage | VRRM | 50 | 400 | 1000 | V |
            """);
    assertThat(of(sheet, "X1G-13-F")).containsEntry("diode.reverse_voltage", "≤ 400 V");
  }

  @Test
  void aLegendExplainsThePackageCodesOfSeveralNumbersInOneCell() {
    String tables =
        """
        # Ordering Information

        | Speed | Ordering Code | Package | Operational Range |
        |---|---|---|---|
        | 20 | EXmega328P-AU EXmega328P-MU EXmega328P-PU | 32A 32M1-A 28P3 | Industrial (-40°C to 85°C) |

        | Package Type | |
        |---|---|
        | 32A | 32-lead, Thin (1.0mm) Plastic Quad Flat Package (TQFP) |
        | 32M1-A | 32-pad, 5 x 5 x 1.0 body, Lead Pitch 0.50mm Quad Flat No-Lead/Micro Lead Frame Package (QFN/MLF) |
        | 28P3 | 28-lead, 0.300” Wide, Plastic Dual Inline Package (PDIP) |
        """;
    Datasheet sheet = Sheets.read("EXmega328P\n\n# 8-bit microcontroller\n" + RATINGS + tables);
    assertThat(summary(sheet, "EXMEGA328P-AUR")).isEqualTo("TQFP-32; 32; -; -40 to 85 °C");
    assertThat(summary(sheet, "EXMEGA328P-MU")).isEqualTo("QFN-32; 32; -; -40 to 85 °C");
  }

  @Test
  void numbersThatMayChooseAPackageGetOnlyOneThatIsNamedBesideThem() {
    Datasheet sheet =
        Sheets.read(
            "2X3904 / EXBT3904 / EZT3904\n\n# NPN Transistor\n\nTO-92\n\nEXBT3904 SOT-23\n\nSOT-223\n"
                + RATINGS);
    assertThat(of(sheet, "EXBT3904")).containsEntry("package.name", "SOT-23");
    assertThat(of(sheet, "EZT3904")).doesNotContainKey("package.name");
  }

  @Test
  void aMakersOwnNameForAPackageIsKept() {
    assertThat(of(regulator("EX3608", "Case: PowerXY123"), "EX3608"))
        .containsEntry("package.name", "PowerXY123");
  }

  @Property(tries = 150, seed = "17")
  void anyCellsAndAnyNumberGiveOnlyListedVariants(
      @ForAll @Size(9) List<@From("cells") String> cells, @ForAll("cells") String number) {
    Datasheet sheet =
        regulator(
            "EXV700",
            ADDENDUM
                + "\n# Ordering Information\n\n| %s | %s | %s |\n|---|---|---|\n| %s | %s | %s |\n| %s | %s | %s |\n"
                    .formatted(cells.toArray()));
    Part part = new Part(number, "A", new Source("a.md", ""), sheet);

    assertThat(part.sheet().variants()).isNotEmpty().isSubsetOf(sheet.variants());
    assertThat(
            PartRecord.read(
                    Samples.file(
                        "a.yaml",
                        PartRecord.write(
                            new Part("EXV700", "A", new Source("a.md", "0".repeat(64)), sheet))))
                .whole()
                .variants())
        .isEqualTo(sheet.variants());
  }

  @Provide
  Arbitrary<String> cells() {
    return Arbitraries.of(
            "EXV700",
            "33",
            "xx",
            "DBV",
            "SOT-23",
            "-",
            " ",
            "/",
            "(",
            ")",
            "*",
            "5",
            "QFN",
            "Package",
            "Part Number",
            "=",
            "3.3V",
            "99999999999",
            "封装",
            ".")
        .list()
        .ofMaxSize(5)
        .map(words -> String.join("", words));
  }

  @Test
  void hundredsOfVariantsShareTheirReadings() {
    String rows =
        IntStream.range(100, 500)
            .mapToObj(
                "| EXV700A%03dDBVR | ACTIVE | SOT-23 | DBV | 5 | Level-1-260C-UNLIM | -40 to 125 | M |\n"
                    ::formatted)
            .collect(Collectors.joining());
    Datasheet sheet = regulator("EXV700", ADDENDUM + rows);
    assertThat(sheet.variants()).hasSize(403);
    assertThat(sheet.parameter("pin_name.1").orElseThrow().reading().appliesTo())
        .containsExactly("SOT-23-5");
    assertThat(DatasheetJson.write(sheet).toString().length()).isLessThan(80_000);
  }
}
