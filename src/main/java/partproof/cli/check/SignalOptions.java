package partproof.cli.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What a controller's file cannot show, and the signal of firmware that has no such file. */
@Command
final class SignalOptions {
  final Map<String, String> typed = new HashMap<>();

  @Option(names = "--supply", paramLabel = "VOLTS", description = "The pixels' supply.")
  void supply(String value) {
    typed.put("supply", value);
  }

  @Option(
      names = "--logic",
      paramLabel = "VOLTS",
      description = "The data level at the first pixel, after any level shifter.")
  void logic(String value) {
    typed.put("logic", value);
  }

  @Option(names = "--psu", paramLabel = "AMPS", description = "The power supply's rating.")
  void psu(String value) {
    typed.put("psu", value);
  }

  @Option(
      names = "--fps",
      paramLabel = "RATE",
      description = "The most frames a second that the firmware sends.")
  void fps(String value) {
    typed.put("fps", value);
  }

  @Option(
      names = "--main",
      paramLabel = "FILE",
      description = "The file to start from, in a ZIP with several.")
  void main(String value) {
    typed.put("main", value);
  }

  @Option(
      names = "--t0h",
      paramLabel = "NS",
      description = "The high time of a 0. Typed times outrank those of the file.")
  void t0h(String value) {
    typed.put("t0h", value);
  }

  @Option(names = "--t0l", paramLabel = "NS", description = "The low time of a 0.")
  void t0l(String value) {
    typed.put("t0l", value);
  }

  @Option(names = "--t1h", paramLabel = "NS", description = "The high time of a 1.")
  void t1h(String value) {
    typed.put("t1h", value);
  }

  @Option(names = "--t1l", paramLabel = "NS", description = "The low time of a 1.")
  void t1l(String value) {
    typed.put("t1l", value);
  }

  @Option(names = "--reset", paramLabel = "MICROSECONDS", description = "The gap between frames.")
  void reset(String value) {
    typed.put("reset", value);
  }

  @Option(
      names = "--order",
      paramLabel = "ORDER",
      description = "The colours as they are sent, such as GRB.")
  void order(String value) {
    typed.put("order", value);
  }

  @Option(
      names = "--spi-clock",
      paramLabel = "MHZ",
      description = "The clock, if bits are made with SPI.")
  void spiClock(String value) {
    typed.put("spi-clock", value);
  }

  @Option(
      names = "--spi-zero",
      paramLabel = "BITS",
      description = "The SPI pattern of a 0, such as 1000 or 0x40.")
  void spiZero(String value) {
    typed.put("spi-zero", value);
  }

  @Option(names = "--spi-one", paramLabel = "BITS", description = "The SPI pattern of a 1.")
  void spiOne(String value) {
    typed.put("spi-one", value);
  }

  @Option(
      names = "--define",
      paramLabel = "NAME[=VALUE]",
      description = "A macro that the build defines, as with the compiler's -D.")
  void define(List<String> values) {
    typed.put("define", String.join(" ", values));
  }
}
