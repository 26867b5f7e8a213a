package partproof.reflow;

import java.util.Objects;
import partproof.part.Bounds;
import partproof.text.Message;

/**
 * The two kinds of solder, with J-STD-020's figures for each. They give a verdict only through
 * {@link StandIns}.
 */
public enum Alloy {
  LEAD_FREE(ReflowWindow.LEAD_FREE, 217, 150, 200, 260, 30, 480),
  TIN_LEAD(ReflowWindow.TIN_LEAD, 183, 100, 150, 235, 20, 360);

  private final String prefix;
  private final double liquidus;
  private final double soakFrom;
  private final double soakTo;
  private final double peak;
  private final double timeAtPeak;
  private final double timeToPeak;

  Alloy(
      String prefix,
      double liquidus,
      double soakFrom,
      double soakTo,
      double peak,
      double timeAtPeak,
      double timeToPeak) {
    this.prefix = prefix;
    this.liquidus = liquidus;
    this.soakFrom = soakFrom;
    this.soakTo = soakTo;
    this.peak = peak;
    this.timeAtPeak = timeAtPeak;
    this.timeToPeak = timeToPeak;
  }

  /** Of its keys, as {@link ReflowWindow} takes it. */
  public String prefix() {
    return prefix;
  }

  /** As it is typed. */
  public String label() {
    return this == LEAD_FREE ? "lead-free" : "tin-lead";
  }

  public Message title() {
    return this == LEAD_FREE
        ? Message.of("reflow:alloy.lead_free")
        : Message.of("reflow:alloy.tin_lead");
  }

  public double liquidus() {
    return liquidus;
  }

  public double soakFrom() {
    return soakFrom;
  }

  public double soakTo() {
    return soakTo;
  }

  /** The most that the standard's profile allows. */
  double most(Metric metric) {
    return Objects.requireNonNull(guide(metric).max()).constant();
  }

  /** For a small, thin package. */
  Bounds guide(Metric metric) {
    return switch (metric) {
      case PEAK -> Bounds.atMost(peak);
      case TIME_AT_PEAK -> Bounds.atMost(timeAtPeak);
      case TIME_ABOVE_LIQUIDUS -> Bounds.of(60.0, null, 150.0);
      case SOAK_TIME -> Bounds.of(60.0, null, 120.0);
      case RAMP_UP -> Bounds.atMost(3);
      case RAMP_DOWN -> Bounds.atMost(6);
      case TIME_TO_PEAK -> Bounds.atMost(timeToPeak);
    };
  }
}
