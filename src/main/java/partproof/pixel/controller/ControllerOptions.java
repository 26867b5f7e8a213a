package partproof.pixel.controller;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.input.BadInputException;
import partproof.pixel.controller.build.BuildFiles;
import partproof.pixel.controller.output.PixelRun;
import partproof.quantity.Amount;
import partproof.text.Text;

/** What a controller's file cannot say, as a person typed it. An empty value was not given. */
public final class ControllerOptions {
  private final Map<String, String> typed;

  private ControllerOptions(Map<String, String> typed) {
    this.typed = Map.copyOf(typed);
  }

  /** Refuses a number or an order that cannot be read, before any file is. */
  public static ControllerOptions parse(Map<String, String> typed) {
    ControllerOptions options = new ControllerOptions(typed);
    Map.of("supply", "V", "logic", "V", "psu", "A", "fps", "Hz").forEach(options::number);
    Stream.of("order", "strip-order").forEach(options::order);
    options.defines();
    return options;
  }

  public String text(String name) {
    return typed.getOrDefault(name, "").strip();
  }

  /** In {@code unit}, which a bare number is taken to be in. */
  public Optional<Double> number(String name, String unit) {
    String text = text(name);

    return text.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Amount.positive(text, unit)
                .orElseThrow(
                    () ->
                        new BadInputException(
                            unit.equals("V")
                                ? Text.of(
                                    "controller:controller_options.must_voltage_such_not",
                                    name,
                                    text)
                                : Text.of(
                                    "controller:controller_options.must_number_unless_unit",
                                    name,
                                    unit,
                                    text))));
  }

  public Optional<PixelRun> order(String name) {
    String text = text(name);
    if (!text.isEmpty() && PixelRun.of(text).order() == null) {
      throw new BadInputException(
          Text.of("controller:controller_options.must_colour_order_such", name, text));
    }
    return text.isEmpty() ? Optional.empty() : Optional.of(PixelRun.of(text));
  }

  /** The macros that the build defines, each as it would follow {@code #define}. */
  public List<String> defines() {
    List<String> defines = new ArrayList<>();
    for (String each : text("define").split("[\\s;]+|,(?=\\s*\\w)", -1)) {
      String macro = each.replaceFirst("^-D|,$", "");
      if (!macro.matches("(?:[A-Za-z_]\\w*(?:=.*)?)?")) {
        throw new BadInputException(
            Text.of("controller:controller_options.define_must_name_name", each));
      }
      if (!macro.isEmpty()) {
        defines.add(BuildFiles.definition(macro));
      }
    }
    return defines;
  }

  public String chip() {
    return text("chip").toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }

  /** With the versions that a project pins, by library. */
  public ControllerOptions pinning(Map<String, String> versions) {
    Map<String, String> all = new HashMap<>(typed);
    versions.forEach((library, version) -> all.put("pinned " + library, version));
    return new ControllerOptions(all);
  }

  /** What was typed outranks the project's pin. */
  public String versionOf(String library) {
    return libraryVersion().isEmpty() ? text("pinned " + library) : libraryVersion();
  }

  public String libraryVersion() {
    return text("library-version").replaceFirst("^[vV]", "");
  }
}
