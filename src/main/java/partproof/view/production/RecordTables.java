package partproof.view.production;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import partproof.moisture.ReelStatus;
import partproof.part.Keys;
import partproof.production.BuildRecord;
import partproof.production.SignOff;
import partproof.render.ReportTables;
import partproof.render.Table;
import partproof.report.Verdict;
import partproof.text.Message;
import partproof.text.Text;

/** The tables of a build's record. */
final class RecordTables {
  private static final int MOST_OPEN_ROWS = 8;

  private final BuildRecord record;

  RecordTables(BuildRecord record) {
    this.record = record;
  }

  Table facts() {
    Table table =
        table(
            Text.of("view.production:record_tables.build"),
            Text.of("view.production:record_tables.item"),
            Text.of("view.production:record_tables.value"));
    table.add(Text.of("view.production:record_tables.design"), record.design());
    SignOff signOff = record.signOff();
    if (signOff != null && signOff.boards() != null) {
      table.add(Text.of("view.production:record_tables.boards"), signOff.boards());
    }
    table.add(
        Text.of("view.production:record_tables.built"),
        Text.of(
            "view.production:record_tables.times",
            record.show(record.start()),
            record.show(record.end()),
            record.zone()));
    for (BuildRecord.Run run : record.runs()) {
      Message about =
          Message.list(
              List.of(
                  run.log().name(),
                  run.oven().isEmpty()
                      ? ""
                      : Text.of("view.production:record_tables.oven", run.oven()),
                  run.paste().isEmpty()
                      ? ""
                      : Text.of("view.production:record_tables.paste", run.paste())));
      Message filed =
          Message.of(
              "view.production:record_tables.report_filed",
              run.report(),
              about,
              record.show(run.filed()),
              run.by());
      table.add(
          Text.of("view.production:record_tables.oven_run"),
          run.chosen()
              ? filed.then(Message.of("view.production:record_tables.chosen_record_no_reel"))
              : filed);
    }
    BuildRecord.DesignCheck check = record.designCheck();
    if (check != null) {
      table.add(
          Text.of("view.production:record_tables.design_check"),
          Text.of(
              "view.production:record_tables.report_does_not_count",
              check.report(),
              record.show(check.filed()),
              BuildPaper.verdict(check.verdict(), check.verdictAfterWaivers())));
    }
    return table;
  }

  /** Like findings share a row, and only the worst rows show, so that the first page holds all. */
  Table open() {
    Table table =
        table(
            Text.of("view.production:record_tables.what_did_not_pass"),
            Text.of("view.production:record_tables.verdict"),
            Text.of("view.production:record_tables.about"),
            Text.of("view.production:record_tables.finding"));
    Map<List<Object>, List<BuildRecord.Found>> alike = new LinkedHashMap<>();
    for (BuildRecord.Found found : record.open()) {
      // Each failure is told in full.
      Object sort = found.verdict() == Verdict.FAIL ? found.message() : found.verdict();
      alike
          .computeIfAbsent(List.of(about(found), sort, found.waiver()), none -> new ArrayList<>())
          .add(found);
    }
    int shown = 0;
    for (List<BuildRecord.Found> some : alike.values().stream().limit(MOST_OPEN_ROWS).toList()) {
      BuildRecord.Found first = some.get(0);
      String more =
          some.size() == 1
              ? ""
              : Text.of("view.production:record_tables.more_such", some.size() - 1);
      table.add(
          ReportTables.cell(first.verdict()),
          about(first),
          Message.sentences(
              List.of(
                  first.message(),
                  record.signOff() == null ? first.fix() : "",
                  more,
                  first.waiver())));
      shown += some.size();
    }
    List<BuildRecord.Found> open = record.open();
    if (shown < open.size()) {
      Verdict next = List.copyOf(alike.values()).get(MOST_OPEN_ROWS).get(0).verdict();
      table.add(
          ReportTables.cell(next),
          "",
          Text.of("view.production:record_tables.more_none_them_worse", open.size() - shown));
    }
    return table;
  }

  Table reels() {
    Table table =
        table(
            Text.of("view.production:record_tables.reels"),
            Text.of("view.production:record_tables.verdict"),
            Text.of("view.production:record_tables.reel"),
            Text.of("view.production:record_tables.part"),
            Text.of("view.production:record_tables.lot_date_code"),
            Text.of("view.production:record_tables.level"),
            Text.of("view.production:record_tables.reflowed"),
            Text.of("view.production:record_tables.clock_reflow"));
    for (BuildRecord.Reel reel : record.reels()) {
      table.add(
          ReportTables.cell(reel.verdict()),
          reel.name(),
          reel.part(),
          Message.list(
              List.of(
                  reel.lot().isEmpty()
                      ? Text.of("view.production:record_tables.no_lot_recorded")
                      : reel.lot(),
                  reel.dateCode())),
          reel.level(),
          reel.reflowed() == null
              ? Text.of("view.production:record_tables.not_recorded")
              : record.show(reel.reflowed()),
          reel.exposureH() == null ? "" : ReelStatus.clock(reel.exposureH(), reel.floorLifeH()));
    }
    return table;
  }

  /** With its figures as numbers, and a column for each. */
  Table reelFigures() {
    Table table =
        table(
            Text.of("view.production:record_tables.reels"),
            Text.of("view.production:record_tables.verdict"),
            Text.of("view.production:record_tables.reel"),
            Text.of("view.production:record_tables.part"),
            Text.of("view.production:record_tables.revision"),
            Text.of("view.production:record_tables.lot"),
            Text.of("view.production:record_tables.date_code"),
            Text.of("view.production:record_tables.level"),
            Text.of("view.production:record_tables.reflowed"),
            Text.of("view.production:record_tables.clock_reflow_2"),
            Text.of("view.production:record_tables.floor_life"));
    for (BuildRecord.Reel reel : record.reels()) {
      table.add(
          ReportTables.cell(reel.verdict()),
          reel.name(),
          reel.part(),
          reel.revision(),
          reel.lot(),
          reel.dateCode(),
          reel.level(),
          reel.reflowed() == null ? null : record.show(reel.reflowed()),
          reel.exposureH(),
          reel.floorLifeH());
    }
    return table;
  }

  Table window(BuildRecord.Run run) {
    Table table =
        table(
            Text.of("view.production:record_tables.run_against_window", run.report()),
            Text.of("view.production:record_tables.verdict"),
            Text.of("view.production:record_tables.measure"),
            Text.of("view.production:record_tables.found"),
            Text.of("view.production:record_tables.nearest_limit"),
            Text.of("view.production:record_tables.margin"),
            Text.of("view.production:record_tables.set"));
    run.window()
        .forEach(
            found ->
                table.add(
                    ReportTables.cell(found.verdict()),
                    Keys.info(found.rule()).name(),
                    found.found(),
                    found.limit(),
                    found.margin(),
                    found.subject()));
    return table;
  }

  Table waivers() {
    Table table =
        table(
            Text.of("view.production:record_tables.waivers_approvals"),
            Text.of("view.production:record_tables.about"),
            Text.of("view.production:record_tables.decided"),
            Text.of("view.production:record_tables.reason"),
            Text.of("view.production:record_tables.entered"));
    record
        .waivers()
        .forEach(
            each ->
                table.add(
                    each.about(),
                    each.name(),
                    each.reason(),
                    record.show(each.entered()) + ", " + each.by()));
    return table;
  }

  Table parts() {
    Table table =
        table(
            Text.of("view.production:record_tables.parts_design"),
            Text.of("view.production:record_tables.designators"),
            Text.of("view.production:record_tables.part"),
            Text.of("view.production:record_tables.revision"),
            Text.of("view.production:record_tables.reels"));
    record
        .parts()
        .forEach(
            part ->
                table.add(
                    part.designators(),
                    part.part(),
                    part.revision(),
                    part.reels().isEmpty()
                        ? Text.of("view.production:record_tables.none_tracked")
                        : Message.list(part.reels())));
    return table;
  }

  Table findings() {
    Table table =
        table(
            Text.of("view.production:record_tables.findings_their_evidence"),
            Text.of("view.production:record_tables.verdict"),
            Text.of("view.production:record_tables.about"),
            Text.of("view.production:record_tables.rule"),
            Text.of("view.production:record_tables.finding"),
            Text.of("view.production:record_tables.evidence"));
    record
        .findings()
        .forEach(
            found ->
                table.add(
                    ReportTables.cell(found.verdict()),
                    about(found),
                    found.rule(),
                    (found.message() + " " + found.waiver()).strip(),
                    found.evidence()));
    return table;
  }

  Table histories() {
    Table table =
        table(
            Text.of("view.production:record_tables.histories_reels"),
            Text.of("view.production:record_tables.reel"),
            Text.of("view.production:record_tables.no"),
            Text.of("view.production:record_tables.time"),
            Text.of("view.production:record_tables.entry"),
            Text.of("view.production:record_tables.remarks"),
            Text.of("view.production:record_tables.entered"));
    for (BuildRecord.Reel reel : record.reels()) {
      reel.history()
          .forEach(
              entry ->
                  table.add(
                      reel.name(),
                      entry.id(),
                      record.show(entry.time()),
                      entry.text(),
                      entry.remarks(),
                      record.show(entry.entered()) + ", " + entry.by()));
    }
    return table;
  }

  Table documents() {
    Table table =
        table(
            Text.of("view.production:record_tables.files_revisions"),
            Text.of("view.production:record_tables.of"),
            Text.of("view.production:record_tables.revision"),
            Text.of("view.production:record_tables.document"),
            "SHA-256");
    record.files().forEach(file -> table.add(record.design(), "", file.name(), file.sha256()));
    record
        .runs()
        .forEach(
            run ->
                table.add(
                    Text.of("view.production:record_tables.run", run.report()),
                    "",
                    run.log().name(),
                    run.log().sha256()));
    record
        .sheets()
        .forEach(
            sheet ->
                table.add(
                    sheet.part(),
                    sheet.revision(),
                    sheet.document().name(),
                    sheet.document().sha256()));
    return table;
  }

  static Table table(String name, String... headers) {
    return new Table(name, List.of(headers), List.of());
  }

  private static String about(BuildRecord.Found found) {
    return found.run() == null
        ? found.subject()
        : Text.of("view.production:record_tables.run_2", found.subject(), found.run());
  }
}
