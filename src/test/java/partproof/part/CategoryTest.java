package partproof.part;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CategoryTest {
  @ParameterizedTest
  @CsvSource({
    "kind=led timing.t0h=250//350, PIXEL, true",
    "pin.1=DIN, PIXEL, true",
    "kind=led, LED, false",
    "kind=driver timing.t0h=250//350, LED_DRIVER, true",
    "kind=driver, LED_DRIVER, false",
    "rating.supply=//7, OTHER, false",
    "category=logic pin.1=DIN, LOGIC, false"
  })
  void followsTheValuesUnlessItIsStated(String values, Category category, boolean addressable) {
    Part part = TestParts.part("EX-1", "A", values.split(" "));

    assertThat(part.category()).isEqualTo(category);
    assertThat(part.isAddressable()).isEqualTo(addressable);
    assertThat(Needs.lacking(part.sheet()).contains("timing.reset")).isEqualTo(addressable);
  }
}
