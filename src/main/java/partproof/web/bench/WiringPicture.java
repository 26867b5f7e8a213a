package partproof.web.bench;

import partproof.render.draw.Picture;
import partproof.render.draw.Svg;
import partproof.text.Text;

/** How the Arduino rig, the strip and its supply are wired. */
final class WiringPicture {
  private WiringPicture() {}

  static Picture draw() {
    Svg svg = new Svg("bench-wiring", Text.of("web.bench:wiring_picture.d6_goes_first_pixel"));
    svg.box("body", 1, 20, 25, 200);
    svg.text("strong middle", 13, 13, Text.of("web.bench:wiring_picture.uno_nano"));
    svg.box("body", 58, 20, 99, 200);
    svg.text("strong middle", 78.5, 13, Text.of("web.bench:wiring_picture.strip"));
    for (int pixel = 0; pixel < 4; pixel++) {
      svg.box("pixel", 92, 34 + pixel * 22, 97, 50 + pixel * 22);
    }
    wire(svg, "send", 46, "D6", Text.of("web.bench:wiring_picture.din_first_pixel"));
    svg.text("faint middle", 41.5, 40, Text.of("web.bench:wiring_picture.data"));
    wire(svg, "back", 94, "D5", Text.of("web.bench:wiring_picture.dout_last_pixel"));
    svg.text("faint middle", 41.5, 88, Text.of("web.bench:wiring_picture.read_back"));
    svg.line("wire back", 25, 122, 36, 122);
    svg.line("wire back", 36, 122, 36, 94);
    svg.line("dot", 36, 93.9, 36, 94.1);
    svg.text("end", 23, 126, "D8");
    wire(svg, "ground", 158, "GND", "GND");
    svg.line("wire ground", 36, 158, 36, 220);
    svg.line("dot", 36, 157.9, 36, 158.1);
    svg.line("wire supply", 49, 184, 58, 184);
    svg.line("wire supply", 49, 184, 49, 220);
    svg.text("", 60, 188, "VDD");
    svg.box("body", 28, 220, 57, 262);
    svg.text("middle", 36, 235, "−");
    svg.text("middle", 49, 235, "+");
    svg.text("strong middle", 42.5, 254, Text.of("web.bench:wiring_picture.supply"));
    return new Picture(
        Text.of("web.bench:wiring_picture.wiring_arduino_rig"),
        svg,
        Text.of("web.bench:wiring_picture.connect_grounds_first_supply"));
  }

  private static void wire(Svg svg, String css, double y, String pin, String pad) {
    svg.line("wire " + css, 25, y, 58, y);
    svg.text("end", 23, y + 4, pin);
    svg.text("", 60, y + 4, pad);
  }
}
