package partproof.input.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDecoderTest {
  @ParameterizedTest
  @CsvSource({
    "windows-1251,Диод синий",
    "windows-1251,Лампа",
    "windows-31j,青のダイオード",
    "x-windows-949,적색 다이오드",
    "x-windows-949,저항 콘덴서",
    "x-windows-949,발광 다이오드와 저항 및 콘덴서를 기판 위에 납땜하고 검사합니다"
  })
  void anotherCodePageIsRefusedRatherThanGarbled(String charset, String words) {
    byte[] bytes = ("D1," + words + ",5050").getBytes(Charset.forName(charset));
    assertThatThrownBy(() -> TextDecoder.decode("bom.csv", bytes))
        .hasMessageContaining("save it as UTF-8");
  }

  @ParameterizedTest
  @CsvSource({
    "GBK,位号",
    "GBK,贴片电阻 幻彩灯珠",
    "GBK,貼片電阻",
    "Big5,貼片電阻 發光二極體",
    "windows-1252,Größe 25°C ±5% 10 µF",
    "windows-1252,Resistência média não crítica"
  })
  void theKnownCodePagesAreRead(String charset, String words) {
    String text = "D1," + words + ",5050";
    assertThat(TextDecoder.decode("bom.csv", text.getBytes(Charset.forName(charset))))
        .isEqualTo(text);
  }

  @Test
  void oneStrayByteDoesNotMakeUtf8Western() {
    byte[] bytes = "C1,10 µF,Größe,?".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 1] = (byte) 0xEB;
    assertThatThrownBy(() -> TextDecoder.decode("bom.csv", bytes))
        .hasMessageContaining("save it as UTF-8");
  }
}
