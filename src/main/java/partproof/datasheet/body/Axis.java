package partproof.datasheet.body;

import java.util.function.DoublePredicate;
import partproof.datasheet.picture.Ink;
import partproof.part.Box;

/** Lets one piece of geometry serve both ways across a page: x runs along it, and y across. */
enum Axis {
  LEVEL,
  UPRIGHT;

  /** In points: finer than any line is thick. */
  static final double STEP = 0.2;

  /** The hairlines of a drawing are paler than its letters. */
  private static final int INK = 215;

  /** Undoes itself. */
  Box of(Box box) {
    return this == LEVEL
        ? box
        : new Box(
            /* left= */ box.top(),
            /* top= */ box.left(),
            /* right= */ box.bottom(),
            /* bottom= */ box.right());
  }

  Axis other() {
    return this == LEVEL ? UPRIGHT : LEVEL;
  }

  boolean isDark(Ink ink, double x, double y) {
    return ink.raster()
            .at(
                (int) Math.floor(((this == LEVEL ? x : y) - ink.box().left()) * ink.scale()),
                (int) Math.floor(((this == LEVEL ? y : x) - ink.box().top()) * ink.scale()))
        < INK;
  }

  /** How much of the way from one x to another has ink within {@code slack} of this y. */
  double inked(Ink ink, double from, double to, double y, double slack) {
    return share(from, to, x -> isDarkNear(ink, x, y, slack));
  }

  boolean isDarkNear(Ink ink, double x, double y, double slack) {
    for (double at = y - slack; at <= y + slack; at += STEP) {
      if (isDark(ink, x, at)) {
        return true;
      }
    }
    return false;
  }

  /** Of evenly spaced samples, those that pass. */
  static double share(double from, double to, DoublePredicate test) {
    int samples = 48;
    int passed = 0;
    for (int i = 0; i < samples; i++) {
      passed += test.test(from + (to - from) * (i + 0.5) / samples) ? 1 : 0;
    }
    return (double) passed / samples;
  }
}
