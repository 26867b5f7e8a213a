package partproof.controller;

import java.util.Map;

/**
 * Settings that might suit a part, and the chip and version that they assume.
 *
 * @param chip empty if it makes no difference
 * @param version likewise
 */
record Draft(String text, String chip, String version) {
  Map<String, String> options() {
    return Map.of("chip", chip, "library-version", version);
  }
}
