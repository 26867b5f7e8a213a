package partproof.reflow.read;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A second look at the columns that their names ruled out. People name a thermocouple after the
 * part under it, as in "Power inductor", so a word alone must not drop one.
 */
final class MisnamedProbes {
  /** What to do with a column. */
  enum Choice {
    JUDGE,
    /** It may be a set point or a probe, and it is hotter than every probe. */
    ASK,
    LEAVE
  }

  /** Stands in for the probes of a log in which no name shows one. */
  private static final Heating USUAL = new Heating(25, 245, true);

  /** An average or a running peak stays within this share of the probes' rise above them. */
  private static final double COPY_SHARE = 0.01;

  /** Probes start within this share of their rise of each other. A copy in °F does not. */
  private static final double START_SHARE = 0.15;

  private final Heating hottest;
  private final boolean alone;

  /** No probe shows what the others are like, or columns are named by a message's number. */
  private final boolean unproven;

  /** In the column's own numbers, without zeros and open circuits. */
  private record Heating(double low, double high, boolean smooth) {
    static Heating of(LogColumn column) {
      ColumnShape shape =
          ColumnShape.of(Arrays.stream(column.thinned()).filter(n -> n > 0 && n < 900).toArray());
      return new Heating(shape.low(), shape.high(), shape.isHeating());
    }

    double rise() {
      return high - low;
    }
  }

  MisnamedProbes(List<LogColumn> probes, boolean sensorsTakeTurns) {
    unproven = probes.isEmpty() || sensorsTakeTurns;
    List<Heating> heated = probes.stream().map(Heating::of).filter(Heating::smooth).toList();
    alone = heated.isEmpty();
    hottest = heated.stream().max(Comparator.comparingDouble(Heating::high)).orElse(USUAL);
  }

  Choice of(LogColumn column) {
    LogHeading heading = column.heading();
    Heating own = Heating.of(column);
    if (!column.isNamed() || heading.hasOtherUnit() || heading.isHeater() || !isLikeAProbe(own)) {
      return Choice.LEAVE;
    }
    boolean hotter = !alone && own.high() > hottest.high() + COPY_SHARE * hottest.rise();
    if (heading.isSetPoint()) {
      if (!heading.saysMoreThanSetPoint()) {
        return Choice.LEAVE;
      }
      return heading.namesASensor() ? Choice.JUDGE : hotter ? Choice.ASK : Choice.LEAVE;
    }
    if (heading.kind() == LogHeading.Kind.UNKNOWN
        || (unproven && !heading.namesASensor() && heading.scale().isEmpty())) {
      return hotter ? Choice.ASK : Choice.LEAVE;
    }
    return hotter || !heading.isOnlyDerived() ? Choice.JUDGE : Choice.LEAVE;
  }

  /** It starts about as cool as the probes, and rises by a third as much to twice as much. */
  private boolean isLikeAProbe(Heating own) {
    return own.smooth()
        && Math.abs(own.low() - hottest.low()) <= START_SHARE * hottest.rise()
        && own.rise() >= hottest.rise() / 3
        && own.rise() <= hottest.rise() * 2;
  }
}
