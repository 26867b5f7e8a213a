package partproof.board;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.BooleanUtils;
import partproof.sourcing.bom.BomChoices;

/**
 * What a person says of a board, as typed.
 *
 * @param parts each {@code PART} or {@code VALUE=PART}
 * @param rails each {@code NET=VOLTS}
 * @param firmware options of the controller check
 * @param bom options of its BOM
 * @param pictures whether those of the project's own sheets are read
 */
public record BoardChoices(
    List<String> parts,
    List<String> rails,
    Map<String, String> firmware,
    BomChoices bom,
    boolean pictures) {
  public static final String NO_PICTURES = "no-pictures";

  /** The controller check's options that neither file gives. */
  public static final List<String> FIRMWARE =
      List.of("chip", "library-version", "strip-order", "pixels");

  private static final String PART = "part";
  private static final String RAIL = "rail";

  /** From the options of a saved report or design. */
  public static BoardChoices of(Map<String, String> options) {
    Map<String, String> firmware = new HashMap<>(options);
    firmware.keySet().retainAll(FIRMWARE);
    return new BoardChoices(
        options.getOrDefault(PART, "").lines().toList(),
        options.getOrDefault(RAIL, "").lines().toList(),
        firmware,
        BomChoices.of(options),
        !BooleanUtils.toBoolean(options.get(NO_PICTURES)));
  }

  /** As they are saved, without the blank ones. */
  public Map<String, String> options() {
    Map<String, String> options = new TreeMap<>(firmware);
    options.putAll(bom.options());
    options.put(PART, String.join("\n", parts));
    options.put(RAIL, String.join("\n", rails));
    options.put(NO_PICTURES, pictures ? "" : "yes");
    options.values().removeIf(String::isBlank);
    return options;
  }
}
