package partproof.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.junit.jupiter.api.Test;
import partproof.datasheet.drawing.PinDrawings;
import partproof.datasheet.layout.pdf.PdfLayout;
import partproof.datasheet.pins.Pinout;
import partproof.part.Key;

class PinDrawingTest {
  private static final float SIZE = 8;
  private static final float PITCH = 16;
  private static final String EEPROM = "A0|A1|A2|VSS|SDA|SCL|WP|VCC";

  private final PdfSheet sheet;

  PinDrawingTest() throws IOException {
    sheet = new PdfSheet();
  }

  @Test
  void readsTwoSidesAndTheCaption() throws IOException {
    twoSides(200, 200, EEPROM);
    text(40, 180, "5 Pin Configuration and Functions");
    centred(230, 280, "Figure 2. 8-Pin SOIC (Top View)");
    assertThat(read()).containsExactly("8-Pin SOIC: " + EEPROM);
  }

  @Test
  void theSheetGetsThePins() throws IOException {
    twoSides(200, 200, EEPROM);
    assertThat(sheet.read().value(new Key("pin_name.5"))).contains("SDA");
  }

  @Test
  void packagesSideBySideKeepTheirOwnPins() throws IOException {
    twoSides(100, 200, "IN|GND|EN|NC|FB|OUT");
    twoSides(230, 200, "OUT|FB|GND|EN|NC|IN");
    centred(130, 180, "SOT-23-6");
    centred(260, 180, "DFN-6");
    assertThat(read())
        .containsExactly("SOT-23-6: IN|GND|EN|NC|FB|OUT", "DFN-6: OUT|FB|GND|EN|NC|IN");
  }

  @Test
  void aCaptionBetweenTwoDrawingsGoesTheWayOfTheOthers() throws IOException {
    centred(230, 175, "D PACKAGE");
    twoSides(200, 200, "IN|GND|EN|OUT");
    centred(230, 232, "P PACKAGE");
    twoSides(200, 257, "OUT|GND|EN|IN");
    assertThat(read()).containsExactly("D PACKAGE: IN|GND|EN|OUT", "P PACKAGE: OUT|GND|EN|IN");
  }

  @Test
  void aCaptionOfAnotherSizeIsNotTaken() throws IOException {
    twoSides(200, 200, EEPROM);
    centred(230, 275, "TSSOP-14");
    assertThat(read()).containsExactly(": " + EEPROM);
  }

  @Test
  void readsABottomView() throws IOException {
    pin(260, 200, 1, "VDD", false);
    pin(260, 216, 2, "GND", false);
    pin(200, 216, 3, "SCL", true);
    pin(200, 200, 4, "SDA", true);
    assertThat(read()).containsExactly(": VDD|GND|SCL|SDA");
  }

  @Test
  void readsNamesInsideTheBodyWithNumbersOnTheLeads() throws IOException {
    String[] names = EEPROM.split("\\|", -1);
    for (int i = 0; i < 4; i++) {
      text(180, 196 + i * 9, "" + (i + 1));
      text(200, 200 + i * 9, names[i]);
      text(300, 196 + i * 9, "" + (8 - i));
      text(285 - width(names[7 - i]), 200 + i * 9, names[7 - i]);
    }
    assertThat(read()).containsExactly(": " + EEPROM);
  }

  @Test
  void joinsSubscriptsAndKeepsBarsButNoFootnotes() throws IOException {
    twoSides(200, 200, "OE|A|GND|Y|NC|V");
    sheet.box(190 - width("OE"), 193, width("OE"), 0.4f, Color.BLACK);
    sheet.text(275 + width("V"), 202, 6, sheet.plain, "CC");
    sheet.text(275 + width("NC"), 212.5f, 5, sheet.plain, "(1)");
    sheet.text(275 + width("Y"), 234, 6, sheet.plain, "1");
    assertThat(read()).containsExactly(": /OE|A|GND|Y1|NC|VCC");
  }

  @Test
  void theEdgeOfALeadIsNoBar() throws IOException {
    twoSides(200, 200, "EN|GND|OUT|VIN");
    sheet.ink.addRect(190 - width("EN"), PDRectangle.A4.getHeight() - 193, width("EN"), 10);
    sheet.ink.stroke();
    assertThat(read()).containsExactly(": EN|GND|OUT|VIN");
  }

  @Test
  void keepsLongNamesWhole() throws IOException {
    twoSides(200, 200, "(RESET/ADC0) PB5|OUTPUT 1|IN1 (-)|GND|+IN B|PB1 (MISO)|RA4/AN3|V+");
    assertThat(read())
        .containsExactly(": PB5 (RESET/ADC0)|OUTPUT 1|IN1 (-)|GND|+IN B|PB1 (MISO)|RA4/AN3|V+");
  }

  @Test
  void joinsANameSetInTwoLines() throws IOException {
    pin(200, 200, 1, "OUT", true);
    pin(200, 230, 2, "GND", true);
    text(260, 230, "3");
    text(275, 226, "Inverting");
    text(275, 234.5f, "input");
    pin(260, 200, 4, "VCC", false);
    assertThat(read()).containsExactly(": OUT|GND|Inverting input|VCC");
  }

  @Test
  void readsTheSotShapes() throws IOException {
    centred(130, 180, "SOT-23-5");
    pin(100, 200, 1, "VIN", true);
    pin(100, 216, 2, "GND", true);
    pin(100, 232, 3, "EN", true);
    pin(160, 232, 4, "NC", false);
    pin(160, 200, 5, "VOUT", false);
    centred(400, 180, "SOT-223");
    row(370, 250, "ADJ|OUT|IN");
    centred(400, 210, "4");
    centred(400, 198, "OUT");
    assertThat(read())
        .containsExactly("SOT-23-5: VIN|GND|EN|NC|VOUT", "SOT-223: ADJ|OUT|IN|EP=OUT");
  }

  @Test
  void readsLeadsInOneRow() throws IOException {
    row(200, 250, "VIN|OUT|GND|FB|ON/OFF");
    centred(260, 285, "TO-263");
    assertThat(read()).containsExactly("TO-263: VIN|OUT|GND|FB|ON/OFF");
  }

  @Property(tries = 25, seed = "17")
  void readsAnySquareWhereverItsFirstPinIs(
      @ForAll @IntRange(min = 2, max = 16) int perSide, @ForAll @IntRange(max = 63) int start)
      throws IOException {
    PinDrawingTest fresh = new PinDrawingTest();
    fresh.fourSides(perSide, start, perSide * 4);
    assertThat(fresh.read())
        .containsExactly(
            ": "
                + IntStream.rangeClosed(1, perSide * 4)
                    .mapToObj(PinDrawingTest::port)
                    .collect(Collectors.joining("|")));
  }

  @Test
  void aSquareWithASideUnreadGivesNothing() throws IOException {
    fourSides(6, 0, 18);
    assertThat(read()).isEmpty();
  }

  @Test
  void aPinWithoutANameGivesNothing() throws IOException {
    twoSides(200, 200, "A0||A2|VSS|SDA|SCL|WP|VCC");
    text(120, 216, "Features");
    assertThat(read()).isEmpty();
  }

  @Test
  void aPinOutsideTheRingGivesNothing() throws IOException {
    twoSides(200, 200, EEPROM);
    text(222, 200, "9");
    assertThat(read()).isEmpty();
  }

  @Test
  void readsLegends() throws IOException {
    centred(110, 90, "SOT-23");
    text(100, 110, "1. BASE");
    text(100, 122, "2.EMITTER");
    text(100, 134, "3. COLLECTOR");
    text(400, 300, "D(2, TAB)");
    text(360, 340, "G(1)");
    text(400, 380, "S(3)");
    text(100, 500, "(1) Gate (2) Source (3) Drain");
    text(400, 650, "1: Cathode");
    text(400, 662, "2: Anode");
    assertThat(read())
        .containsExactlyInAnyOrder(
            "SOT-23: BASE|EMITTER|COLLECTOR", ": G|D|S", ": Gate|Source|Drain", ": Cathode|Anode");
  }

  @Test
  void readsListsWithSpacedDashesOrNoMarks() throws IOException {
    text(100, 100, "1 - ADJ");
    text(100, 109, "2 - OUT");
    text(100, 118, "3 - IN");
    text(100, 400, "Pin 1 Gate");
    text(100, 409, "Pin 2 Drain");
    text(100, 418, "Pin 3 Source");
    assertThat(read()).containsExactly(": ADJ|OUT|IN", ": Gate|Drain|Source");
  }

  @Test
  void readsADualTransistorAndATabWithoutAName() throws IOException {
    twoSides(100, 100, "S1|G1|D2|S2|G2|D1");
    row(370, 450, "GND|OUT|IN");
    centred(400, 410, "4");
    assertThat(read()).containsExactly(": S1|G1|D2|S2|G2|D1", ": GND|OUT|IN");
  }

  @Test
  void padsInTheCornersBelongToTheSidesThatNameThem() throws IOException {
    String[] names = "VDD|A1|A2|GND|B2|B1|VIO|OE".split("\\|", -1);
    for (int i = 0; i < 3; i++) {
      pin(200, 200 + i * 30, i + 1, names[i], true);
      pin(260, 260 - i * 30, i + 5, names[i + 4], false);
    }
    centred(232, 260, "4");
    centred(232, 275, names[3]);
    centred(232, 200, "8");
    centred(232, 185, names[7]);
    assertThat(read()).containsExactly(": " + String.join("|", names));
  }

  @Test
  void namesMayFollowTheirNumbersOnBothSides() throws IOException {
    text(100, 200, "3 VDD");
    text(100, 230, "4 DOUT");
    text(200, 200, "2 DIN");
    text(200, 230, "1 GND");
    text(245, 200, "2");
    text(245, 230, "1");
    assertThat(read()).containsExactly(": GND|DIN|VDD|DOUT");
  }

  @Test
  void readsTerminalsRoundASymbol() throws IOException {
    centred(300, 200, "COLLECTOR");
    centred(300, 210, "3");
    centred(255, 232, "1");
    centred(255, 242, "BASE");
    centred(300, 270, "2");
    centred(300, 280, "EMITTER");
    assertThat(read()).containsExactly(": BASE|EMITTER|COLLECTOR");
  }

  @Test
  void aFourthTerminalMayBeTheTabButNoOtherPin() throws IOException {
    text(100, 100, "1. Gate 2. Drain 3. Source 4. Drain");
    text(100, 400, "1. Gate 2. Drain 3. Source 4. Sense");
    assertThat(read()).containsExactly(": Gate|Drain|Source");
  }

  @Test
  void notesAndTheStylesOfAnOutlineAreNoLegend() throws IOException {
    text(100, 100, "1. Gate charge is typical.");
    text(100, 112, "2. Drain current is pulsed.");
    text(100, 124, "3. Source leads are short.");
    sheet.page();
    for (int style = 1; style <= 3; style++) {
      text(style * 150, 100, "STYLE " + style + ":");
      text(style * 150, 112, "PIN 1. BASE");
      text(style * 150 + 16, 124, "2. EMITTER");
      text(style * 150 + 16, 136, "3. COLLECTOR");
    }
    assertThat(read()).isEmpty();
  }

  @Test
  void readsABallMap() throws IOException {
    String[] names = {"VIN", "SW", "GND", "EN", "FB", "VOUT"};
    for (int i = 0; i < names.length; i++) {
      centred(240 + i % 3 * 40, 230 + i / 3 * 40, names[i]);
    }
    for (int column = 0; column < 3; column++) {
      centred(240 + column * 40, 200, "" + (3 - column));
    }
    centred(205, 230, "A");
    centred(205, 270, "B");
    centred(280, 300, "WLCSP (Bottom View)");
    assertThat(read()).containsExactly("WLCSP: A1=GND|A2=SW|A3=VIN|B1=VOUT|B2=FB|B3=EN");
  }

  @Test
  void aChipInACircuitIsNotTheSheetsOwn() throws IOException {
    twoSides(200, 200, EEPROM);
    centred(230, 290, "Figure 1. Typical Application");
    twoSides(200, 500, EEPROM);
    text(310, 490, "R1");
    text(310, 520, "100nF");
    row(200, 700, "IN|GND|OUT");
    centred(230, 740, "Application circuit");
    assertThat(read()).isEmpty();
  }

  @Test
  void outlinesAxesAndTablesGiveNothing() throws IOException {
    twoSides(100, 100, "e|b|D|E|E1|A");
    centred(130, 160, "TOP VIEW");
    row(300, 100, "TA|VDD|IOUT|VIN");
    sheet.table(400, false, "Pin Number|Name", "1|VIN", "2|GND", "3|VOUT", "4, 5|NC");
    assertThat(read()).isEmpty();
  }

  private List<String> read() throws IOException {
    return PinDrawings.read(PdfLayout.read(sheet.file()).wordPages()).stream()
        .map(pinout -> pinout.label() + ": " + names(pinout.pins()))
        .toList();
  }

  /** An id is shown where it is not the pin's place in the list. */
  private static String names(List<Pinout.Entry> pins) {
    return IntStream.range(0, pins.size())
        .mapToObj(
            i ->
                (pins.get(i).id().equals("" + (i + 1)) ? "" : pins.get(i).id() + "=")
                    + pins.get(i).name())
        .collect(Collectors.joining("|"));
  }

  private static String port(int pin) {
    return pin == 1 ? "VDD" : pin == 2 ? "VSS" : "PA" + pin;
  }

  private void fourSides(int perSide, int start, int printed) throws IOException {
    float far = 200 + (perSide + 1) * PITCH;
    for (int pin = 1; pin <= printed; pin++) {
      int slot = (pin - 1 + start) % (perSide * 4);
      float along = (slot % perSide + 1) * PITCH;
      switch (slot / perSide) {
        case 0 -> pin(200, 200 + along, pin, port(pin), true);
        case 1 -> upwards(200 + along, far, pin, far + 10 + width(port(pin)));
        case 2 -> pin(far, far - along, pin, port(pin), false);
        default -> upwards(far - along, 200, pin, 185);
      }
    }
  }

  private void upwards(float x, float y, int pin, float nameY) throws IOException {
    centred(x, y, "" + pin);
    Matrix turned =
        Matrix.getRotateInstance(Math.PI / 2, x + 3, PDRectangle.A4.getHeight() - nameY);
    sheet.text(turned, SIZE, sheet.plain, port(pin));
  }

  private void twoSides(float x, float y, String names) throws IOException {
    String[] each = names.split("\\|", -1);
    for (int i = 0; i < each.length / 2; i++) {
      pin(x, y + i * PITCH, i + 1, each[i], true);
      pin(x + 60, y + i * PITCH, each.length - i, each[each.length - 1 - i], false);
    }
  }

  private void row(float x, float y, String names) throws IOException {
    String[] each = names.split("\\|", -1);
    for (int i = 0; i < each.length; i++) {
      centred(x + i * 30, y, "" + (i + 1));
      centred(x + i * 30, y + 14, each[i]);
    }
  }

  private void pin(float x, float y, int number, String name, boolean left) throws IOException {
    text(x, y, "" + number);
    text(left ? x - 10 - width(name) : x + 15, y, name);
  }

  private void centred(float x, float y, String text) throws IOException {
    text(x - width(text) / 2, y, text);
  }

  private void text(float x, float y, String text) throws IOException {
    sheet.text(x, y, SIZE, sheet.plain, text);
  }

  private float width(String text) throws IOException {
    return sheet.plain.getStringWidth(text) * SIZE / 1000;
  }
}
