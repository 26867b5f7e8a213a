package partproof.pixel.controller.wled;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.pixel.controller.output.PixelRun;
import partproof.text.Message;
import partproof.text.Text;

/**
 * The colour orders of one output: its own, and those that {@code hw.com} lays over it.
 *
 * @param builds the chips and versions that the file could be for; never empty
 */
record WledOrders(InputFile file, WledBus bus, JsonNode overrides, List<WledDrivers> builds) {

  List<PixelRun> runs() {
    // In order of first appearance, each order with the pixels that have it.
    Map<Optional<String>, BitSet> places = new LinkedHashMap<>();
    int[] edges =
        IntStream.concat(edges(), IntStream.of(bus.start() + bus.skipped(file) + bus.length()))
            .toArray();
    for (int i = 1; i < edges.length; i++) {
      places
          .computeIfAbsent(orderAt(edges[i - 1]), order -> new BitSet())
          .set(edges[i - 1] - bus.start(), edges[i] - bus.start());
    }
    boolean mixed = places.size() > 1;
    return places.entrySet().stream()
        .map(
            e ->
                new PixelRun(
                    e.getKey().orElse(null),
                    type().bits(),
                    mixed
                        ? Message.of(
                            "controller.wled:wled_orders.pixels_from_see_hw",
                            bus.start() + e.getValue().nextSetBit(0))
                        : Message.NONE,
                    mixed ? e.getValue() : new BitSet()))
        .toList();
  }

  /** The type that is sent, or the output's own where the builds differ. */
  WledType type() {
    List<WledType> types = builds.stream().map(build -> build.type(bus)).distinct().toList();
    return types.size() == 1 ? types.get(0) : bus.type();
  }

  /** Whether {@code hw.com} sets the order of any of its pixels. */
  boolean isOverridden() {
    return edges()
        .anyMatch(pixel -> builds.stream().anyMatch(build -> overrideAt(pixel, build).isPresent()));
  }

  /** The first lit pixel, and each where the order may change. WLED counts skipped pixels here. */
  private IntStream edges() {
    int first = bus.start() + bus.skipped(file);
    return IntStream.concat(
            IntStream.of(first),
            builds.stream()
                .flatMap(build -> kept(build).stream())
                .flatMapToInt(o -> IntStream.of(start(o), start(o) + length(o))))
        .filter(pixel -> pixel >= first && pixel < first + bus.length())
        .distinct()
        .sorted();
  }

  /** Empty where the possible chips and versions do not agree. */
  private Optional<String> orderAt(int pixel) {
    List<String> orders = builds.stream().map(build -> wireOrder(pixel, build)).distinct().toList();
    return orders.size() == 1 ? Optional.of(orders.get(0)) : Optional.empty();
  }

  private String wireOrder(int pixel, WledDrivers build) {
    int own = order(bus.json()) & (build.version() == WledVersion.V13 ? 0x0F : 0xFF);
    int setting =
        overrideAt(pixel, build)
            .map(order -> order > 0x0F ? order : order | (own & 0xF0))
            .orElse(own);
    return WledType.wireOrder(setting, build.type(bus).layoutOn(build.chip(), bus.pin()))
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.of(
                        "controller.wled:wled_orders.not_one_wled_colour", file.name(), setting)));
  }

  private Optional<Integer> overrideAt(int pixel, WledDrivers build) {
    return kept(build).stream()
        .filter(o -> pixel >= start(o) && pixel < start(o) + length(o))
        .findFirst()
        .map(this::order);
  }

  /** WLED discards an entry that it cannot use, and those that it has no room for. */
  private List<JsonNode> kept(WledDrivers build) {
    return overrides
        .valueStream()
        .filter(o -> length(o) > 0 && WledType.isOrder(order(o)))
        .filter(o -> order(o) <= 0x0F || build.version().isFrom(WledVersion.V15_0))
        .limit(build.chip().orderOverrides())
        .toList();
  }

  private int order(JsonNode entry) {
    return WledBus.whole(file, entry, "order", 0);
  }

  private int start(JsonNode override) {
    return WledBus.whole(file, override, "start", 0);
  }

  private int length(JsonNode override) {
    return WledBus.whole(file, override, "len", 0);
  }
}
