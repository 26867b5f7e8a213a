package partproof.app;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.InputFile;
import partproof.reflow.ReflowOptions;
import partproof.reflow.read.LogOptions;

/**
 * What goes through the oven, and how its log is read.
 *
 * @param options by the names in {@link #NAMES}, as typed; the empty ones are dropped
 */
public record ReflowChoices(
    List<String> parts, @Nullable InputFile bom, Map<String, String> options) {
  public static final String OVEN = "oven";
  public static final String PASTE = "paste";
  public static final List<String> NAMES =
      Stream.of(List.of(BomChecks.DESIGN, PASTE, OVEN), ReflowOptions.NAMES, LogOptions.NAMES)
          .flatMap(List::stream)
          .toList();

  public ReflowChoices {
    parts = List.copyOf(parts);
    options =
        options.entrySet().stream()
            .filter(option -> !option.getValue().isBlank())
            .collect(
                Collectors.toUnmodifiableMap(
                    Map.Entry::getKey, option -> option.getValue().strip()));
  }

  /** Empty if it was not given. */
  public String option(String name) {
    return options.getOrDefault(name, "");
  }

  public boolean namesNothing() {
    return parts.isEmpty()
        && bom == null
        && option(BomChecks.DESIGN).isEmpty()
        && option(PASTE).isEmpty();
  }
}
