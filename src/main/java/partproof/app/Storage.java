package partproof.app;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import partproof.part.Families;
import partproof.search.SearchIndex;
import partproof.store.Database;
import partproof.store.Location;
import partproof.store.PendingWrite;
import partproof.store.part.Catalogue;
import partproof.store.part.IndexUpgrade;
import partproof.store.part.ShippedCatalogue;
import partproof.store.part.ShippedLoader;
import partproof.store.part.ShippedValues;
import partproof.store.part.StoredCatalogue;
import partproof.store.part.StoredValues;

/** Opens the database as late as can be, because that takes seconds and creates files. */
public final class Storage {
  private final Location location;
  private final Supplier<ShippedCatalogue> release;
  private @Nullable ShippedCatalogue shipped;
  private @Nullable Database database;
  private @Nullable SearchIndex index;
  private @Nullable PendingWrite command;
  private long generation;

  /** Apart from the lock on the rest, so that only searches wait for a new index. */
  private final Object indexing = new Object();

  Storage(Location location, Supplier<ShippedCatalogue> release) {
    this.location = location;
    this.release = release;
  }

  /** The database, created if there is none. */
  public synchronized Database database() {
    if (database == null) {
      shipped().hashAhead();
      Database opened = Database.open(location);
      try {
        IndexUpgrade.finish(opened);
        ShippedLoader.load(shipped(), opened, Partproof.osUser());
      } catch (RuntimeException e) {
        opened.close();
        throw e;
      }
      if (command != null) {
        opened.audit().expect(command);
      }
      database = opened;
    }
    return database;
  }

  Location location() {
    return location;
  }

  /** Call it before the database opens. Loading the shipped parts is not the command's write. */
  public synchronized void expect(PendingWrite write) {
    command = write;
  }

  public synchronized boolean isOpen() {
    return database != null;
  }

  public synchronized Optional<Database> existing() {
    return database != null || location.mayExist() ? Optional.of(database()) : Optional.empty();
  }

  /** The stored parts, or the shipped ones while there is no database. */
  public Catalogue catalogue() {
    return existing().<Catalogue>map(StoredCatalogue::new).orElseGet(this::shipped);
  }

  /** The search over {@link #catalogue} as it is now. */
  public SearchIndex index() {
    Optional<Database> stored = existing();
    // Asked outside the lock, so that requests do not queue for a database that is slow or gone.
    return indexAt(stored, stored.map(StoredValues::generation).orElse(-1L));
  }

  /** Which sheets of {@link #catalogue} list which variants. */
  public Families families() {
    return existing().isPresent() ? index().families() : shipped().families();
  }

  private SearchIndex indexAt(Optional<Database> stored, long now) {
    synchronized (indexing) {
      if (index == null || generation != now) {
        index =
            new SearchIndex(
                stored.isPresent() ? new StoredValues(stored.get()) : new ShippedValues(shipped()));
        generation = now;
      }
      return index;
    }
  }

  public synchronized ShippedCatalogue shipped() {
    if (shipped == null) {
      shipped = release.get();
    }
    return shipped;
  }

  synchronized void close() {
    if (database != null) {
      database.close();
      database = null;
    }
  }
}
