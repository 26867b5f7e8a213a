package partproof.web.parts;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Part;
import partproof.part.TestFamilies;
import partproof.store.Samples;
import partproof.web.BrowserTest;

class FamilyBrowserTest extends BrowserTest {
  private static void add(Part part) {
    SITE.app().imports().add(Samples.record(part), null, null, "ann");
  }

  @Test
  void findsAVariantAndItsSubstitute() {
    add(TestFamilies.regulator("EXA"));
    add(TestFamilies.regulator("EXB"));
    open("/parts?q=ex");
    page.locator(".categories").getByText("Linear regulators").click();
    page.locator(".filters").getByLabel("Output voltage").fill("3.3");
    page.locator(".filters").getByLabel("Package").fill("SOT-23-5");
    button("Filter").click();
    assertThat(page.locator(".parts .number").getByText(Pattern.compile("^EX[AB]")))
        .hasText(new String[] {"EXAK33", "EXBK33"});
    screenshots("search-category");
    link("EXAK33").click();
    assertThat(page.locator("#variants [aria-current]")).containsText("EXAK33");
    assertThat(page.locator(".package .name"))
        .hasText(new String[] {"VIN", "GND", "EN", "NC", "VOUT"});
    assertThat(page.locator("main")).not().containsText("controller");
    screenshots("variant");
    link("Find substitutes").click();
    assertThat(page.locator("tbody tr").first()).containsText("EXBK33");
    page.locator("tbody tr").first().getByText("Compare").click();
    assertThat(page.locator(".substitution > p")).containsText("Drop-in");
    screenshots("compare-variants");
    open("/parts/EXA");
    assertThat(page.locator(".package")).hasCount(0);
    link("EXAN50").click();
    assertThat(page.locator(".facts")).containsText("300 mA");
  }

  @Test
  void reviewsOnePinoutAndOneVoltage() {
    add(TestFamilies.regulator("EXC"));
    open("/review/EXC");
    page.locator("[data-pinout='2']").click();
    page.keyboard().type("c");
    assertThat(page.locator("[data-pinout] .tag")).hasText(new String[] {"extracted", "confirmed"});
    screenshots("review-family");
    page.locator("[data-key='output.voltage'] .reading").last().click();
    page.locator("[data-key='output.voltage'] [data-command=edit]").click();
    page.keyboard().type("4.8 V\n");
    assertThat(page.locator("[data-key='output.voltage'] .figure"))
        .hasText(new String[] {"4.8 V", "3.3 V"});
  }

  /** Two pins that face each other across the body. */
  @ParameterizedTest
  @CsvSource({
    "SOT-23-5, 5, 3, 4",
    "SOT-23-5, 5, 1, 5",
    "SOIC-14, 14, 7, 8",
    "LQFP-48, 48, 1, 36",
    "QFN-16, 16, 5, 16"
  })
  void drawsPinsWhereTheyAre(String name, int count, int one, int facing) {
    String number = "EX" + count + "-" + one;
    String pins =
        IntStream.rangeClosed(1, count).mapToObj(i -> "GPIO" + i).collect(Collectors.joining(" "));
    add(
        TestFamilies.family(
            number, "", "category=mcu", "package.name=" + name, "pins=" + pins, "pin_name.EP=GND"));
    open("/parts/" + number);
    BoundingBox here = page.locator(".package .name:text-is('GPIO" + one + "')").boundingBox();
    BoundingBox there = page.locator(".package .name:text-is('GPIO" + facing + "')").boundingBox();
    Assertions.assertThat(Math.min(Math.abs(here.x - there.x), Math.abs(here.y - there.y)))
        .isLessThan(1);
    screenshots("package-" + count);
  }

  @Test
  void drawsTabsAndBallsAndOnlyListsThePinsOfAnUnknownShape() {
    add(
        TestFamilies.family(
            "EXTAB",
            "",
            "category=regulator",
            "package.name=SOT-223",
            "pins=GND,ground VOUT,power_out VIN,power",
            "pin_name.TAB=VOUT"));
    add(
        TestFamilies.family(
            "EXBALL",
            "",
            "category=logic",
            "package.name=DSBGA-4",
            "pin_name.A1=A",
            "pin_name.A2=VCC",
            "pin_name.B1=GND",
            "pin_name.B2=Y"));
    add(
        TestFamilies.family(
            "EXODD", "", "category=sensor", "package.name=LGA-3", "pins=VDD OUT GND"));
    for (String number : List.of("EXTAB", "EXBALL")) {
      open("/parts/" + number);
      assertThat(page.locator(".package .pin")).hasCount(4);
      screenshots("package-" + number);
    }
    open("/parts/EXODD");
    assertThat(page.locator(".package")).hasCount(0);
    assertThat(page.locator(".pins tbody tr")).hasCount(3);
  }
}
