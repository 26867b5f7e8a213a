package partproof.datasheet.prose;

import java.util.List;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import partproof.datasheet.extract.Claims;
import partproof.datasheet.extract.Outline;
import partproof.datasheet.extract.PinRoles;
import partproof.datasheet.extract.Words;
import partproof.part.Key;
import partproof.part.Pin;
import partproof.part.Reading;

/** Pins listed as text beside the drawing: "1. VDD 2. DOUT". Only a whole, plain list is read. */
public final class PinList {
  private static final Phrase ITEM =
      Words.phrase(
          "(?:pin ?#?(\\d)[ .:、)=-]*|\\(?(\\d) ?[.:、)=-]+ ?)([a-z]{2,5}\\d?)(?![a-z\\d])[ ,;.]*");

  private PinList() {}

  public static void read(Outline outline, Claims claims) {
    if (claims.has(Key.pin(1))) {
      return;
    }
    TreeMap<Integer, Reading> pins = new TreeMap<>();
    for (Passage passage : outline.passages()) {
      List<MatchResult> items = ITEM.all(passage.text());
      if (items.size() < 4 && !ITEM.removeFrom(passage.text()).isEmpty()) {
        continue;
      }
      for (MatchResult item : items) {
        Reading role = Reading.of(PinRoles.named(item.group(3)).name(), passage.quote(item));
        Reading earlier =
            pins.putIfAbsent(Integer.valueOf(item.group(item.group(1) != null ? 1 : 2)), role);
        if (earlier != null && !earlier.describe("").equals(role.describe(""))) {
          return;
        }
      }
    }
    List<String> roles = pins.values().stream().map(role -> role.describe("")).toList();
    if (roles.containsAll(List.of("VDD", "GND", "DIN", "DOUT"))
        && !roles.contains(Pin.Role.OTHER.name())
        && pins.firstKey() == 1
        && pins.lastKey() == pins.size()) {
      pins.forEach((number, role) -> claims.fromProse(Key.pin(number), role));
    }
  }
}
