package partproof.moisture;

import java.time.Instant;
import java.util.Locale;
import partproof.text.Message;

/** When a limit runs out if nothing is done. */
public record Deadline(Instant time, Task task) {
  /** What must be done by then. */
  public enum Task {
    OPEN,
    REFLOW,
    REFLOW_BOARDS,
    USE_UP
  }

  Message describe(Instant now, SiteSettings site) {
    String key = time.isBefore(now) ? "moisture:deadline.overdue." : "moisture:deadline.due.";
    return Message.of(key + task.name().toLowerCase(Locale.ROOT), site.show(time));
  }
}
