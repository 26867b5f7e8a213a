package partproof.app.reel;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import partproof.app.Storage;
import partproof.app.part.Parts;
import partproof.moisture.SiteSettings;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.part.json.PartJson;
import partproof.store.Names;
import partproof.store.part.StoredValues;
import partproof.store.reel.ReelStore;
import partproof.tracking.JudgedReel;
import partproof.tracking.TrackedReel;

/**
 * The sheets that reels are judged by. Each is looked up again once any process changes the
 * catalogue.
 */
final class ReelRules {
  /** No real sheet has this digest, so the board judges such a reel again. */
  static final Sheet NOT_LOOKED_UP = new Sheet(null, "");

  private final Storage storage;
  private final Map<String, Known> sheets = new ConcurrentHashMap<>();

  private record Known(long generation, Sheet sheet) {}

  /** The part is null if it is not in the catalogue. */
  record Sheet(@Nullable Part part, String digest) {
    /** Differs whenever a reel's verdict or deadline could. */
    String basis(SiteSettings site) {
      return digest
          + (site.pauseAfterLongExposure() ? "p" : "")
          + (site.trustUnverified() ? "t" : "");
    }

    JudgedReel index(ReelStore store, TrackedReel reel, SiteSettings site, Instant now) {
      JudgedReel judged = JudgedReel.of(reel, part, site, now);
      store.index(judged, basis(site));
      return judged;
    }
  }

  /** Sheets that were looked up before a transaction, which cannot look one up itself. */
  record Sheets(Map<String, Sheet> byKey) {
    /** Empty if the reel's part was corrected in the meantime. */
    Optional<Sheet> of(String part) {
      return Optional.ofNullable(byKey.get(Names.key(part)));
    }
  }

  ReelRules(Storage storage) {
    this.storage = storage;
  }

  Sheet of(String part) {
    return of(List.of(part)).of(part).orElseThrow();
  }

  Sheets of(List<String> parts) {
    long now = StoredValues.generation(storage.database());
    Map<String, Sheet> found = new HashMap<>();
    List<String> stale = new ArrayList<>();
    for (String key : parts.stream().map(Names::key).distinct().toList()) {
      Known known = sheets.get(key);
      if (known != null && known.generation() == now) {
        found.put(key, known.sheet());
      } else {
        stale.add(key);
      }
    }
    Parts catalogue = new Parts(storage);
    Map<String, Revisions> own = stale.isEmpty() ? Map.of() : catalogue.byOwnNumber(stale);
    for (String key : stale) {
      Part part =
          Optional.ofNullable(own.get(key))
              .or(() -> catalogue.lookUp(key))
              .map(Revisions::chosen)
              .orElse(null);
      Known known = sheets.get(key);
      Sheet sheet =
          known != null && Objects.equals(known.sheet().part(), part)
              ? known.sheet()
              : digested(part);
      sheets.put(key, new Known(now, sheet));
      found.put(key, sheet);
    }
    return new Sheets(found);
  }

  private static Sheet digested(@Nullable Part part) {
    // Another release may have other rules.
    String all =
        ReelRules.class.getPackage().getImplementationVersion()
            + (part == null ? "" : PartJson.write(part).toString());
    return new Sheet(part, UUID.nameUUIDFromBytes(all.getBytes(StandardCharsets.UTF_8)).toString());
  }
}
