package partproof.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import partproof.app.part.Extraction;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;
import partproof.part.Key;

class ToolExportTest {
  private static final String JSON =
      """
      [
      {"name": "100n", "manufacturer_product_number": "EX-104", "manufacturer": {"name": "Exa"},
       "category": {"name": "Ceramic", "full_name": "Capacitors->Ceramic"}, "footprint": {"name": "0603"},
       "parameters": [
        {"name": "Capacitance", "value_min": null, "value_typical": 1.0e-7, "unit": "F", "value_text": ""},
        {"name": "Operating Temperature", "value_min": -55.0, "value_max": 125.0, "unit": "^\\\\circ C"},
        {"name": "Colour of the box", "value_text": "red"}]},
      {"name": "EX-R", "manufacturer_product_number": "", "manufacturer": null,
       "parameters": [{"name": "Resistance", "value_typical": 4.7, "unit": "k\\\\Omega"}]}
      ]
      """;
  private static final String CSV =
      """
      name;manufacturer_product_number;manufacturer.name;category.full_name;footprint.name;partLots.0.amount;#0;#1;#2
      100n;EX-104;Exa;Capacitors->Ceramic;0603;12;Capacitance;;1.0E-7;;F;;Operating Temperature;-55;;125;°C;;Colour of the box;;;;;red
      EX-R;;;;;;Resistance;;4.7;;kΩ
      """
          .replaceAll(
              "#(\\d)",
              "#name;#value_min;#value_typical;#value_max;#unit;#value_text"
                  .replace("#", "parameters.$1."));
  private static final String INVENTREE =
      """
      ID,Name,IPN,Category,Category Name,Revision,Units,Purchaseable,"Capacitance, typ (µF)",Rated voltage,Vdss
      4,EX-104,C-0001,17,Capacitors,B,pcs,True,0.1,50 V,
      5,EX-FET,,18,Odds,,,True,,,60
      """;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void readsPartDbInEitherForm(boolean json) {
    PartTable table = read(json ? JSON : CSV);
    assertThat(values(table, 0))
        .containsExactly(
            "mpn EX-104",
            "vendor Exa",
            "category capacitor",
            "package.name 0603",
            "rating.operating_temp -55 to 125 °C",
            "passive.capacitance 0.1 µF");
    assertThat(values(table, 1)).containsExactly("mpn EX-R", "passive.resistance 4700 Ω");
    assertThat(table.ignored()).containsExactly("column 'Colour of the box'");
    assertThat(
            table
                .rows()
                .get(0)
                .sheet()
                .parameter(Key.PASSIVE_CAPACITANCE)
                .orElseThrow()
                .reading()
                .mainEvidence()
                .where())
        .contains("line 2", "Capacitance");
  }

  @Test
  void readsInvenTreeWithoutMistakingItsOwnColumns() {
    PartTable table = read("Stock of May\n\n" + INVENTREE, "Vdss=transistor.voltage max (V)");
    assertThat(values(table, 0))
        .containsExactly(
            "mpn EX-104",
            "category capacitor",
            "passive.capacitance 0.1 µF",
            "passive.voltage 50 V");
    assertThat(values(table, 1)).containsExactly("mpn EX-FET", "transistor.voltage ≤ 60 V");
  }

  @ParameterizedTest
  @CsvSource({"LEDs", "Diodes->LED", "Diodes->RGB LEDs"})
  void aShelfOfLedsDoesNotMakeAPixelAPlainLed(String path) {
    assertThat(values(read(JSON.replace("Capacitors->Ceramic", path)), 0))
        .noneMatch(value -> value.startsWith("category"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Operating Temperature|-40°C ~ 85°C (TA)|-40 to 85 °C",
        "Operating Temperature|-40℃~+85℃@(Ta)|-40 to 85 °C",
        "Moisture Sensitivity Level (MSL)|3 (168 Hours)|3",
        "Length|0.063\\\" (1.60mm)|1.6 mm",
        "RoHS|ROHS3 Compliant|compliant"
      })
  void readsValuesAsDistributorsWriteThem(String name, String text, String meant) {
    String json =
        "[{\"name\": \"A\", \"parameters\": [{\"name\": \"%s\", \"value_text\": \"%s\"}]}]";
    assertThat(values(read(json.formatted(name, text)), 0).get(1)).endsWith(" " + meant);
  }

  @Test
  void aParameterThatIsGivenTwiceMustAgree() {
    String twice =
        JSON.replace(
            "\"Colour of the box\", \"value_text\": \"red\"",
            "\"Capacitance\", \"value_text\": \"1 µF\"");
    assertThat(read(twice).rows().get(0).problems())
        .singleElement()
        .asString()
        .contains("another value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[{\"name\": \"A\"}, {\"name\": \"B|cut off",
        "[{\"name\": \"A\"}|cut off",
        "[{\"id\": 1}]|no name",
        "[]|no rows",
        "<PartDBExport><item/></PartDBExport>|JSON or CSV",
        "ID,Template,Model ID,Data|Parameter Exporter"
      })
  void saysWhatIsWrongWithAnExport(String text, String why) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(why);
  }

  private static PartTable read(String text, String... map) {
    return PartTable.read(
        InputFile.of("export", text.getBytes(UTF_8)),
        ColumnMap.parse(List.of(map)),
        Extraction.READER);
  }

  private static List<String> values(PartTable table, int row) {
    assertThat(table.rows().get(row).problems()).isEmpty();
    return table.rows().get(row).sheet().parameters().stream()
        .map(each -> each.key() + " " + each.describeAll())
        .toList();
  }
}
