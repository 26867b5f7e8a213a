package partproof.datasheet.layout.pdf;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import partproof.datasheet.layout.Word.Direction;
import partproof.part.Box;

/** Collects what a page draws, and leaves out what a reader would not see. */
final class Canvas {
  private static final double WHITE = 0.97;
  private static final double PALE = 0.6;
  private static final double WATERMARK_SIZE = 24;
  private static final double STRAIGHT = 0.8;
  private static final int MAX_RULINGS = 50_000;
  private static final int MAX_TURNED = 20_000;
  private static final int MAX_SHADES = 2000;

  /** Testing this many glyphs against a box takes as long as one drawing step. */
  private static final int GLYPHS_A_STEP = 100;

  /** The clip is kept as its bounding box; {@code exact} says that it is that box. */
  private record State(Box clip, boolean exact, double fill, double stroke) {}

  /** One connected part of a path. */
  private static final class Subpath {
    final List<Ruling> edges = new ArrayList<>();
    final double startX;
    final double startY;
    double x;
    double y;
    double left;
    double top;
    double right;
    double bottom;
    int points = 1;
    boolean curved;
    boolean slanted;

    Subpath(double x, double y) {
      this.x = startX = left = right = x;
      this.y = startY = top = bottom = y;
    }

    void reach(double toX, double toY) {
      x = toX;
      y = toY;
      left = x < left ? x : left;
      right = x > right ? x : right;
      top = y < top ? y : top;
      bottom = y > bottom ? y : bottom;
      points++;
    }

    Box bounds() {
      return new Box(left, top, right, bottom);
    }
  }

  private final Box view;
  private final StepCount steps;
  private final Deque<State> saved = new ArrayDeque<>();
  private final List<Subpath> path = new ArrayList<>();
  private final List<Glyph> glyphs = new ArrayList<>();
  private final Map<Direction, List<Glyph>> turned = new EnumMap<>(Direction.class);
  private final List<Ruling> rulings = new ArrayList<>();
  private final List<Box> shades = new ArrayList<>();
  private final List<Box> images = new ArrayList<>();
  private final List<Box> strokes = new ArrayList<>();
  private State state;
  private boolean clipping;
  private double pictured;

  Canvas(Box view, StepCount steps) {
    this.steps = steps;
    this.view = view;
    state = new State(view, true, 0, 0);
  }

  PageInk ink(int number) {
    return new PageInk(
        number,
        view.height(),
        glyphs,
        turned,
        rulings,
        shades,
        new PageInk.Art(pictured / (view.width() * view.height()), images, strokes));
  }

  int glyphCount() {
    return glyphs.size();
  }

  void save() {
    saved.push(state);
  }

  void restore() {
    state = saved.isEmpty() ? state : saved.pop();
  }

  void setFill(double lightness) {
    state = new State(state.clip, state.exact, lightness, state.stroke);
  }

  void setStroke(double lightness) {
    state = new State(state.clip, state.exact, state.fill, lightness);
  }

  void picture(Box box) {
    pictured += box.width() * box.height();
    keep(box, images);
  }

  private void keep(Box box, List<Box> kept) {
    if (kept.size() < MAX_RULINGS && box.overlaps(state.clip)) {
      kept.add(box.within(state.clip));
    }
  }

  void write(Glyph glyph, double opacity) {
    boolean watermark =
        glyph.size() > WATERMARK_SIZE
            && (opacity < PALE || (state.fill > PALE && state.fill < WHITE));
    if (!watermark && glyph.size() > 1 && glyph.isInside(state.clip)) {
      glyphs.add(glyph);
    }
  }

  void writeTurned(Glyph glyph, Direction direction) {
    List<Glyph> others = turned.computeIfAbsent(direction, d -> new ArrayList<>());
    if (others.size() < MAX_TURNED
        && glyph.size() > 1
        && glyph.isInside(direction.upright(state.clip))) {
      others.add(glyph);
    }
  }

  void moveTo(double x, double y) {
    if (path.size() > MAX_RULINGS) {
      // So many strokes in one path are a drawing, not a table.
      path.clear();
    }
    path.add(new Subpath(x, y));
  }

  void lineTo(double x, double y) {
    if (path.isEmpty()) {
      moveTo(x, y);
    }
    Subpath from = current();
    if ((Math.abs(x - from.x) < STRAIGHT) != (Math.abs(y - from.y) < STRAIGHT)) {
      from.edges.add(
          Ruling.along(
              new Box(
                  Math.min(from.x, x),
                  Math.min(from.y, y),
                  Math.max(from.x, x),
                  Math.max(from.y, y))));
    }
    from.slanted |= Math.abs(x - from.x) >= STRAIGHT && Math.abs(y - from.y) >= STRAIGHT;
    from.reach(x, y);
  }

  void curveTo(double x, double y) {
    if (!path.isEmpty()) {
      current().curved = true;
      current().reach(x, y);
    }
  }

  void closePath() {
    if (!path.isEmpty()) {
      lineTo(current().startX, current().startY);
    }
  }

  void clip() {
    clipping = true;
  }

  void closeAndStroke() {
    closePath();
    stroke();
  }

  void stroke() {
    for (Subpath part : path) {
      if ((part.curved || part.slanted) && state.stroke < WHITE) {
        keep(part.bounds(), strokes);
      }
      for (Ruling edge : part.edges) {
        rule(edge, state.stroke);
      }
    }
    endPath();
  }

  /**
   * A thin box is a rule. A white one hides the text under it, as resellers do to rebrand a sheet.
   */
  void fill(boolean opaque) {
    for (Subpath part : path) {
      Box box = part.bounds();
      if ((part.curved || part.slanted) && state.fill < WHITE) {
        keep(box, strokes);
      }
      if (part.curved) {
        continue;
      }
      if (Math.min(box.width(), box.height()) <= Ruling.SNAP) {
        rule(Ruling.along(box), state.fill);
      } else if (state.fill < WHITE) {
        if (shades.size() < MAX_SHADES) {
          shades.add(box);
        }
      } else if (opaque && state.exact && isOneBox()) {
        steps.add(glyphs.size() / GLYPHS_A_STEP);
        glyphs.removeIf(glyph -> glyph.isInside(box) && glyph.isInside(state.clip));
      }
    }
    endPath();
  }

  void endPath() {
    if (clipping && !path.isEmpty()) {
      Box box = path.stream().map(Subpath::bounds).reduce(Box::union).orElseThrow();
      state =
          new State(box.within(state.clip), state.exact && isOneBox(), state.fill, state.stroke);
    }
    clipping = false;
    path.clear();
  }

  private void rule(Ruling ruling, double brightness) {
    if (brightness >= WHITE && !touchesShade(ruling)) {
      return;
    }
    Box clip = state.clip;
    boolean flat = ruling.horizontal();
    double start = Math.max(ruling.start(), flat ? clip.left() : clip.top());
    double end = Math.min(ruling.end(), flat ? clip.right() : clip.bottom());
    boolean shown =
        ruling.position() >= (flat ? clip.top() : clip.left()) - 1
            && ruling.position() <= (flat ? clip.bottom() : clip.right()) + 1;
    if (shown && end - start > STRAIGHT && rulings.size() < MAX_RULINGS) {
      rulings.add(new Ruling(flat, ruling.position(), start, end));
    }
  }

  /** A white line shows only on shaded cells, as in a table made with a slide editor. */
  private boolean touchesShade(Ruling line) {
    steps.add(shades.size() / GLYPHS_A_STEP);
    return shades.stream()
        .anyMatch(
            shade ->
                line.horizontal()
                    ? touches(line, shade.top(), shade.bottom(), shade.left(), shade.right())
                    : touches(line, shade.left(), shade.right(), shade.top(), shade.bottom()));
  }

  private static boolean touches(Ruling line, double near, double far, double start, double end) {
    return line.position() >= near - Ruling.SNAP
        && line.position() <= far + Ruling.SNAP
        && line.start() < end
        && line.end() > start;
  }

  private boolean isOneBox() {
    return path.size() == 1 && !current().curved && current().points <= 6;
  }

  private Subpath current() {
    return path.get(path.size() - 1);
  }
}
