package partproof.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import partproof.app.part.Extraction;
import partproof.bulk.PartTable;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.TestParts;

class InventoryFilesTest {
  private static final Part LED =
      TestParts.part(
          "EX-1",
          "1",
          "vendor==Opto",
          "category=pixel",
          "rating.operating_temp=-40//85",
          "electrical.supply=5//5",
          "electrical.vih=0.7*VDD//",
          "electrical.vil=//0.8@VDD=3.3 V",
          "timing.reset=80000//|30000//",
          "reflow.peak=/245/",
          "timing.t0h=250/300/350",
          "msl.level=5a",
          "msl.floor_life=//168",
          "pin.1=VDD");
  private static final Part DIODE = TestParts.part("EX-2", "1", "diode.reverse_voltage=//40");

  @Test
  void partDbGetsFiguresOnlyWhereTheyAreSettled() throws IOException {
    JsonNode part = new ObjectMapper().readTree(PartDbFile.write(Stream.of(LED)).content()).get(0);
    assertThat(part.path("category").asText()).isEqualTo("Addressable LEDs");
    assertThat(part.path("manufacturer_product_number").asText()).isEqualTo("EX-1");
    assertThat(part.path("parameters").findValuesAsText("_type")).containsOnly("Part");
    assertThat(part.path("parameters"))
        .map(
            each ->
                String.join(
                    "|",
                    Stream.of(
                            "name", "value_min", "value_typical", "value_max", "unit", "value_text")
                        .map(field -> each.path(field).asText())
                        .toList()))
        .contains(
            "Operating temperature|-40||85|°C|",
            "Supply voltage|||||5 to 5 V",
            "Input-high threshold|||||≥ 0.7*VDD",
            "Input-low threshold|||0.8|V|VDD=3.3 V",
            "Reset time|||||≥ 80 µs or ≥ 30 µs",
            "Floor life|||24|h|level 5a");
  }

  @Test
  void whatPartDbGetsReadsBackTheSame() {
    InputFile file = InputFile.of("parts", PartDbFile.write(Stream.of(LED)).content());
    PartTable.Row row = PartTable.read(file, ColumnMap.NONE, Extraction.READER).rows().get(0);
    Datasheet read = row.sheet();
    assertThat(row.problems()).isEmpty();
    assertThat(LED.sheet().parameters())
        .filteredOn(each -> !each.key().matches("pin.1|msl.floor_life"))
        .allSatisfy(
            each ->
                assertThat(read.parameter(each.key()).orElseThrow().describeAll())
                    .isEqualTo(each.describeAll()));
    assertThat(read.parameter(Key.ELECTRICAL_VIL).orElseThrow().reading().conditions())
        .isEqualTo("VDD=3.3 V");
  }

  @Test
  void invenTreeGetsATemplateForEachBoundAndNoFormula() throws IOException {
    Map<String, String> files = invenTree(List.of(), LED);
    assertThat(files.keySet())
        .containsExactly("1-categories.csv", "2-templates.csv", "3-parts.csv", "4-parameters.csv");
    assertThat(files.get("1-categories.csv")).isEqualTo("\"name\"\r\n\"Addressable LEDs\"\r\n");
    assertThat(files.get("2-templates.csv"))
        .contains("\"Operating temperature, min (°C)\",\"degC\"", "\"Reset time\",\"\"");
    assertThat(files.get("4-parameters.csv"))
        .contains("\"Operating temperature, min (°C)\",\"-40\"", "\"Vendor\",\"\t=Opto\"")
        .doesNotContain("Reset time, min");
  }

  @Test
  void invenTreesOwnExportsGiveTheIds() throws IOException {
    InputFile parts = file("ID,Name,IPN\n7,ex-2,\n8,EX-1,A\n9,EX-1,B\n");
    InputFile templates = file("ID,Name,Units,Checkbox\n3,\"Reverse voltage, max (V)\",V,False\n");
    Map<String, String> files = invenTree(List.of(templates, parts), LED, DIODE);
    assertThat(files.get("4-parameters.csv").lines().skip(1))
        .containsExactly("\"EX-2\",\"part.part\",\"7\",\"3\",\"40\",\"\"");
    assertThat(files.get("left-out.csv")).contains("EX-1");

    assertThatThrownBy(() -> invenTree(List.of(parts), DIODE))
        .isInstanceOf(BadInputException.class);
    assertThatThrownBy(
            () -> invenTree(List.of(parts, file("ID,Name,Checkbox\n1,Other,False\n")), DIODE))
        .hasMessageContaining("Reverse voltage, max (V)");
  }

  private static InputFile file(String text) {
    return InputFile.of("export.csv", text.getBytes(UTF_8));
  }

  private static Map<String, String> invenTree(List<InputFile> ids, Part... parts)
      throws IOException {
    byte[] content = InvenTreeFiles.write(Stream.of(parts), new InvenTreeIds(ids)).content();
    Map<String, String> files = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(content))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), new String(zip.readAllBytes(), UTF_8));
      }
    }
    return files;
  }
}
