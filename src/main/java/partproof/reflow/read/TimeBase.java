package partproof.reflow.read;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import partproof.part.Figure;
import partproof.reflow.OvenLog;
import partproof.report.Missing;
import partproof.text.Message;
import partproof.text.Text;

/** Gives each row of a log its time in seconds. */
final class TimeBase {
  /** How long a run stays in the upper half of its temperatures, at the least and the most. */
  private static final double SHORTEST_HEAT_S = 25;

  private static final double LONGEST_HEAT_S = 1200;

  /** Outside these, whole numbers that pass for a unit of time may well be a controller's ticks. */
  private static final double BRISK_HEAT_S = 60;

  private static final double SLOW_HEAT_S = 480;

  /** The year 2000, as a spreadsheet counts days. */
  private static final double FIRST_SERIAL_DAY = 36_526;

  /** The year 2000, in Unix time. */
  private static final double FIRST_EPOCH_S = 946_684_800;

  private static final double[] CLOCK_TURNS_S = {86_400, 43_200, 3600};
  private static final Pattern INTERVAL =
      Pattern.compile(
          "(?:sampl\\w+ (?:time|period|interval|rate)|log\\w* interval|^\\W*interval|采样间隔|采样周期)"
              + "([^\\d]{1,16})(\\d+(?:\\.\\d+)?)(?![\\d:.]|,\\d)([^\\d]*)$");

  private TimeBase() {}

  /** For a log without a time column. */
  static double[] counted(LogTable table, LogOptions options, LogNotes notes) {
    OptionalDouble given = options.interval().isPresent() ? options.interval() : stated(table);
    double interval =
        given.orElseThrow(
            () -> table.unclear(Text.of("reflow.read:time_base.cannot_tell_time_rows")));
    notes.understood().add(Message.of("reflow.read:time_base.rows_apart", Figure.format(interval)));
    return IntStream.range(0, table.size()).mapToDouble(row -> row * interval).toArray();
  }

  /**
   * NaN where a row has no time. They may still fall or repeat.
   *
   * @param hottest of the probes in each row, by which a unit is judged
   */
  static double[] of(
      LogTable table, LogColumn column, double[] hottest, LogOptions options, LogNotes notes) {
    double[] times = column.values();
    if (column.isClock()) {
      unwrap(times, column.hasOneColon() ? new double[] {3600, 1440} : CLOCK_TURNS_S);
    }
    if (column.isClock() && !column.hasOneColon()) {
      notes.understood().add(Message.of("reflow.read:time_base.time_clock", LogNotes.name(column)));
      return times;
    }
    Optional<TimeScale> typed = options.unit();
    if (typed.isPresent() && typed.get().hasColon() != column.isClock()) {
      throw table.unclear(
          Text.of(
              "reflow.read:time_base.not_written_unit",
              LogNotes.name(column),
              typed.get().symbol()));
    }
    boolean whole = !column.isClock() && Arrays.stream(times).noneMatch(time -> time % 1 > 0);
    if (typed.isEmpty()
        && ((whole && (column.heading().countsTicks() || isClockWithoutColons(column)))
            || (column.heading().hasFactor() && (whole || !column.heading().countsTicks())))) {
      throw unclearUnit(table, column);
    }
    Optional<TimeScale> said =
        typed.or(
            () ->
                TimeScale.in(column.heading().words())
                    .filter(unit -> unit.hasColon() == column.isClock())
                    .filter(unit -> unit != TimeScale.HOURS_MINUTES_SECONDS));
    said.ifPresent(
        unit ->
            notes
                .understood()
                .add(
                    Message.of(
                        "reflow.read:time_base.stated_unit",
                        LogNotes.name(column),
                        unit.symbol())));
    double factor = said.orElseGet(() -> inferred(table, column, hottest, whole, notes)).seconds();
    return factor == 1 ? times : Arrays.stream(times).map(time -> time * factor).toArray();
  }

  /** 145859 is followed by 145900: in small steps, it never ends in 60 to 99. */
  private static boolean isClockWithoutColons(LogColumn column) {
    double[] times = column.values();
    double range = Math.abs(times[times.length - 1] - times[0]);
    return range > 200
        && range < 20.0 * times.length
        && Arrays.stream(times).noneMatch(time -> time % 100 >= 60)
        && Arrays.stream(times).anyMatch(time -> time % 100 > 0);
  }

  private static TimeScale inferred(
      LogTable table, LogColumn column, double[] hottest, boolean whole, LogNotes notes) {
    double[] times = column.values();
    boolean named =
        column.heading().kind() == LogHeading.Kind.TIME || column.name().equalsIgnoreCase("t");
    long ones =
        IntStream.range(1, times.length)
            .filter(i -> Math.abs(times[i] - times[i - 1]) == 1)
            .count();
    double heat = longestHeat(column, hottest);
    TimeScale unit = likelyUnit(column, heat, whole).orElseThrow(() -> unclearUnit(table, column));
    double seconds = heat * unit.seconds();
    boolean odd = whole && (seconds < BRISK_HEAT_S || seconds > SLOW_HEAT_S);
    if (!named && !column.isClock() && (odd || ones >= 0.99 * (times.length - 1))) {
      throw unclearUnit(table, column);
    }
    Message sentence =
        Message.of("reflow.read:time_base.inferred_unit", LogNotes.name(column), unit.symbol());
    // Half-second ticks make a run of a likely length too. Only a date vouches for its seconds.
    if (odd
        || (whole
            && unit == TimeScale.SECONDS
            && Arrays.stream(times).noneMatch(time -> time > FIRST_EPOCH_S))) {
      notes
          .questions()
          .add(
              new OvenLog.Question(
                  Message.of(
                      "reflow.read:time_base.names_no_unit_whole",
                      LogNotes.name(column),
                      unit.symbol()),
                  Message.of("reflow.read:time_base.if_right_give_unit", unit.symbol()),
                  new Missing(Missing.Kind.OPTION, "unit"),
                  true));
    } else {
      (named ? notes.understood() : notes.doubts()).add(sentence);
    }
    return unit;
  }

  /** How long the run stays in the upper half of its temperatures, in the column's numbers. */
  private static double longestHeat(LogColumn column, double[] hottest) {
    double[] times = column.values();
    ColumnShape heat = ColumnShape.of(Arrays.stream(hottest).filter(Double::isFinite).toArray());
    double way = ColumnShape.of(column.thinned()).rises() < 0.5 ? -1 : 1;
    double span = 0;
    double longest = 0;
    for (int i = 1; i < times.length; i++) {
      double step = way * (times[i] - times[i - 1]);
      boolean hot = Math.min(hottest[i], hottest[i - 1]) >= (heat.low() + heat.high()) / 2;
      span = step < 0 ? 0 : span + (hot && step > 0 ? step : 0);
      longest = Math.max(longest, span);
    }
    return longest;
  }

  /** Units are so far apart that only one makes a run of a likely length. */
  private static Optional<TimeScale> likelyUnit(LogColumn column, double heat, boolean whole) {
    double[] times = column.values();
    if (column.isClock()) {
      long steps =
          IntStream.range(1, times.length)
              .filter(i -> Math.abs(times[i] - times[i - 1]) > 0)
              .count();
      return Optional.of(TimeScale.MINUTES_SECONDS)
          .filter(unit -> heat >= SHORTEST_HEAT_S && steps > times.length / 20);
    }
    // Whole numbers may be ticks or tenths, so they get less room than fractions.
    double most = whole ? LONGEST_HEAT_S : 6 * LONGEST_HEAT_S;
    if (times[0] > FIRST_SERIAL_DAY
        && times[0] < 2 * FIRST_SERIAL_DAY
        && heat > 0
        && heat * TimeScale.DAYS.seconds() <= most) {
      return Optional.of(TimeScale.DAYS);
    }
    return Stream.of(TimeScale.SECONDS, TimeScale.MILLISECONDS, TimeScale.MICROSECONDS)
        .filter(unit -> heat * unit.seconds() >= SHORTEST_HEAT_S)
        .filter(
            unit -> heat * unit.seconds() <= (unit == TimeScale.SECONDS ? most : LONGEST_HEAT_S))
        .findFirst();
  }

  private static UnclearLogException unclearUnit(LogTable table, LogColumn column) {
    return table.unclear(
        Text.of(
            "reflow.read:time_base.cannot_tell_unit_time",
            LogNotes.name(column),
            column.isClock()
                ? Text.of("reflow.read:time_base.mm_ss_hh_mm")
                : Text.of("reflow.read:time_base.plain_units")));
  }

  /** Carries a clock past midnight, past 12:59 without AM or PM, and past 59:59. */
  private static void unwrap(double[] times, double[] turns) {
    double carried = 0;
    double before = Double.NaN;
    for (int i = 0; i < times.length; i++) {
      double time = times[i];
      for (double turn : turns) {
        double room = turn == CLOCK_TURNS_S[0] ? 3600 : 60;
        if (time < before && time + turn - before > 0 && time + turn - before <= room) {
          carried += turn;
        }
      }
      before = Double.isNaN(time) ? before : time;
      times[i] = time + carried;
    }
  }

  private static OptionalDouble stated(LogTable table) {
    for (String line : table.preamble()) {
      Matcher said = INTERVAL.matcher(LogHeading.of(line).words());
      if (said.find() && !line.matches("(?i).*(?:hz|/ ?s|per ).*")) {
        Optional<TimeScale> unit = TimeScale.in(said.group(1) + " " + said.group(3));
        double number = Double.parseDouble(said.group(2));
        if (unit.isPresent() && number > 0) {
          return OptionalDouble.of(number * unit.get().seconds());
        }
      }
    }
    return OptionalDouble.empty();
  }
}
