package partproof.web.reflow;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Figure;
import partproof.reflow.OvenRun;
import partproof.render.draw.Picture;
import partproof.render.draw.ScaledSvg;
import partproof.render.draw.ScaledSvg.Path;
import partproof.text.Message;
import partproof.text.Text;
import partproof.view.reflow.Axis;

/** Peak and PWI from run to run. A line joins the runs of one oven and design. */
final class Trend {
  private static final double WIDTH = 520;
  private static final double LEFT = 56;
  private static final double BOTTOM = 170;
  private static final double WINDOW_EDGE = 100;
  private static final int MOST_LABELS = 10;

  private Trend() {}

  static List<Picture> of(List<OvenRun> newestFirst) {
    List<OvenRun> runs =
        newestFirst.stream().sorted(Comparator.comparingLong(OvenRun::report)).toList();
    return Stream.of(
            draw(
                Text.of("web.reflow:trend.peak_hottest_probe"),
                " °C",
                runs,
                OvenRun::peak,
                OvenRun::peakLimit,
                Text.of("web.reflow:trend.red_line_each_run")),
            draw(
                Text.of("web.reflow:trend.process_window_index"),
                " %",
                runs,
                OvenRun::pwi,
                run -> WINDOW_EDGE,
                Text.of("web.reflow:trend.above_run_outside_window")))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Picture> draw(
      String title,
      String unit,
      List<OvenRun> runs,
      Function<OvenRun, @Nullable Double> value,
      Function<OvenRun, @Nullable Double> limit,
      String caption) {
    if (runs.size() < 2 || runs.stream().allMatch(run -> value.apply(run) == null)) {
      return Optional.empty();
    }
    DoubleSummaryStatistics all =
        runs.stream()
            .flatMap(
                run ->
                    Stream.concat(
                        Stream.ofNullable(value.apply(run)), Stream.ofNullable(limit.apply(run))))
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    Axis y = Axis.around(all, 5, BOTTOM, 12);
    ScaledSvg svg =
        new ScaledSvg(
            "trend", Text.of("web.reflow:trend.each_run_oldest_first", title), WIDTH, BOTTOM);
    for (double tick : y.ticks()) {
      svg.path("grid", new Path().move(LEFT, y.at(tick)).line(WIDTH, y.at(tick)));
      svg.text("faint end", LEFT - 6, y.at(tick) + 4, Figure.format(tick) + unit);
    }
    double pitch = (WIDTH - LEFT) / runs.size();
    Map<String, Path> lines = new LinkedHashMap<>();
    for (int i = 0; i < runs.size(); i++) {
      OvenRun run = runs.get(i);
      double x = LEFT + (i + 0.5) * pitch;
      Double most = limit.apply(run);
      if (most != null) {
        svg.path(
            "limit", new Path().move(x - pitch / 2, y.at(most)).line(x + pitch / 2, y.at(most)));
      }
      Double found = value.apply(run);
      if (found != null) {
        double up = y.at(found);
        lines
            .computeIfAbsent(
                run.oven().toUpperCase(Locale.ROOT) + "\n" + run.design(),
                pair -> new Path().move(x, up))
            .line(x, up);
        svg.link(
            run.verdict().label(),
            "run-" + run.report(),
            Text.of(
                "web.reflow:trend.report",
                run.report(),
                Figure.format(found),
                unit,
                run.verdict().label()),
            () -> svg.path("sign", new Path().circle(x, up, 4)));
      }
      if (i % (1 + runs.size() / MOST_LABELS) == 0) {
        svg.text("faint middle", x, BOTTOM + 18, String.valueOf(run.report()));
      }
    }
    lines.values().forEach(line -> svg.path("joined", line));
    return Optional.of(
        new Picture(
            title,
            svg,
            Message.of("web.reflow:trend.report_oldest_first_line")
                .then(Message.verbatim(caption))
                .text()));
  }
}
