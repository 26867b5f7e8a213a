package partproof.app.reel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static partproof.moisture.EventKind.DRY;
import static partproof.moisture.EventKind.FINISHED;
import static partproof.moisture.EventKind.FLOOR;
import static partproof.moisture.EventKind.OPENED;
import static partproof.moisture.EventKind.PLACED;
import static partproof.moisture.EventKind.REFLOWED;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.app.Partproof;
import partproof.app.TestClock;
import partproof.app.check.ReflowChecks;
import partproof.app.part.PartRevisions;
import partproof.input.InputFile;
import partproof.input.table.ColumnMap;
import partproof.moisture.EventKind;
import partproof.moisture.MoistureCheck;
import partproof.moisture.ReelStatus;
import partproof.part.Part;
import partproof.part.Stamp;
import partproof.report.Finding;
import partproof.report.Missing;
import partproof.report.Verdict;
import partproof.report.Waiver;
import partproof.review.Decision;
import partproof.store.TestDatabase;
import partproof.tracking.Correction;
import partproof.tracking.EventFields;
import partproof.tracking.JudgedReel;
import partproof.tracking.LogMerge;
import partproof.tracking.LotUse;
import partproof.tracking.Recorded;
import partproof.tracking.ReelBoard;
import partproof.tracking.ReelData;
import partproof.tracking.ReelEntry;
import partproof.tracking.ReelFilter;
import partproof.tracking.ReportedEvent;
import partproof.tracking.TrackedReel;
import partproof.tracking.TrackerSettings;
import partproof.tracking.WaiverNeededException;

class ReelsTest {
  private static final Instant START = Instant.parse("2026-06-15T08:00:00Z");
  private static final TestClock CLOCK = new TestClock(START.toString());
  private static final Waiver WAIVER = new Waiver("QA", "Prototypes only", null);
  @TempDir static Path folder;
  @AutoClose private static Partproof app;
  private static Reels reels;
  private static int lots;
  private String lot;

  @BeforeAll
  static void open() {
    app = Partproof.withClock(folder, TestDatabase.url(folder), CLOCK);
    app.openForServing();
    reels = app.reels();
  }

  @BeforeEach
  void reset() {
    CLOCK.set(START);
    lot = "LOT" + ++lots;
    reels.saveSettings(
        TrackerSettings.cautious(ZoneId.of("UTC")).with(Map.of("cabinet_humidity", "3")).typed(),
        "ann");
  }

  @Test
  void aCorrectionTakesAnEventsPlaceAndBothStay() {
    long id =
        record(reels.receive(data("EX-NONE", "5a"), START, "", "ann").reel().id(), OPENED)
            .reel()
            .id();
    hours(30);
    ReelEntry wrong = reel(id).reel().events().get(1);
    ReportedEvent right = ReportedEvent.of(OPENED).at(START.plus(Duration.ofHours(20)));
    assertThatThrownBy(() -> reels.correct(id, wrong.id(), right, " ", "bo"))
        .hasMessageContaining("reason");
    JudgedReel mended = reels.correct(id, wrong.id(), right, "Wrong day", "bo").reel();
    assertThat(mended.status().exposure()).isEqualTo(10);
    assertThat(mended.reel().history()).contains(wrong);
    assertThat(mended.reel().correctionOf(wrong).orElseThrow().stamp())
        .isEqualTo(new Stamp("bo", CLOCK.instant()));
    assertThat(reels.correct(id, wrong.id(), right, "Wrong day", "bo").added()).isFalse();
    assertThatThrownBy(() -> reels.correct(id, wrong.id(), null, "Other", "cy"))
        .hasMessageContaining("already been corrected");

    JudgedReel amended = reels.amend(id, Map.of("level", "3"), "Misread", "bo").reel();
    assertThat(amended.status().floorLife()).isEqualTo(168);
    assertThat(amended.reel().history().get(0).data().label().level()).isEqualTo("5a");
  }

  @Test
  void whatCannotHaveHappenedIsRefused() {
    long id = opened("3");
    hours(1);
    record(id, DRY);
    List<ReelEntry> history = reel(id).reel().history();
    assertThatThrownBy(() -> record(id, PLACED)).hasMessageContaining("in dry storage");
    assertThatThrownBy(
            () -> reels.record(id, ReportedEvent.of(FLOOR).at(START.plusSeconds(3601)), "", "ann"))
        .hasMessageContaining("future");
    assertThatThrownBy(
            () -> reels.record(id, ReportedEvent.of(FINISHED).at(START.plusSeconds(60)), "", "ann"))
        .hasMessageContaining("finished");
    assertThat(reel(id).reel().history()).isEqualTo(history);
  }

  @Test
  void anExpiredReelNeedsAWaiverButItsBoardsDoNot() {
    long id = opened("5a");
    hours(25);
    assertThatThrownBy(() -> record(id, PLACED)).isInstanceOf(WaiverNeededException.class);
    assertThatThrownBy(() -> record(id, REFLOWED)).isInstanceOf(WaiverNeededException.class);
    reels.record(id, ReportedEvent.of(PLACED).building("Lamp", null).waivedBy(WAIVER), "", "ann");
    long run =
        app.reports()
            .save(
                ReflowChecks.KIND,
                List.of(),
                Map.of(),
                List.of(),
                MoistureCheck.report(List.of(), reels.settings().site(), List.of(), null),
                "ann")
            .id();
    assertThatThrownBy(
            () -> reels.record(id, ReportedEvent.of(REFLOWED).building("", run + 1), "", "ann"))
        .hasMessageContaining("no saved reflow run");
    reels.record(id, ReportedEvent.of(REFLOWED).building("Lamp", run), "", "ann");
    List<LotUse> uses = reels.uses(lot.toLowerCase(Locale.ROOT));
    assertThat(uses)
        .map(use -> use.entry().describe())
        .containsExactly("placed, design Lamp", "reflowed, design Lamp, run " + run);
    assertThat(uses.get(0).entry().requireEvent().waiver()).isEqualTo(WAIVER);
    assertThat(uses).map(LotUse::verdict).containsOnly(Verdict.FAIL);
    assertThat(uses.get(0).reasons().get(0)).contains("Lamp");
    assertThat(uses.get(0).entry().waived()).contains("25 h");
  }

  @Test
  void neitherAnUnknownLevelNorACorrectionGetsRoundTheWaiver() {
    long unknown = opened("");
    assertThatThrownBy(() -> record(unknown, PLACED)).isInstanceOf(WaiverNeededException.class);
    long id = opened("5a");
    long placed = record(id, PLACED).reel().reel().events().get(3).id();
    hours(25);
    assertThatThrownBy(
            () ->
                reels.correct(
                    id, placed, ReportedEvent.of(PLACED).at(CLOCK.instant()), "Later", "ann"))
        .isInstanceOf(WaiverNeededException.class);
  }

  @Test
  void aBuildFromAPartWithNoSheetIsUnknown() {
    record(opened("3"), PLACED);
    assertThat(reels.uses(lot).get(0).findings())
        .map(Finding::missing)
        .contains(new Missing(Missing.Kind.SHEET, "EX-NONE"));
  }

  @Test
  void peopleAtOnceLoseAndDuplicateNothing() throws Exception {
    long id = opened("3");
    hours(1);
    assertThat(atOnce(n -> record(id, DRY))).filteredOn(Recorded::added).hasSize(1);
    record(id, FLOOR);
    atOnce(
        n ->
            reels.record(
                id, ReportedEvent.of(PLACED).building("Board " + n, null), "", "user" + n));
    assertThat(reels.uses(lot)).hasSize(12);
    assertThat(
            atOnce(
                    n ->
                        reels
                            .receive(data("EX-NONE", "3"), null, lot + n % 4, "ann")
                            .reel()
                            .data()
                            .name())
                .stream()
                .distinct())
        .hasSize(4);
  }

  @Test
  void aKeyHoldsLongAfterADoubleTapWould() {
    long id = opened("3");
    ReportedEvent placed = ReportedEvent.of(PLACED);
    reels.record(id, placed, "k", "ann");
    hours(1);
    assertThat(reels.record(id, placed, "k", "ann").added()).isFalse();
    assertThatThrownBy(() -> reels.record(id, placed.building("Other", null), "k", "ann"))
        .hasMessageContaining("already recorded");
    assertThat(reels.record(id, placed, "", "ann").added()).isTrue();
  }

  @Test
  void theClocksGoingBackGainNoHour() {
    reels.saveSettings(Map.of("zone", "europe/berlin"), "ann");
    CLOCK.set(Instant.parse("2026-10-25T11:00:00Z"));
    long id = reels.receive(data("EX-NONE", "5a"), START, "", "ann").reel().id();
    ZoneId zone = reels.settings().site().zone();
    ReelStatus status =
        reels
            .record(
                id,
                EventFields.parse(Map.of("event", "opened", "time", "2026-10-24 22:00"), zone),
                "",
                "ann")
            .reel()
            .status();
    assertThat(status.exposure()).isEqualTo(15);
    assertThat(reels.settings().site().show(status.deadline().time()))
        .isEqualTo("2026-10-25 21:00");
    assertThatThrownBy(
            () -> EventFields.parse(Map.of("event", "dry", "time", "2026-10-25 02:30"), zone))
        .hasMessageContaining("twice");
  }

  @Test
  void theBoardFollowsTheClockAndTheSettings() {
    long slow = opened("3");
    long fast = opened("5a");
    long stored = opened("5");
    long unknown = opened("");
    record(opened("3"), FINISHED);
    hours(9);
    record(stored, DRY);
    assertThat(board().reels()).map(JudgedReel::id).containsExactly(unknown, fast, stored, slow);
    hours(14);
    assertThat(board().count(Verdict.WARN)).isEqualTo(1);
    hours(30);
    assertThat(board().reels()).map(JudgedReel::id).containsExactly(fast, stored, unknown, slow);
    assertThat(board().count(Verdict.FAIL)).isEqualTo(2);
    reels.saveSettings(Map.of("pause_after_long_exposure", "yes"), "ann");
    assertThat(board().count(Verdict.FAIL)).isEqualTo(1);
    assertThat(reels.board(ReelFilter.parse("cabinet", "ex-none", "", lot + " none"), 0, 9).reels())
        .map(JudgedReel::id)
        .containsExactly(stored);
    assertThat(reels.board(ReelFilter.parse("", "", lot, ""), 1, 1).reels())
        .map(JudgedReel::id)
        .containsExactly(unknown);
    assertThat(reels.board(ReelFilter.parse("", "", lot, "%"), 0, 9).total()).isZero();
  }

  @Test
  void theBoardFollowsASheetThatAnotherInstanceChanges() {
    opened("EX-77", "");
    hours(30);
    assertThat(board().count(Verdict.UNKNOWN)).isEqualTo(1);
    try (Partproof other = Partproof.in(folder, TestDatabase.url(folder))) {
      other.imports().add(file("a.txt", "Moisture sensitivity level: MSL 3\n"), "EX-77", "A", "bo");
      assertThat(board().count(Verdict.PASS)).isEqualTo(1);
      other
          .imports()
          .add(file("b.txt", "Moisture sensitivity level: MSL 5a\n"), "EX-77", "B", "bo");
      assertThat(board().count(Verdict.PASS)).isEqualTo(1);
      other
          .revisions()
          .decide(
              other.parts().find("EX-77").chosen(),
              new PartRevisions.Choice("B", "", "", ""),
              "bo");
      assertThat(board().count(Verdict.FAIL)).isEqualTo(1);
      Part part = other.parts().find("EX-77").chosen();
      other
          .reviews()
          .decide(
              part,
              new Decision(Decision.Action.CORRECT, "msl.level", "4", "", "Vendor's letter", false),
              other.reviews().of(part).version(),
              "bo");
      assertThat(board().count(Verdict.PASS)).isEqualTo(1);
    }
  }

  @Test
  void anImportIsAllOrNothingAndAddsNothingTwice() {
    String log =
        """
        reel,part,lot,level,time,event
        I-1,EX-NONE,IMP,5a,2026-06-01,sealed
        I-1,EX-NONE,IMP,5a,2026-06-10 08:00,opened
        I-1,EX-NONE,IMP,5a,2026-06-12 08:00,placed
        """;
    assertThatThrownBy(() -> take(log + "I-2,EX-NONE,,,2026-06-12 08:00,bake_end\n"))
        .hasMessageContaining("line 5");
    assertThatThrownBy(() -> take(log + "I-2,EX-NONE,,,2026-07-12 08:00,opened\n"))
        .hasMessageContaining("future");
    assertThat(reels.lookUp("I-1")).isEmpty();
    assertThat(take(log)).isEqualTo(new LogMerge.Counts(1, 3, 0));
    TrackedReel reel = reels.named("i-1").reel();
    reels.correct(
        reel,
        Correction.parse(
            "" + reel.events().get(2).id(), false, Map.of("design", "Lamp"), "Left out"),
        "ann");
    reels.correct(reel.id(), reel.events().get(0).id(), null, "Not on the bag", "ann");
    reels.amend(reel.id(), Map.of("name", "I-9", "level", "5"), "Misread", "ann");
    assertThat(take(log)).isEqualTo(new LogMerge.Counts(0, 0, 3));
    assertThat(take(log + "I-1,EX-NONE,,,2026-06-12 08:10,reflowed\n"))
        .isEqualTo(new LogMerge.Counts(0, 1, 3));
    assertThatThrownBy(() -> take(log.replace("5a", "3")))
        .hasMessageContaining("the tracker has '5'");
  }

  private static LogMerge.Counts take(String log) {
    return reels
        .imports()
        .add(file("log.csv", log), "", "", ColumnMap.NONE, "ann", percent -> {})
        .counts();
  }

  private static InputFile file(String name, String text) {
    return InputFile.of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  private static <T> List<T> atOnce(IntFunction<T> work) throws Exception {
    int people = 12;
    ExecutorService pool = Executors.newFixedThreadPool(people);
    CyclicBarrier start = new CyclicBarrier(people);
    try {
      List<T> results = new ArrayList<>();
      for (Future<T> future :
          IntStream.range(0, people)
              .mapToObj(
                  n ->
                      pool.submit(
                          () -> {
                            start.await();
                            return work.apply(n);
                          }))
              .toList()) {
        results.add(future.get());
      }
      return results;
    } finally {
      pool.shutdown();
    }
  }

  private ReelBoard board() {
    return reels.board(new ReelFilter(null, "", lot, ""), 0, 50);
  }

  private ReelData data(String part, String level) {
    return ReelData.BLANK.with(Map.of("part", part, "lot", lot, "level", level));
  }

  private long opened(String level) {
    return opened("EX-NONE", level);
  }

  private long opened(String part, String level) {
    long id = reels.receive(data(part, level), START, "", "ann").reel().id();
    record(id, OPENED);
    reels.record(id, ReportedEvent.of(EventKind.CARD).in(null, 0.0), "", "ann");
    return id;
  }

  private static Recorded record(long id, EventKind kind) {
    return reels.record(id, ReportedEvent.of(kind), "", "ann");
  }

  private static JudgedReel reel(long id) {
    return reels.find(id).orElseThrow();
  }

  private static void hours(int hours) {
    CLOCK.advance(Duration.ofHours(hours));
  }
}
