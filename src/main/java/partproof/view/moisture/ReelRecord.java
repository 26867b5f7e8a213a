package partproof.view.moisture;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import partproof.moisture.SiteSettings;
import partproof.part.Part;
import partproof.part.Stamp;
import partproof.render.Cell;
import partproof.render.ReportTables;
import partproof.render.Table;
import partproof.render.draw.Picture;
import partproof.render.pdf.PdfReport;
import partproof.report.SavedReport;
import partproof.text.Message;
import partproof.text.Text;
import partproof.tracking.JudgedReel;
import partproof.tracking.ReelData;
import partproof.tracking.ReelEntry;
import partproof.tracking.ReportedEvent;
import partproof.tracking.TrackedReel;

/** A reel's whole record, to file as a PDF or a workbook. */
public final class ReelRecord {
  private ReelRecord() {}

  /** The history comes first, since a CSV file holds one table. */
  public static List<Table> tables(JudgedReel reel) {
    return Stream.concat(
            Stream.of(history(reel), facts(reel)),
            ReportTables.of(reel.report(), parts(reel)).stream())
        .toList();
  }

  public static PdfReport pdf(JudgedReel reel, String user) {
    Stamp stamp = new Stamp(user, reel.now());
    return new PdfReport(
        Text.of("view.moisture:reel_record.record_reel", reel.data().name()),
        new SavedReport(0, "reel", List.of(), Map.of(), parts(reel), reel.report(), stamp),
        pictures(reel),
        List.of(),
        List.of(facts(reel), printedHistory(reel)));
  }

  public static List<Picture> pictures(JudgedReel reel) {
    return reel.check().spells().isEmpty()
        ? List.of()
        : List.of(ReelTimeline.of(reel.check(), reel.site()));
  }

  private static List<Part> parts(JudgedReel reel) {
    return Stream.ofNullable(reel.check().reel().part()).toList();
  }

  private static Table facts(JudgedReel reel) {
    ReelData data = reel.data();
    return new Table(
        Text.of("view.moisture:reel_record.reel"),
        List.of(
            Text.of("view.moisture:reel_record.item"), Text.of("view.moisture:reel_record.value")),
        Stream.of(
                Table.row(Text.of("view.moisture:reel_record.reel"), data.name()),
                Table.row(Text.of("view.moisture:reel_record.part"), data.part()),
                Table.row(Text.of("view.moisture:reel_record.lot"), data.lot()),
                Table.row(Text.of("view.moisture:reel_record.date_code"), data.dateCode()),
                Table.row(Text.of("view.moisture:reel_record.quantity_received"), data.quantity()),
                Table.row(Text.of("view.moisture:reel_record.level"), reel.check().level()),
                Table.row(Text.of("view.moisture:reel_record.as_of"), reel.site().show(reel.now())),
                Table.row(
                    Text.of("view.moisture:reel_record.time_zone"), reel.site().zone().getId()),
                Table.row(
                    Text.of("view.moisture:reel_record.place"),
                    Countdown.place(reel.status().place())),
                Table.row(Text.of("view.moisture:reel_record.state"), Countdown.left(reel)),
                Table.row(Text.of("view.moisture:reel_record.clock"), reel.status().clock()),
                Table.row(Text.of("view.moisture:reel_record.next_step"), reel.status().nextStep()),
                Table.row(
                    Text.of("view.moisture:reel_record.another_pass"), Countdown.nextPass(reel)))
            .filter(row -> !row.get(1).text().isEmpty())
            .toList());
  }

  private static Table history(JudgedReel reel) {
    return history(
        reel,
        List.of(
            Text.of("view.moisture:reel_record.time_utc"),
            "°C",
            Text.of("view.moisture:reel_record.humidity"),
            Text.of("view.moisture:reel_record.design"),
            Text.of("view.moisture:reel_record.run"),
            Text.of("view.moisture:reel_record.counts")),
        entry -> {
          ReportedEvent event = entry.event();
          return Table.row(
              entry.time(),
              event == null ? null : event.celsius(),
              event == null ? null : event.humidity(),
              event == null ? null : event.design(),
              event == null ? null : event.run(),
              reel.reel().correctionOf(entry).isEmpty()
                  ? Text.of("view.moisture:reel_record.yes")
                  : Text.of("view.moisture:reel_record.no"));
        });
  }

  private static Table printedHistory(JudgedReel reel) {
    return history(reel, List.of(), entry -> List.of());
  }

  private static Table history(
      JudgedReel judged, List<String> moreHeaders, Function<ReelEntry, List<Cell>> moreCells) {
    TrackedReel reel = judged.reel();
    SiteSettings site = judged.site();
    List<String> headers =
        new ArrayList<>(
            List.of(
                Text.of("view.moisture:reel_record.number"),
                Text.of("view.moisture:reel_record.time", site.zone()),
                Text.of("view.moisture:reel_record.entry"),
                Text.of("view.moisture:reel_record.remarks"),
                Text.of("view.moisture:reel_record.by"),
                Text.of("view.moisture:reel_record.entered")));
    headers.addAll(moreHeaders);
    List<List<Cell>> rows = new ArrayList<>();
    for (ReelEntry entry : reel.history()) {
      List<Cell> row =
          Table.row(
              entry.id(),
              site.show(entry.time()),
              entry.describe(),
              Message.clauses(reel.remarks(entry)),
              entry.stamp().who(),
              site.show(entry.stamp().when()));
      rows.add(Stream.concat(row.stream(), moreCells.apply(entry).stream()).toList());
    }
    return new Table(Text.of("view.moisture:reel_record.history"), headers, rows);
  }
}
