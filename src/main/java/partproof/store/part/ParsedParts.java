package partproof.store.part;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.hibernate.StatelessSession;
import partproof.part.history.Lineage;
import partproof.store.Sql;

/**
 * Spares parsing a part again while its change mark is the same. The mark is read each time, so
 * another process's change shows at once. It is random, so a rolled-back one never comes again.
 */
public final class ParsedParts {
  private record Parsed(long mark, Optional<Lineage> lineage) {}

  private final Cache<String, Parsed> recent = Caffeine.newBuilder().maximumSize(300).build();

  static void changed(StatelessSession session, long partId) {
    String sql = "update part set change_mark = ?2 where id = ?1";
    Sql.change(session, sql, partId, ThreadLocalRandom.current().nextLong());
  }

  /** The revisions of each stored part among these {@link Names#key keys}. */
  Map<String, Lineage> of(StatelessSession session, List<String> keys) {
    Map<String, Long> marks = new HashMap<>();
    Sql.byKeys(
        session,
        "select mpn_key, change_mark from part where mpn_key in (%s)",
        keys,
        row -> marks.put(row.getString(1), row.getLong(2)));
    Map<String, Lineage> found = new HashMap<>();
    marks.forEach(
        (key, mark) -> lineage(session, key, mark).ifPresent(part -> found.put(key, part)));
    return found;
  }

  private Optional<Lineage> lineage(StatelessSession session, String key, long mark) {
    Parsed parsed = recent.getIfPresent(key);
    if (parsed == null || parsed.mark() != mark) {
      parsed = new Parsed(mark, StoredPart.withKey(session, key).map(StoredPart::lineage));
      recent.put(key, parsed);
    }
    return parsed.lineage();
  }
}
