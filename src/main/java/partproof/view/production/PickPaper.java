package partproof.view.production;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import partproof.moisture.Hours;
import partproof.moisture.ReelStatus;
import partproof.moisture.SiteSettings;
import partproof.production.PickList;
import partproof.production.ReelPick;
import partproof.render.Cell;
import partproof.render.Format;
import partproof.render.ReportTables;
import partproof.render.Table;
import partproof.render.pdf.Paper;
import partproof.report.References;
import partproof.report.Verdict;
import partproof.text.Message;
import partproof.text.Text;
import partproof.view.moisture.Countdown;

/** A pick list, to take to the store. */
public final class PickPaper {
  private PickPaper() {}

  public static Paper of(PickList list) {
    SiteSettings site = SiteSettings.cautious(ZoneId.of(list.zone()));
    String title = Text.of("view.production:pick_paper.pick_list", list.design());
    Table facts =
        RecordTables.table(
            title,
            Text.of("view.production:pick_paper.item"),
            Text.of("view.production:pick_paper.value"));
    facts.add(
        Text.of("view.production:pick_paper.start"),
        Text.of("view.production:pick_paper.times", site.show(list.start()), list.zone()));
    facts.add(Text.of("view.production:pick_paper.until_reflow"), Hours.describe(list.hours()));
    if (list.boards() != null) {
      facts.add(Text.of("view.production:pick_paper.boards"), list.boards());
    }
    if (!list.untracked().isEmpty()) {
      facts.add(
          Text.of("view.production:pick_paper.need_no_clock"),
          Message.list(list.untracked().stream().distinct().toList()));
    }
    Table parts =
        RecordTables.table(
            Text.of("view.production:pick_paper.parts"),
            Text.of("view.production:pick_paper.verdict"),
            Text.of("view.production:pick_paper.part"),
            Text.of("view.production:pick_paper.designators"),
            Text.of("view.production:pick_paper.needed"),
            Text.of("view.production:pick_paper.what_do"));
    list.lines()
        .forEach(
            line ->
                parts.add(
                    ReportTables.cell(line.verdict()),
                    line.part(),
                    References.describe(line.refs()),
                    line.needed(),
                    line.message()));
    long open = list.lines().stream().filter(line -> line.verdict() != Verdict.PASS).count();
    String decision =
        list.verdict() == Verdict.PASS
            ? Text.of("view.production:pick_paper.ready")
            : list.verdict() == Verdict.FAIL
                ? Text.of("view.production:pick_paper.not_ready")
                : Text.of("view.production:pick_paper.cannot_tell");
    List<String> lines = new ArrayList<>();
    lines.add(
        open == 0
            ? Text.of("view.production:pick_paper.each_part_needs_clock")
            : Text.of("view.production:pick_paper.need_reel_not_ready", open, list.lines().size()));
    lines.add(Text.of("view.production:pick_paper.quantities_those_received_count"));
    return new Paper(
        title,
        String.join(" · ", "Partproof", title, site.show(list.start())),
        list.verdict(),
        decision,
        lines,
        facts,
        List.of(parts, reels(list, site)),
        List.of(),
        List.of());
  }

  /** As a PDF, a workbook or a CSV file of its reels, by the file's ending. */
  public static byte[] file(PickList list, String format) {
    if (format.equalsIgnoreCase("pdf")) {
      return Paper.bytes(() -> of(list));
    }
    return Format.named(format)
        .bytes(
            () -> {
              Paper paper = of(list);
              return List.of(paper.lead().get(1), paper.lead().get(0), paper.facts());
            });
  }

  private static Table reels(PickList list, SiteSettings site) {
    Table table =
        RecordTables.table(
            Text.of("view.production:pick_paper.reels"),
            Text.of("view.production:pick_paper.action"),
            Text.of("view.production:pick_paper.reel"),
            Text.of("view.production:pick_paper.part_lot"),
            Text.of("view.production:pick_paper.place"),
            Text.of("view.production:pick_paper.received"),
            Text.of("view.production:pick_paper.clock_start"),
            Text.of("view.production:pick_paper.what_do"));
    for (PickList.Line line : list.lines()) {
      for (ReelPick reel : line.reels()) {
        List<String> words = new ArrayList<>(List.of(reel.instruction()));
        if (reel.reflowBy() != null) {
          words.add(Text.of("view.production:pick_paper.reflow", site.show(reel.reflowBy())));
        }
        words.addAll(reel.reasons());
        table.add(
            action(reel.action()),
            reel.reel(),
            Message.list(List.of(reel.part(), reel.lot())),
            Countdown.place(reel.place()),
            reel.quantity(),
            ReelStatus.clock(reel.exposureH(), reel.floorLifeH()),
            Message.sentences(words));
      }
    }
    return table;
  }

  private static Cell action(ReelPick.Action action) {
    return switch (action) {
      case USE -> Cell.text(Text.of("view.production:pick_paper.use")).marked(Cell.Mark.PASS);
      case WAIT -> Cell.text(Text.of("view.production:pick_paper.wait")).marked(Cell.Mark.WARN);
      case BAKE ->
          Cell.text(Text.of("view.production:pick_paper.bake_first")).marked(Cell.Mark.WARN);
      case CHECK ->
          Cell.text(Text.of("view.production:pick_paper.find_out")).marked(Cell.Mark.UNKNOWN);
      case REJECT ->
          Cell.text(Text.of("view.production:pick_paper.do_not_use")).marked(Cell.Mark.FAIL);
    };
  }
}
