package partproof.app.check;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.input.InputFile;
import partproof.reflow.ReflowOptions;
import partproof.reflow.read.LogOptions;
import partproof.sourcing.bom.BomChoices;

/**
 * What goes through the oven, and how its log is read.
 *
 * @param options by the names in {@link #NAMES}, as typed; the empty ones are dropped
 */
public record ReflowChoices(
    List<String> parts, @Nullable InputFile bom, Map<String, String> options) {
  public static final String OVEN = "oven";
  public static final String PASTE = "paste";

  /** Maps the BOM's columns alone, where "map" may also mean the log's. */
  public static final String BOM_MAP = "bom-map";

  public static final List<String> NAMES =
      Stream.of(
              List.of(BomChecks.DESIGN, PASTE, OVEN),
              List.of(BOM_MAP, BomChoices.VARIANT),
              ReflowOptions.NAMES,
              LogOptions.NAMES)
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

  /** The options that can only be the BOM's, as {@link BomChoices#of} takes them. */
  public static Map<String, String> ofBom(Map<String, String> options) {
    return Map.of(
        BomChoices.MAP, options.getOrDefault(BOM_MAP, ""),
        BomChoices.VARIANT, options.getOrDefault(BomChoices.VARIANT, ""));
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
