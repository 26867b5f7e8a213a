package partproof.board.level;

import partproof.text.Message;

/**
 * What is known of a net's voltage, and why.
 *
 * @param volts what parts are judged at. It leaves out tolerances, for which their ranges allow
 * @param min with the tolerances that are known; {@code max} likewise
 */
public record Rail(Voltage volts, double min, double typ, double max, Message why) {
  /** A 5 V rail is often set to 5.2 V, for the drop in a cable. */
  private static final double NEAR = 0.07;

  static Rail steady(double min, double typ, double max, Message why) {
    return new Rail(Voltage.of(typ), min, typ, max, why);
  }

  /** Of a battery, which is at each of these voltages in its time. */
  static Rail varying(double min, double typ, double max, Message why) {
    return new Rail(new Voltage(min, max), min, typ, max, why);
  }

  static Rail of(Voltage volts, Message why) {
    return varying(volts.low(), (volts.low() + volts.high()) / 2, volts.high(), why);
  }

  Rail because(Message reason) {
    return new Rail(volts, min, typ, max, reason);
  }

  Rail less(Voltage drop) {
    return new Rail(
        volts.above(drop),
        min - drop.high(),
        typ - (drop.low() + drop.high()) / 2,
        max - drop.low(),
        why);
  }

  /** Fed by this or the other, whichever is there. With both, the higher one feeds it. */
  Rail or(Rail other) {
    return new Rail(
        new Voltage(
            Math.min(volts.low(), other.volts.low()), Math.max(volts.high(), other.volts.high())),
        Math.min(min, other.min),
        Math.max(typ, other.typ),
        Math.max(max, other.max),
        why.then(other.why));
  }

  /** Whether it could go by that name. People write 3V for 3.3 V. */
  public boolean isAbout(Voltage other) {
    double slack = NEAR * Math.abs(other.high());
    return (volts.low() <= other.high() + slack && volts.high() >= other.low() - slack)
        || (other.high() == Math.floor(typ) && typ - other.high() < 0.4);
  }
}
