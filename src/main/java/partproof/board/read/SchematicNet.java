package partproof.board.read;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Things in a schematic that are joined, with the name that KiCad would choose for them. */
final class SchematicNet {
  /** What may name a net, the strongest first, as in KiCad's {@code connection_graph.cpp}. */
  enum Driver {
    GLOBAL_LABEL,
    POWER,
    LOCAL_POWER,
    LABEL,
    HIERARCHICAL_LABEL,
    NAMED_PIN,
    PIN
  }

  /**
   * @param depth of its sheet below the root
   * @param alone the name if the net goes nowhere
   */
  private record Name(Driver driver, int depth, String text, String alone) {}

  private static final Comparator<Name> BEST_FIRST =
      Comparator.comparing(Name::driver).thenComparingInt(Name::depth).thenComparing(Name::text);

  private SchematicNet parent = this;
  private @Nullable Name name;
  private int pads;
  private boolean noConnect;

  /** The one that stands for all that are joined to this. */
  SchematicNet whole() {
    SchematicNet net = this;
    while (!net.parent.equals(net)) {
      net.parent = net.parent.parent;
      net = net.parent;
    }
    return net;
  }

  void join(SchematicNet other) {
    SchematicNet kept = whole();
    SchematicNet gone = other.whole();
    if (!kept.equals(gone)) {
      gone.parent = kept;
      kept.pads += gone.pads;
      kept.noConnect |= gone.noConnect;
      if (gone.name != null) {
        kept.offer(gone.name);
      }
    }
  }

  void label(Driver driver, int depth, String text) {
    whole().offer(new Name(driver, depth, text, text));
  }

  /** Each text is what stands in the brackets of {@code Net-(U1-EN)}. */
  void pin(String wired, String alone) {
    Driver driver = wired.contains("-Pad") ? Driver.PIN : Driver.NAMED_PIN;
    whole().offer(new Name(driver, 0, "Net-(" + wired + ")", "unconnected-(" + alone + ")"));
  }

  void addPad() {
    whole().pads++;
  }

  void markNoConnect() {
    whole().noConnect = true;
  }

  private void offer(Name other) {
    if (name == null || BEST_FIRST.compare(other, name) < 0) {
      name = other;
    }
  }

  String name() {
    SchematicNet net = whole();
    if (net.name == null) {
      return "";
    }
    return net.pads < 2 || net.noConnect ? net.name.alone() : net.name.text();
  }
}
