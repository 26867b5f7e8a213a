package partproof.web.floor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import partproof.export.Cell;
import partproof.export.ReportTables;
import partproof.export.Table;
import partproof.moisture.MoistureCheck;
import partproof.moisture.SiteSettings;
import partproof.part.Part;
import partproof.part.Stamp;
import partproof.report.Report;
import partproof.report.SavedReport;
import partproof.report.Waiver;
import partproof.tracking.JudgedReel;
import partproof.tracking.ReelData;
import partproof.tracking.ReelEntry;
import partproof.tracking.ReportedEvent;
import partproof.tracking.TrackedReel;
import partproof.web.draw.Picture;
import partproof.web.moisture.ReelTimeline;
import partproof.web.pdf.PdfReport;

/** A reel's whole record, to file as a PDF or a workbook. */
public final class ReelRecord {
  private ReelRecord() {}

  /** The history comes first, since a CSV file holds one table. */
  public static List<Table> tables(JudgedReel reel) {
    return Stream.concat(
            Stream.of(history(reel), facts(reel)),
            ReportTables.of(report(reel), parts(reel)).stream())
        .toList();
  }

  public static PdfReport pdf(JudgedReel reel, String user) {
    Stamp stamp = new Stamp(user, reel.now());
    return new PdfReport(
        "Record of reel " + reel.data().name(),
        new SavedReport(0, "reel", List.of(), Map.of(), parts(reel), report(reel), stamp),
        pictures(reel),
        List.of(),
        List.of(facts(reel), printedHistory(reel)));
  }

  /** Its note, its waiver, and what it corrects or was corrected by. */
  public static List<String> remarks(TrackedReel reel, ReelEntry entry) {
    List<String> remarks = new ArrayList<>();
    ReportedEvent event = entry.event();
    if (event != null && !event.note().isEmpty()) {
      remarks.add(event.note());
    }
    Waiver waiver = event == null ? null : event.waiver();
    if (waiver != null) {
      remarks.add(
          waiver.describe() + (entry.waived().isEmpty() ? "" : " (" + entry.waived() + ")"));
    }
    Long corrects = entry.corrects();
    if (corrects != null) {
      remarks.add("Corrects no. " + corrects + ": " + entry.reason());
    }
    reel.correctionOf(entry).ifPresent(later -> remarks.add("Void: see no. " + later.id()));
    return remarks;
  }

  static Report report(JudgedReel reel) {
    return MoistureCheck.report(List.of(reel.check()), reel.site());
  }

  static List<Picture> pictures(JudgedReel reel) {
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
        "Reel",
        List.of("Item", "Value"),
        Stream.of(
                Table.row("Reel", data.name()),
                Table.row("Part", data.part()),
                Table.row("Lot", data.lot()),
                Table.row("Date code", data.dateCode()),
                Table.row("Quantity received", data.quantity()),
                Table.row("Level", reel.check().level()),
                Table.row("As of", reel.site().show(reel.now())),
                Table.row("Time zone", reel.site().zone().getId()),
                Table.row("Place", Countdown.place(reel.status().place())),
                Table.row("State", Countdown.left(reel)),
                Table.row("On the clock", Countdown.clock(reel)),
                Table.row("Next step", reel.status().nextStep()),
                Table.row("Another pass", Countdown.nextPass(reel)))
            .filter(row -> !row.get(1).text().isEmpty())
            .toList());
  }

  private static Table history(JudgedReel reel) {
    return history(
        reel,
        List.of("Time (UTC)", "°C", "% RH", "Design", "Run", "Counts"),
        entry -> {
          ReportedEvent event = entry.event();
          return Table.row(
              entry.time(),
              event == null ? null : event.celsius(),
              event == null ? null : event.humidity(),
              event == null ? null : event.design(),
              event == null ? null : event.run(),
              reel.reel().correctionOf(entry).isEmpty() ? "yes" : "no");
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
            List.of("No.", "Time (" + site.zone() + ")", "Entry", "Remarks", "By", "Entered"));
    headers.addAll(moreHeaders);
    List<List<Cell>> rows = new ArrayList<>();
    for (ReelEntry entry : reel.history()) {
      List<Cell> row =
          Table.row(
              entry.id(),
              site.show(entry.time()),
              entry.describe(),
              String.join("; ", remarks(reel, entry)),
              entry.stamp().who(),
              site.show(entry.stamp().when()));
      rows.add(Stream.concat(row.stream(), moreCells.apply(entry).stream()).toList());
    }
    return new Table("History", headers, rows);
  }
}
