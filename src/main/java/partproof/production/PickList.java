package partproof.production;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import partproof.moisture.Hours;
import partproof.report.Verdict;
import partproof.text.Message;
import partproof.text.Text;
import partproof.tracking.JudgedReel;
import partproof.tracking.TrackerSettings;

/**
 * The reels in stock for a build that is still to come.
 *
 * @param hours from taking a reel out to its last reflow
 * @param lines the worst first
 * @param untracked the parts that have no reel in stock, and need no clock
 */
public record PickList(
    String design,
    @Nullable Integer boards,
    Instant start,
    double hours,
    String zone,
    Verdict verdict,
    List<Line> lines,
    List<String> untracked) {
  /**
   * One part of the design.
   *
   * @param needed for all boards, if their number is given
   * @param reels in the order to use them
   */
  public record Line(
      String part,
      List<String> refs,
      @Nullable Long needed,
      Verdict verdict,
      String message,
      List<ReelPick> reels) {}

  /** {@code stock} is judged as at the start. */
  public static PickList of(
      String design,
      List<Need> needs,
      List<JudgedReel> stock,
      @Nullable Integer boards,
      Instant start,
      double hours,
      TrackerSettings settings) {
    List<Line> lines = new ArrayList<>();
    List<String> untracked = new ArrayList<>();
    for (Need need : needs) {
      List<ReelPick> reels =
          stock.stream()
              .filter(reel -> need.takes(reel.data().part(), reel.check().reel().part()))
              .map(reel -> new Rehearsal(reel, settings, Hours.duration(hours)).pick())
              .sorted(ReelPick.FIRST_TO_USE)
              .toList();
      if (reels.isEmpty() && need.moisture() == Need.Moisture.INDIFFERENT) {
        untracked.add(need.name());
      } else {
        lines.add(
            line(need, reels, boards == null ? null : Long.valueOf((long) boards * need.count())));
      }
    }
    lines.sort(Comparator.comparing(Line::verdict).reversed());
    Verdict worst = lines.isEmpty() ? Verdict.PASS : lines.get(0).verdict();
    return new PickList(
        design, boards, start, hours, settings.site().zone().getId(), worst, lines, untracked);
  }

  private static Line line(Need need, List<ReelPick> reels, @Nullable Long needed) {
    Verdict verdict = Verdict.PASS;
    String message;
    List<ReelPick> usable =
        reels.stream().filter(reel -> reel.action() == ReelPick.Action.USE).toList();
    // Placing does not count a reel down, so this can show a shortage but never rule one out.
    long most =
        usable.stream()
            .mapToLong(reel -> Objects.requireNonNullElse(reel.quantity(), Integer.MAX_VALUE))
            .sum();
    if (reels.isEmpty() && !need.offered().isEmpty()) {
      verdict = Verdict.UNKNOWN;
      message =
          Text.of("production:pick_list.may_mean_settle_design", Message.either(need.offered()));
    } else if (reels.isEmpty()) {
      verdict = Verdict.UNKNOWN;
      message =
          need.moisture() == Need.Moisture.SENSITIVE
              ? Text.of("production:pick_list.moisture_sensitive_no_reel")
              : Text.of("production:pick_list.moisture_level_not_known");
    } else if (usable.isEmpty()) {
      ReelPick best = reels.get(0);
      verdict = best.action() == ReelPick.Action.CHECK ? Verdict.UNKNOWN : Verdict.FAIL;
      message = Text.of("production:pick_list.no_reel_ready", best.reel(), best.instruction());
    } else if (needed != null && most < needed) {
      verdict = Verdict.FAIL;
      message = Text.of("production:pick_list.needs_reels_ready_held", needed, most);
    } else {
      message = Text.of("production:pick_list.use_first", usable.get(0).reel());
    }
    return new Line(need.name(), need.refs(), needed, verdict, message, reels);
  }
}
