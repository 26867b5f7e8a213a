package partproof.pixel.bench;

import org.jspecify.annotations.Nullable;
import partproof.pixel.controller.SentTiming;

/**
 * A controller's timing to try on the strip.
 *
 * @param reset in ns; null if the controller's file leaves it open
 */
public record Replay(String name, BitTiming timing, @Nullable Double reset) {
  static Replay of(SentTiming sent) {
    return new Replay(
        "output "
            + sent.output()
            + " ("
            + sent.driver()
            + (sent.exact() ? ")" : ", nominal times)"),
        new BitTiming(sent.t0h(), sent.t0l(), sent.t1h(), sent.t1l()),
        Double.isNaN(sent.reset()) ? null : Double.valueOf(sent.reset()));
  }
}
