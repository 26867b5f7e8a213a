package partproof.view.production;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.production.BuildRecord;
import partproof.production.Draft;
import partproof.production.SignOff;
import partproof.render.Cell;
import partproof.render.EvidenceTable;
import partproof.render.Format;
import partproof.render.ReportTables;
import partproof.render.Table;
import partproof.render.draw.Picture;
import partproof.render.pdf.Paper;
import partproof.report.SavedReport;
import partproof.report.Verdict;
import partproof.text.Text;
import partproof.view.reflow.ReflowReport;

/** A build's record, with all that decides it on its first page. */
public final class BuildPaper {
  private BuildPaper() {}

  /** {@code runs} are drawn. */
  public static Paper of(BuildRecord record, List<SavedReport> runs) {
    RecordTables tables = new RecordTables(record);
    SignOff signOff = record.signOff();
    String title =
        signOff == null
            ? Text.of("view.production:build_paper.draft_record", record.design())
            : Text.of("view.production:build_paper.build_record", signOff.title());
    boolean held = signOff != null && signOff.decision() == SignOff.Outcome.HOLD;
    List<Table> lead = new ArrayList<>(List.of(tables.open(), tables.reels()));
    record.runs().forEach(run -> lead.add(tables.window(run)));
    lead.add(tables.waivers());
    return new Paper(
        title,
        String.join(
            " · ",
            "Partproof",
            title,
            decision(record),
            signOff == null ? "" : signOff.by() + ", " + record.show(signOff.at())),
        held ? Verdict.FAIL : record.verdictAfterWaivers(),
        decision(record),
        lines(record),
        tables.facts(),
        lead,
        runs.stream().map(BuildPaper::plot).toList(),
        List.of(tables.parts(), tables.findings(), tables.histories(), tables.documents()));
  }

  /** As a PDF, a workbook or a CSV file of its reels, by the file's ending. */
  public static byte[] file(BuildRecord record, Draft draft, String format) {
    if (format.equalsIgnoreCase("pdf")) {
      return Paper.bytes(() -> of(record, runs(draft)));
    }
    Format kind = Format.named(format);
    return kind.bytes(
        () ->
            kind == Format.CSV
                ? List.of(new RecordTables(record).reelFigures())
                : sheets(record, draft));
  }

  public static List<SavedReport> runs(Draft draft) {
    return draft.runs().stream().map(Draft.Oven::saved).toList();
  }

  /** Such as {@code Released with open findings}. */
  public static String decision(BuildRecord record) {
    return decision(record.signOff(), record.verdictAfterWaivers());
  }

  static String decision(@Nullable SignOff signOff, @Nullable Verdict verdict) {
    if (signOff == null) {
      return Text.of("view.production:build_paper.not_signed");
    }
    if (signOff.decision() == SignOff.Outcome.HOLD) {
      return Text.of("view.production:build_paper.held");
    }
    return verdict == Verdict.FAIL
        ? Text.of("view.production:build_paper.released_spite_failures")
        : verdict == Verdict.UNKNOWN
            ? Text.of("view.production:build_paper.released_open_questions")
            : Text.of("view.production:build_paper.released");
  }

  static String verdict(Verdict before, Verdict after) {
    return before == after
        ? before.label()
        : Text.of("view.production:build_paper.after_waivers", before.label(), after.label());
  }

  private static List<String> lines(BuildRecord record) {
    List<String> lines = new ArrayList<>();
    SignOff signOff = record.signOff();
    if (signOff != null) {
      lines.add(
          signOff.proof() == SignOff.Proof.PASSWORD
              ? Text.of(
                  "view.production:build_paper.signed_their_own_password",
                  signOff.by(),
                  record.show(signOff.at()))
              : Text.of(
                  "view.production:build_paper.signed_name_typed_without",
                  signOff.by(),
                  record.show(signOff.at()),
                  signOff.enteredBy()));
      if (!signOff.reason().isEmpty()) {
        lines.add(Text.of("view.production:build_paper.reason", signOff.reason()));
      }
      if (signOff.edition() > 1) {
        lines.add(
            Text.of(
                "view.production:build_paper.replaces_edition_which_stays", signOff.edition() - 1));
      }
    }
    List<String> counts =
        Stream.of(Verdict.FAIL, Verdict.UNKNOWN, Verdict.WARN, Verdict.PASS)
            .map(
                verdict ->
                    record.findings().stream().filter(found -> found.verdict() == verdict).count()
                        + " "
                        + verdict.label())
            .toList();
    lines.add(
        Text.of(
            "view.production:build_paper.verdict_oven_reels_findings",
            verdict(record.verdict(), record.verdictAfterWaivers()),
            counts));
    return lines;
  }

  private static List<Table> sheets(BuildRecord record, Draft draft) {
    RecordTables tables = new RecordTables(record);
    Paper paper = of(record, List.of());
    Table summary = new Table(paper.facts().name(), paper.facts().headers(), List.of());
    summary.add(Text.of("view.production:build_paper.record"), paper.title());
    summary.add(
        Text.of("view.production:build_paper.decision"),
        Cell.text(paper.decision()).marked(ReportTables.cell(paper.tone()).mark()));
    paper.lines().forEach(line -> summary.add("", line));
    paper.facts().rows().forEach(row -> summary.add(row.toArray()));
    List<Table> all = new ArrayList<>(List.of(summary, tables.reelFigures()));
    record.runs().forEach(run -> all.add(tables.window(run)));
    all.add(tables.waivers());
    all.addAll(paper.details());
    all.add(
        EvidenceTable.of(draft.parts(), key -> key.matches("(reflow|msl|bake|handling)[._].*")));
    return all;
  }

  private static Picture plot(SavedReport run) {
    return new Picture(
        Text.of("view.production:build_paper.run", run.id()),
        new ReflowReport().pictures(run).get(0).body(),
        Text.of("view.production:build_paper.numbered_box_marks_finding", run.id()));
  }
}
