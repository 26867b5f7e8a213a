package partproof.production;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.moisture.Deadline;
import partproof.moisture.Doubt;
import partproof.moisture.EventKind;
import partproof.moisture.Hours;
import partproof.moisture.Recipe;
import partproof.moisture.Reel;
import partproof.moisture.ReelCheck;
import partproof.moisture.ReelEvent;
import partproof.moisture.ReelStatus;
import partproof.moisture.Whereabouts;
import partproof.moisture.rules.CardRule;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;
import partproof.tracking.JudgedReel;
import partproof.tracking.ReelData;
import partproof.tracking.TrackerSettings;

/** Runs a reel's clock through a build that is still to come, as it is and after a bake. */
final class Rehearsal {
  private final JudgedReel reel;
  private final TrackerSettings settings;
  private final Duration out;

  /** The reel is judged as at the build's start, and would then be {@code out} until reflow. */
  Rehearsal(JudgedReel reel, TrackerSettings settings, Duration out) {
    this.reel = reel;
    this.settings = settings;
    this.out = out;
  }

  ReelPick pick() {
    ReelStatus stored = reel.status();
    Instant dryAt = stored.dryAt();
    boolean inOven = stored.place() == Whereabouts.OVEN;
    if (inOven && (dryAt == null || dryAt.isAfter(reel.now()))) {
      boolean returned = stored.nextStep().equals(CardRule.RETURN);
      return pick(
          returned
              ? ReelPick.Action.REJECT
              : dryAt == null ? ReelPick.Action.CHECK : ReelPick.Action.WAIT,
          stored.nextStep(),
          List.of(),
          null,
          null);
    }
    ReelStatus onLine = after(takenOut(), reel.now());
    List<Finding> obstacles =
        inOven || stored.obstacles().isEmpty() ? onLine.obstacles() : stored.obstacles();
    if (obstacles.isEmpty()) {
      return pick(ReelPick.Action.USE, fetch(), obstacles, reflowBy(onLine), null);
    }
    if (obstacles.stream().map(Finding::fix).anyMatch(CardRule.RETURN::equals)) {
      return pick(ReelPick.Action.REJECT, CardRule.RETURN, obstacles, null, null);
    }
    return reel.check()
        .advisedBake()
        .filter(any -> !inOven)
        .map(recipe -> baked(recipe, obstacles))
        .orElseGet(() -> blocked(obstacles.get(0), obstacles.get(0).fix(), obstacles));
  }

  private ReelPick baked(Recipe recipe, List<Finding> obstacles) {
    Instant end = reel.now().plus(Hours.duration(recipe.hours()));
    ReelEvent start =
        new ReelEvent(reel.now(), EventKind.BAKE_START, recipe.celsius(), recipe.humidity(), "");
    List<Finding> left = after(List.of(start, inRoom(end, EventKind.BAKE_END)), end).obstacles();
    Doubt doubt = recipe.doubt();
    Message advice = Message.of("moisture:recipes.bake", recipe.describe());
    if (left.isEmpty() || (doubt != null && left.get(0).verdict() == Verdict.UNKNOWN)) {
      return pick(
          ReelPick.Action.BAKE,
          doubt == null ? advice : advice.then(doubt.sentence()),
          obstacles,
          null,
          new ReelPick.Baking(recipe.celsius(), recipe.hours(), recipe.onReel()));
    }
    Finding worst = left.get(0);
    return blocked(
        worst,
        worst.verdict() == Verdict.FAIL
            ? Message.of("production:rehearsal.bake_would_not_enough").then(worst.message())
            : worst.fix().then(obstacles.get(0).verdict() == Verdict.FAIL ? advice : Message.NONE),
        obstacles);
  }

  private ReelPick blocked(Finding worst, Message instruction, List<Finding> obstacles) {
    return pick(
        worst.verdict() == Verdict.FAIL ? ReelPick.Action.REJECT : ReelPick.Action.CHECK,
        instruction,
        obstacles,
        null,
        null);
  }

  /** A bag's card is taken to be dry, since nobody can read it before the bag is opened. */
  private List<ReelEvent> takenOut() {
    Instant start = reel.now();
    return switch (reel.status().place()) {
      case SEALED, RESEALED ->
          List.of(
              inRoom(start, EventKind.OPENED), new ReelEvent(start, EventKind.CARD, null, 0.0, ""));
      case CABINET -> List.of(inRoom(start, EventKind.FLOOR));
      case OVEN -> List.of(inRoom(start, EventKind.BAKE_END));
      case FLOOR, FINISHED -> List.of();
    };
  }

  private Message fetch() {
    return switch (reel.status().place()) {
      case SEALED, RESEALED -> Message.of("production:rehearsal.open_bag_read_card");
      case CABINET -> Message.of("production:rehearsal.take_out_dry_cabinet");
      case OVEN -> Message.of("moisture:reel_status.take_out_oven");
      case FLOOR, FINISHED -> Message.of("moisture:reel_status.ready_use");
    };
  }

  private ReelEvent inRoom(Instant time, EventKind kind) {
    return new ReelEvent(time, kind, settings.room().celsius(), settings.room().humidity(), "");
  }

  /** The reel's state at reflow, if it went on the line at {@code start} after these events. */
  private ReelStatus after(List<ReelEvent> more, Instant start) {
    Reel past = reel.check().reel();
    Reel whole =
        new Reel(
            past.name(),
            past.part(),
            past.label(),
            Stream.concat(past.events().stream(), more.stream()).toList());
    return ReelCheck.at(whole, settings.site(), start.plus(out)).status();
  }

  private static @Nullable Instant reflowBy(ReelStatus onLine) {
    Deadline deadline = onLine.deadline();
    // Boards of an earlier build may have a deadline of their own.
    return deadline == null || deadline.task() == Deadline.Task.REFLOW_BOARDS
        ? null
        : deadline.time();
  }

  private ReelPick pick(
      ReelPick.Action action,
      Message instruction,
      List<Finding> obstacles,
      @Nullable Instant reflowBy,
      ReelPick.@Nullable Baking bake) {
    ReelData data = reel.data();
    ReelStatus status = reel.status();
    return new ReelPick(
        reel.id(),
        data.name(),
        data.part(),
        data.lot(),
        data.quantity(),
        status.place(),
        action,
        status.exposure(),
        status.finiteFloorLife(),
        reflowBy,
        bake,
        instruction.text(),
        obstacles.stream().map(obstacle -> obstacle.message().text()).toList());
  }
}
