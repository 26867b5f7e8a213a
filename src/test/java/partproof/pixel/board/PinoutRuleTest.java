package partproof.pixel.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import partproof.board.Boards;

class PinoutRuleTest {
  private static final String FITS =
      Boards.CORNERS.formatted("+5V:VDD", ":DOUT", "GND:VSS", "IN:DIN");
  private static final String MIRRORED =
      Boards.CORNERS.formatted("+5V:VDD", "IN:DIN", "GND:VSS", ":DOUT");
  private static final String ROW = "1=%s@0,0 2=%s@1,0 3=%s@2,0 4=%s@3,0";

  private static Boards led(String value, String footprint, String pads) {
    return new Boards()
        .fed()
        .knowing("WS2812B", "VDD DOUT GND DIN")
        .knowing("SK6812MINI", "DOUT GND DIN VDD")
        .add("D1", value, footprint, pads);
  }

  @Test
  void theSameNumbersOnTheRightGeometryPass() {
    assertThat(led("WS2812B", "LED", FITS).says("pinout")).startsWith("pass");
  }

  @Test
  void sixPadsAreHeldAgainstTheSheetsDrawing() {
    String six =
        "1=IN:DI@-2.4,-1.6 2=CLK:CI@-2.4,0 3=GND:GND@-2.4,1.6 4=+5V:VCC@2.4,1.6 5=:CO@2.4,0 6=:DO@2.4,-1.6";
    Function<String, String> says =
        pads ->
            led("SIX", "LED", pads)
                .knowing(
                    "SIX", "DIN CIN GND VDD COUT DOUT", "package.pads=DIN CIN GND; VDD COUT DOUT")
                .says("pinout");
    assertThat(says.apply(six)).startsWith("pass").contains("fits");
    assertThat(says.apply("back " + six)).startsWith("fail").contains("mirrored");
    assertThat(says.apply("window back " + six)).startsWith("pass");
  }

  @Test
  void theSheetsPadsOutrankItsFamilys() {
    Function<String, Boards> drawnAs =
        pads -> new Boards().fed().knowing("WS2812B", "VDD DIN GND DOUT", "package.pads=" + pads);
    assertThat(
            drawnAs.apply("VDD DIN; GND DOUT").add("D1", "WS2812B", "LED", MIRRORED).says("pinout"))
        .startsWith("pass");
    assertThat(drawnAs.apply("VDD DIN; GND DOUT").add("D1", "WS2812B", "LED", FITS).says("pinout"))
        .startsWith("fail");
  }

  @Test
  void numbersFromAnotherCornerOnlyWarn() {
    String turned = Boards.CORNERS.formatted("GND", "IN", "+5V", "");
    assertThat(led("WS2812B", "LED", turned).says("pinout"))
        .startsWith("warn")
        .contains("numbers_differ");
    assertThat(led("WS2812B", "LED", turned).says("polarity")).startsWith("pass");
  }

  @Test
  void theWindingDependsOnTheFaceAndTheMounting() {
    assertThat(led("WS2812B", "LED", "back " + FITS).says("pinout"))
        .startsWith("fail")
        .contains("mirrored");
    assertThat(led("WS2812B", "LED", "window " + FITS).says("pinout"))
        .startsWith("fail")
        .contains("mirrored_reverse");
    assertThat(led("WS2812B", "LED_ReverseMount", "back " + FITS).says("pinout"))
        .startsWith("pass");
  }

  @Test
  void anUnderglowLedInACutOutFitsOnlyOneWayUp() {
    assertThat(led("", "SK6812MINI-E_underglow", "window " + FITS).says("pinout"))
        .startsWith("warn")
        .contains("if_facing_away");
    assertThat(led("", "SK6812MINI-E_underglow", "window back " + FITS).says("pinout"))
        .startsWith("warn")
        .contains("if_shining_through");
  }

  @Test
  void aThroughHoleRowAsksForALookAtTheFlat() {
    Boards board =
        led("THT-5", "LED", "drilled " + ROW.formatted("IN", "+5V", "GND", ""))
            .knowing("THT-5", "DIN VDD GND DOUT");
    assertThat(board.says("pinout")).startsWith("warn").contains("either_way_round");
  }

  @Test
  void aKeyThatSharesTheFootprintIsLeftOut() {
    String pads = FITS + " 5=COL:1@7,-8 6=ROW:2@-6,-10";
    assertThat(led("SW_LED", "Choc_SK6812MINI-E", "window back " + pads).says("pinout"))
        .startsWith("pass");
    assertThat(led("SW_LED", "Choc_SK6812MINI-E", "window " + pads).says("pinout"))
        .startsWith("fail");
  }

  @Test
  void aSecondSetOfLandsIsLeftOut() {
    String second = " 11=+5V@-3,-2 22=@-3,2 33=GND@3,2 44=IN@3,-2";
    Boards board = led("", "WS2812B", FITS + second);
    assertThat(board.says("pinout")).startsWith("pass");
    assertThat(board.says("package")).startsWith("pass");
  }

  @Test
  void withoutPinNamesMirroredPadsMayBeAReversedSupply() {
    Boards board =
        led("SK6812MINI", "LED_WS2812B", Boards.CORNERS.formatted("+5V", "DIN", "GND", ""));
    assertThat(board.says("pinout")).startsWith("fail").contains("mirrored");
    assertThat(board.says("polarity")).startsWith("unknown");
  }

  @Test
  void aFamilysNameOnARowOfSmallPadsDoesNotFailThem() {
    Boards board =
        led(
            "WS2812B",
            "LED",
            ROW.formatted("IN:DIN", "+5V:VDD", ":DOUT", "GND:VSS").replace("@3", "@2.4"));
    assertThat(board.says("pinout")).startsWith("unknown").contains("other_size");
  }

  @Test
  void theDataPadBesideVddTellsPackagesApart() {
    assertThat(led("WS2812B", "LED", FITS).says("pinout", "SK6812MINI"))
        .startsWith("fail")
        .contains("other_corners");
  }

  @Test
  void aFamilyFailsABoardWhoseLedHasNoSheet() {
    assertThat(
            led("WS2812C-2020", "LED", FITS.replace("2.45", "0.9").replace("1.6", "0.55"))
                .says("pinout"))
        .startsWith("fail");
    assertThat(led("WS2812C-2020", "LED", FITS).says("part")).startsWith("unknown");
    assertThat(led("RGB-LED-9", "LED", MIRRORED).says("pinout"))
        .startsWith("unknown")
        .contains("mirrored");
  }

  @Test
  void aFootprintThatNamesAPartOutranksTheValue() {
    assertThat(led("SK6812MINI", "SK6812MINI-E", "window back " + FITS).says("pinout"))
        .startsWith("warn")
        .contains("other_footprint SK6812MINI SK6812MINI-E");
  }

  @Test
  void withoutGeometryOtherNumbersAreUnknown() {
    assertThat(led("WS2812B", "LED", "1=+5V 2= 3=GND 4=IN").says("pinout")).startsWith("pass");
    assertThat(led("WS2812B", "LED", "1=:DOUT 2=GND:VSS 3=IN:DIN 4=+5V:VDD").says("pinout"))
        .startsWith("unknown: needs_geometry");
  }

  @Test
  void aRowIsJudgedByItsOrder() {
    Boards board =
        led("SIDE-1", "LED", ROW.formatted("GND", "", "+5V", "IN"))
            .knowing("SIDE-1", "GND DOUT VDD DIN")
            .knowing("SIDE-2", "DIN VDD DOUT GND")
            .knowing("SIDE-3", "DIN VDD GND DOUT")
            .knowing("TOP-1", "GND DOUT VDD DIN", "package.length=/2/", "package.width=/2/");
    assertThat(
            Stream.of("SIDE-1", "SIDE-2", "SIDE-3", "TOP-1", "WS2812B")
                .map(part -> board.says("pinout", part).substring(0, 4)))
        .containsExactly("pass", "warn", "fail", "fail", "fail");
  }

  @Test
  void aChosenPartOfAnotherSizeOrPinCountFails() {
    Boards board =
        led("WS2812B", "LED", FITS)
            .knowing("SMALL", "VDD DOUT GND DIN", "package.length=/2/")
            .knowing("SIX", "NC VDD DOUT DIN GND BIN");
    assertThat(board.says("package")).startsWith("pass");
    assertThat(board.says("package", "SMALL")).startsWith("fail").contains("pads_miss SMALL 2 4.9");
    assertThat(board.says("package", "WS2812B=SIX"))
        .startsWith("fail")
        .contains("pin_count SIX 6 4");
    assertThatThrownBy(() -> board.check("WS2813=SIX"))
        .hasMessageContaining("no component with the value");
  }

  @Property(tries = 60, seed = "6")
  void turningALedChangesNothingAndMirroringItFails(
      @ForAll @IntRange(max = 359) int degrees, @ForAll boolean mirrored) {
    double angle = Math.toRadians(degrees);
    String pads =
        Pattern.compile("@(\\S+),(\\S+)")
            .matcher(FITS)
            .replaceAll(
                at -> {
                  double x = Double.parseDouble(at.group(1)) * (mirrored ? -1 : 1);
                  double y = Double.parseDouble(at.group(2));
                  return "@"
                      + (40 + x * Math.cos(angle) - y * Math.sin(angle))
                      + ","
                      + (x * Math.sin(angle) + y * Math.cos(angle));
                });
    assertThat(led("WS2812B", "LED", pads).says("pinout")).startsWith(mirrored ? "fail" : "pass");
  }

  @Test
  void aFamilysNameOnSmallerPadsDoesNotFailThem() {
    Boards board = led("WS2812B", "LED", "1=:DOUT@-1,1 2=GND:VSS@1,1 3=IN:DIN@1,0 4=+5V:VDD@-1,0");
    assertThat(board.says("pinout")).startsWith("unknown").contains("other_size");
    assertThat(board.says("package")).startsWith("warn");
  }
}
