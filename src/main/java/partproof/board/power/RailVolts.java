package partproof.board.power;

import java.util.Map;
import java.util.TreeMap;
import partproof.board.level.Rails;
import partproof.board.level.Voltage;
import partproof.board.rules.Circuit;
import partproof.text.Message;

/** One entry of a report's {@code read.rails}. */
public record RailVolts(double min, double typ, double max, Message why) {
  /** Of every net that carries power at a known voltage, by its name in the file. */
  public static Map<String, RailVolts> of(Circuit circuit) {
    Rails rails = circuit.rails();
    Map<String, RailVolts> all = new TreeMap<>();
    for (String net : circuit.nets().names()) {
      rails
          .rail(net)
          .filter(rail -> rails.isRail(net))
          .map(
              rail ->
                  new RailVolts(
                      Voltage.rounded(rail.min()),
                      Voltage.rounded(rail.typ()),
                      Voltage.rounded(rail.max()),
                      rail.why()))
          .ifPresent(volts -> all.put(net, volts));
    }
    return all;
  }
}
