package partproof.input.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TiltTest {
  @ParameterizedTest
  @CsvSource({"0, 0", "0.7, 0", "-9, 0", "2, 0.1", "-1, -0.08"})
  void aTablesRulesComeOutLevel(double degrees, double fan) {
    Tilt lying = new Tilt(Math.toRadians(degrees), fan);
    BufferedImage photo = new BufferedImage(800, 1000, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = photo.createGraphics();
    graphics.fillRect(0, 0, 800, 1000);
    graphics.translate(400, 500);
    graphics.setColor(Color.BLACK);
    graphics.setStroke(new BasicStroke(2));
    for (int y = -400; y <= 400; y += 50) {
      graphics.draw(new Line2D.Double(lying.shown(-300, y, 1000), lying.shown(300, y, 1000)));
    }
    Raster raster = Raster.of(photo);

    assertThat(new Rules(Tilt.of(raster).straighten(raster), 3).all())
        .hasSize(17)
        .allMatch(rule -> rule.length() > 590 && rule.height() < 7);
  }
}
