package partproof.app;

import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import partproof.app.account.Accounts;
import partproof.app.account.Audit;
import partproof.app.account.Logins;
import partproof.app.bench.BenchRuns;
import partproof.app.bench.LiveRuns;
import partproof.app.check.BoardChecks;
import partproof.app.check.BomChecks;
import partproof.app.check.ReflowChecks;
import partproof.app.exchange.Exchange;
import partproof.app.imports.BulkImports;
import partproof.app.imports.ImportJobs;
import partproof.app.imports.Imports;
import partproof.app.part.Documents;
import partproof.app.part.PartRevisions;
import partproof.app.part.Parts;
import partproof.app.part.Reviews;
import partproof.app.reel.Reels;
import partproof.app.sourcing.Aliases;
import partproof.app.sourcing.Designs;
import partproof.app.sourcing.Offers;
import partproof.app.sourcing.Substitutes;
import partproof.datasheet.picture.PictureUse;
import partproof.project.Shelf;
import partproof.store.Location;
import partproof.store.part.ShippedCatalogue;

/** All the use cases over one catalogue. Thread-safe. The database opens when first needed. */
public final class Partproof implements AutoCloseable {
  private final Storage storage;
  private final Leases leases;
  private final ImportJobs importJobs;
  private final Reels reels;
  private final Logins logins;
  private final LiveRuns liveRuns;
  private final Exchange exchange;
  private final Map<Boolean, Shelf> shelves = new ConcurrentHashMap<>();

  Partproof(Storage storage) {
    this(storage, Clock.systemUTC());
  }

  private Partproof(Storage storage, Clock clock) {
    this.storage = storage;
    leases = new Leases(storage);
    importJobs = new ImportJobs(storage, leases);
    logins = new Logins(storage, clock);
    reels = new Reels(storage, this, clock);
    liveRuns = new LiveRuns(storage, leases);
    exchange = new Exchange(storage);
  }

  /** Over the database in a data folder. Nothing is created until something is stored. */
  public static Partproof in(Path dataFolder) {
    return in(dataFolder, null);
  }

  /** A JDBC URL, if given, takes the place of the data folder. */
  public static Partproof in(Path dataFolder, @Nullable String jdbcUrl) {
    return new Partproof(
        new Storage(new Location(dataFolder, jdbcUrl), ShippedCatalogue::ofThisRelease));
  }

  /** With the clock that reels age by. */
  public static Partproof withClock(Path dataFolder, Clock clock) {
    return withClock(dataFolder, null, clock);
  }

  public static Partproof withClock(Path dataFolder, @Nullable String jdbcUrl, Clock clock) {
    return new Partproof(
        new Storage(new Location(dataFolder, jdbcUrl), ShippedCatalogue::ofThisRelease), clock);
  }

  /** Who is at work, where nobody has logged in. */
  public static String osUser() {
    return System.getProperty("user.name");
  }

  /** For a server: opens the database now, and lets commands use it through this process. */
  public void openForServing() {
    storage.database().share();
  }

  /** For a server: takes up runs that others start on its rigs, and imports that have no server. */
  public void takeUpWork() {
    liveRuns.serve();
    importJobs.serve();
  }

  /** For a server that is told to stop: lets the others go on without waiting for its silence. */
  public void handBackWork() {
    // H2 is closing by then, in a shutdown hook of its own.
    if (!storage.location().isH2()) {
      liveRuns.close();
      leases.close();
    }
  }

  /** Stores all that {@code work} writes, or nothing. Other writers wait, so keep it short. */
  public <T> T atomically(Supplier<T> work) {
    return storage.database().atomically(work);
  }

  public Accounts accounts() {
    return new Accounts(storage);
  }

  public Logins logins() {
    return logins;
  }

  public Audit audit() {
    return new Audit(storage);
  }

  public Parts parts() {
    return new Parts(storage);
  }

  public PartRevisions revisions() {
    return new PartRevisions(storage);
  }

  public Aliases aliases() {
    return new Aliases(storage);
  }

  public Offers offers() {
    return new Offers(storage);
  }

  public Exchange exchange() {
    return exchange;
  }

  public BulkImports bulkImports() {
    return new BulkImports(storage);
  }

  public Substitutes substitutes() {
    return new Substitutes(parts(), reports());
  }

  public Imports imports() {
    return new Imports(storage);
  }

  public ImportJobs importJobs() {
    return importJobs;
  }

  public HeldUploads heldUploads() {
    return new HeldUploads(storage);
  }

  public Documents documents() {
    return new Documents(storage);
  }

  public BomChecks bomChecks() {
    return new BomChecks(this);
  }

  public BoardChecks boardChecks() {
    return new BoardChecks(this);
  }

  public Shelf shelf(boolean withPictures) {
    PictureUse use = withPictures ? PictureUse.ON : PictureUse.OFF;
    return shelves.computeIfAbsent(
        withPictures, key -> new Shelf(file -> Parts.readForProject(file, use)));
  }

  public ReflowChecks reflowChecks() {
    return new ReflowChecks(storage, this);
  }

  public Pastes pastes() {
    return new Pastes(storage);
  }

  public Reels reels() {
    return reels;
  }

  public BenchRuns benchRuns() {
    return new BenchRuns(storage);
  }

  public LiveRuns liveRuns() {
    return liveRuns;
  }

  public Designs designs() {
    return new Designs(storage, this);
  }

  public Reviews reviews() {
    return new Reviews(storage);
  }

  public Backups backups() {
    return new Backups(storage);
  }

  public Waivers waivers() {
    return new Waivers(storage);
  }

  public Reports reports() {
    return new Reports(storage);
  }

  @Override
  public void close() {
    liveRuns.close();
    importJobs.close();
    leases.close();
    storage.close();
  }
}
