package partproof.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import partproof.part.Bounds;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.part.Source;

/** Made-up LEDs of about 60 parameters each. A serial number always gives the same part. */
public final class GeneratedParts {
  private static final List<String> PINOUTS =
      List.of(
          "VDD DOUT GND DIN",
          "DIN VDD DOUT GND",
          "GND DIN VDD DOUT",
          "DOUT GND DIN VDD",
          "NC VDD DOUT DIN GND BIN");

  /** Key, the bounds that are given (min, typ, max as n, t, x), and the span of the middle. */
  private static final List<String> FIGURES =
      """
      rating.input_voltage nx 3 5; rating.operating_temp x 70 105; rating.storage_temp x 85 150;
      rating.esd x 2000 8000; electrical.vih n 2 3.5; electrical.vil x 0.7 1.5;
      electrical.channel_current t 3 20; electrical.quiescent_current t 0.2 1;
      electrical.reverse_current x 1 10; electrical.pwm_frequency t 0.4 8; electrical.power t 50 300;
      switching.delay x 80 500; switching.rise_time t 20 120; switching.fall_time t 20 120;
      timing.t0h ntx 220 420; timing.t0l ntx 700 1000; timing.t1h ntx 580 1000;
      timing.t1l ntx 250 600; timing.reset n 50000 300000; timing.data_rate t 400 1200;
      optical.red.wavelength nx 618 630; optical.green.wavelength nx 515 535;
      optical.blue.wavelength nx 460 475; optical.red.intensity nx 80 700;
      optical.green.intensity nx 300 1800; optical.blue.intensity nx 50 400;
      optical.viewing_angle t 100 160; package.height t 0.6 2; packing.reel_quantity t 1000 5000;
      msl.floor_life x 24 168; msl.shelf_life x 90 365; storage.temp x 25 40;
      storage.humidity x 50 70; bake.temp t 55 75; bake.time n 12 48; reflow.peak x 235 265;
      reflow.time_at_peak x 5 30; reflow.liquidus t 217 217; reflow.time_above_liquidus nx 60 120;
      reflow.soak_temp nx 170 180; reflow.soak_time nx 70 110; reflow.ramp_up x 2 4;
      reflow.ramp_down x 3 6; reflow.time_to_peak x 300 480; reflow.passes x 2 2;
      hand_solder.temp x 280 350; hand_solder.time x 2 5; design.pin_temp x 60 85
      """
          .lines()
          .flatMap(line -> Stream.of(line.split("; ?")))
          .toList();

  private static final int ONE_LACKS_IN = 25;
  private static final int ONE_CONFLICTS_IN = 200;

  private final Random random;
  private final List<Parameter> parameters = new ArrayList<>();

  private GeneratedParts(int serial) {
    random = new Random(new SplittableRandom(serial).nextLong());
  }

  public static String number(int serial) {
    return String.format(Locale.ROOT, "GEN-%06d", serial);
  }

  public static Part part(int serial) {
    String mpn = number(serial);
    Source source = new Source(mpn + ".txt", String.format(Locale.ROOT, "%064x", serial));
    return new Part(mpn, "1", source, new GeneratedParts(serial).sheet(mpn));
  }

  private Datasheet sheet(String mpn) {
    text("mpn", mpn);
    text("vendor", oneOf(List.of("Example Opto", "示例光电", "範例電子")));
    text("kind", "led");
    text("protocol.color_order", oneOf(List.of("GRB", "GRB", "RGB", "BGR", "GRBW")));
    text("protocol.bits_per_pixel", oneOf(List.of("24", "24", "24", "32", "48")));
    text("msl.level", oneOf(List.of("2a", "3", "4", "5", "5a")));
    String[] roles = oneOf(PINOUTS).split(" ", -1);
    for (int i = 0; i < roles.length; i++) {
      text("pin." + (i + 1), roles[i]);
    }
    add("package.length", Bounds.typical(oneOf(List.of(2.0, 3.5, 4.0, 5.0))), List.of());
    add("package.width", Bounds.typical(oneOf(List.of(2.0, 2.8, 3.5, 5.0))), List.of());
    add(
        "rating.supply",
        Bounds.between(oneOf(List.of(2.7, 3.0, 3.5, 4.5)), oneOf(List.of(5.3, 5.5, 7.5))),
        List.of());
    for (String figure : FIGURES) {
      String[] fields = figure.split(" ", -1);
      if (random.nextInt(ONE_LACKS_IN) > 0) {
        boolean conflict = random.nextInt(ONE_CONFLICTS_IN) == 0;
        add(fields[0], bounds(fields), conflict ? List.of(bounds(fields)) : List.of());
      }
    }
    return new Datasheet(parameters, List.of(), List.of());
  }

  private Bounds bounds(String[] fields) {
    double low = Double.parseDouble(fields[2]);
    double span = Double.parseDouble(fields[3]) - low;
    double middle = low + span * random.nextInt(101) / 100;
    double spread = fields[1].length() > 1 ? span / 5 : 0;
    return Bounds.of(
        fields[1].contains("n") ? middle - spread : null,
        fields[1].contains("t") ? middle : null,
        fields[1].contains("x") ? middle + spread : null);
  }

  private void add(String key, Bounds bounds, List<Bounds> others) {
    Evidence evidence = evidence(bounds.describe(Keys.info(key).unit()));
    List<Reading> alternatives = others.stream().map(other -> Reading.of(other, evidence)).toList();
    parameters.add(Parameter.extracted(key, Reading.of(bounds, evidence), alternatives));
  }

  private void text(String key, String value) {
    parameters.add(Parameter.extracted(key, Reading.of(value, evidence(value)), List.of()));
  }

  private Evidence evidence(String text) {
    return new Evidence(Place.line(parameters.size() + 1), text);
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
