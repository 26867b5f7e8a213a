package partproof.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import partproof.app.Partproof;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.quantity.Amount;

/** What fuzzing found, and inputs beyond the limits. The long runs would take many minutes. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class HostileInputTest {
  private static final Map<String, Consumer<InputFile>> READERS = new HashMap<>();
  private static Partproof app;

  @BeforeAll
  static void open(@TempDir Path data) throws IOException {
    app = Partproof.in(data);
    FuzzTargets.all(app, List.of()).forEach(target -> READERS.put(target.name(), target.reader()));
  }

  @AfterAll
  static void close() {
    app.close();
  }

  static Stream<Arguments> refusals() {
    String ipc = "P  JOB a\n327GND              D1    -3    ";
    String vcd = "$timescale 1 ns $end\n";
    return Stream.of(
        Arguments.of("board", "columns of IPC", ipc, " ", 5000, "?\n999"),
        Arguments.of("board", "words in one item", "(kicad_pcb (footprint ", "a ", 1_000_001, "))"),
        Arguments.of("board", "100000 components", "(kicad_pcb ", "(module)", 100_001, ")"),
        Arguments.of("board", "500000 elements", "<eagle>", "<a/>", 500_000, "</eagle>"),
        Arguments.of("bom", "32 MB of text", "", "a,b\n", (8 << 20) + 1, ""),
        Arguments.of("bom", "1000000 cells", "", ",", 2_000_001, ""),
        Arguments.of("bom", "characters in one cell", "Designator,Value\nR1,", "a", 32_768, ""),
        Arguments.of("capture", "100000 variables", vcd, "$var wire 1 ! a $end\n", 100_001, ""),
        Arguments.of("capture", "longer than 500", vcd + "$var wire 1 ! ", "a", 501, " $end"),
        Arguments.of("controller", "not a controller's", "a", "\n", 300_000, "a"),
        Arguments.of("controller", "4 MB", "", "a", (4 << 20) + 1, ""),
        Arguments.of("controller", "words and signs", "void setup() {", ";", 1_000_001, "}"),
        Arguments.of("controller", "256 outputs", "", "Adafruit_NeoPixel a(8, 6);\n", 20_000, ""),
        Arguments.of(
            "moisture",
            "50000 rows",
            "reel,part,time,event\n",
            "R,A,2025-06-02,opened\n",
            50_001,
            ""),
        Arguments.of("oven", "2000000 rows", "time,temp\n", "1,25\n", 2_000_001, ""),
        Arguments.of("offers", "no column for price", "Part,Supplier,", "a[", 16_000, "\nA,B,1"),
        Arguments.of("oven", "1 MB in one line", "time,temp\n", "1", (1 << 20) + 1, ""),
        Arguments.of("parts", "100000 parts", "Part number,pin.1\n", "A,VDD\n", 100_001, ""));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("refusals")
  void isRefusedWithItsCause(
      String reader, String cause, String head, String piece, int times, String tail) {
    InputFile file = file(head + piece.repeat(times) + tail);
    String message =
        assertThrows(BadInputException.class, () -> READERS.get(reader).accept(file)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aRunOfSpacesInANumberIsNoNumber() {
    assertEquals(Optional.empty(), Amount.positive("1" + " ".repeat(500_000) + "1", "V"));
  }

  @Test
  void aRunOfCarriageReturnsIsAsManyLines() {
    assertEquals("a\nb" + "\n".repeat(500_000), file("a\r\r\nb" + "\r".repeat(500_000)).text());
  }

  private static InputFile file(String text) {
    return InputFile.of("input", text.getBytes(StandardCharsets.UTF_8));
  }
}
