package partproof.controller;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import partproof.input.BadInputException;
import partproof.input.InputFile;

/** The colour orders of one output: its own, and those that {@code hw.com} lays over it. */
record WledOrders(
    InputFile file,
    WledBus bus,
    JsonNode overrides,
    List<WledChip> chips,
    List<WledVersion> versions) {
  List<Run> runs() {
    // In order of first appearance, each order with the first pixel that has it.
    Map<Optional<String>, Integer> firsts = new LinkedHashMap<>();
    IntStream.concat(
            IntStream.of(bus.start()),
            overrides.valueStream().flatMapToInt(o -> IntStream.of(start(o), start(o) + length(o))))
        .filter(pixel -> pixel >= bus.start() && pixel < bus.start() + bus.length())
        .sorted()
        .forEach(pixel -> firsts.putIfAbsent(orderAt(pixel), pixel));
    return firsts.entrySet().stream()
        .map(
            e ->
                new Run(
                    e.getKey().orElse(null),
                    bus.type().bits(),
                    firsts.size() == 1 ? "" : "the pixels from " + e.getValue() + " (see hw.com)"))
        .toList();
  }

  /** Empty where the possible chips and versions do not agree. */
  private Optional<String> orderAt(int pixel) {
    Set<String> orders = new HashSet<>();
    for (WledChip chip : chips) {
      for (WledVersion version : versions) {
        int order = settingAt(pixel, version);
        orders.add(
            WledType.wireOrder(order, layout(chip))
                .orElseThrow(
                    () ->
                        new BadInputException(
                            file.name() + ": " + order + " is not one of WLED's colour orders")));
      }
    }
    return orders.size() == 1 ? orders.stream().findAny() : Optional.empty();
  }

  private String layout(WledChip chip) {
    WledType type = bus.type();
    boolean onlyOnUart = type.speed().equals("Apa106") && bus.pin() != 1 && bus.pin() != 2;
    return chip == WledChip.ESP8266 && !type.layoutOnEsp8266().isEmpty() && !onlyOnUart
        ? type.layoutOnEsp8266()
        : type.layout();
  }

  private int settingAt(int pixel, WledVersion version) {
    int own =
        WledBus.whole(file, bus.json(), "order", 0) & (version == WledVersion.V13 ? 0x0F : 0xFF);
    for (JsonNode override : overrides) {
      int order = WledBus.whole(file, override, "order", 0);
      boolean kept = order <= 5 || version.isFrom(WledVersion.V15_0);
      if (kept && pixel >= start(override) && pixel < start(override) + length(override)) {
        return order > 0x0F ? order : order | (own & 0xF0);
      }
    }
    return own;
  }

  private int start(JsonNode override) {
    return WledBus.whole(file, override, "start", 0);
  }

  private int length(JsonNode override) {
    return WledBus.whole(file, override, "len", 0);
  }
}
