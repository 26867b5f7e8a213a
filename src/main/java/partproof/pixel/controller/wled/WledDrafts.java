package partproof.pixel.controller.wled;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import partproof.pixel.controller.advice.Draft;
import partproof.pixel.controller.advice.Firmware;
import partproof.pixel.controller.advice.TargetSignal;

/**
 * Settings to suggest for WLED. An existing output has {@link WledAdvice}, since its place in the
 * file decides its driver.
 */
public final class WledDrafts implements Firmware {
  @Override
  public String label() {
    return "wled";
  }

  @Override
  public String title() {
    return "WLED";
  }

  @Override
  public Stream<Draft> drafts(TargetSignal aim) {
    List<Draft> drafts = new ArrayList<>();
    for (WledType type : WledType.upright()) {
      // On an ESP8266 GPIO4 is bit-banged, which gives other times than GPIO2's UART.
      Stream.of(
              bus(aim, type, WledChip.ESP32, "16", 4),
              bus(aim, type, WledChip.ESP32, "0.15.0", 4),
              bus(aim, type, WledChip.ESP8266, "16", 2),
              bus(aim, type, WledChip.ESP8266, "16", 4))
          .flatMap(each -> each)
          .forEach(drafts::add);
    }
    return drafts.stream().filter(draft -> aim.suits(draft.chip()));
  }

  private static Stream<Draft> bus(
      TargetSignal aim, WledType type, WledChip chip, String version, int pin) {
    return type.orderFor(aim.order(), chip, pin).stream()
        .mapToObj(
            order ->
                Draft.of(
                        "{\"hw\": {\"led\": {\"ins\": [\n  {\"start\": 0, \"len\": %d, \"pin\": [%d], \"type\": %d, \"order\": %d}\n]}}}\n",
                        aim.pixels(), pin, type.code(), order)
                    .assuming(chip.label(), version));
  }
}
