package partproof.bulk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.app.part.Extraction;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;

class PartTableTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"A;2,125;5|ambiguous", "A;1.000;5,05|ambiguous", "Total;1;2|not a part"})
  void refusesWhatHasTwoMeanings(String row, String why) throws IOException {
    assertThat(first("Part;Length (mm);Width (mm)\n" + row).problems())
        .singleElement()
        .asString()
        .contains(why);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Length (mm)|2.125|2.125 mm",
        "T0H max (µs)|0.38|≤ 380 ns",
        "Supply voltage (V)|3.5 to 5.5|3.5 to 5.5 V",
        "Supply voltage (mV)|3500-5500|3.5 to 5.5 V",
        "Supply voltage (mV)|3V3 to 5V|3.3 to 5 V",
        "Operating temperature (°C)|-40 to 85|-40 to 85 °C",
        "Length (max) (mm)|5|≤ 5 mm",
        "Length (min)|5 mm|≥ 5 mm",
        "Reset time (min)|80 us|≥ 80 µs",
        "Floor life (min)|1440|≤ 24 h",
        "Floor life (Min.)|1440|≤ 24 h",
        "Floor life (min)|24 h|≤ 24 h",
        "Floor life max (min)|1440|≤ 24 h",
        "Floor life (max, min)|1440|≤ 24 h",
        "Time between reflow passes (min)|120 min|≤ 2 h",
        "length_mm|5|5 mm",
        "Length (mm)|2,1250|2.125 mm",
        "Length (mm)|5.05E+00|5.05 mm",
        "Reset time max (ns)|1000000000|≤ 1000000 µs",
        "復位時間 (us)|80|≥ 80 µs"
      })
  void readsNumbersAsTheyAreSaved(String heading, String cell, String meant) throws IOException {
    assertThat(first("Part\t" + heading + "\nA\t" + cell).sheet().parameters().get(1).describe())
        .isEqualTo(meant);
  }

  @ParameterizedTest
  @CsvSource({"Unit,mil", "Measured in,mm", "Width (per side),2 mm"})
  void stopsAtAColumnThatCouldChangeAFigure(String heading, String cell) {
    assertThatThrownBy(() -> first("Part,Length (mm)," + heading + "\nA,5," + cell))
        .hasMessageContainingAll(heading, "--map");
  }

  private PartTable.Row first(String text) throws IOException {
    return first(text, StandardCharsets.UTF_8);
  }

  private PartTable.Row first(String text, Charset charset) throws IOException {
    Path file = Files.writeString(folder.resolve("parts.csv"), text, charset);
    return PartTable.read(InputFile.read(file), ColumnMap.NONE, Extraction.READER).rows().get(0);
  }

  @ParameterizedTest
  @CsvSource({"converter, false", "pixel, true"})
  void whatIsPlausibleGoesByTheCategory(String category, boolean implausible) throws IOException {
    var sheet = first("Part;Category;Supply voltage (V)\nA;" + category + ";6 to 100").sheet();
    assertThat(sheet.parameter("electrical.supply").orElseThrow().reading().implausible())
        .isEqualTo(implausible);
  }
}
