package partproof.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.app.part.Extraction;
import partproof.input.text.Encodings;

class InputFileTest {
  private static final String HEADER = "Designator,Comment,Footprint\n";

  private static InputFile saved(String text, String encoding) {
    return InputFile.of("bom.csv", text.getBytes(Charset.forName(encoding)));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,plain,''",
    "UTF-8,10 µF,''",
    "UTF-8,贴片电阻,''",
    "UTF-16,贴片电阻,UTF-16BE",
    "UTF-16LE,10 µF,UTF-16LE",
    "windows-1252,Größe 25°C ±5% 10 µF,ISO-8859-1"
  })
  void theEncodingIsDetectedAndToldUnlessItIsUtf8(String encoding, String words, String told) {
    String text = HEADER + "D1," + words + ",5050";
    InputFile file = saved(text, encoding);
    assertThat(file.text()).isEqualTo(text);
    assertThat(file.encodingUsed()).isEqualTo(told);
  }

  @Test
  void theLettersOfAsciiOrUtf8DoNotSwayTheDetector() {
    for (String text :
        List.of("TEMP,1,25.00\n".repeat(200), "Part number,T0H max (µs)\nX,0.38\n")) {
      assertThat(saved(text, "UTF-8").text()).isEqualTo(text);
    }
  }

  @ParameterizedTest
  @CsvSource({"GBK,位号", "Big5,貼片電阻", "windows-1251,Лампа", "Shift_JIS,青のダイオード"})
  void aNamedEncodingOutranksTheDetector(String encoding, String words) {
    InputFile file = saved(HEADER + words, encoding).in(Encodings.named(encoding));
    assertThat(file.text()).isEqualTo(HEADER + words);
    assertThat(file.encodingUsed()).isEqualTo(encoding);
  }

  @Test
  void bytesThatDoNotFitAreRefusedWithTheEncodingAndTheOption() {
    byte[] whole = "位号,数量,型号,封装,贴片电阻,幻彩灯珠".getBytes(UTF_8);
    InputFile cut = InputFile.of("bom.csv", Arrays.copyOf(whole, whole.length - 1));
    assertThatThrownBy(cut::text).hasMessageContainingAll("UTF-8", "--encoding");
  }

  @Test
  void aReadersRefusalNamesTheEncoding() {
    InputFile file = saved("Größe und Gewicht", "windows-1252").in(Encodings.named("cp1252"));
    assertThatThrownBy(() -> Extraction.READER.read(file))
        .hasMessageContainingAll("not a datasheet", "windows-1252", "--encoding");
  }

  @Test
  void aFormatThatIsAlwaysUnicodeIgnoresTheNamedEncoding() {
    InputFile file = saved("(net \"电源\")", "UTF-8").in(Encodings.named("GBK"));
    assertThat(file.utf8()).isSameAs(file.bytes());
    assertThat(saved("\uFEFF电源", "UTF-16LE").unicodeText()).isEqualTo("电源");
    assertThatThrownBy(saved("(net \"电源\")", "GBK")::utf8).isInstanceOf(BadInputException.class);
  }

  @Test
  void anUnknownNameIsRefused() {
    assertThatThrownBy(() -> Encodings.named("no such")).isInstanceOf(BadInputException.class);
  }
}
