package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import partproof.datasheet.extract.Words;
import partproof.datasheet.prose.Phrase;

class PhraseTest {
  @Property(seed = "17", tries = 3000, edgeCases = EdgeCasesMode.NONE)
  void findsWhatItsPatternFinds(
      @ForAll("regexes") String regex, @ForAll("texts") List<String> texts) {
    Pattern pattern = Pattern.compile(regex);
    Phrase phrase = new Phrase(pattern);
    for (String text : texts) {
      assertThat(phrase.isIn(text)).as(text).isEqualTo(pattern.matcher(text).find());
    }
  }

  @Example
  void turnsAwayTextThatLacksItsWords() {
    assertThat(Words.phrase("\\b{storage_temp}.{0,9}\\d").mayBeIn("supply voltage 5 v 电源电压"))
        .isFalse();
  }

  @Provide
  Arbitrary<List<String>> texts() {
    return Arbitraries.strings().withChars("ab1 .-温").ofMaxLength(7).list().ofSize(30);
  }

  @Provide
  Arbitrary<String> regexes() {
    Arbitrary<String> atoms =
        Arbitraries.of(
            "a",
            "b",
            "ab",
            "温",
            " ",
            ".",
            "\\.",
            "\\d",
            "\\w",
            "\\b",
            "^",
            "$",
            "[ab]",
            "[^a]",
            "[a-c]",
            "[.-]",
            "[ -b]",
            "[\\d.]",
            "[a[b]]",
            "\\p{IsHan}",
            "(?<!a)",
            "(?i:A)",
            "\\x61");
    return Arbitraries.recursive(
        () -> atoms,
        inner ->
            Combinators.combine(
                    Arbitraries.of("%s%s", "%s|%s", "(%s)%s", "(?:%s|%s)", "(?=%s)%s", "%s(?:%s)"),
                    inner,
                    inner,
                    Arbitraries.of("", "", "", "?", "*", "+", "{2}", "{0,2}", "+?"))
                .as(
                    (form, left, right, repeat) ->
                        form.formatted(left, right) + (form.endsWith(")") ? repeat : "")),
        0,
        3);
  }
}
