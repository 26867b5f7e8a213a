package partproof.pixel.bench.rig;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import partproof.input.BadInputException;
import partproof.text.Text;

/** Opens a rig from its spelling, such as {@code arduino:/dev/ttyUSB0}. */
public final class Rigs {
  public static final String SIMULATED = "simulated";

  /** What is believed to be wired to the rig. A simulated rig builds its strip from it. */
  public record Strip(String colorOrder, int pixels) {}

  /** {@code usage} is the kind's name, with {@code :WHAT} after it if it needs an address. */
  private record Kind(String usage, BiFunction<String, Strip, Rig> opener) {
    String name() {
      return usage.replaceAll("\\W.*", "");
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind("arduino:PORT", (port, strip) -> ArduinoRig.open(port)),
          new Kind("wled:HOST", (address, strip) -> WledRig.open(address)),
          new Kind("adalight:PORT", (address, strip) -> AdalightRig.open(address)),
          new Kind(SIMULATED + "[:MODEL]", Rigs::simulated));

  private Rigs() {}

  public static Rig open(String spelling, Strip strip) {
    return kind(spelling).opener().apply(address(spelling), strip);
  }

  /** Refuses a misspelt rig, and opens nothing. */
  public static void check(String spelling) {
    switch (kind(spelling).name()) {
      case SIMULATED -> model(address(spelling));
      case "wled" -> WledRig.Settings.parse(address(spelling));
      case "adalight" -> AdalightRig.Settings.parse(address(spelling));
      default -> {}
    }
  }

  public static boolean isSimulated(String spelling) {
    return kind(spelling).name().equals(SIMULATED);
  }

  private static Kind kind(String spelling) {
    String name = spelling.split(":", 2)[0].strip().toLowerCase(Locale.ROOT);
    return KINDS.stream()
        .filter(kind -> kind.name().equals(name))
        .filter(kind -> !address(spelling).isEmpty() || !kind.usage().startsWith(name + ":"))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.of(
                        "bench.rig:rigs.not_rig_write",
                        spelling,
                        KINDS.stream().map(Kind::usage).toList())));
  }

  private static String address(String spelling) {
    int colon = spelling.indexOf(':');
    return colon < 0 ? "" : spelling.substring(colon + 1).strip();
  }

  private static Rig simulated(String model, Strip strip) {
    return new SimulatedRig(model(model), strip.colorOrder(), strip.pixels());
  }

  private static StripModel model(String name) {
    return name.isEmpty() ? StripModel.typical() : StripModel.named(name);
  }
}
