package partproof.board.model;

import java.util.List;

/**
 * What a board file, a schematic or a netlist says.
 *
 * @param format such as {@code KiCad board}
 * @param outline the edge and the cut-outs, as lines through points; empty in a netlist
 */
public record Board(
    String file, String format, List<Component> components, List<List<Point>> outline) {
  public Board {
    components = List.copyOf(components);
    outline = List.copyOf(outline);
  }

  /** No schematic or netlist does, not even IPC-D-356, which gives the pads' places. */
  public boolean showsCutOuts() {
    return format.endsWith("board");
  }
}
