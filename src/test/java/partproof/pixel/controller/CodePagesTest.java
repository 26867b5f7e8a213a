package partproof.pixel.controller;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.input.InputFile;
import partproof.input.archive.SourceTree;

/** Source files as Windows editors save them. */
class CodePagesTest {
  private static final String STRIP = "Adafruit_NeoPixel s(5, 2);\n";

  private static InputFile saved(String text, String charset) {
    return InputFile.of("file", text.replace("\n", "\r\n").getBytes(Charset.forName(charset)));
  }

  private static String strips(String text, String charset) {
    return Checks.strips(
        ControllerCheck.run(
            SourceTree.of(saved(text, charset)),
            FittedParts.named(List.of(), name -> null),
            ControllerOptions.parse(Map.of())));
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Число светодиодов в ленте", "windows-31j, テープに表示するソフトの設定"})
  void readsEveryKindOfSource(String charset, String words) {
    for (String source :
        List.of(
            "// %s\nAdafruit_NeoPixel s(5, 2); char *t = \"%<s\";\n",
            "import neopixel # %s\nprint('%<s'); s = neopixel.NeoPixel(p, 5)\n",
            "# %s\n[neopixel a]\npin: PA1\nchain_count: 5\n",
            "/* %s */\n&s { chain-length = <5>; color-mapping = <2 1 3>; };\n",
            "light: # %s\n- {platform: neopixelbus, name: \"%<s\", num_leds: 5}\n")) {
      assertThat(strips(source.formatted(words), charset)).as(source).isEqualTo("5 GRB");
    }
  }

  @Test
  void aTrueBackslashContinuesAComment() {
    assertThat(strips("// old \\\nAdafruit_NeoPixel o(9, 1);\n" + STRIP, "UTF-8"))
        .isEqualTo("5 GRB");
  }
}
