package partproof.web.bench;

import partproof.web.draw.Picture;
import partproof.web.draw.Svg;

/** How the Arduino rig, the strip and its supply are wired. */
final class WiringPicture {
  private WiringPicture() {}

  static Picture draw() {
    Svg svg =
        new Svg(
            "bench-wiring",
            "D6 goes to the first pixel's DIN. The last pixel's DOUT goes to D5 and D8. The Arduino, the strip and the 5 V supply share their ground.");
    svg.box("body", 1, 20, 25, 200);
    svg.text("strong middle", 13, 13, "Uno or Nano");
    svg.box("body", 58, 20, 99, 200);
    svg.text("strong middle", 78.5, 13, "Strip");
    for (int pixel = 0; pixel < 4; pixel++) {
      svg.box("pixel", 92, 34 + pixel * 22, 97, 50 + pixel * 22);
    }
    wire(svg, "send", 46, "D6", "DIN, first pixel");
    svg.text("faint middle", 41.5, 40, "data →");
    wire(svg, "back", 94, "D5", "DOUT, last pixel");
    svg.text("faint middle", 41.5, 88, "← read back");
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
    svg.text("strong middle", 42.5, 254, "Supply");
    return new Picture(
        "Wiring the Arduino rig",
        svg,
        "Connect the grounds first. The supply has the strip's own voltage, usually 5 V, and DOUT must not rise above 5 V. A WLED or Adalight rig keeps its usual wiring, and a simulated one needs none.");
  }

  private static void wire(Svg svg, String css, double y, String pin, String pad) {
    svg.line("wire " + css, 25, y, 58, y);
    svg.text("end", 23, y + 4, pin);
    svg.text("", 60, y + 4, pad);
  }
}
