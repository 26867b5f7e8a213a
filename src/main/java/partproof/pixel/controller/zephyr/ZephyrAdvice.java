package partproof.pixel.controller.zephyr;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.pixel.controller.advice.Draft;
import partproof.pixel.controller.advice.DraftedAdvice;
import partproof.pixel.controller.advice.TargetSignal;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Pulse;
import partproof.text.Message;

/** What to change in Zephyr, and devicetree nodes for its SPI, I2S and PIO drivers. */
public record ZephyrAdvice(String driver) implements DraftedAdvice {
  /** Clocks that SPI blocks commonly divide down to; an nRF's come first. */
  private static final List<Integer> SPI_KILOHERTZ =
      List.of(4000, 8000, 6000, 5000, 7000, 6400, 3000, 3200, 10_000, 2000);

  /** A PIO instruction lasts at most 16 cycles, as one bit of its delay field sets the pin. */
  private static final int PIO_MOST_CYCLES = 16;

  /**
   * The driver divides the system clock by a whole number, and this is exact at 125 and 150 MHz.
   */
  private static final int PIO_STEP_NS = 40;

  private static final Map<Character, String> COLOURS =
      Map.of('R', "RED", 'G', "GREEN", 'B', "BLUE", 'W', "WHITE");

  @Override
  public String label() {
    return "zephyr";
  }

  @Override
  public String title() {
    return "Zephyr";
  }

  @Override
  public List<String> chips(List<Candidate> candidates) {
    return driver.contains("PIO") ? List.of("rp2040") : DraftedAdvice.super.chips(candidates);
  }

  @Override
  public Message gap(long micros, long delay) {
    return Message.of("controller.zephyr:zephyr_advice.set_reset_delay", micros);
  }

  @Override
  public Message order(String wanted) {
    return Message.of("controller.zephyr:zephyr_advice.set_color_mapping", colourIds(wanted));
  }

  @Override
  public Message white(int bits) {
    return Message.of("controller.zephyr:zephyr_advice.white", bits);
  }

  @Override
  public Stream<Draft> drafts(TargetSignal aim) {
    return Stream.of(
            aim.isOn("rp2040") ? Stream.of(pio(aim)) : Stream.<Draft>empty(), spi(aim), i2s(aim))
        .flatMap(drafts -> drafts);
  }

  private static String colourIds(String order) {
    return order
        .chars()
        .mapToObj(colour -> "LED_COLOR_ID_" + COLOURS.get((char) colour))
        .collect(Collectors.joining(" "));
  }

  private static Stream<Draft> spi(TargetSignal aim) {
    return SPI_KILOHERTZ.stream()
        .map(
            kilohertz -> {
              int slot = 1_000_000 / kilohertz;
              List<String> own =
                  List.of(
                      "spi-max-frequency = <" + kilohertz * 1000 + ">",
                      "spi-zero-frame = <0x%02X>".formatted(frame(aim.on(Pulse.T0H, slot) / slot)),
                      "spi-one-frame = <0x%02X>".formatted(frame(aim.on(Pulse.T1H, slot) / slot)));
              String head =
                  """
                  &spi1 {
                    led_strip: ws2812@0 {
                      compatible = "worldsemi,ws2812-spi";
                      reg = <0>;
                      /* The SPI block must be able to run at exactly this clock. */
                  """;
              Draft draft = node(aim, head, own, "  };\n};\n").onlyFor("Zephyr SPI.*");
              return draft.orElse(
                  Message.of(
                      "controller.zephyr:zephyr_advice.change_to_spi",
                      draft.change().as(Draft.CLAUSE)));
            });
  }

  /** It starts low where there is room, since some SPI blocks stretch a byte's first bit. */
  private static int frame(long ones) {
    int run = (1 << (int) Math.min(ones, 7)) - 1;
    return run << (ones < 7 ? 7 - (int) ones : 1);
  }

  /**
   * Only for an output that already uses I2S. A period of the word clock carries eight bits of four
   * slots.
   */
  private static Stream<Draft> i2s(TargetSignal aim) {
    String head = "&i2s0 {\n  led_strip: ws2812@0 {\n    compatible = \"worldsemi,ws2812-i2s\";\n";
    return IntStream.of(10, 9, 8, 11, 12, 16, 20)
        .filter(micros -> aim.driver().contains("I2S"))
        .boxed()
        .flatMap(
            micros ->
                Stream.of("0x0E", "0x0C")
                    .map(
                        one ->
                            List.of(
                                "lrck-period = <" + micros + ">",
                                "nibble-zero = <0x08>",
                                "nibble-one = <" + one + ">")))
        .map(own -> node(aim, head, own, "  };\n};\n").onlyFor("Zephyr I2S.*"));
  }

  private static Draft pio(TargetSignal aim) {
    // No share of a bit is longer than its longest time.
    double longest = aim.bits().nanos().stream().max(Double::compare).orElseThrow();
    int slot = PIO_STEP_NS * (int) Math.ceil(longest / (PIO_MOST_CYCLES - 2) / PIO_STEP_NS);
    long zero = aim.on(Pulse.T0H, slot);
    long one = aim.on(Pulse.T1H, slot);
    long period = aim.period(slot);
    String waveform =
        "bit-waveform = <%s>, <%s>, <%s>"
            .formatted(zero / slot, (one - zero) / slot, (period - one) / slot);
    String head =
        """
        &pio0 {
          status = "okay";
          pio-ws2812 {
            compatible = "worldsemi,ws2812-rpi_pico-pio";
            /* Give the strip's pin to the PIO in this pinctrl state. */
            pinctrl-0 = <&ws2812_pio0_default>;
            pinctrl-names = "default";
            %s;
            led_strip: ws2812 {
              gpios = <&gpio0 4 GPIO_ACTIVE_HIGH>;
        """
            .formatted(waveform);
    Draft draft =
        node(
            aim,
            head,
            List.of("frequency = <" + 1_000_000_000 / period + ">"),
            "    };\n  };\n};\n");
    return draft
        .by(Message.of("controller.zephyr:zephyr_advice.with_waveform", draft.change(), waveform))
        .onlyFor("Zephyr PIO.*");
  }

  private static Draft node(TargetSignal aim, String head, List<String> timing, String tail) {
    List<String> own =
        Stream.concat(timing.stream(), Stream.of("reset-delay = <" + aim.resetMicros() + ">"))
            .toList();
    String properties =
        "%s;\nchain-length = <%s>;\ncolor-mapping = <%s>;%s\n"
            .formatted(
                String.join(";\n", own),
                aim.pixels(),
                colourIds(aim.order()),
                aim.hasWhite() ? " /* The driver always sends white as 0. */" : "");
    return Draft.of(
            "#include <zephyr/dt-bindings/led/led.h>\n\n%s%s%s",
            head, properties.indent(tail.indexOf('}') + 2), tail)
        .by(Message.of("controller.zephyr:zephyr_advice.change_properties", own));
  }
}
