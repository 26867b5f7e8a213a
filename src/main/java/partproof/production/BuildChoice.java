package partproof.production;

import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import partproof.input.BadFieldException;
import partproof.quantity.TypedTime;

/**
 * Which uses of reels make a build, as it was typed. What is left open is empty.
 *
 * @param from the boards count by their first placement, and so for {@code to}
 * @param run the oven run for the reflows that name none
 * @param replaces the name of a signed build, to make its next edition
 */
public record BuildChoice(String design, String from, String to, String run, String replaces) {
  public static final List<String> FIELDS = List.of("design", "from", "to", "run", "replaces");

  /** From the {@link #FIELDS}, by their names. */
  public static BuildChoice of(UnaryOperator<String> field) {
    return new BuildChoice(
        field.apply("design"),
        field.apply("from"),
        field.apply("to"),
        field.apply("run"),
        field.apply("replaces"));
  }

  public static BuildChoice replacing(String build) {
    return new BuildChoice("", "", "", "", build);
  }

  public boolean hasPeriod() {
    return !from.isBlank() || !to.isBlank();
  }

  /** The end is the whole of its minute, or of its day if it has no time. */
  public Predicate<Instant> period(ZoneId zone) {
    Instant start =
        from.isBlank()
            ? Instant.MIN
            : BadFieldException.at("from", () -> TypedTime.parseDay(from, zone, null));
    Instant end =
        to.isBlank()
            ? Instant.MAX
            : BadFieldException.at("to", () -> TypedTime.parseDay(to, zone, null))
                .atZone(zone)
                .plus(1, to.matches(".*[:：].*") ? ChronoUnit.MINUTES : ChronoUnit.DAYS)
                .toInstant();
    return time -> !time.isBefore(start) && time.isBefore(end);
  }
}
