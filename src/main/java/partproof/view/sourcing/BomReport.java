package partproof.view.sourcing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import partproof.app.check.BomChecks;
import partproof.part.Figure;
import partproof.part.FloorLife;
import partproof.part.Part;
import partproof.reflow.ReflowWindow;
import partproof.render.ReportKind;
import partproof.render.Table;
import partproof.render.draw.Picture;
import partproof.render.draw.Svg;
import partproof.report.SavedReport;
import partproof.sourcing.bom.BomTables;
import partproof.text.Text;
import partproof.view.Links;
import partproof.view.reflow.AssemblyPictures;

/** Draws each part's floor life and peak, so that the one that limits the board stands out. */
public final class BomReport implements ReportKind {
  private static final int MAX_BARS = 8;
  private static final int ROW_PIXELS = 34;
  private static final double LIQUIDUS_C = 217;

  private record Bar(String name, double length, String figure) {}

  @Override
  public String id() {
    return BomChecks.KIND;
  }

  @Override
  public String title() {
    return Text.of("view.sourcing:bom_report.bom_check");
  }

  @Override
  public List<Picture> pictures(SavedReport saved) {
    return Stream.concat(
            charts(saved.parts()).stream(), AssemblyPictures.of(saved.report()).stream())
        .toList();
  }

  @Override
  public Optional<String> again(SavedReport saved) {
    return Optional.of("/check/bom?report=" + saved.id());
  }

  @Override
  public List<Map.Entry<String, String>> links(SavedReport saved) {
    return Stream.ofNullable(saved.options().get(BomChecks.DESIGN))
        .map(
            design ->
                Map.entry(
                    Text.of("view.sourcing:bom_report.open_design"),
                    "/designs/open?name=" + Links.encode(design)))
        .toList();
  }

  @Override
  public List<Table> tables(SavedReport saved) {
    return BomTables.of(saved);
  }

  @Override
  public List<Table> printedTables(SavedReport saved) {
    return List.of(BomTables.lines(saved.report(), saved.parts()));
  }

  public static List<Picture> charts(List<Part> parts) {
    List<Bar> lives = new ArrayList<>();
    List<Bar> peaks = new ArrayList<>();
    for (Part part : parts) {
      FloorLife.of(part)
          .ifPresent(life -> lives.add(new Bar(part.mpn(), life.hours(), life.time())));
      double peak = ReflowWindow.peak(part);
      if (Double.isFinite(peak)) {
        peaks.add(new Bar(part.mpn(), peak - LIQUIDUS_C, Figure.format(peak) + " °C"));
      }
    }
    return Stream.of(
            chart(
                Text.of("view.sourcing:bom_report.floor_life"),
                lives,
                Text.of("view.sourcing:bom_report.time_out_bag_shortest")),
            chart(
                Text.of("view.sourcing:bom_report.highest_peak_allowed"),
                peaks,
                Text.of("view.sourcing:bom_report.bar_room_above_where")))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Picture> chart(String title, List<Bar> all, String caption) {
    List<Bar> bars =
        all.stream().sorted(Comparator.comparingDouble(Bar::length)).limit(MAX_BARS).toList();
    double longest =
        bars.stream().mapToDouble(Bar::length).filter(Double::isFinite).reduce(1, Math::max);
    Svg svg =
        new Svg(
            "limits",
            Text.of(
                "view.sourcing:bom_report.chart",
                title,
                bars.stream().map(bar -> bar.name() + " " + bar.figure()).toList()));
    int top = 0;
    for (Bar bar : bars) {
      boolean limiting = bar.length() <= bars.get(0).length();
      svg.text(limiting ? "strong" : "", 0, top + 14, bar.name());
      svg.text(limiting ? "strong end" : "end", 100, top + 14, bar.figure());
      svg.box(
          limiting ? "band high" : "band low",
          0.2,
          top + 19,
          Math.max(0.5, Math.min(99.8, 100 * bar.length() / longest)),
          top + 29);
      top += ROW_PIXELS;
    }
    return bars.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Picture(
                title, svg, Text.of("view.sourcing:bom_report.parts_give_no_figure", caption)));
  }
}
