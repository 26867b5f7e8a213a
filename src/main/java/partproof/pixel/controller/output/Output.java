package partproof.pixel.controller.output;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import partproof.pixel.controller.advice.Advice;
import partproof.pixel.controller.source.Execution;
import partproof.pixel.controller.source.Token;
import partproof.text.Message;

/**
 * One single-wire output, whatever kind of file described it.
 *
 * @param pixels on the wire; null if the file leaves it open
 * @param candidates never empty
 * @param inverted the line idles high
 * @param frameRate the most frames a second that it sends; null if nothing limits them
 * @param line where the file sets it up; 0 if that is not known
 * @param pin as the file names it; empty if it does not
 */
public record Output(
    @Nullable Integer pixels,
    List<PixelRun> runs,
    List<Candidate> candidates,
    boolean inverted,
    @Nullable Double frameRate,
    @Nullable Limiter limiter,
    Advice advice,
    Presence presence,
    String file,
    int line,
    String pin) {

  /**
   * An output that sends every pixel alike, with no limit on its rate or current.
   *
   * @param advice makes its firmware's advice, given the driver
   */
  public static Output of(
      Optional<Integer> pixels,
      PixelRun run,
      List<Candidate> candidates,
      Function<String, Advice> advice) {

    return new Output(
        pixels.orElse(null),
        List.of(run),
        candidates,
        false,
        null,
        null,
        advice.apply(candidates.isEmpty() ? "" : candidates.get(0).timing().driver()),
        Presence.ONE,
        "",
        0,
        "");
  }

  /** One wire that may carry any of these. What they disagree on is open. */
  public static Output eitherOf(List<Output> all) {
    Output first = all.get(0);
    boolean samePixels = all.stream().allMatch(other -> Objects.equals(other.pixels, first.pixels));
    boolean sameRuns = all.stream().allMatch(other -> other.runs.equals(first.runs));
    return first
        .present(Collections.max(all.stream().map(Output::presence).toList()))
        .sending(
            samePixels ? first.pixels : null,
            sameRuns ? first.runs : List.of(PixelRun.UNKNOWN),
            all.stream().flatMap(each -> each.candidates.stream()).distinct().toList());
  }

  public Output at(Token place) {
    return at(place.file(), place.line());
  }

  public Output at(Execution when) {
    return at(when.place()).present(when.conditional() ? Presence.ONE_OR_NONE : Presence.ONE);
  }

  public Output at(String inFile, int onLine) {
    return new Output(
        pixels,
        runs,
        candidates,
        inverted,
        frameRate,
        limiter,
        advice,
        presence,
        inFile,
        onLine,
        pin);
  }

  public Output onPin(String name) {
    return new Output(
        pixels, runs, candidates, inverted, frameRate, limiter, advice, presence, file, line, name);
  }

  /** With only the runs that are sent to the pixels at these places. */
  public Output seenBy(BitSet places) {
    List<PixelRun> seen = runs.stream().filter(run -> run.places().intersects(places)).toList();
    return seen.isEmpty() ? this : sending(pixels, seen, candidates);
  }

  public Output sending(
      @Nullable Integer count, List<PixelRun> newRuns, List<Candidate> newCandidates) {
    return new Output(
        count,
        newRuns,
        newCandidates,
        inverted,
        frameRate,
        limiter,
        advice,
        presence,
        file,
        line,
        pin);
  }

  /** With the fixed delay that its program waits after each frame, in ns. */
  public Output pausing(double nanos) {
    return sending(pixels, runs, Candidate.map(candidates, timing -> timing.pausing(nanos)));
  }

  /** For trials whose sentences nobody reads: drivers that send alike are then judged only once. */
  public Output unnamed() {
    return sending(pixels, runs, Candidate.map(candidates, timing -> timing.called(Message.NONE)));
  }

  public Output refusedBy(Optional<Refusal> refusal) {
    return refusal.map(why -> sending(pixels, runs, why.on(candidates))).orElse(this);
  }

  public Output present(Presence times) {
    return new Output(
        pixels, runs, candidates, inverted, frameRate, limiter, advice, times, file, line, pin);
  }

  public Output optionalIf(boolean mayBeAbsent) {
    return mayBeAbsent && presence == Presence.ONE ? present(Presence.ONE_OR_NONE) : this;
  }

  public Output invertedIf(boolean idlesHigh) {
    return new Output(
        pixels, runs, candidates, idlesHigh, frameRate, limiter, advice, presence, file, line, pin);
  }

  public Output limited(@Nullable Double rate, @Nullable Limiter current) {
    return new Output(
        pixels, runs, candidates, inverted, rate, current, advice, presence, file, line, pin);
  }

  /** How long one frame's data takes at the most, in ns. */
  public OptionalDouble dataNanos(Timing timing) {
    Integer count = pixels;
    if (count == null || runs.stream().anyMatch(run -> run.bits() == null)) {
      return OptionalDouble.empty();
    }
    int bits =
        runs.stream().map(PixelRun::bits).filter(Objects::nonNull).max(Integer::compare).orElse(0);
    return timing.periods().map(period -> period * bits * count).max();
  }
}
