package partproof.pixel.bench;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.part.Part;
import partproof.pixel.bench.rig.FrameRig;
import partproof.pixel.bench.rig.RigException;
import partproof.text.Text;

/** What a rig with a timing of its own can show: colour order, pixel count and a soak. */
public final class FrameProcedure {
  private static final Duration SOAK_STEP = Duration.ofMillis(500);
  private static final List<String> SOAKED = List.of("steady", "some flickered or were wrong");

  /** The budget is for the whole strip, with what its pixels draw when dark. */
  public record Options(double budgetMilliamps, Duration soak) {
    /** A USB port's 500 mA, less the controller's share. */
    public static final Options DEFAULT = new Options(400, Duration.ofSeconds(10));

    public Options {
      if (!(budgetMilliamps > 0) || Double.isInfinite(budgetMilliamps)) {
        throw new BadInputException(Text.of("bench:frame_procedure.current_budget_must_above"));
      }
      if (soak.isNegative() || soak.compareTo(Duration.ofDays(7)) > 0) {
        throw new BadInputException(Text.of("bench:frame_procedure.soak_must_last_from"));
      }
    }

    /** In mA and seconds; either may be empty. */
    static Options parse(String budget, String soak) {
      return new Options(
          budget.isEmpty() ? DEFAULT.budgetMilliamps() : whole("budget", budget, "mA"),
          soak.isEmpty() ? DEFAULT.soak() : Duration.ofSeconds(whole("soak", soak, "s")));
    }

    private static int whole(String option, String text, String unit) {
      if (!text.matches("(?i)\\d{1,8} ?(" + unit + ")?")) {
        throw new BadInputException(
            Text.of("bench:frame_procedure.must_whole_number_not", option, unit, text));
      }
      return Integer.parseInt(text.replaceAll("\\D", ""));
    }
  }

  private final FrameRig rig;
  private final int width;
  private final Options options;
  private final CurrentBudget budget;
  private final Operator operator;

  private FrameProcedure(FrameRig rig, Part part, Options options, Operator operator) {
    this.rig = rig;
    this.options = options;
    this.operator = operator;
    width = StatedProtocol.bytesPerPixel(part);
    budget = CurrentBudget.of(part, width, options.budgetMilliamps());
  }

  /** Leaves the strip dark, and the rig open. {@code pixels} is what the strip should have. */
  public static Measurement run(
      FrameRig rig, Part part, @Nullable Integer pixels, Options options, Operator operator) {
    FrameProcedure procedure = new FrameProcedure(rig, part, options, operator);
    procedure.require(pixels == null ? 1 : pixels);
    try {
      return procedure.measure(pixels);
    } finally {
      procedure.darken();
    }
  }

  private void require(int pixels) {
    if (pixels < 1 || pixels > rig.capacity()) {
      throw new BadInputException(
          Text.of("bench:frame_procedure.drives_pixels_not", rig.name(), rig.capacity(), pixels));
    }
    if (!budget.canLight(pixels)) {
      throw new BadInputException(
          Text.of(
              "bench:frame_procedure.budget_ma_leaves_nothing",
              Math.round(options.budgetMilliamps()),
              pixels,
              Math.round(budget.draw(new byte[0], pixels))));
    }
  }

  private Measurement measure(@Nullable Integer expected) {
    int believed = expected == null ? 1 : expected;
    String order = ColorOrder.find(pixel -> show(pixel, believed), width, operator);
    Integer counted =
        order.isEmpty()
            ? null
            : PixelCount.find(pixel -> light(pixel, believed), expected, rig.capacity(), operator);
    Integer pixels = counted == null ? expected : counted;
    return new Measurement(
        rig.name(),
        rig.isSimulated(),
        false,
        pixels,
        null,
        List.of(),
        null,
        null,
        List.of(),
        List.of(),
        rig.knowsOrder() ? order : "",
        new Observation(
            rig.knowsOrder() ? "" : order,
            expected,
            counted,
            pixels == null ? null : soak(pixels)));
  }

  private void light(int pixel, int pixels) {
    byte[] frame = new byte[pixel * width];
    frame[(pixel - 1) * width] = ColorOrder.DIM;
    show(frame, pixels);
  }

  /** Null if none was asked for, or the budget or the rig cannot light every pixel. */
  private Observation.@Nullable Soak soak(int pixels) {
    if (options.soak().isZero()
        || rig.delivered(budget.fit(pattern(width, pixels), pixels))[0] == 0) {
      return null;
    }
    int steps = (int) Math.max(width + 1, options.soak().dividedBy(SOAK_STEP));
    double asked = 0;
    double peak = 0;
    for (int step = 0; step < steps; step++) {
      operator.progress(Text.of("bench:frame_procedure.soaking_watch_all_pixels"), step, steps);
      byte[] frame = show(pattern(step % (width + 1), pixels), pixels);
      asked = Math.max(asked, budget.draw(frame, pixels));
      peak = Math.max(peak, budget.draw(rig.delivered(frame), pixels));
      pause(options.soak().dividedBy(steps));
    }
    show(new byte[width], pixels);
    Optional<String> seen =
        operator.ask(Text.of("bench:frame_procedure.how_did_pixels_look"), SOAKED);
    return new Observation.Soak(
        options.soak().toMillis() / 1000.0,
        Math.ceil(peak),
        Math.ceil(asked),
        options.budgetMilliamps(),
        seen.map(SOAKED.get(0)::equals).orElse(null));
  }

  /** One byte of every pixel at full scale; past the last byte, all of them. */
  private byte[] pattern(int lit, int pixels) {
    byte[] frame = new byte[pixels * width];
    for (int i = 0; i < frame.length; i++) {
      frame[i] = (byte) (lit == width || i % width == lit ? 0xFF : 0);
    }
    return frame;
  }

  private byte[] show(byte[] frame, int pixels) {
    byte[] fitted = budget.fit(frame, pixels);
    rig.show(fitted, width);
    return fitted;
  }

  private void darken() {
    try {
      rig.show(new byte[width], width);
    } catch (RigException gone) {
      // Closing the rig tries again, and the first error is the one to report.
    }
  }

  private static void pause(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RigException(Text.of("bench:frame_procedure.soak_stopped"), e);
    }
  }
}
