package partproof.reflow.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import partproof.input.InputFile;
import partproof.reflow.OvenLog;
import partproof.reflow.Probe;
import partproof.report.Missing;
import partproof.text.Message;
import partproof.text.Text;

/** Reads an oven log, or says which option it needs. */
public final class OvenLogs {
  /** A probe that gains less than this, while another passes the second, is not in the oven. */
  private static final double IDLE_C = 15;

  private static final double HEATED_C = 100;
  private static final double REFLOWED_C = 180;

  private OvenLogs() {}

  /** Throws {@link UnclearLogException} where an option would settle it. */
  public static OvenLog read(InputFile file, LogOptions options) {
    LogTable table = new LogTable(file, options.map());
    ColumnChoice choice = new ColumnChoice(table, options);
    List<LogColumn> columns = choice.probes();
    LogNotes notes = new LogNotes();
    notes.doubts().addAll(table.doubts());
    double[] hottest = new double[table.size()];
    Arrays.fill(hottest, Double.NEGATIVE_INFINITY);
    List<double[]> readings = new ArrayList<>();
    for (LogColumn column : columns) {
      double[] celsius = ProbeScales.celsius(table, column, columns, options, notes);
      for (int i = 0; i < celsius.length; i++) {
        hottest[i] =
            Double.isFinite(celsius[i]) && celsius[i] > hottest[i] ? celsius[i] : hottest[i];
      }
      if (ColumnShape.of(column.thinned()).isJagged()) {
        throw table.unclear(
            Text.of("reflow.read:oven_logs.jumps_about_too_much", LogNotes.name(column)));
      }
      readings.add(celsius);
    }
    for (int i = 1; table.sensorsTakeTurns() && i < hottest.length; i++) {
      hottest[i] = Double.isFinite(hottest[i]) ? hottest[i] : hottest[i - 1];
    }
    double[] times =
        choice
            .time()
            .map(column -> TimeBase.of(table, column, hottest, options, notes))
            .orElseGet(() -> TimeBase.counted(table, options, notes));
    RunRows run = RunRows.of(table, times, hottest, notes);

    boolean mayDrop =
        options.column().isEmpty() && Arrays.stream(hottest).anyMatch(c -> c > HEATED_C);
    List<Probe> probes = new ArrayList<>();
    for (int p = 0; p < columns.size(); p++) {
      Message name = LogNotes.name(columns.get(p));
      ColumnShape shape = ColumnShape.of(columns.get(p).thinned());
      double[] celsius = run.pick(readings.get(p));
      if (shape.size() < 2
          || (mayDrop
              && !columns.get(p).isMappedTo(OvenFormat.PROBE.id())
              && shape.high() - shape.low() < IDLE_C
              && shape.high() < HEATED_C)) {
        notes.doubts().add(Message.of("reflow.read:oven_logs.left_out_which_no", name));
        continue;
      }
      ProbeFaults.remove(
          name,
          run.seconds(),
          celsius,
          !table.sensorsTakeTurns(),
          i -> table.line(run.row(i)),
          notes);
      if (Arrays.stream(celsius).anyMatch(Double::isFinite)) {
        probes.add(new Probe(uniqueName(columns.get(p), columns), run.seconds(), celsius));
      }
    }
    if (probes.isEmpty()) {
      throw table.unclear(
          Text.of("reflow.read:oven_logs.no_temperatures_see_column", LogNotes.list(columns)));
    }
    if (probes.stream().anyMatch(OvenLogs::heatsTwice)) {
      notes
          .questions()
          .add(
              new OvenLog.Question(
                  Message.of("reflow.read:oven_logs.log_holds_more_than"),
                  Message.of("reflow.read:oven_logs.save_each_heating_log"),
                  new Missing(Missing.Kind.INPUT, "one heating"),
                  true));
    }
    for (LogColumn suspect : choice.suspects()) {
      notes
          .questions()
          .add(
              new OvenLog.Question(
                  Message.of("reflow.read:oven_logs.left_out_but_moves", LogNotes.name(suspect)),
                  Message.of("reflow.read:oven_logs.name_probes_column"),
                  new Missing(Missing.Kind.OPTION, "column"),
                  false));
    }
    List<LogColumn> unused =
        table.columns().stream()
            .filter(c -> choice.role(c) == ColumnRole.OTHER)
            .filter(c -> c.isNamed() || choice.shape(c).size() > 0)
            .toList();
    if (!unused.isEmpty()) {
      notes.understood().add(Message.of("reflow.read:oven_logs.not_used", LogNotes.list(unused)));
    }
    return new OvenLog(file.name(), probes, notes.understood(), notes.doubts(), notes.questions());
  }

  /** Works also on a log that {@link #read} finds unclear, and with options that it refuses. */
  public static LogPreview preview(InputFile file, LogOptions options) {
    LogTable table = new LogTable(file, options.map());
    ColumnChoice choice = choice(table, options);
    return new LogPreview(
        table.columns().stream()
            .map(c -> new LogPreview.Column(c.number(), c.name(), choice.role(c)))
            .toList(),
        table.firstRows());
  }

  private static ColumnChoice choice(LogTable table, LogOptions options) {
    try {
      return new ColumnChoice(table, options);
    } catch (UnclearLogException e) {
      return new ColumnChoice(table, LogOptions.NONE);
    }
  }

  private static String uniqueName(LogColumn column, List<LogColumn> all) {
    boolean shared = all.stream().filter(c -> c.name().equals(column.name())).count() > 1;
    return column.name() + (shared ? " (column " + column.number() + ")" : "");
  }

  private static boolean heatsTwice(Probe probe) {
    int heatings = 0;
    boolean cool = true;
    for (int i = 0; i < probe.size(); i++) {
      if (cool && probe.celsius(i) > REFLOWED_C) {
        heatings++;
        cool = false;
      }
      cool |= probe.celsius(i) < HEATED_C;
    }
    return heatings > 1;
  }
}
