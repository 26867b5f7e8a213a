package partproof.moisture;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One line of a reel's history.
 *
 * @param origin where it is written, for messages, such as {@code line 4}; may be empty
 */
public record ReelEvent(
    Instant time,
    EventKind kind,
    @Nullable Double celsius,
    @Nullable Double humidity,
    String origin) {}
