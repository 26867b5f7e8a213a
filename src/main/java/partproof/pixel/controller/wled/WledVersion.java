package partproof.pixel.controller.wled;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import partproof.input.BadInputException;
import partproof.text.Text;

/** The WLED releases that differ on the wire. The one after 0.15 is called 16. */
enum WledVersion {
  V13("0.13", 0, 2211999),
  V14("0.14", 2212000, 2405180),
  V15_0("0.15.0", 2403000, 2412100),
  V15_1("0.15.1", 2412101, 2604999),
  V16("16", 2506000, Integer.MAX_VALUE);

  /** The build date of 0.15.1 itself. Its betas are older. */
  private static final int RELEASE_0_15_1 = 2507300;

  private final String label;

  /** Build dates overlap, since betas and fixes of two releases appear side by side. */
  private final int firstBuild;

  private final int lastBuild;

  WledVersion(String label, int firstBuild, int lastBuild) {
    this.label = label;
    this.firstBuild = firstBuild;
    this.lastBuild = lastBuild;
  }

  String label() {
    return label;
  }

  boolean isFrom(WledVersion other) {
    return compareTo(other) >= 0;
  }

  /** The file names no version. Its keys tell most; its build date, {@code vid}, the rest. */
  static List<WledVersion> of(JsonNode cfg, List<WledChip> chips, String given) {
    if (!given.isEmpty()) {
      return named(given);
    }
    JsonNode led = cfg.at("/hw/led");
    JsonNode ins = led.path("ins");
    // Some forks add a digit to the date.
    int vid = cfg.path("vid").asInt(-1);
    int build = vid > 9_999_999 ? vid / 10 : vid;
    if (ins.findValue("drv") != null) {
      return List.of(V16);
    }
    if (led.has("prl")) {
      return List.of(V15_1);
    }
    // A file written by hand has no build date, and lacks keys without meaning to.
    boolean written = build < 0;
    if (ins.findValue("ledma") != null) {
      return written ? List.of(V15_0, V15_1, V16) : withoutPrl(build, chips);
    }
    if (ins.findValue("rgbwm") != null && !written) {
      return List.of(V14);
    }
    return Arrays.stream(values())
        .filter(v -> written || (build >= v.firstBuild && build <= v.lastBuild))
        .toList();
  }

  /** Only chips with parallel I2S write {@code prl}, so on the others its absence tells nothing. */
  private static List<WledVersion> withoutPrl(int build, List<WledChip> chips) {
    if (build >= RELEASE_0_15_1) {
      return List.of(V15_1);
    }
    return build <= V15_0.lastBuild || chips.stream().allMatch(WledChip::hasParallelI2s)
        ? List.of(V15_0)
        : List.of(V15_0, V15_1);
  }

  private static List<WledVersion> named(String given) {
    Map<String, List<WledVersion>> forms =
        Map.of(
            "0\\.13(\\D.*)?", List.of(V13),
            "0\\.14(\\D.*)?", List.of(V14),
            "0\\.15", List.of(V15_0, V15_1),
            "0\\.15\\.0(\\D.*)?", List.of(V15_0),
            "0\\.15\\.[1-9].*", List.of(V15_1),
            "(?:0\\.16|1[6-9]|[2-9]\\d)(\\D.*)?", List.of(V16));
    return forms.entrySet().stream()
        .filter(form -> given.matches(form.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.of("controller.wled:wled_version.wled_not_known_versions", given)));
  }
}
