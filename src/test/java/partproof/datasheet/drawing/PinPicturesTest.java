package partproof.datasheet.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import partproof.datasheet.pins.Pinout;

class PinPicturesTest {
  private static final String NUMBERS = "1 2 3 4 5 6 7 8";
  private static final String NAMES = "OUTR OUTG OUTB GND DO DIN SET VDD";
  private static final String ALL = "1=OUTR 2=OUTG 3=OUTB 4=GND 5=DO 6=DIN 7=SET 8=VDD";

  /** Down the left and up the right, with the numbers inside the body. */
  private static Sketch chip(String numbers, String names) {
    Sketch sketch = new Sketch();
    for (int i = 0; i < 8; i++) {
      double y = 100 + 16 * (i < 4 ? i : 7 - i);
      sketch.label(i < 4 ? 200 : 270, y, numbers.split(" ", -1)[i]);
      sketch.label(i < 4 ? 160 : 310, y, names.split(" ", -1)[i]);
    }
    return sketch;
  }

  private static List<String> read(Sketch sketch) {
    return PinPictures.read(sketch.drawing()).stream()
        .map(
            pinout ->
                pinout.pins().stream()
                    .map(pin -> pin.id() + "=" + pin.name())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void eachPinIsMarkedAsRecognised() {
    List<Pinout> pinouts = PinPictures.read(chip(NUMBERS, NAMES).drawing());
    assertThat(pinouts.get(0).pins())
        .hasSize(8)
        .allMatch(pin -> pin.evidence().place().recognised());
  }

  @Property(tries = 20, seed = "19")
  void anyTwoNumbersMayBeLost(
      @ForAll @IntRange(min = 1, max = 8) int one, @ForAll @IntRange(min = 1, max = 8) int other) {
    assertThat(read(chip(NUMBERS.replaceAll("[" + one + other + "]", "_"), NAMES)))
        .containsExactly(ALL);
  }

  @Test
  void aNumberReadAsALetterIsPutRight() {
    assertThat(read(chip("l 2 3 4 5 6 7 B", NAMES))).containsExactly(ALL);
  }

  @Test
  void numbersAreNotGuessedFromAFewNorAgainstOneThatIsClear() {
    assertThat(read(chip("1 2 _ _ _ _ 7 8", NAMES))).isEmpty();
    assertThat(read(chip("1 3 2 4 5 6 7 8", NAMES))).isEmpty();
  }

  @Test
  void lookalikeLettersAreMendedAndADoubtfulNameIsLeftOut() {
    assertThat(read(chip(NUMBERS, "0UTR OUTG OUTB GND D0 DlN SET VDD"))).containsExactly(ALL);
    assertThat(read(chip(NUMBERS, NAMES.replace("SET", "SEF?"))))
        .containsExactly(ALL.replace(" 7=SET", ""));
  }

  @Test
  void aMisreadSupplyAtTheLastPinLeavesNoSmallerPackage() {
    assertThat(read(chip(NUMBERS, NAMES.replace("VDD", "YDD")))).isEmpty();
  }

  private static Sketch pads(String numbers) {
    int[][] at = {{250, 170}, {300, 150}, {300, 100}, {250, 80}, {200, 100}, {200, 150}};
    Sketch sketch = new Sketch();
    for (int i = 0; i < at.length; i++) {
      sketch.label(at[i][0], at[i][1], List.of("GND", "SDO", "CKO", "VDD", "CKI", "SDI").get(i));
      sketch.label(at[i][0], at[i][1] + 9, numbers.split(" ", -1)[i]);
    }
    return sketch;
  }

  @Test
  void aNameOverItsNumberCountsIfTheNumbersGoRoundTheBody() {
    assertThat(read(pads("Pinl Pin2 Fin3 Pin4 Pins Pin6")))
        .containsExactly("1=GND 2=SDO 3=CKO 4=VDD 5=CKI 6=SDI");
    assertThat(read(pads("Pin1 Pin2 Pin5 Pin4 Pin3 Pin6"))).isEmpty();
    assertThat(read(pads("Pin1 Pin2 Pin3 Pin4 _ _"))).isEmpty();
  }
}
