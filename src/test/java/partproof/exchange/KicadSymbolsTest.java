package partproof.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static partproof.part.TestFamilies.family;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.OptionalTools;
import partproof.app.Partproof;
import partproof.part.Part;
import partproof.part.Pin;
import partproof.part.TestFamilies;
import partproof.search.Search;

class KicadSymbolsTest {
  private static final Pattern PIN =
      Pattern.compile(
          "(?s)\\(pin (\\w+) line\\s+\\(at (\\S+) (\\S+) .*?\\(name \"(.*?)\"\\s.*?\\(number \"(\\w+)\"");

  @Test
  void eachVariantHasItsOwnPins() {
    Part family = TestFamilies.regulator("EX");
    assertThat(pins(library(family.orderedAs("EXK33"))))
        .containsExactlyInAnyOrder(
            "1 VIN power_in",
            "2 GND power_in",
            "3 EN input",
            "4 NC no_connect",
            "5 VOUT power_out");
    assertThat(pins(library(family.orderedAs("EXN33"))))
        .containsExactlyInAnyOrder("1 GND power_in", "2 VOUT power_out", "3 VIN power_in");
    assertThat(KicadSymbols.canDraw(family)).isFalse();
    assertThat(Orderable.numbers(family).map(Part::number))
        .containsExactly("EXK33", "EXK50", "EXN33", "EXN50");
  }

  @Test
  void anExposedPadFollowsTheLastPinAndOneOutputDrives() {
    Part part = family("EX", "", "pins=OUT,power_out OUT,power_out", "pin_name.EP=GND");
    assertThat(pins(library(part)))
        .containsExactlyInAnyOrder("1 OUT power_out", "2 OUT passive", "3 GND unspecified");
  }

  @ParameterizedTest
  @CsvSource({
    "msl.level=1, msl.floor_life=//24, pins are not known",
    "pins=A B C, package.pins=5, '4, 5'",
    "pins=A B C, package.name=SOIC-8, '4, 5'",
    "pin_name.1=A, pin_name.3=C, pin 2 is",
    "pin_name.A1=A, package.pins=4, not known",
    "pin.1=VDD|GND, pin.2=DIN, pin 1 in more"
  })
  void drawsNoPartWithAPinMissingOrInDoubt(String one, String other, String why) {
    Exported library = KicadSymbols.write(Stream.of(family("EX", "", one, other)));
    assertThat(library.parts()).isZero();
    assertThat(library.leftOut().get(0).why()).contains(why);
  }

  @ParameterizedTest
  @CsvSource({"resistor,,Device:R", "capacitor,X7R,Device:C", "capacitor,tantalum,''", "diode,,''"})
  void onlyAPartWithLikeEndsBorrowsKicadsSymbol(String category, String dielectric, String symbol) {
    Part part = family("EX", "", "category=" + category, "passive.dielectric=" + dielectric);
    assertThat(KicadPart.of(part).symbol()).isEqualTo(symbol);
  }

  @Property(tries = 50, seed = "20")
  void everyPinEndsOnTheGridAndNoTwoTouch(@ForAll @Size(min = 1, max = 60) List<Pin.Type> types) {
    String pins = String.join(" ", types.stream().map(type -> type + "," + type).toList());
    List<MatchResult> drawn =
        PIN.matcher(library(family("EX", "", "pins=" + pins))).results().toList();
    assertThat(drawn.stream().map(pin -> pin.group(2) + " " + pin.group(3)))
        .hasSameSizeAs(types)
        .doesNotHaveDuplicates();
    assertThat(drawn.stream().flatMap(pin -> Stream.of(pin.group(2), pin.group(3))))
        .allMatch(mm -> Math.round(Double.parseDouble(mm) * 100) % 254 == 0);
  }

  /** KiCad reads the library and writes it anew, so what comes out is what it understood. */
  @Test
  void kicadLoadsEveryPinOfTheShippedPartsAndOfOddNames(@TempDir Path folder) throws Exception {
    OptionalTools.program("kicad-cli");
    String shipped;
    try (Partproof app = Partproof.in(folder.resolve("data"))) {
      shipped =
          new String(
              app.exchange()
                  .export(Tool.KICAD, Search.parse(""), List.of(), n -> () -> {})
                  .content(),
              UTF_8);
    }
    String odd = library(family("灯 \"A:B\\{1}/2\"", "", "pins=D+ (电源) -IN", "vendor=\"Q\" \\ Co"));
    String all = shipped.substring(0, shipped.lastIndexOf(')')) + odd.substring(odd.indexOf('\n'));
    Files.writeString(folder.resolve("ours.kicad_sym"), all);

    OptionalTools.run(
        folder,
        "kicad-cli",
        "sym",
        "upgrade",
        "--force",
        "-o",
        "kicad.kicad_sym",
        "ours.kicad_sym");

    String understood = Files.readString(folder.resolve("kicad.kicad_sym"));
    assertThat(pins(understood).stream().sorted().toList())
        .hasSizeGreaterThan(1000)
        .isEqualTo(pins(all).stream().sorted().toList());
    assertThat(understood).contains("(symbol \"WS2815\"", "\"\\\"Q\\\" \\\\ Co\"");
  }

  private static String library(Part part) {
    return new String(KicadSymbols.write(Stream.of(part)).content(), UTF_8);
  }

  private static List<String> pins(String library) {
    return PIN.matcher(library)
        .results()
        .map(pin -> pin.group(5) + " " + pin.group(4) + " " + pin.group(1))
        .toList();
  }
}
