package partproof.board.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One footprint. References may repeat or mislead, so a component is known by its place in the
 * board's list.
 *
 * @param index that place
 * @param copy 1, or 2 for the second component with the same reference, and so on
 * @param footprint without its library's name
 * @param codes manufacturers' numbers and order codes from its fields or from a BOM
 * @param pads without unplated holes
 * @param side that it is placed on; its pads may be on the other
 * @param window the board has a cut-out or an unplated hole between its pads
 * @param fitted false if it is marked do-not-populate
 * @param line where the file describes it; 0 if that is not known
 */
public record Component(
    int index,
    String reference,
    int copy,
    String value,
    String footprint,
    List<String> codes,
    List<Pad> pads,
    Side side,
    boolean window,
    boolean fitted,
    int line) {
  public Component {
    codes = List.copyOf(codes);
    pads = List.copyOf(pads);
  }

  public Component withWindow() {
    return new Component(
        index, reference, copy, value, footprint, codes, pads, side, true, fitted, line);
  }

  public Component withPads(List<Pad> some) {
    return new Component(
        index, reference, copy, value, footprint, codes, some, side, window, fitted, line);
  }

  /** Its reference, made unique where the board repeats it: {@code D1}, then {@code D1#2}. */
  public String designator() {
    return copy == 1 ? reference : reference + "#" + copy;
  }

  /** The names of its pads, each once and sorted. */
  public Set<String> padNames() {
    return pads.stream()
        .map(Pad::name)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  public boolean isThroughHole() {
    return pads.stream().allMatch(pad -> pad.side() == Side.BOTH);
  }

  /** The middle of its pads; empty in a netlist. */
  public Optional<Point> centre() {
    return Point.centre(pads.stream().map(Pad::at).filter(Objects::nonNull).toList());
  }

  /** The nets that it is on, each once, in the order of its pads. */
  public List<String> nets() {
    return pads.stream().map(Pad::net).filter(net -> !net.isEmpty()).distinct().toList();
  }

  /** Cheap, since components are keys in many maps. */
  @Override
  public int hashCode() {
    return index;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Component same
        && index == same.index
        && reference.equals(same.reference);
  }
}
