package partproof.cli.reel;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.cli.Exit;
import partproof.cli.ReportPrinter;
import partproof.cli.Subcommand;
import partproof.json.Json;
import partproof.moisture.ReelStatus;
import partproof.moisture.SiteSettings;
import partproof.production.Build;
import partproof.render.Table;
import partproof.report.Verdict;
import partproof.report.Waiver;
import partproof.text.Text;
import partproof.tracking.JudgedReel;
import partproof.tracking.LogMerge;
import partproof.tracking.LotUse;
import partproof.tracking.Recorded;
import partproof.tracking.ReelBoard;
import partproof.tracking.ReelEntry;
import partproof.tracking.ReelJson;
import partproof.tracking.ReportedEvent;
import partproof.tracking.TrackedReel;
import partproof.tracking.TrackerSettings;
import partproof.view.production.BuildList;

/** The tracker's answers, for a person or as JSON. Each method returns the exit status. */
final class ReelPrinter {
  private final Subcommand command;
  private final Table table = new Table();

  ReelPrinter(Subcommand command) {
    this.command = command;
  }

  int board(ReelBoard board) {
    if (!board.reels().isEmpty()) {
      table.add(
          Text.of("cli.reel:reel_printer.reel"),
          Text.of("cli.reel:reel_printer.part"),
          Text.of("cli.reel:reel_printer.lot"),
          Text.of("cli.reel:reel_printer.place"),
          Text.of("cli.reel:reel_printer.status"),
          Text.of("cli.reel:reel_printer.clock"),
          Text.of("cli.reel:reel_printer.next"));
    }
    board.reels().forEach(this::summary);
    List<Verdict> present =
        Stream.of(Verdict.values())
            .filter(verdict -> board.count(verdict) > 0)
            .sorted(Comparator.reverseOrder())
            .toList();
    table.add(
        present.isEmpty()
            ? Text.of("cli.reel:reel_printer.no_reels")
            : Text.of(
                "cli.reel:reel_printer.times",
                board.reels().size(),
                board.total(),
                present.stream()
                    .map(verdict -> board.count(verdict) + " " + verdict.label())
                    .toList(),
                board.site().zone()));
    print(ReelJson.write(board));
    return Exit.of(present.isEmpty() ? Verdict.PASS : present.get(0));
  }

  int recorded(Recorded recorded) {
    table.add(
        recorded.added()
            ? Text.of("cli.reel:reel_printer.recorded")
            : Text.of("cli.reel:reel_printer.already_recorded_nothing_added"));
    status(recorded.reel());
    return print(ReelJson.write(recorded));
  }

  int reel(JudgedReel reel) {
    status(reel);
    print(ReelJson.write(reel));
    if (!command.json()) {
      history(reel);
      ReportPrinter.print(reel.report(), command.terminal());
    }
    return Exit.of(reel.status().verdict());
  }

  int uses(List<LotUse> uses, List<Build> builds, SiteSettings site) {
    if (!command.json() && !builds.isEmpty()) {
      command.terminal().line(Text.of("cli.reel:reel_printer.builds_hold_if_lot"));
      command.terminal().print(BuildList.table(builds, site));
      command.terminal().line("");
    }
    if (uses.isEmpty()) {
      table.add(Text.of("cli.reel:reel_printer.no_use_lot_recorded"));
    }
    for (LotUse use : uses) {
      Waiver waiver = use.entry().requireEvent().waiver();
      table.add(
          site.show(use.entry().time()),
          use.reel().name(),
          use.reel().data().part(),
          use.entry().describe(),
          use.verdict().label(),
          Stream.concat(
                  use.reasons().stream().limit(1), Stream.ofNullable(waiver).map(Waiver::describe))
              .collect(Collectors.joining(" ")));
    }
    ObjectNode json = ReelJson.write(uses);
    json.putArray("builds").addAll(builds.stream().map(Json::tree).toList());
    return print(json);
  }

  int imported(LogMerge.Counts counts, List<String> unread) {
    table.add(Text.of("cli.reel:reel_printer.reels_added"), String.valueOf(counts.reels()));
    table.add(Text.of("cli.reel:reel_printer.events_added"), String.valueOf(counts.events()));
    table.add(
        Text.of("cli.reel:reel_printer.events_already_there"), String.valueOf(counts.known()));
    unread.forEach(heading -> table.add(Text.of("cli.reel:reel_printer.column_not_read"), heading));
    return print(ReelJson.write(counts, unread));
  }

  int settings(TrackerSettings settings) {
    settings
        .typed()
        .forEach(
            (field, value) ->
                table.add(
                    field.replace('_', '-'),
                    value.isEmpty() ? Text.of("cli.reel:reel_printer.not_set") : value));
    return print(ReelJson.write(settings));
  }

  private void status(JudgedReel reel) {
    summary(reel);
    reel.status().obstacles().forEach(obstacle -> table.add("  " + obstacle.message().text()));
    if (reel.check().reel().part() == null) {
      table.add("  " + Text.of("cli.reel:reel_printer.part_not_catalogue_so"));
    }
  }

  private void summary(JudgedReel reel) {
    ReelStatus status = reel.status();

    table.add(
        reel.data().name(),
        reel.data().part(),
        reel.data().lot(),
        Text.of("moisture:place." + status.place().label()),
        status.verdict().label(),
        status.clock().text(),
        status.nextStep().text());
  }

  private void history(JudgedReel reel) {
    Table history = new Table();
    history.add("");
    history.add(
        Text.of("cli.reel:reel_printer.entry"),
        Text.of("cli.reel:reel_printer.time", reel.site().zone()),
        Text.of("cli.reel:reel_printer.entered"),
        Text.of("cli.reel:reel_printer.what"));
    for (ReelEntry entry : reel.reel().history()) {
      history.add(
          String.valueOf(entry.id()),
          reel.site().show(entry.time()),
          Text.of(
              "cli.reel:reel_printer.by",
              reel.site().show(entry.stamp().when()),
              entry.stamp().who()),
          entry.describe());
      remarks(reel.reel(), entry).forEach(remark -> history.add("", "", "", "  " + remark));
    }
    history.add("");
    command.terminal().print(history);
  }

  private static List<String> remarks(TrackedReel reel, ReelEntry entry) {
    List<String> remarks = new ArrayList<>();
    reel.correctionOf(entry)
        .ifPresent(
            later -> remarks.add(Text.of("cli.reel:reel_printer.corrected_entry", later.id())));
    if (entry.corrects() != null) {
      remarks.add(
          Text.of("cli.reel:reel_printer.corrects_entry", entry.corrects(), entry.reason()));
    }
    ReportedEvent event = entry.event();
    if (event != null) {
      Waiver waiver = event.waiver();
      remarks.addAll(
          List.of(event.note(), waiver == null ? "" : waiver.describe(), entry.waived()));
    }
    remarks.removeIf(String::isEmpty);
    return remarks;
  }

  private int print(ObjectNode json) {
    if (command.json()) {
      command.terminal().json(json);
    } else {
      command.terminal().print(table);
    }
    return Exit.OK;
  }
}
