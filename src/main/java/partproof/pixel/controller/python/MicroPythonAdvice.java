package partproof.pixel.controller.python;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.pixel.controller.advice.Draft;
import partproof.pixel.controller.advice.DraftedAdvice;
import partproof.pixel.controller.advice.TargetSignal;
import partproof.pixel.controller.output.PixelRun;
import partproof.pixel.controller.output.Pulse;
import partproof.text.Message;

/** What to change in MicroPython, and settings to suggest for it. */
public record MicroPythonAdvice(String driver) implements DraftedAdvice {
  @Override
  public String label() {
    return "micropython";
  }

  @Override
  public String title() {
    return "MicroPython";
  }

  @Override
  public Stream<Draft> drafts(TargetSignal aim) {
    String order =
        aim.order().startsWith("GRB")
            ? ""
            : "neopixel.NeoPixel.ORDER = (" + PixelRun.places(aim.order()) + ")\n";
    String timing =
        Pulse.OF_BITS.stream()
            .map(pulse -> String.valueOf(aim.on(pulse, 25)))
            .collect(Collectors.joining(", ", "timing=(", ")"));
    return Stream.of(
        Draft.of(
                "import machine\nimport neopixel\nimport time\n\n%sstrip = neopixel.NeoPixel(machine.Pin(4), %d, bpp=%d, %s)\n\n\ndef show():\n    strip.write()\n    time.sleep_us(%d)\n",
                order, aim.pixels(), aim.order().length(), timing, aim.resetMicros())
            .by(Message.of("controller.python:micro_python_advice.change_timing", timing))
            .onlyFor("MicroPython.*"));
  }

  @Override
  public Message gap(long micros, long delay) {
    return Message.of("controller.python:micro_python_advice.wait_after_each_write", delay);
  }

  @Override
  public Message order(String wanted) {
    return Message.of("controller.python:micro_python_advice.order", PixelRun.places(wanted));
  }

  @Override
  public Message white(int bits) {
    return Message.of("controller.python:micro_python_advice.white", bits);
  }
}
