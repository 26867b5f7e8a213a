package partproof.reflow.read;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Labels that begin with the controller's phase: "Preheat temp" and "Soak temp" are one probe. */
final class Phases {
  /** The others may as well label a fan's duty, a slope or a running peak. */
  private static final String SURE =
      "pre[- _]?heat(?:ing)?|soak(?:ing)?|reflow(?:ing)?|idle|预热|恒温|回流";

  private static final Pattern PHASE =
      Pattern.compile(
          "(?i)(?:(?:state|phase|stage|mode|status):? )?("
              + SURE
              + "|cool(?:ing)?(?:[ _]?down)?|heating|ramp(?:[ _]?(?:up|down))?|dwell|hold|peak|bake|done|冷却)"
              + "[\\]):]*(?: ++(?!to\\b|toward|until)(.*))?");

  private Phases() {}

  /**
   * Whether the labels begin with a phase that seldom changes. An oven's zones have such names too,
   * but they take turns or share a line.
   */
  static boolean lead(List<Map<String, String>> lines) {
    int led = 0;
    int changes = 0;
    String last = "";
    for (Map<String, String> pairs : lines) {
      for (String label : pairs.keySet()) {
        Matcher phase = PHASE.matcher(label);
        if (phase.matches() && isSure(label, phase)) {
          String name = phase.group(1).toLowerCase(Locale.ROOT);
          led++;
          changes += name.equals(last) ? 0 : 1;
          last = name;
        }
      }
    }
    return led * 4L > lines.stream().filter(pairs -> !pairs.isEmpty()).count()
        && changes * 10 < led;
  }

  private static boolean isSure(String label, Matcher phase) {
    return phase.group(1).matches("(?i)" + SURE)
        || LogHeading.of(label).kind() == LogHeading.Kind.PROBE;
  }

  /** A line has one phase. Its label stays if the line has the same label without one. */
  static Map<String, String> without(Map<String, String> pairs) {
    Map<String, String> plain = new LinkedHashMap<>();
    boolean found = false;
    for (Map.Entry<String, String> pair : pairs.entrySet()) {
      String label = pair.getKey();
      Matcher phase = PHASE.matcher(label);
      if (!found && phase.matches()) {
        found = true;
        String rest = phase.group(2) == null ? "Reading" : phase.group(2);
        label = pairs.containsKey(rest) ? label : rest;
      }
      plain.put(label, pair.getValue());
    }
    return plain;
  }
}
