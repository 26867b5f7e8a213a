package partproof.datasheet.pins;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import partproof.datasheet.SheetReader;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Outline;
import partproof.datasheet.pins.Pinout.Entry;
import partproof.input.InputFile;
import partproof.part.Evidence;
import partproof.part.Pin;
import partproof.part.Place;

class PinoutsTest {
  private static final Evidence SEEN = new Evidence(Place.line(1), "seen");

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "layouts.tsv", delimiter = '\t')
  void eachLayoutGivesItsPinouts(String layout, String sheet, String pinouts) {
    assertThat(shown(read(sheet.replace(" ¶ ", "\n\n").replace(" ↵ ", "\n")))).isEqualTo(pinouts);
  }

  @ParameterizedTest(name = "{0}: {2}")
  @CsvFileSource(resources = "pin-types.tsv", delimiter = '\t')
  void eachPinGetsItsType(String name, String column, String description, String type) {
    Entry pin =
        new Entry(
            "1", name, column == null ? "" : column, description == null ? "" : description, SEEN);
    assertThat(PinTypes.of(pin, "") + PinTypes.whenOpen(pin).map(open -> " " + open).orElse(""))
        .isEqualToIgnoringCase(type);
  }

  @Property(tries = 50, seed = "17")
  void aRangeOfNamesMayRunAgainstItsNumbers(
      @ForAll @IntRange(min = 0, max = 12) int from,
      @ForAll @IntRange(min = 2, max = 16) int count) {
    int to = from + count - 1;
    List<Pinout> read = read("Pin|Name\n1|GND\n%d-2|Q%d to Q%d".formatted(count + 1, from, to));
    IntStream.range(0, count)
        .forEach(
            i ->
                assertThat(read.get(0).byId().get("" + (count + 1 - i)).name())
                    .isEqualTo("Q" + (from + i)));
  }

  @Test
  void aDrawingFillsTheTablesGapsAndShowsItsBars() {
    PinoutMerge merge =
        new PinoutMerge(List.of(drawing("", "IN GND /EN NC OUT"), table("", "VIN GND EN - VOUT")));
    assertThat(shown(merge.pinouts())).isEqualTo("[] 1=VIN 2=GND 3=/EN 4=NC 5=VOUT");
    assertThat(merge.disputes()).isEmpty();
  }

  @Test
  void aDrawingThatMovesTheTablesPinsIsAConflict() {
    PinoutMerge merge =
        new PinoutMerge(
            List.of(table("", "VIN GND EN NC VOUT"), drawing("", "VIN GND NC EN VOUT")));
    assertThat(shown(merge.pinouts())).isEqualTo("[] 1=VIN 2=GND 3=EN 4=NC 5=VOUT");
    assertThat(merge.disputes()).extracting(each -> each.other().id()).containsExactly("3", "4");
  }

  @Test
  void aTableTakesTheNameOfTheDrawingThatItFits() {
    PinoutMerge merge =
        new PinoutMerge(
            List.of(
                table("", "GND VOUT VIN"),
                drawing("SOT-23", "GND OUT VIN"),
                drawing("SOT-89", "GND VIN VOUT")));
    assertThat(shown(merge.pinouts()))
        .isEqualTo("[SOT-23] 1=GND 2=VOUT 3=VIN; [SOT-89] 1=GND 2=VIN 3=VOUT");
    assertThat(merge.disputes()).isEmpty();
  }

  @Test
  void aDrawingOfAnotherVariantKeepsThePinsThatDiffer() {
    PinoutMerge merge =
        new PinoutMerge(
            List.of(table("EX1", "VIN GND EN NC VOUT"), drawing("EX2", "IN GND EN FB VOUT")));
    assertThat(shown(merge.pinouts())).endsWith("[EX2] 1=VIN 2=GND 3=EN 4=FB 5=VOUT");
  }

  @Test
  void aDrawingJoinsTheTableOfThePartThatItNames() {
    PinoutMerge merge =
        new PinoutMerge(
            List.of(
                table("EX1", "A/IN B/IN GND VDD"),
                table("EX2", "X/IN Y/IN GND VDD"),
                drawing("EX2 SOP", "IN/x1 IN/y1 GND VDD")));
    assertThat(shown(merge.pinouts())).endsWith("[EX2 SOP] 1=X/IN 2=Y/IN 3=GND 4=VDD");
  }

  @Test
  void theKindOfPartSaysWhatItsOutputIs() {
    Entry output = new Entry("1", "OUTPUT", SEEN);
    assertThat(PinTypes.of(output, "regulator")).isEqualTo(Pin.Type.POWER_OUT);
    assertThat(PinTypes.of(output, "")).isEqualTo(Pin.Type.UNKNOWN);
    assertThat(PinTypes.of(new Entry("1", "VOUT", SEEN), "sensor")).isEqualTo(Pin.Type.OUTPUT);
  }

  @Test
  void aNumberedPadIsNoLead() {
    assertThat(table("", "A B C D E F G H GND").count()).isEqualTo(8);
    assertThat(table("", "A B C D GND").count()).isEqualTo(5);
    assertThat(table("", "IN GND OUT Tab").count()).isEqualTo(3);
  }

  @Test
  void onlyAChainHasDataRoles() {
    assertThat(PinRoles.of(table("", "VDD DO GND DI")).values().toString())
        .isEqualTo("[VDD, DOUT, GND, DIN]");
    assertThat(PinRoles.of(table("", "/CS DO WP GND DI CLK HOLD VCC")).values().toString())
        .isEqualTo("[OTHER, OTHER, OTHER, GND, OTHER, OTHER, OTHER, VDD]");
    assertThat(PinRoles.of(table("", "G S D"))).isEmpty();
  }

  private static List<Pinout> read(String text) {
    Outline outline =
        new Outline(SheetReader.layout(InputFile.of("sheet.md", text.getBytes(UTF_8))));
    Pinouts pinouts = new Pinouts();
    PinTable tables = new PinTable(pinouts);
    Claims claims = new Claims();
    outline.grids().stream().filter(tables::accepts).forEach(grid -> tables.read(grid, claims));
    tables.finish(claims);
    pinouts.read(outline);
    return pinouts.all();
  }

  private static Pinout table(String label, String names) {
    return pinout(label, Pinout.Source.TABLE, names);
  }

  private static Pinout drawing(String label, String names) {
    return pinout(label, Pinout.Source.DRAWING, names);
  }

  private static Pinout pinout(String label, Pinout.Source source, String names) {
    List<Entry> pins = new ArrayList<>();
    for (String name : names.split(" ", -1)) {
      pins.add(new Entry("" + (pins.size() + 1), name, SEEN));
    }
    pins.removeIf(pin -> pin.name().equals("-"));
    return new Pinout(label, source, pins);
  }

  private static String shown(List<Pinout> pinouts) {
    return pinouts.isEmpty()
        ? "none"
        : pinouts.stream()
            .map(
                pinout ->
                    pinout.pins().stream()
                        .sorted(Comparator.comparing(pin -> "%3s".formatted(pin.id())))
                        .map(pin -> pin.id() + "=" + pin.name())
                        .collect(Collectors.joining(" ", "[" + pinout.label() + "] ", "")))
            .collect(Collectors.joining("; "));
  }
}
