package partproof.part;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static partproof.part.TestParts.part;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignallingTest {
  @ParameterizedTest
  @CsvSource({
    "pin.2=CIN, , CLOCKED",
    "pin.5=COUT, , CLOCKED",
    "pin.1=DIN, Data clock frequency | FCLK | 15 | MHz, CLOCKED",
    "pin.1=DIN, Clock high width | 30 | ns, CLOCKED",
    "pin.1=DIN, 时钟高电平宽度 | 30 | ns, CLOCKED",
    "pin.1=DIN, Clock frequency | Fclk | 800 | kHz, UNKNOWN",
    "timing.t0h=200/300/400, Input clock | 800 | kHz, SINGLE_WIRE",
    "pin.1=DIN, , UNKNOWN"
  })
  void pinsDecideThenBitTimesThenOtherRows(String value, String row, Signalling expected) {
    List<Evidence> rows = row == null ? List.of() : List.of(new Evidence(Place.line(1), row));
    Datasheet sheet = new Datasheet(part("X", "1", value).sheet().parameters(), List.of(), rows);
    assertEquals(expected, Signalling.of(sheet));
  }
}
