package partproof.board.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.board.model.Pad;
import partproof.board.model.Side;
import partproof.input.BadInputException;
import partproof.input.InputFile;

class BoardFilesTest {
  static List<String> boards() {
    return List.of(Samples.KICAD, Samples.EAGLE, Samples.EASYEDA, Samples.IPC);
  }

  @ParameterizedTest
  @MethodSource("boards")
  void everyFormatGivesTheSamePads(String text) {
    assertThat(Samples.pads(text))
        .containsExactly(
            "1 +5V 8.0,19.0 1.5x1.0 FRONT",
            "2  8.0,21.0 1.5x1.0 FRONT",
            "3 GND 12.0,21.0 1.5x1.0 FRONT",
            "4 DATA 12.0,19.0 1.5x1.0 FRONT");
    assertThat(Samples.read(text).components())
        .extracting(Component::reference, Component::window, Component::side)
        .containsExactly(tuple("D1", true, Side.FRONT));
  }

  @ParameterizedTest
  @MethodSource("boards")
  void encodingAndLineEndsChangeNothing(String text) {
    for (String saved :
        List.of("\uFEFF" + text, text.replace("\n", "\r\n"), text.replace('\n', '\r'))) {
      for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
        Component led =
            BoardFiles.read(InputFile.of("b", saved.getBytes(charset))).components().get(0);
        assertThat(led).usingRecursiveComparison().isEqualTo(Samples.first(text));
      }
    }
  }

  @Test
  void codesComeFromFieldsWithTheMakersNumberFirst() {
    assertThat(Samples.first(Samples.EASYEDA).codes()).containsExactly("WS2812B-V5", "C2761795");
    assertThat(Samples.first(Samples.EAGLE).codes()).containsExactly("WS2812B-V5");
    assertThat(Samples.first(Samples.NETLIST).codes()).containsExactly("C2761795");
  }

  @Test
  void aNetlistTakesMissingPinNamesFromItsSymbols() {
    assertThat(Samples.first(Samples.NETLIST).pads())
        .containsExactly(
            Pad.of("1", "+5V", "VDD"), Pad.of("2", "", "DOUT"), Pad.of("4", "/A/B", "DIN"));
    assertThat(Samples.read(Samples.NETLIST).components())
        .extracting(Component::fitted, Component::line)
        .containsExactly(tuple(true, 3), tuple(false, 6));
  }

  @Test
  void anXmlNetlistReadsAsItsTwin() {
    String xml =
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <export version="E"><components>
          <comp ref="D1"><value>WS2812B</value><footprint>LED:LED5050</footprint>
            <fields><field name="LCSC Part #">C2761795</field></fields>
            <libsource lib="LED" part="WS2812B"/></comp>
          <comp ref="R1"><value>330</value><property name="dnp"/></comp></components>
          <libparts><libpart lib="LED" part="SK6812"><aliases><alias>WS2812B</alias></aliases>
            <pins><pin num="1" name="VDD"/><pin num="2" name="DOUT"/></pins></libpart></libparts>
          <nets><net code="1" name="+5V"><node ref="D1" pin="1"/></net>
            <net code="2" name="/A{slash}B"><node ref="D1" pin="4" pinfunction="DIN"/></net></nets>
        </export>""";
    assertThat(Samples.read(xml))
        .usingRecursiveComparison()
        .isEqualTo(Samples.read(Samples.NETLIST));
    assertThatThrownBy(() -> Samples.read(xml.substring(0, xml.indexOf("<pins>"))))
        .hasMessageContaining("line 8: the file is cut off");
  }

  @ParameterizedTest
  @CsvSource({"NC,false", "0R/NC,false", "10k(NC),false", "SW_Push_NC,true", "NC7SZ125,true"})
  void aValueMarkedNotConnectedIsNotFitted(String value, boolean fitted) {
    assertThat(Samples.first(Samples.KICAD.replace("\"WS2812B\"", "\"" + value + "\"")).fitted())
        .isEqualTo(fitted);
  }

  @Test
  void eagleTurnsAndThenMirrors() {
    String text = Samples.eagle("x=\"10\" y=\"-20\" rot=\"SMR90\" populate=\"no\"");
    assertThat(Samples.pads(text))
        .startsWith("1 +5V 11.0,22.0 1.0x1.5 BACK", "2  9.0,22.0 1.0x1.5 BACK");
    assertThat(Samples.first(text).fitted()).isFalse();
    assertThat(Samples.first(text).value()).isEmpty();
  }

  @Test
  void eagleLoadsNoExternalEntity(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.xml"), "<plain/>");
    String text =
        Samples.EAGLE
            .replace("SYSTEM \"eagle.dtd\"", "[<!ENTITY e SYSTEM \"" + other.toUri() + "\">]")
            .replace("<plain/>", "&e;");
    assertThatThrownBy(() -> Samples.read(text))
        .hasMessageContaining("line 3")
        .hasMessageContaining("entity");
  }

  @Test
  void aLoosePadInEasyEdaIsAComponent() {
    String pad = "\"PAD~ELLIPSE~0~0~8~8~11~+5V~1~2~~0~g9\",\n\"SOLIDREGION";
    assertThat(Samples.read(Samples.EASYEDA.replace("\"SOLIDREGION", pad)).components())
        .extracting(Component::reference, component -> component.nets().get(0))
        .containsExactly(tuple("D1", "+5V"), tuple("PAD1", "+5V"));
  }

  @Test
  void ipcReferencesThatWereCutArePartedOrRefused() {
    String pair =
        """
        327VCC              RGB_LE-1          A02X+001000Y-001000X0100Y0100R000S1
        327%s                RGB_LE-2          A02X+002000Y-001000X0100Y0100R000S1
        """;
    String records = pair.formatted("A") + pair.formatted("B") + "999\n";
    assertThat(Samples.read("P  CODE 00\nP  arrayDim   N\n" + records).components())
        .extracting(Component::nets, Component::side)
        .containsExactly(
            tuple(List.of("VCC", "A"), Side.BACK), tuple(List.of("VCC", "B"), Side.BACK));
    assertThatThrownBy(() -> Samples.read("P  JOB x\n" + records))
        .hasMessageContaining("line 5: several components share");
  }

  static Stream<Arguments> refused() {
    return Stream.of(
        Arguments.of("(kicad_sch (version 20231120))", "has no components"),
        Arguments.of("EESchema Schematic File Version 4", "export a netlist"),
        Arguments.of("<eagle><drawing><schematic/></drawing></eagle>", "(.brd)"),
        Arguments.of("{\"docType\": 5, \"schematics\": []}", "an EasyEDA schematic"),
        Arguments.of("[\"DOCTYPE\",\"PCB\",\"1.8\"]", "EasyEDA Pro"),
        Arguments.of("PK\3\4 PCB/1.epcb", "EasyEDA Pro"),
        Arguments.of("G04 copper*\n%FSLAX46Y46*%", "export an IPC-D-356"),
        Arguments.of("\020\0\0\0", "binary Eagle"),
        Arguments.of("Reference,Value", "not a KiCad board"),
        Arguments.of("(kicad_pcb (version 1))", "has no components"),
        Arguments.of("(kicad_pcb\n" + "(zone ".repeat(9999), "line 2: nested more than"),
        Arguments.of("(kicad_pcb\n" + "(pad ".repeat(9999), "line 2: nested more than"),
        Arguments.of("<eagle>\n" + "<a>".repeat(9999), "line 2: nested more than"),
        Arguments.of("{\"a\":\n" + "[".repeat(9999), "line 2: nested more than"),
        Arguments.of("(kicad_pcb (zone\n<<<<<<< HEAD\n))", "line 2: the file holds an unresolved"),
        Arguments.of("(export (components (comp (ref D?))\n(comp (ref D?))))", "annotate"),
        Arguments.of(Samples.kicad("(at 1,5 2)", "", ""), "line 2: \"1,5\" is not a number"),
        Arguments.of(Samples.kicad("(transform (scale 2 2))", "", ""), "scaled footprint"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("refused")
  void saysWhatIsWrongWithAFile(String text, String message) {
    assertThatThrownBy(() -> Samples.read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsTheExample() {
    Board lamp = BoardFiles.read(InputFile.read(Path.of("docs/examples/lamp.kicad_pcb")));
    assertThat(lamp.components())
        .filteredOn(one -> one.value().equals("XL-5050RGBC-WS2812B"))
        .hasSize(8);
  }
}
