package partproof.pixel.board.circuit;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.model.Component;
import partproof.part.Pin.Role;

/** Finds resistors and links that carry the data around pixels, for when those are left off. */
final class Bypasses {
  private Bypasses() {}

  static List<Component> in(List<Pixel> pixels, Nets nets) {
    Map<String, Pixel> byOutput = new LinkedHashMap<>();
    pixels.stream()
        .filter(pixel -> !nets.isPower(pixel.net(Role.DOUT)) && !pixel.net(Role.DOUT).isEmpty())
        .forEach(pixel -> byOutput.put(pixel.net(Role.DOUT), pixel));
    return byOutput.keySet().stream()
        .flatMap(net -> nets.on(net).stream())
        .filter(terminal -> nets.isInSeries(terminal.component()))
        .filter(terminal -> terminal.component().nets().stream().noneMatch(nets::isPower))
        .filter(terminal -> leadsUpstream(terminal, byOutput))
        .map(Terminal::component)
        .distinct()
        .toList();
  }

  private static boolean leadsUpstream(Terminal from, Map<String, Pixel> byOutput) {
    List<String> ends = from.component().nets();
    Set<String> seen = new HashSet<>(Set.of(from.pad().net()));
    Pixel pixel = byOutput.get(from.pad().net());
    while (pixel != null && seen.add(pixel.net(Role.DIN))) {
      if (ends.contains(pixel.net(Role.DIN))) {
        return true;
      }
      pixel = byOutput.get(pixel.net(Role.DIN));
    }
    return false;
  }
}
