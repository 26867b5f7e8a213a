package partproof.reflow;

/**
 * One thermocouple's readings. The arrays are not copied, since logs can be long; nobody changes
 * them.
 */
public final class Probe {
  private final String name;
  private final double[] seconds;
  private final double[] celsius;

  /**
   * Probes may share their times.
   *
   * @param seconds never falling
   * @param celsius NaN where a reading is missing or was left out; at least one is a number
   */
  public Probe(String name, double[] seconds, double[] celsius) {
    this.name = name;
    this.seconds = seconds;
    this.celsius = celsius;
  }

  public String name() {
    return name;
  }

  public int size() {
    return celsius.length;
  }

  public double seconds(int sample) {
    return seconds[sample];
  }

  /** NaN where the reading is missing. */
  public double celsius(int sample) {
    return celsius[sample];
  }
}
