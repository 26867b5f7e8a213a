package partproof.pixel.controller.python;

import java.util.stream.Stream;
import partproof.pixel.controller.advice.Draft;
import partproof.pixel.controller.advice.DraftedAdvice;
import partproof.pixel.controller.advice.TargetSignal;
import partproof.text.Message;

/** What to change in CircuitPython, and settings to suggest for it. */
public record CircuitPythonAdvice(String driver) implements DraftedAdvice {
  @Override
  public String label() {
    return "circuitpython";
  }

  @Override
  public String title() {
    return "CircuitPython";
  }

  @Override
  public Stream<Draft> drafts(TargetSignal aim) {
    return Stream.of(
        Draft.of(
                "import board\nimport neopixel\n\npixels = neopixel.NeoPixel(board.%s, %d, pixel_order=\"%s\")\n",
                aim.suits("rp2040") ? "GP0" : aim.suits("pi") ? "D18" : "D5",
                aim.pixels(),
                aim.order())
            .assuming("rp2040", "")
            .by(Message.of("controller.python:circuit_python_advice.change_nothing")));
  }

  @Override
  public Message pulses() {
    return Message.of("controller.python:circuit_python_advice.timing_neopixel_module_cannot");
  }

  @Override
  public Message order(String wanted) {
    return Message.of("controller.python:circuit_python_advice.order", wanted);
  }

  @Override
  public Message white(int bits) {
    return Message.of("controller.python:circuit_python_advice.white", bits);
  }

  @Override
  public Message current(double pixelMilliamps, boolean additive) {
    return Message.of("controller.python:circuit_python_advice.lower_brightness");
  }
}
