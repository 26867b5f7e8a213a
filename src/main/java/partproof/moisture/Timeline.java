package partproof.moisture;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.report.Finding;
import partproof.report.Verdict;

/** A reel's events with the clock's reading at each: all that the rules look at. */
record Timeline(
    String reel,
    MoistureRules rules,
    Recipes recipes,
    SiteSettings site,
    List<Step> steps,
    List<Bake> bakes,
    List<Spell> spells,
    Now now) {

  /** An event, and how things stood just before it. */
  record Step(int index, ReelEvent event, Whereabouts place, Exposure exposure) {
    boolean is(EventKind kind) {
      return event.kind() == kind;
    }

    Instant time() {
      return event.time();
    }
  }

  /**
   * How things stand at the end.
   *
   * @param saturated whether it needs the standard's long bake
   * @param dryAt when the present bake or dry stay will reset the clock
   */
  record Now(
      Instant time,
      Whereabouts place,
      Exposure exposure,
      boolean running,
      boolean saturated,
      @Nullable Instant dryAt) {}

  /**
   * One pass through the oven.
   *
   * @param before the placement of these boards or their last pass; null if neither is recorded
   * @param exposure that of the parts on the boards, which leave the reel when they are placed
   */
  record Pass(Step step, @Nullable Step before, Exposure exposure) {}

  List<Pass> passes() {
    List<Pass> passes = new ArrayList<>();
    Step before = null;
    Exposure boards = Exposure.dry(null);
    for (Step step : steps) {
      if (step.is(EventKind.PLACED) && (before == null || !before.is(EventKind.PLACED))) {
        before = step;
        boards = step.exposure();
      } else if (step.is(EventKind.REFLOWED)) {
        boolean apart =
            before != null && (before.is(EventKind.PLACED) || step.place() != Whereabouts.FLOOR);
        boards =
            before != null && apart
                ? boards.plus(Duration.between(before.time(), step.time()))
                : step.exposure();
        boards =
            step.exposure().harsh() && step.place() == Whereabouts.FLOOR
                ? boards.inHarshRoom()
                : boards;
        passes.add(new Pass(step, before, boards));
        before = step;
      }
    }
    return passes;
  }

  /** The first placement that has not been reflowed yet. */
  Optional<Step> onPaste() {
    int reflowed = last(EventKind.REFLOWED).map(Step::index).orElse(-1);
    return steps.stream().skip(reflowed + 1L).filter(step -> step.is(EventKind.PLACED)).findFirst();
  }

  Optional<Step> last(EventKind kind) {
    return steps.stream().filter(step -> step.is(kind)).reduce((first, second) -> second);
  }

  /** The first bake after an event that counts. */
  Optional<Bake> bakeAfter(int index) {
    return bakes.stream().filter(bake -> bake.counts() && bake.end() > index).findFirst();
  }

  /** Where parts were taken from the reel after an event, with no bake in between. */
  Optional<Step> useAfter(int index) {
    int baked = bakeAfter(index).map(Bake::end).orElse(steps.size());
    boolean onPaste = false;
    for (Step step : steps.subList(0, baked)) {
      boolean use =
          step.is(EventKind.PLACED)
              || (step.is(EventKind.REFLOWED) && !onPaste && step.place() == Whereabouts.FLOOR);
      if (use && step.index() > index) {
        return Optional.of(step);
      }
      onPaste = step.is(EventKind.PLACED) || (onPaste && !step.is(EventKind.REFLOWED));
    }
    return Optional.empty();
  }

  String advice() {
    return recipes.advice(now.saturated());
  }

  String when(Step step) {
    return site.show(step.time());
  }

  Finding finding(String rule, Verdict verdict, String message) {
    return Finding.of(rule, reel, verdict, message);
  }
}
