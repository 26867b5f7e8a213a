package partproof.pixel.controller.wled;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.text.JsonFile;
import partproof.pixel.controller.ControllerOptions;
import partproof.pixel.controller.build.Versions;
import partproof.pixel.controller.output.Candidate;
import partproof.pixel.controller.output.Limiter;
import partproof.pixel.controller.output.Output;
import partproof.pixel.controller.output.Presence;
import partproof.pixel.controller.read.Config;
import partproof.text.Text;

/** WLED's {@code cfg.json}, 0.13 to 16. */
final class WledReader {
  private static final int DEFAULT_LIMIT_MA = 850;
  private static final int DEFAULT_PIXEL_MA = 55;
  private static final int DEFAULT_FPS = 42;

  /** This {@code ledma} is no current: it selects a model of 12 mA for the brightest channel. */
  private static final int SERIES_MODEL = 255;

  private static final int SERIES_MODEL_MA = 12;
  private static final int LEAST_LIMIT_MA = 150;

  private final InputFile file;
  private final String givenVersion;
  private final JsonNode cfg;
  private final JsonNode led;
  private final List<WledBus> buses;
  private final List<WledVersion> versions;
  private final List<WledChip> chips;

  private WledReader(InputFile file, JsonNode cfg, ControllerOptions options) {
    this.file = file;
    this.cfg = cfg;
    givenVersion = options.libraryVersion();
    led = cfg.at("/hw/led");
    buses = WledBus.in(file, led.path("ins"));
    chips = WledChip.of(cfg, buses, options.chip());
    versions = WledVersion.of(cfg, chips, options.libraryVersion());
  }

  static Config read(InputFile file, ControllerOptions options) {
    JsonNode cfg =
        file.text().stripLeading().startsWith("{")
            ? JsonFile.read(file)
            : JsonNodeFactory.instance.objectNode();
    if (!cfg.at("/hw/led/ins").isArray()) {
      throw new BadInputException(
          Text.of("controller.wled:wled_reader.not_wled_cfg_json", file.name()));
    }
    WledReader reader = new WledReader(file, cfg, options);
    List<WledDrivers> builds = reader.builds();
    List<Output> outputs = reader.buses.stream().map(bus -> reader.output(bus, builds)).toList();
    return new Config("wled", outputs, Set.of())
        .clockedIf(reader.led.path("ins").valueStream().anyMatch(WledBus::isClocked));
  }

  /** A chip that refuses an output is not the one that this file came from. */
  private List<WledDrivers> builds() {
    boolean parallel = led.path("prl").asBoolean();
    boolean globalBuffer = led.path("ld").asBoolean();
    List<WledDrivers> builds =
        chips.stream()
            .flatMap(
                chip ->
                    versions.stream()
                        .map(
                            version ->
                                new WledDrivers(chip, version, buses, parallel, globalBuffer)))
            .toList();
    List<WledDrivers> able =
        builds.stream()
            .filter(build -> buses.stream().allMatch(bus -> build.timing(bus).refusal() == null))
            .toList();
    return able.isEmpty() ? builds : able;
  }

  private Output output(WledBus bus, List<WledDrivers> builds) {
    List<Candidate> candidates = new ArrayList<>();
    for (WledDrivers build : builds) {
      candidates.add(
          new Candidate(build.chip().label(), build.version().label(), build.timing(bus)));
    }
    WledOrders orders = new WledOrders(file, bus, cfg.at("/hw/com"), builds);
    WledType type = orders.type();
    return new Output(
        bus.pixels(file),
        orders.runs(),
        Versions.doubtedIfNewer("WLED", givenVersion, candidates),
        type.inverted(),
        frameRate(),
        limiter(bus),
        new WledAdvice(type, bus, orders.isOverridden(), builds),
        Presence.ONE,
        file.name(),
        lineOf(bus),
        String.valueOf(bus.pin()));
  }

  private int lineOf(WledBus bus) {
    return JsonFile.lineOf(
        file, "/hw/led/ins/" + led.path("ins").valueStream().toList().indexOf(bus.json()));
  }

  /** A rate out of range is ignored. From 0.15.1 the range is wider, and 0 means unlimited. */
  private @Nullable Double frameRate() {
    int fps = WledBus.whole(file, led, "fps", DEFAULT_FPS);
    boolean wide = versions.stream().anyMatch(v -> v.isFrom(WledVersion.V15_1));
    if (fps == 0 && wide) {
      return null;
    }
    return (double) (fps > 0 && fps <= (wide ? 250 : 120) ? fps : DEFAULT_FPS);
  }

  private @Nullable Limiter limiter(WledBus bus) {
    boolean perOutput = versions.get(0).isFrom(WledVersion.V15_0);
    int pixelMa = WledBus.whole(file, perOutput ? bus.json() : led, "ledma", DEFAULT_PIXEL_MA);
    int limit = WledBus.whole(file, led, "maxpwr", DEFAULT_LIMIT_MA);
    int sharing = buses.stream().mapToInt(WledBus::length).sum();
    // WLED sets this much aside for the controller, and 1 mA for each pixel.
    int controllerMa = !perOutput ? 100 : chips.contains(WledChip.ESP8266) ? 80 : 120;
    if (perOutput && limit == 0) {
      controllerMa /= buses.size();
      limit = WledBus.whole(file, bus.json(), "maxpwr", 0);
      sharing = bus.length();
    }
    if (pixelMa == 0 || limit < (perOutput ? 1 : LEAST_LIMIT_MA)) {
      return null;
    }
    return new Limiter(
        limit,
        pixelMa == SERIES_MODEL ? SERIES_MODEL_MA : pixelMa,
        pixelMa != SERIES_MODEL,
        sharing,
        controllerMa + sharing);
  }
}
