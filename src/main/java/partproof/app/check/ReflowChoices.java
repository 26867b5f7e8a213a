package partproof.app.check;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.check.Request;
import partproof.input.InputFile;
import partproof.sourcing.bom.BomChoices;

/**
 * What goes through the oven, and how its log is read.
 *
 * @param options those that were given, by the names in {@link ReflowDeclaration}
 */
public record ReflowChoices(
    List<String> parts, @Nullable InputFile bom, Map<String, String> options) {
  public static final String OVEN = "oven";
  public static final String PASTE = "paste";

  /** Maps the BOM's columns alone, where "map" may also mean the log's. */
  public static final String BOM_MAP = "bom-map";

  public static ReflowChoices of(Request request) {
    Map<String, String> options = request.options();
    options.remove(ReflowChecks.PART);
    return new ReflowChoices(
        request.list(ReflowChecks.PART), request.whole(ReflowDeclaration.BOM.name()), options);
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
