package partproof.datasheet.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisreadingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          3CIs Max;          3℃/s Max
          4Cls mox;          4℃/s max
          220°0;             220℃
          !60~120s;          60~120s
          士0.05;            ±0.05
          --6.8;             -6.8
          O.3 1O5;           0.3 105
          Vpo=5V louT;       VDD=5V IouT
          TOH TiL;           T0H T1L
          200Q 1/01;         200Ω I/O1
          1/2 < 5 mA;        1/2 < 5 mA
          统一5V 十分 Vout;  统一5V 十分 Vout
          """)
  void mendsSignsAndSymbols(String misread, String printed) {
    assertThat(Misreadings.mended(List.of(misread.split(" ")))).containsExactly(printed.split(" "));
  }

  @Property(tries = 300, seed = "19")
  void keepsEachWordInItsPlace(
      @ForAll
          @Chars({'1', '5', 'O', 'C', 'l', 's', '.', '-', '!', '°', 'V', ' '})
          @StringLength(max = 14)
          String line) {
    List<String> words = List.of(line.split(" ", -1));
    assertThat(Misreadings.mended(words)).hasSameSizeAs(words);
  }
}
