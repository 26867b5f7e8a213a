package partproof.cli.reel;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import partproof.app.Partproof;
import partproof.app.reel.ReelImports;
import partproof.app.reel.Reels;
import partproof.cli.EncodingOption;
import partproof.cli.ExportOption;
import partproof.cli.MapOption;
import partproof.cli.Progress;
import partproof.cli.Subcommand;
import partproof.tracking.Correction;
import partproof.tracking.EventFields;
import partproof.tracking.JudgedReel;
import partproof.tracking.ReelData;
import partproof.tracking.ReelFilter;
import partproof.view.moisture.ReelRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reels",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      ReelsCommand.Listing.class,
      ReelsCommand.Receive.class,
      ReelsCommand.RecordEvent.class,
      ReelsCommand.Correct.class,
      ReelsCommand.Show.class,
      ReelsCommand.Import.class,
      ReelsCommand.Lot.class,
      ReelsCommand.Settings.class
    })
public final class ReelsCommand extends Subcommand {
  private static final int USUAL_LIMIT = 50;

  @Override
  public Integer call() {
    return new ReelPrinter(this).board(app().reels().board(ReelFilter.ALL, 0, USUAL_LIMIT));
  }

  @Command(name = "list")
  static final class Listing extends Subcommand {
    @Parameters(paramLabel = "WORD")
    private List<String> words = new ArrayList<>();

    @Option(names = "--place", paramLabel = "PLACE")
    private String place = "";

    @Option(names = "--part", paramLabel = "PART")
    private String part = "";

    @Option(names = "--lot", paramLabel = "LOT")
    private String lot = "";

    @Option(names = "--offset", paramLabel = "N")
    private int offset;

    @Option(names = "--limit", paramLabel = "N")
    private int limit = USUAL_LIMIT;

    @Override
    public Integer call() {
      ReelFilter filter = ReelFilter.parse(place, part, lot, String.join(" ", words));
      return new ReelPrinter(this).board(app().reels().board(filter, offset, limit));
    }
  }

  @Command(name = "receive")
  static final class Receive extends Subcommand {
    @Mixin private ReelDataOptions data = new ReelDataOptions();

    @Option(names = "--sealed", paramLabel = "DATE")
    private String sealed = "";

    @Option(names = "--key", paramLabel = "TEXT")
    private String key = "";

    @Override
    public Integer call() {
      Reels reels = app().reels();
      return new ReelPrinter(this)
          .recorded(
              reels.receive(
                  ReelData.BLANK.with(data.typed),
                  EventFields.sealed(sealed, reels.settings().site().zone()),
                  key,
                  Partproof.osUser()));
    }
  }

  @Command(name = "record")
  static final class RecordEvent extends Subcommand {
    @Parameters(index = "0", paramLabel = "REEL")
    private String reel = "";

    @Parameters(index = "1", paramLabel = "EVENT")
    private String event = "";

    @Mixin private ReelEventOptions details = new ReelEventOptions();

    @Option(names = "--key", paramLabel = "TEXT")
    private String key = "";

    @Override
    public Integer call() {
      JudgedReel found = app().reels().named(reel);
      details.typed.put("event", event);
      return new ReelPrinter(this)
          .recorded(
              app()
                  .reels()
                  .record(
                      found.id(),
                      EventFields.parse(details.typed, found.site().zone()),
                      key,
                      Partproof.osUser()));
    }
  }

  @Command(name = "correct")
  static final class Correct extends Subcommand {
    @Parameters(paramLabel = "REEL")
    private String reel = "";

    @Option(names = "--reason", required = true, paramLabel = "TEXT")
    private String reason = "";

    @Option(names = "--entry", paramLabel = "N")
    private String entry = "";

    @Option(names = "--strike")
    private boolean strike;

    @Option(names = "--event", paramLabel = "EVENT")
    private String event = "";

    @Mixin private ReelEventOptions details = new ReelEventOptions();
    @Mixin private ReelDataOptions data = new ReelDataOptions();

    @Override
    public Integer call() {
      Map<String, String> fields = new HashMap<>(data.typed);
      fields.putAll(details.typed);
      if (!event.isEmpty()) {
        fields.put("event", event);
      }
      Correction correction = Correction.parse(entry, strike, fields, reason);
      return new ReelPrinter(this)
          .recorded(
              app()
                  .reels()
                  .correct(app().reels().named(reel).reel(), correction, Partproof.osUser()));
    }
  }

  @Command(name = "show")
  static final class Show extends Subcommand {
    @Parameters(paramLabel = "REEL")
    private String reel = "";

    @Mixin private final ExportOption export = new ExportOption();

    @Override
    public Integer call() {
      JudgedReel found = app().reels().named(reel);
      export.write(() -> ReelRecord.tables(found), () -> ReelRecord.pdf(found, Partproof.osUser()));
      return new ReelPrinter(this).reel(found);
    }
  }

  @Command(name = "import")
  static final class Import extends Subcommand {
    @Parameters(paramLabel = "FILE")
    private Path file = Path.of("");

    @Option(names = "--zone", paramLabel = "ZONE")
    private String zone = "";

    @Option(names = "--date-order", paramLabel = "ORDER")
    private String order = "";

    @Mixin private final MapOption map = new MapOption();

    @Mixin private final EncodingOption encoding = new EncodingOption();

    @Override
    public Integer call() {
      ReelImports.Imported imported;
      AtomicInteger shown = new AtomicInteger();
      try (Progress progress = Progress.of(terminal(), 100, "percent")) {
        imported =
            app()
                .reels()
                .imports()
                .add(
                    encoding.read(file),
                    zone,
                    order,
                    map.map(),
                    Partproof.osUser(),
                    percent -> {
                      for (int done = shown.getAndSet(percent); done < percent; done++) {
                        progress.advance();
                      }
                    });
      }
      return new ReelPrinter(this).imported(imported.counts(), imported.unread());
    }
  }

  @Command(name = "lot")
  static final class Lot extends Subcommand {
    @Parameters(paramLabel = "LOT")
    private String lot = "";

    @Override
    public Integer call() {
      return new ReelPrinter(this)
          .uses(
              app().reels().uses(lot),
              app().reels().builds().toHold(lot),
              app().reels().settings().site());
    }
  }

  @Command(name = "settings")
  static final class Settings extends Subcommand {
    @Mixin private ReelSettingsOptions given = new ReelSettingsOptions();

    @Override
    public Integer call() {
      Reels reels = app().reels();
      return new ReelPrinter(this)
          .settings(
              given.typed.isEmpty()
                  ? reels.settings()
                  : reels.saveSettings(given.typed, Partproof.osUser()));
    }
  }
}
