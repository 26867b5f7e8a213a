package partproof.render.pdf;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import partproof.part.Stamp;
import partproof.render.Cell;
import partproof.render.Opening;
import partproof.render.Outline;
import partproof.render.ReportKind;
import partproof.render.Table;
import partproof.render.Words;
import partproof.render.draw.Picture;
import partproof.report.Finding;
import partproof.report.SavedReport;
import partproof.report.SavedWaiver;
import partproof.report.Verdict;
import partproof.report.Waiver;
import partproof.text.Audience;
import partproof.text.Medium;
import partproof.text.Text;

/**
 * All that a PDF says.
 *
 * @param saved with its waivers applied; it need not be filed
 * @param waivers those on record, with the expired and the withdrawn
 * @param tables printed after the findings
 */
public record PdfReport(
    String title,
    SavedReport saved,
    List<Picture> pictures,
    List<SavedWaiver> waivers,
    List<Table> tables,
    Opening opening) {
  /** With the usual opening. */
  public PdfReport(
      String title,
      SavedReport saved,
      List<Picture> pictures,
      List<SavedWaiver> waivers,
      List<Table> tables) {
    this(title, saved, pictures, waivers, tables, Opening.of(saved.report()));
  }

  /** As the one of {@code kinds} that made the report shows it. */
  public static PdfReport of(SavedReport saved, List<SavedWaiver> waivers, List<ReportKind> kinds) {
    Optional<ReportKind> kind = kinds.stream().filter(k -> k.id().equals(saved.kind())).findFirst();
    return new PdfReport(
        kind.map(ReportKind::title).orElse(saved.kind()),
        saved,
        kind.map(k -> k.pictures(saved)).orElse(List.of()),
        waivers,
        kind.map(k -> k.printedTables(saved)).orElse(List.of()),
        kind.map(k -> k.opening(saved)).orElseGet(() -> Opening.of(saved.report())));
  }

  /** The whole file, worded as on a page whoever asks for it. */
  public static byte[] bytes(Supplier<PdfReport> made) {
    return Audience.current()
        .on(Medium.PAGE)
        .during(() -> PdfWriter.write(made.get(), Instant.now()));
  }

  /** Such as {@code BOM check, report 12}. */
  public String name() {
    return saved.filed() ? Text.of("render.pdf:pdf_report.name", title, saved.id()) : title;
  }

  public String footer() {
    return String.join(
        " · ",
        "Partproof",
        name(),
        saved.report().verdict().label(),
        Words.time(saved.stamp().when()));
  }

  public PrintedFindings failed() {
    return numbered(Text.of("render.pdf:pdf_report.what_must_change"), Verdict.FAIL);
  }

  /** On paper nothing folds, so they follow the questions in a list of their own. */
  public PrintedFindings waiting() {
    return numbered(Text.of("render.pdf:pdf_report.what_waits_answer"), Verdict.UNKNOWN);
  }

  public PrintedFindings warned() {
    return numbered(Text.of("render.pdf:pdf_report.worth_look"), Verdict.WARN);
  }

  private PrintedFindings numbered(String heading, Verdict verdict) {
    Outline outline = new Outline(saved.report());
    List<Finding> findings = outline.with(verdict);
    return new PrintedFindings(
        heading, findings, findings.isEmpty() ? 0 : outline.number(findings.get(0)));
  }

  public PrintedFindings passed() {
    return new PrintedFindings(
        Text.of("render.pdf:pdf_report.passed"), saved.report().with(Verdict.PASS), 0);
  }

  public PrintedTable printedWaivers() {
    return PrintedTable.whole(waiverTable());
  }

  public PrintedTable datasheets() {
    return PrintedTable.whole(
        new Table(
            Text.of("render.pdf:pdf_report.datasheets"),
            List.of(
                Text.of("render.pdf:pdf_report.part"),
                Text.of("render.pdf:pdf_report.revision"),
                Text.of("render.pdf:pdf_report.document")),
            saved.parts().stream()
                .map(
                    part ->
                        Table.row(
                            part.mpn(),
                            part.revision(),
                            part.source().name() + "\nSHA-256 " + part.source().sha256()))
                .distinct()
                .toList()));
  }

  /** The tables that are too long for the report's body. */
  List<PrintedTable> appendix() {
    return Stream.of(
            opening.tables().stream().map(PrintedTable::of),
            Stream.of(
                failed().table(),
                waiting().table(),
                warned().table(),
                printedWaivers(),
                passed().table()),
            tables.stream().map(PrintedTable::of),
            Stream.of(datasheets()))
        .flatMap(some -> some)
        .filter(PrintedTable::isLong)
        .toList();
  }

  /** Those on record, then those that a waiver file gave. */
  public Table waiverTable() {
    List<List<Cell>> rows = new ArrayList<>();
    List<Integer> open = saved.report().open();
    for (SavedWaiver each : waivers) {
      SavedWaiver.Withdrawal back = each.withdrawn();
      String state =
          back == null
              ? Text.of(
                  each.standsOn(Waiver.today())
                      ? "render.pdf:pdf_report.standing"
                      : "render.pdf:pdf_report.expired")
              : Text.of(
                  "render.pdf:pdf_report.withdrawn",
                  back.name(),
                  describe(back.stamp()),
                  back.reason());
      rows.add(row(open, each.position(), each.waiver(), describe(each.stamp()), state));
    }
    for (int position : open) {
      Waiver waiver = saved.report().findings().get(position).waiver();
      if (waiver != null
          && waivers.stream()
              .noneMatch(w -> w.position() == position && w.waiver().equals(waiver))) {
        rows.add(
            row(
                open,
                position,
                waiver,
                Text.of("render.pdf:pdf_report.waiver_file"),
                Text.of("render.pdf:pdf_report.standing")));
      }
    }
    return new Table(
        Text.of("render.pdf:pdf_report.waivers"),
        List.of(
            Text.of("render.pdf:pdf_report.finding"),
            Text.of("render.pdf:pdf_report.waived"),
            Text.of("render.pdf:pdf_report.reason"),
            Text.of("render.pdf:pdf_report.until"),
            Text.of("render.pdf:pdf_report.entered"),
            Text.of("render.pdf:pdf_report.state")),
        rows);
  }

  private List<Cell> row(
      List<Integer> open, int position, Waiver waiver, String entered, String state) {
    Finding finding = saved.report().findings().get(position);
    return Table.row(
        (open.indexOf(position) + 1) + ". " + finding.subject(),
        waiver.name(),
        waiver.reason(),
        waiver.expires() == null ? Text.of("render.pdf:pdf_report.no_expiry") : waiver.expires(),
        entered,
        state);
  }

  private static String describe(Stamp stamp) {
    return Words.time(stamp.when()) + ", " + stamp.who();
  }
}
