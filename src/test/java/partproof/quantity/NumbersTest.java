package partproof.quantity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.input.BadInputException;

class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,250.50  | UNKNOWN | 1250.5
          1.250,50  | POINT   | 1250.5
          1 250,5   | UNKNOWN | 1250.5
          1’250.5   | UNKNOWN | 1250.5
          1.250.000 | UNKNOWN | 1250000
          0,125     | UNKNOWN | 0.125
          −１２．５ | UNKNOWN | -12.5
          1,250E-3  | UNKNOWN | 0.00125
          1.250     | COMMA   | 1250
          1.250     | USUAL   | 1.25
          1,250     | POINT   | 1250
          1,25,0    | POINT   |
          1 2       | POINT   |
          10³       | POINT   |
          1½        | POINT   |
          NaN       | POINT   |
          """)
  void numbers(String text, DecimalMark mark, Double number) {
    assertEquals(
        Optional.ofNullable(number), Numbers.parse(text, mark).map(BigDecimal::doubleValue));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1.250|UNKNOWN", "1,250|UNKNOWN", "1,250|USUAL"})
  void twoMeaningsAreRefused(String text, DecimalMark mark) {
    assertThrows(BadInputException.class, () -> Numbers.parse(text, mark));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1.250;0,95 €     | COMMA
          1,250;$0.05      | POINT
          1.250;15.06.2026 | UNKNOWN
          1.000.000;12     | COMMA
          0.5;0,5          | UNKNOWN
          """)
  void aFileProvesItsMark(String cells, DecimalMark mark) {
    assertEquals(mark, DecimalMark.of(Stream.of(cells.split(";", -1))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          300个  | UNKNOWN | 300
          12 PCS | UNKNOWN | 12
          2.0    | UNKNOWN | 2
          2,5k   | UNKNOWN | 2500
          1.5万  | UNKNOWN | 15000
          1.250  | POINT   | 1250
          1,000  | UNKNOWN | 1000
          1.000  | COMMA   | 1000
          1.000  | POINT   | 1
          2.5    | UNKNOWN |
          -3     | UNKNOWN |
          1e99   | UNKNOWN |
          """)
  void counts(String text, DecimalMark mark, Long count) {
    assertEquals(Optional.ofNullable(count), Numbers.count(text, mark));
  }

  @Property(seed = "15", tries = 300)
  void aNumberComesBackFromEveryCountry(
      @ForAll @LongRange(min = -9_999_999_999L, max = 9_999_999_999L) long digits,
      @ForAll @IntRange(max = 5) int decimals) {
    BigDecimal number = BigDecimal.valueOf(digits, decimals);
    for (String country : new String[] {"en-US", "de-DE", "fr-FR", "de-CH", "sv-SE"}) {
      Locale locale = Locale.forLanguageTag(country);
      DecimalMark mark = DecimalMark.provenBy(String.format(locale, "%.1f", 0.5));
      String text = String.format(locale, "%,." + decimals + "f", number);
      assertEquals(Optional.of(number), Numbers.parse(text, mark), text);
      try {
        assertEquals(Optional.of(number), Numbers.parse(text, DecimalMark.UNKNOWN), text);
      } catch (BadInputException ambiguous) {
        assertEquals(DecimalMark.UNKNOWN, DecimalMark.of(Stream.of(text)), text);
      }
    }
  }
}
