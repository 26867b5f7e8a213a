package partproof.pixel.controller.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The lines on which a function's parameter or variable hides a constant of the same name. */
final class LocalScopes {
  private final Map<String, List<LineSpan>> reaches = new HashMap<>();

  void add(Token parameter, int lastLine) {
    reaches
        .computeIfAbsent(parameter.text(), name -> new ArrayList<>())
        .add(new LineSpan(parameter, lastLine));
  }

  boolean holdsOnlyElsewhere(Token use) {
    return reaches.containsKey(use.text()) && !contains(use);
  }

  boolean contains(Token use) {
    return reaches.getOrDefault(use.text(), List.of()).stream().anyMatch(r -> r.covers(use));
  }
}
