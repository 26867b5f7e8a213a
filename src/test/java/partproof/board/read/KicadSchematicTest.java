package partproof.board.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.board.model.Board;
import partproof.board.model.Component;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.archive.SourceTree;

class KicadSchematicTest {
  private static final String LIBRARY =
      """
      (lib_symbols
        (symbol "x:TP" (symbol "TP_1_1" (pin passive line (at 0 0 0) (name "~") (number "1"))))
        (symbol "x:Odd" (symbol "Odd_1_1" (pin input line (at 2 1 0) (name "EN") (number "1"))))
        (symbol "x:Rail" (power) (symbol "Rail_1_1" (pin power_in line (at 0 0 0) (name "VCC") (number "1"))))
        (symbol "x:Local" (power local) (symbol "Local_1_1" (pin power_in line (at 0 0 0) (name "") (number "1"))))
        (symbol "x:Flag" (power) (symbol "Flag_0_0" (pin power_out line (at 0 0 0) (name "pwr") (number "1"))))
        (symbol "x:Gate"
          (symbol "Gate_0_0" (pin power_in line (at 0 9 0) hide (name "VCC") (number "14"))
                             (pin power_in line (at 0 8 0) (hide yes) (name "GND") (number "7")))
          (symbol "Gate_1_1" (pin input line (at 0 0 0) (name "A") (number "1")))
          (symbol "Gate_2_1" (pin input line (at 0 0 0) (name "A") (number "2")))
          (symbol "Gate_2_2" (pin input line (at 5 0 0) (name "A") (number "2")))
          (symbol "Gate_3_1" (pin input line (at 0 0 0) (name "A") (number "3"))))
        (symbol "x:Stack" (jumper_pin_groups ("A1" "B1")) (symbol "Stack_1_1"
          (pin passive line (at 0 0 0) (name "S") (number "[1,3-4]"))
          (pin no_connect line (at 0 0 0) (name "NC") (number "2"))
          (pin passive line (at 1 0 0) (name "J") (number "A1"))
          (pin passive line (at 2 0 0) (name "J") (number "B1")))))
      """;

  @TempDir Path folder;

  private static String sheet(String... items) {
    return "(kicad_sch (version 20250114) (uuid root)\n" + LIBRARY + String.join("\n", items) + ")";
  }

  private static String symbol(String kind, String reference, String at, String more) {
    return "(symbol (lib_id \"x:%s\") (at %s) (property \"Reference\" \"%s\") %s)"
        .formatted(kind, at, reference, more);
  }

  private static String point(String reference, String at) {
    return symbol("TP", reference, at, "");
  }

  private static String line(String kind, String from, String to) {
    return "(%s (pts (xy %s) (xy %s)))".formatted(kind, from, to);
  }

  private static String label(String kind, String text, String at) {
    return "(%s \"%s\" (at %s))".formatted(kind, text, at);
  }

  private static String box(String name, String file, String more) {
    return "(sheet (uuid %s) (property \"Sheetname\" \"%s\") (property \"Sheetfile\" \"%s\") %s)"
        .formatted(name, name, file, more);
  }

  private static String value(String text) {
    return "(property \"Value\" \"%s\")".formatted(text);
  }

  private static Board read(String... items) {
    return BoardFiles.read(InputFile.of("a.kicad_sch", sheet(items).getBytes(UTF_8)));
  }

  /** Names and texts, in turn. */
  private static Board zipped(String... files) {
    List<ListedFile> listed = new ArrayList<>();
    for (int i = 0; i < files.length; i += 2) {
      InputFile file = InputFile.of(files[i], files[i + 1].getBytes(UTF_8));
      listed.add(new ListedFile(files[i], file.bytes().length, () -> file));
    }
    return BoardFiles.read(SourceTree.zip("all.zip", listed));
  }

  private static Map<String, String> nets(Board board) {
    Map<String, String> nets = new HashMap<>();
    for (Component part : board.components()) {
      part.pads().forEach(pad -> nets.put(part.designator() + "." + pad.name(), pad.net()));
    }
    return nets;
  }

  @ParameterizedTest
  @CsvSource({
    "0, , 12 9", "90, , 9 8", "180, , 8 11", "270, , 11 12",
    "0, x, 12 11", "0, y, 8 9", "90, x, 9 12", "90, y, 11 8"
  })
  void placesAPinThroughTurnsAndMirrors(int angle, String mirror, String end) {
    String mirrored = mirror == null ? "" : "(mirror " + mirror + ")";
    Board board = read(symbol("Odd", "U1", "10 10 " + angle, mirrored), label("label", "A", end));
    assertThat(nets(board)).containsEntry("U1.1", "/A");
  }

  @Test
  void aWireJoinsItsEndsJunctionsAndLabelsOnly() {
    Board board =
        read(
            line("wire", "0 0", "10 0"),
            label("label", "A{slash}B", "1 0"),
            line("wire", "3 -5", "3 5"),
            point("CROSSING", "3 5"),
            line("wire", "6 -5", "6 5"),
            "(junction (at 6 0))",
            point("JOINED", "6 5"),
            point("PASSED", "8 0"),
            line("wire", "20 0", "26 3"),
            label("label", "A{slash}B", "22 1"),
            point("SLANTED", "26 3"));
    assertThat(nets(board))
        .isEqualTo(
            Map.of(
                "CROSSING.1", "unconnected-(CROSSING-Pad1)",
                "JOINED.1", "/A/B",
                "PASSED.1", "unconnected-(PASSED-Pad1)",
                "SLANTED.1", "/A/B"));
  }

  @Test
  void namesAnUnlabelledNetAsItsKicadDoes() {
    String text = sheet(symbol("Odd", "U1", "0 0", ""), point("A1", "2 -1"));
    assertThat(nets(zipped("a.kicad_sch", text))).containsEntry("A1.1", "Net-(U1-EN)");
    assertThat(nets(zipped("a.kicad_sch", text.replace("20250114", "20211123"))))
        .containsEntry("U1.1", "Net-(A1-Pad1)");
    assertThat(nets(read(symbol("Odd", "U1", "0 0", ""), "(no_connect (at 2 -1))")))
        .containsEntry("U1.1", "unconnected-(U1-EN-Pad1)");
  }

  @Test
  void aPowerSymbolIsNamedByItsValueFromKicad8AndAFlagNamesNothing() {
    String text =
        sheet(
            symbol("Rail", "#PWR1", "0 0", value("+5V")),
            symbol("Flag", "#FLG1", "0 0", value("PWR_FLAG")),
            point("A", "0 0"),
            symbol("Flag", "#FLG2", "9 9", value("PWR_FLAG")),
            label("label", "B", "9 9"),
            point("B", "9 9"));
    assertThat(nets(zipped("a.kicad_sch", text))).isEqualTo(Map.of("A.1", "+5V", "B.1", "/B"));
    assertThat(nets(zipped("a.kicad_sch", text.replace("20250114", "20230121"))))
        .containsEntry("A.1", "VCC");
  }

  @Test
  void unitsMakeOneComponentWithItsHiddenPowerPins() {
    Board board =
        read(
            symbol("Gate", "U1", "0 0", "(unit 1)"),
            symbol("Gate", "U1", "20 0", "(unit 2) (convert 2)"),
            line("wire", "0 0", "25 0"));
    assertThat(nets(board))
        .isEqualTo(
            Map.of(
                "U1.1",
                "Net-(U1A-A)",
                "U1.2",
                "Net-(U1A-A)",
                "U1.3",
                "",
                "U1.7",
                "GND",
                "U1.14",
                "VCC"));
  }

  @Test
  void readsStackedJumperedAndUnconnectablePins() {
    Board board =
        read(
            symbol("Stack", "J1", "0 0", ""),
            label("label", "S", "0 0"),
            label("label", "J", "1 0"));
    assertThat(nets(board))
        .isEqualTo(
            Map.of(
                "J1.1",
                "/S",
                "J1.3",
                "/S",
                "J1.4",
                "/S",
                "J1.2",
                "unconnected-(J1-NC-Pad2)",
                "J1.A1",
                "/J",
                "J1.B1",
                "/J"));
  }

  @Test
  void readsFieldsAndWhatIsLeftOff() {
    Board board =
        zipped(
            "a.kicad_sch",
            sheet(
                symbol(
                    "TP",
                    "A",
                    "0 0",
                    value("${MPN}")
                        + "(property MPN X1) (property LCSC C7) (property Footprint l:F)"),
                symbol("TP", "B", "1 0", "(dnp yes)"),
                symbol("TP", "C", "2 0", "(on_board no)"),
                box("s", "b.kicad_sch", "(dnp yes)"),
                box("t", "b.kicad_sch", "(on_board no)")),
            "b.kicad_sch",
            sheet(point("D", "0 0")));
    assertThat(board.components())
        .extracting(part -> part.reference() + part.fitted())
        .containsExactly("Atrue", "Bfalse", "Dfalse");
    Component first = board.components().get(0);
    assertThat(List.of(first.value(), first.footprint(), first.codes()))
        .isEqualTo(List.of("X1", "F", List.of("X1", "C7")));
    assertThat(board.showsCutOuts()).isFalse();
  }

  private static String uses(String left, String right) {
    return "(instances (project p (path /root/L (reference %s)) (path /root/R (reference %s))))"
        .formatted(left, right);
  }

  @Test
  void aSheetUsedTwiceHasItsOwnReferencesAndLocalNets() {
    Board board =
        zipped(
            "top/a.kicad_sch",
            sheet(
                box("L", "sub/b.kicad_sch", "(pin IN input (at 0 0))"),
                box("R", "Sub\\\\B.kicad_sch", "(pin IN input (at 5 0))"),
                label("label", "LEFT", "0 0")),
            "top/sub/b.kicad_sch",
            sheet(
                symbol("TP", "?", "0 0", uses("A1", "A2")),
                label("hierarchical_label", "IN", "0 0"),
                symbol("TP", "?", "1 0", uses("B1", "B2")),
                symbol("Local", "#PWR", "1 0", value("VL")),
                symbol("TP", "?", "2 0", uses("C1", "C2")),
                label("global_label", "ALL", "2 0"),
                symbol("TP", "?", "3 0", uses("D1", "D2")),
                label("global_label", "${SHEETNAME}_EN", "3 0")));
    assertThat(board.file()).isEqualTo("top/a.kicad_sch");
    assertThat(nets(board))
        .isEqualTo(
            Map.of(
                "A1.1", "/LEFT", "A2.1", "/R/IN", "B1.1", "/L/VL", "B2.1", "/R/VL", "C1.1", "ALL",
                "C2.1", "ALL", "D1.1", "L_EN", "D2.1", "R_EN"));
  }

  @Test
  void kicad6KeepsTheReferencesInTheRoot() {
    String root =
        sheet(
            box("L", "b.kicad_sch", "").replace("Sheetfile", "Fichier de feuille"),
            "(symbol_instances (path /L/s (reference R7) (unit 1) (value 1k)))");
    Board board =
        zipped(
            "a.kicad_sch", root.replace("20250114", "20211123"),
            "b.kicad_sch", sheet(symbol("TP", "R?", "0 0", "(uuid s)")));
    assertThat(board.components())
        .extracting(part -> part.reference() + part.value())
        .containsExactly("R71k");
  }

  @ParameterizedTest
  @CsvSource({
    "A[4..7], D[3..0], A5, D1",
    "USB{DP DM}, {DM DP}, USB.DP, DP",
    "M{LINK}, N{D[0..1] CLK}, M.D1, N.D1",
    "~{CS[0..1]}, S[0..1], ~{CS1}, S1"
  })
  void aBusCarriesItsMembersIntoASheet(String outer, String inner, String out, String in) {
    Board board =
        zipped(
            "a.kicad_sch",
            sheet(
                "(bus_alias LINK (members CLK D[0..1]))",
                line("bus", "0 0", "9 0"),
                label("label", outer, "4 0"),
                box("s", "b.kicad_sch", "(pin \"%s\" input (at 9 0))".formatted(inner)),
                label("label", out, "0 5"),
                point("A", "0 5")),
            "b.kicad_sch",
            sheet(
                label("hierarchical_label", inner, "0 0"),
                label("label", in, "0 5"),
                point("B", "0 5")));
    assertThat(nets(board)).isEqualTo(Map.of("A.1", "/" + out, "B.1", "/" + out));
  }

  @Test
  void aBranchOfABusDoesNotShortItsMembers() {
    Board board =
        read(
            line("bus", "0 0", "9 0"),
            label("label", "D[4..7]", "1 0"),
            label("label", "D[0..7]", "2 0"),
            label("label", "D0", "0 5"),
            point("A", "0 5"),
            label("label", "D4", "1 5"),
            point("B", "1 5"));
    assertThat(nets(board)).isEqualTo(Map.of("A.1", "/D0", "B.1", "/D4"));
  }

  @Test
  void theProjectFileMayListSeveralTopSheets() {
    String page = label("global_label", "${RAIL}", "0 0");
    Board board =
        zipped(
            "a.kicad_sch",
            sheet(page, point("A", "0 0")),
            "b.kicad_sch",
            sheet(page, point("B", "0 0")),
            "a.kicad_pro",
            """
            {"text_variables": {"RAIL": "+5V"}, "schematic": {"top_level_sheets": [
              {"filename": "a.kicad_sch", "name": "A"}, {"filename": "b.kicad_sch", "name": "B"}]}}
            """);
    assertThat(nets(board)).isEqualTo(Map.of("A.1", "+5V", "B.1", "+5V"));
  }

  @Test
  void symbolsWithoutNumbersDoNotShareNets() {
    Board board = read(point("R?", "0 0"), point("R?", "1 0"), point("R?", "2 0"));
    assertThat(nets(board).values()).hasSize(3).doesNotHaveDuplicates();
    assertThatThrownBy(() -> read(symbol("Gate", "U?", "0 0", ""), symbol("Gate", "U?", "9 0", "")))
        .hasMessageContaining("annotate");
  }

  @Test
  void refusesWhatIsNotOneWholeSchematic() {
    String toA = sheet(box("s", "a.kicad_sch", ""));
    String toB = sheet(box("s", "b.kicad_sch", ""));
    String plain = sheet(point("A", "0 0"));
    assertThatThrownBy(() -> zipped("a.kicad_sch", toB))
        .hasMessageContaining("b.kicad_sch is missing");
    assertThatThrownBy(() -> zipped("a.kicad_sch", toB, "b.kicad_sch", toA))
        .hasMessageContaining("includes itself");
    assertThatThrownBy(() -> zipped("a.kicad_sch", plain, "b.kicad_sch", plain))
        .hasMessageContaining("several schematics");
    assertThatThrownBy(() -> read(symbol("TP", "?", "0 0", uses("A", "B"))))
        .hasMessageContaining("root sheet");
    assertThatThrownBy(() -> read(symbol("Gone", "A", "0 0", ""))).hasMessageContaining("x:Gone");
  }

  @Test
  void refusesSheetsThatMultiplyWithoutEnd() {
    List<String> files = new ArrayList<>(List.of("40.kicad_sch", sheet()));
    for (int i = 0; i < 40; i++) {
      String next = (i + 1) + ".kicad_sch";
      files.addAll(List.of(i + ".kicad_sch", sheet(box("a", next, ""), box("b", next, ""))));
    }
    assertThatThrownBy(() -> zipped(files.toArray(String[]::new))).hasMessageContaining("limit");
  }

  @ParameterizedTest
  @CsvSource({
    "sub/b.kicad_sch, true",
    "../b.kicad_sch, false",
    "link.kicad_sch, false",
    "ABSOLUTE, false"
  })
  void takesSheetsOnlyFromItsOwnFolder(String name, boolean found) throws IOException {
    Path outside = Files.writeString(folder.resolve("b.kicad_sch"), sheet(point("A", "0 0")));
    Files.copy(outside, Files.createDirectories(folder.resolve("own/sub")).resolve("b.kicad_sch"));
    Files.createSymbolicLink(folder.resolve("own/link.kicad_sch"), outside);
    Path root =
        Files.writeString(
            folder.resolve("own/a.kicad_sch"),
            sheet(box("s", name.replace("ABSOLUTE", outside.toString()), "")));
    if (found) {
      assertThat(BoardFiles.read(BoardFiles.withSheets(root, InputFile.read(root))).components())
          .hasSize(1);
    } else {
      assertThatThrownBy(() -> BoardFiles.withSheets(root, InputFile.read(root)))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("is missing");
    }
  }

  @Property(tries = 30, seed = "18")
  void aRunOfWiresIsOneNetInAnyOrder(
      @ForAll @IntRange(min = 1, max = 30) int length, @ForAll long seed) {
    List<String> items =
        new ArrayList<>(List.of(point("A", "0 0"), point("B", length * 2.54 + " 0")));
    for (int i = 0; i < length; i++) {
      items.add(line("wire", i * 2.54 + " 0", (i + 1) * 2.54 + " 0"));
    }
    Collections.shuffle(items, new Random(seed));
    assertThat(nets(read(items.toArray(String[]::new))).values()).containsOnly("Net-(A-Pad1)");
  }
}
