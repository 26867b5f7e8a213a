package partproof.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.part.KeyInfo;
import partproof.part.Keys;
import partproof.text.Message;
import partproof.text.Text;

/** Finds a parameter by its key, the end of its key, or its English or Chinese name. */
public final class ParameterNames {
  private static final Pattern BOUND =
      Pattern.compile("(.+?)(?:[._ ](MIN|TYP|MAX)|\\.?(最小|典型|最大)值?)");
  private static final Pattern NUMBERED =
      Pattern.compile("(?:(PIN|引脚)|RELIABILITY|TEST|可靠性试验)[-._ #]*0*([1-9]\\d{0,3})");
  private static final Map<String, String> PREFERRED =
      Map.of(
          "MSL", "msl.level",
          "ORDER", "protocol.color_order",
          "BITS", "protocol.bits_per_pixel",
          "CURRENT", "electrical.channel_current",
          "SUPPLY", "electrical.supply",
          "VDD", "electrical.supply",
          "PEAK", "reflow.peak",
          "PWM", "electrical.pwm_frequency");
  private static final Map<String, String> WHOLE_NAMES = wholeNames();
  private static final Map<String, List<String>> KEYS = load();

  private ParameterNames() {}

  /** Throws {@link BadInputException} unless the name means exactly one parameter. */
  public static SearchColumn column(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.of("search:parameter_names.unknown_parameter", name, hint(name))));
  }

  static Optional<SearchColumn> find(String name) {
    String folded = Spelling.fold(name);
    Matcher bound = BOUND.matcher(folded);
    if (!bound.matches()) {
      return key(folded).map(key -> new SearchColumn(key, null));
    }
    Bound named =
        switch (Objects.requireNonNullElse(bound.group(2), bound.group(3))) {
          case "MIN", "最小" -> Bound.MIN;
          case "MAX", "最大" -> Bound.MAX;
          default -> Bound.TYP;
        };
    return key(bound.group(1))
        .filter(key -> !Keys.info(key).text())
        .map(key -> new SearchColumn(key, named));
  }

  /** The key that a whole key, English name or Chinese name stands for. */
  public static Optional<String> exactly(String name) {
    return numbered(Spelling.fold(name)).or(() -> Optional.ofNullable(WHOLE_NAMES.get(bare(name))));
  }

  private static Optional<String> numbered(String folded) {
    Matcher m = NUMBERED.matcher(folded);
    return m.matches()
        ? Optional.of((m.group(1) != null ? "pin." : "reliability.") + m.group(2))
        : Optional.empty();
  }

  private static Optional<String> key(String name) {
    List<String> keys = KEYS.getOrDefault(bare(name), List.of());
    if (keys.size() > 1) {
      throw new BadInputException(
          Text.of(
              "search:parameter_names.could", name.toLowerCase(Locale.ROOT), Message.either(keys)));
    }
    return numbered(name).or(() -> keys.stream().findFirst());
  }

  private static String hint(String name) {
    List<String> near =
        KEYS.entrySet().stream()
            .filter(entry -> entry.getKey().contains(bare(name)))
            .flatMap(entry -> entry.getValue().stream())
            .distinct()
            .sorted(Keys.ORDER)
            .limit(3)
            .toList();
    return near.isEmpty()
        ? Text.of("search:parameter_names.name_one_such_timing")
        : Text.of("search:parameter_names.did_you_mean", Message.either(near));
  }

  /** Folded, and without spaces or punctuation. */
  public static String bare(String name) {
    return Spelling.fold(name).replaceAll("[^\\p{L}\\p{N}]", "").replace("COLOUR", "COLOR");
  }

  private static Map<String, List<String>> load() {
    Map<String, List<String>> keys = new HashMap<>();
    List<KeyInfo> known = Keys.all().stream().filter(info -> Keys.isKnown(info.key())).toList();
    for (KeyInfo info : known) {
      // Advice and the tin-lead profile repeat the endings of the keys that people mean.
      if (!info.key().matches("(timing_advice|reflow_snpb)\\..*")) {
        String ending = info.key().substring(info.key().indexOf('.') + 1);
        keys.computeIfAbsent(bare(ending), unused -> new ArrayList<>()).add(info.key());
      }
    }
    WHOLE_NAMES.forEach((name, key) -> keys.put(name, List.of(key)));
    PREFERRED.forEach((name, key) -> keys.put(name, List.of(key)));
    return keys;
  }

  private static Map<String, String> wholeNames() {
    Map<String, String> keys = new HashMap<>();
    for (KeyInfo info : Keys.all()) {
      if (Keys.isKnown(info.key())) {
        Stream.of(info.key(), info.name(), info.chineseName())
            .forEach(name -> keys.put(bare(name), info.key()));
      }
    }
    return keys;
  }
}
