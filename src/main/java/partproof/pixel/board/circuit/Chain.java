package partproof.pixel.board.circuit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import partproof.board.circuit.Nets;
import partproof.board.circuit.Terminal;
import partproof.board.model.Component;
import partproof.board.signal.Drive;
import partproof.board.signal.Drives;
import partproof.part.Pin.Role;

/**
 * Pixels that pass data on, in order.
 *
 * @param feeders the pads, other than pixels' and passives', that reach the first one's input
 */
public record Chain(List<Pixel> pixels, Start start, List<Terminal> feeders) {
  /** Where the first pixel's data comes from. */
  public enum Start {
    /** From its feeders, if it has any. */
    OUTSIDE,
    /** From a pixel of another chain, which feeds two. */
    BRANCH,
    /** From its own last pixel. */
    LOOP
  }

  public Pixel first() {
    return pixels.get(0);
  }

  public Pixel last() {
    return pixels.get(pixels.size() - 1);
  }

  /** Whether something other than a pixel drives it. */
  public boolean isFed() {
    return start == Start.OUTSIDE && !feeders.isEmpty();
  }

  /** The level that reaches the first pixel of a chain that {@link #isFed}. */
  public Drive drive(Drives drives) {
    return drives.of(first().net(Role.DIN), feeders);
  }

  /** The longest first. */
  static List<Chain> all(List<Pixel> pixels, Nets nets) {
    Map<String, Deque<Pixel>> byInput = new HashMap<>();
    Set<String> outputs = new HashSet<>();
    Set<Component> own = new HashSet<>();
    for (Pixel pixel : pixels) {
      byInput.computeIfAbsent(key(pixel, Role.DIN, nets), net -> new ArrayDeque<>()).add(pixel);
      outputs.add(key(pixel, Role.DOUT, nets));
      own.add(pixel.component());
    }
    Set<Pixel> placed = new HashSet<>();
    Set<String> passed = new HashSet<>();
    List<Chain> chains = new ArrayList<>();
    Deque<Pixel> heads =
        pixels.stream()
            .filter(pixel -> !outputs.contains(key(pixel, Role.DIN, nets)))
            .collect(Collectors.toCollection(ArrayDeque::new));
    Iterator<Pixel> rest = pixels.iterator();
    while (!heads.isEmpty() || rest.hasNext()) {
      Pixel head = heads.isEmpty() ? rest.next() : heads.remove();
      String input = key(head, Role.DIN, nets);
      Start start =
          !outputs.contains(input)
              ? Start.OUTSIDE
              : passed.contains(input) ? Start.BRANCH : Start.LOOP;
      List<Pixel> run = new ArrayList<>();
      Pixel next = head;
      while (next != null && placed.add(next)) {
        run.add(next);
        String output = key(next, Role.DOUT, nets);
        Deque<Pixel> fed =
            passed.add(output)
                ? byInput.getOrDefault(output, new ArrayDeque<>())
                : new ArrayDeque<>();
        next = fed.poll();
        heads.addAll(fed);
      }
      if (!run.isEmpty()) {
        chains.add(new Chain(run, start, nets.feeders(head.net(Role.DIN), own)));
      }
    }
    chains.sort(Comparator.comparingInt(chain -> -chain.pixels.size()));
    return chains;
  }

  /** One name for all the nets of a pad's signal. An open or tied pad shares it with none. */
  public static String key(Pixel pixel, Role role, Nets nets) {
    String net = pixel.net(role);
    return net.isEmpty() || nets.isPower(net)
        ? "\0" + role + pixel.component().index()
        : nets.signal(net).iterator().next();
  }
}
