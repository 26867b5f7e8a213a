package partproof.datasheet.body;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import partproof.datasheet.drawing.Sketch;
import partproof.datasheet.extract.Claims;
import partproof.part.Key;
import partproof.part.Pin.Role;

class PackageDrawingsTest {
  private static final String FOUR = "VDD DOUT GND DIN";
  private static final String SIX = "DIN CIN GND VDD COUT DOUT";

  private final Sketch sketch = new Sketch();

  /** A body with its length over it and its width at its right. */
  private void dimensioned(double x, double width, double height, String level, String upright) {
    sketch.draw(new Rectangle2D.Double(x, 100, width, height));
    over(x, x + width, 85, level);
    beside(x + width, 100, 100 + height, 18, upright);
  }

  private void over(double from, double to, double y, String figure) {
    sketch.line(from, y, to, y).line(from, y - 2, from, 98).line(to, y - 2, to, 98);
    sketch.label((from + to) / 2, y - 6, figure);
  }

  /** The line is broken for its figure, which stays level. */
  private void beside(double edge, double from, double to, double off, String figure) {
    double x = edge + off;
    double middle = (from + to) / 2;
    sketch.line(x, from, x, middle - 6).line(x, middle + 6, x, to).label(x, middle, figure);
    sketch.line(edge + 2, from, x + 2, from).line(edge + 2, to, x + 2, to);
  }

  private String size() {
    Claims claims = new Claims();
    PackageDrawings.claimSize(sketch.drawing(), claims);
    return claims.byKey().stream()
        .map(same -> same.get(0).reading().describe(""))
        .collect(Collectors.joining(" x "));
  }

  @Test
  void theSizeIsThatOfTheBodyAndNotOfItsLegs() {
    dimensioned(100, 96, 84, "3.2±0.1", "2,80");
    sketch.draw(new Rectangle2D.Double(60, 110, 40, 20));
    sketch.draw(new Rectangle2D.Double(196, 110, 12, 20));
    over(60, 236, 65, "5.88");
    assertThat(size()).isEqualTo("3.2 x 2.8");
  }

  @Test
  void aLostPointIsPutBackByTheScale() {
    dimensioned(100, 100, 90, "2.0", "18");
    assertThat(size()).isEqualTo("2 x 1.8");
  }

  @Test
  void aFigureThatIsOutOfScaleWasMisread() {
    dimensioned(100, 100, 100, "5.0", "3.0");
    assertThat(size()).isEmpty();
  }

  @Test
  void aSideViewAloneGivesNoSize() {
    dimensioned(100, 108, 32, "5.4", "1.6");
    assertThat(size()).isEmpty();
  }

  @Test
  void aLongBodyIsKnownByItsCaption() {
    dimensioned(60, 120, 75, "2.0", "1.25");
    assertThat(size()).isEmpty();
    sketch.label(120, 190, "TopView");
    assertThat(size()).isEqualTo("2 x 1.25");
  }

  @Test
  void theLandPatternIsNotThePart() {
    dimensioned(100, 100, 90, "6.0", "5.4");
    sketch.label(150, 205, "建议焊盘");
    assertThat(size()).isEmpty();
  }

  @Test
  void theSpanOfThePadsIsNotTheBodysWidth() {
    dimensioned(100, 108, 90, "5.4", "4.5");
    sketch.draw(new Rectangle2D.Double(104, 92, 100, 106));
    assertThat(size()).isEmpty();
  }

  @Test
  void inchesAreNotTakenForMillimetres() {
    dimensioned(60, 100, 90, "1.0", "0.9");
    sketch.label(400, 280, "inches");
    assertThat(size()).isEmpty();
    dimensioned(260, 96, 84, ".126(3.2)", "2.8(.110)");
    assertThat(size()).isEqualTo("3.2 x 2.8");
  }

  /** The labels run down the left and up the right. */
  private void view(double x, String labels, String caption) {
    String[] each = labels.split(" ", -1);
    int side = each.length / 2;
    sketch.draw(new Rectangle2D.Double(x, 100, 90, 90)).label(x + 45, 205, caption);
    for (int i = 0; i < each.length; i++) {
      int row = i < side ? i : each.length - 1 - i;
      sketch.label(i < side ? x - 15 : x + 105, 120 + 50.0 * row / (side - 1), each[i]);
    }
  }

  private String pads(String pins) {
    Claims claims = new Claims();
    PackageDrawings.claimPads(
        List.of(sketch.drawing()), Stream.of(pins.split(" ")).map(Role::valueOf).toList(), claims);
    return claims.value(Key.PACKAGE_PADS);
  }

  @Test
  void aTopAndABottomViewOfOnePartAgree() {
    view(60, "DI VDD DO GND", "TopView");
    view(280, "GND DO VDD DI", "背面图");
    assertThat(pads(FOUR)).isEqualTo("corners-din");
  }

  @Test
  void numbersTakeTheirRolesFromTheTable() {
    view(60, "3 4 1 2", "_");
    assertThat(pads(FOUR)).isEqualTo("corners-dout");
  }

  @Test
  void viewsThatDisagreeGiveNothing() {
    view(60, "DI VDD DO GND", "TopView");
    view(280, "DI VDD DO GND", "BottomView");
    assertThat(pads(FOUR)).isEmpty();
  }

  @Test
  void anUnusualOrderOfFourTakesTwoViews() {
    view(60, "VDD DIN GND DOUT", "TopView");
    assertThat(pads(FOUR)).isEmpty();
    view(280, "DOUT GND DIN VDD", "BottomView");
    assertThat(pads(FOUR)).isEqualTo("VDD DIN; GND DOUT");
  }

  @Test
  void sixPadsWithoutACaptionNeedTheLens() {
    view(60, "SDI CKI GND VCC CKO SDO", "_");
    sketch.draw(new Ellipse2D.Double(97, 137, 16, 16));
    assertThat(pads(SIX)).isEmpty();
    sketch.draw(new Ellipse2D.Double(68, 108, 74, 74));
    assertThat(pads(SIX)).isEqualTo("VDD COUT DOUT; DIN CIN GND");
  }

  @Test
  void aBottomViewOfSixIsMirrored() {
    view(60, "6 5 4 3 2 1", "BackView");
    assertThat(pads(SIX)).isEqualTo("VDD COUT DOUT; DIN CIN GND");
  }

  @Test
  void padsAlongTheTopAndBottomAreReadTheSameWayRound() {
    sketch.draw(new Rectangle2D.Double(100, 100, 90, 90));
    sketch.label(120, 200, "VDD").label(170, 200, "DO").label(170, 90, "GND").label(120, 90, "DI");
    assertThat(pads(FOUR)).isEqualTo("corners-dout");
  }
}
