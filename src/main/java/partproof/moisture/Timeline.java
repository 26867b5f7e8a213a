package partproof.moisture;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

/** A reel's events with the clock's reading at each: all that the rules look at. */
public record Timeline(
    String reel,
    MoistureRules rules,
    Recipes recipes,
    SiteSettings site,
    List<Step> steps,
    List<Bake> bakes,
    List<Spell> spells,
    Now now) {

  /** An event, and how things stood just before it. */
  public record Step(int index, ReelEvent event, Whereabouts place, Exposure exposure) {
    public boolean is(EventKind kind) {
      return event.kind() == kind;
    }

    public Instant time() {
      return event.time();
    }

    public boolean isUse() {
      return is(EventKind.PLACED) || is(EventKind.REFLOWED);
    }

    public boolean putsAway() {
      return place == Whereabouts.FLOOR && (is(EventKind.DRY) || is(EventKind.RESEALED));
    }
  }

  /**
   * How things stand at the end.
   *
   * @param saturated whether it needs the standard's long bake
   * @param pace the hours that the clock gains in an hour
   * @param dryAt when the present bake or dry stay will reset the clock
   */
  public record Now(
      Instant time,
      Whereabouts place,
      Exposure exposure,
      double pace,
      boolean saturated,
      @Nullable Instant dryAt) {}

  /**
   * One pass through the oven.
   *
   * @param before the placement of these boards or their last pass; null if neither is recorded
   * @param exposure that of the parts on the boards, which leave the reel when they are placed
   * @param placements of these boards; empty if none is recorded
   * @param number which of their passes it is, from 1
   */
  public record Pass(
      Step step, @Nullable Step before, Exposure exposure, List<Step> placements, int number) {
    /** The events that share its verdict: itself and, for a first pass, the placements. */
    public List<Step> uses() {
      return number > 1
          ? List.of(step)
          : Stream.concat(placements.stream(), Stream.of(step)).toList();
    }
  }

  public List<Pass> passes() {
    List<Pass> passes = new ArrayList<>();
    Step before = null;
    Exposure boards = Exposure.dry(null);
    List<Step> placements = new ArrayList<>();
    int number = 0;
    for (Step step : steps) {
      if (step.is(EventKind.PLACED)) {
        if (before == null || !before.is(EventKind.PLACED)) {
          before = step;
          boards = step.exposure();
          placements = new ArrayList<>();
          number = 0;
        }
        placements.add(step);
        boards = step.exposure().harsh() ? boards.inHarshRoom() : boards;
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
        passes.add(new Pass(step, before, boards, placements, ++number));
        before = step;
      }
    }
    return passes;
  }

  /** The placements that have not been reflowed yet. */
  public List<Step> onPaste() {
    int reflowed = last(EventKind.REFLOWED).map(Step::index).orElse(-1);
    return steps.stream().skip(reflowed + 1L).filter(step -> step.is(EventKind.PLACED)).toList();
  }

  public Optional<Step> last(EventKind kind) {
    return steps.stream().filter(step -> step.is(kind)).reduce((first, second) -> second);
  }

  /** The first bake after an event that counts. */
  public Optional<Bake> bakeAfter(int index) {
    return bakes.stream().filter(bake -> bake.counts() && bake.end() > index).findFirst();
  }

  /** Where parts were taken from the reel after an event, with no bake in between. */
  List<Step> usesAfter(int index) {
    List<Step> uses = new ArrayList<>();
    int baked = bakeAfter(index).map(Bake::end).orElse(steps.size());
    boolean onPaste = false;
    for (Step step : steps.subList(0, baked)) {
      boolean use =
          step.is(EventKind.PLACED)
              || (step.is(EventKind.REFLOWED) && !onPaste && step.place() == Whereabouts.FLOOR);
      if (use && step.index() > index) {
        uses.add(step);
      }
      onPaste = step.is(EventKind.PLACED) || (onPaste && !step.is(EventKind.REFLOWED));
    }
    return uses;
  }

  /** Whether a bake followed an event before any part was taken from the reel. */
  public boolean bakedBeforeUse(int index) {
    return bakeAfter(index).isPresent() && usesAfter(index).isEmpty();
  }

  /**
   * The uses after an event with no bake in between, and every pass of the boards that they built.
   */
  public List<Step> builtAfter(int index) {
    Set<Step> uses = new LinkedHashSet<>(usesAfter(index));
    for (Pass pass : passes()) {
      if (pass.placements().stream().anyMatch(uses::contains)) {
        uses.add(pass.step());
      }
    }
    return List.copyOf(uses);
  }

  public Message advice() {
    return recipes.advice(now.saturated());
  }

  /** Its time, and the design that it built. */
  public String when(Step step) {
    return when(step, List.of(step));
  }

  public String when(Pass pass) {
    return when(
        pass.step(), Stream.concat(pass.placements().stream(), Stream.of(pass.step())).toList());
  }

  private String when(Step step, List<Step> builds) {
    String designs =
        builds.stream()
            .map(build -> build.event().design())
            .filter(design -> !design.isEmpty())
            .distinct()
            .collect(Collectors.joining(", "));
    return site.show(step.time()) + (designs.isEmpty() ? "" : " (" + designs + ")");
  }

  public Finding finding(String rule, Verdict verdict, Message message) {
    return Finding.of(rule, reel, verdict, message);
  }
}
