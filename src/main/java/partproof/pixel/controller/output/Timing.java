package partproof.pixel.controller.output;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import partproof.part.Part;
import partproof.pixel.Speed;
import partproof.pixel.Speeds;
import partproof.text.Message;

/**
 * What one driver sends.
 *
 * @param driver what code and tables know it by; empty if they do not
 * @param name what a reader is told, with any caveat
 * @param times those that are known
 * @param bitBanged whether code toggles the pin, so that real high times come out longer
 * @param topRate the most frames a second that the driver itself allows
 * @param pause the fixed delay that the program waits after each frame, in ns
 * @param refusal null unless the firmware refuses the output
 */
public record Timing(
    String driver,
    Message name,
    Map<Pulse, Time> times,
    boolean bitBanged,
    double topRate,
    double pause,
    @Nullable Refusal refusal) {
  public Timing {
    times = Map.copyOf(times);
  }

  public static Timing unknown(String driver) {
    return new Timing(
        driver, Message.verbatim(driver), Map.of(), false, Double.POSITIVE_INFINITY, 0, null);
  }

  public static Timing unknown(Message name) {
    return unknown("").called(name);
  }

  /** The four times of the bits, in the order T0H, T0L, T1H, T1L. */
  public static Timing of(String driver, double... nanos) {
    Timing timing = unknown(driver);
    for (int i = 0; i < nanos.length; i++) {
      timing = timing.with(Pulse.OF_BITS.get(i), nanos[i]);
    }
    return timing;
  }

  /** Bits made of slots of an SPI clock, of which the first few are high. */
  public static Timing ofSlots(
      String driver, double hertz, int slots, int highInZero, int highInOne) {
    double slot = 1e9 / hertz;
    return of(
        driver,
        highInZero * slot,
        (slots - highInZero) * slot,
        highInOne * slot,
        (slots - highInOne) * slot);
  }

  public Optional<Time> time(Pulse pulse) {
    return Optional.ofNullable(times.get(pulse));
  }

  public Timing with(Pulse pulse, double nanos) {
    Map<Pulse, Time> changed = new HashMap<>(times);
    changed.put(pulse, new Time(Math.rint(nanos * 10) / 10, true));
    return new Timing(driver, name, changed, bitBanged, topRate, pause, refusal);
  }

  public Timing sentBy(String other) {
    return new Timing(other, Message.verbatim(other), times, bitBanged, topRate, pause, refusal);
  }

  public Timing called(Message words) {
    return new Timing(driver, words, times, bitBanged, topRate, pause, refusal);
  }

  public Timing asBitBanged(boolean nominal) {
    return new Timing(driver, name, times, nominal, topRate, pause, refusal);
  }

  public Timing pausing(double nanos) {
    return new Timing(driver, name, times, bitBanged, topRate, nanos, refusal);
  }

  public Timing refused(Refusal why) {
    return new Timing(driver, name, times, bitBanged, topRate, pause, why);
  }

  /** These times, with the gaps filled from {@code other}. */
  public Timing or(Timing other) {
    Map<Pulse, Time> both = new HashMap<>(other.times);
    both.putAll(times);
    return new Timing(
        driver.isEmpty() ? other.driver : driver,
        name.isEmpty() ? other.name : name,
        both,
        bitBanged || other.bitBanged,
        Math.min(topRate, other.topRate),
        Math.max(pause, other.pause),
        refusal == null ? other.refusal : refusal);
  }

  /** With each time of a bit changed, as a clock's step or speed changes them. */
  public Timing mapBits(UnaryOperator<Time> change) {
    Map<Pulse, Time> changed = new HashMap<>(times);
    changed.replaceAll((pulse, time) -> pulse == Pulse.RESET ? time : change.apply(time));
    return new Timing(driver, name, changed, bitBanged, topRate, pause, refusal);
  }

  public Timing roundedDown(double stepNanos) {
    return mapBits(
        time ->
            new Time(
                Math.rint(Math.floor(time.nanos() / stepNanos + 1e-6) * stepNanos * 10) / 10,
                time.verified()));
  }

  public Timing unverified() {
    Map<Pulse, Time> doubted = new HashMap<>(times);
    doubted.replaceAll((pulse, time) -> time.unverified());
    return new Timing(driver, name, doubted, bitBanged, topRate, pause, refusal);
  }

  /** Whether a frame is sent before the program goes on. Most drivers send in the background. */
  public boolean waitsForData() {
    return bitBanged || driver.equals("MicroPython") || driver.contains("ESP32 RMT 4");
  }

  /** Equal for drivers that differ only in name, and so get the same verdicts. */
  public Object signal() {
    return List.of(sentBy(""), waitsForData());
  }

  /** The part as it is at the speed of these bits. */
  public Part speedOf(Part part) {
    return speed(part).map(speed -> Speeds.at(part, speed)).orElse(part);
  }

  /** A part at one of its speeds, and the sentence that says so; empty if it has only one. */
  public record AtSpeed(Part part, Message note) {}

  public AtSpeed atItsSpeed(Part part) {
    return speed(part)
        .map(
            speed ->
                new AtSpeed(
                    Speeds.at(part, speed),
                    Message.of("controller.output:timing.part_taken_set", speed.describe())))
        .orElse(new AtSpeed(part, Message.NONE));
  }

  private Optional<Speed> speed(Part part) {
    return periods().average().stream()
        .boxed()
        .findFirst()
        .flatMap(bit -> Speeds.nearest(part, bit));
  }

  /** The length of a 0 bit and of a 1 bit, where both halves are known. */
  public DoubleStream periods() {
    return DoubleStream.of(period(Pulse.T0H, Pulse.T0L), period(Pulse.T1H, Pulse.T1L))
        .filter(Double::isFinite);
  }

  private double period(Pulse high, Pulse low) {
    return nanos(high) + nanos(low);
  }

  /** NaN, which equals nothing, if it is not known. */
  public double nanos(Pulse pulse) {
    return time(pulse).map(Time::nanos).orElse(Double.NaN);
  }
}
