package partproof.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import jakarta.persistence.PersistenceException;
import java.net.InetAddress;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.MVStoreException;
import org.hibernate.SessionFactory;
import org.hibernate.StatelessSession;
import org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl;
import org.hibernate.cfg.AvailableSettings;
import org.hibernate.cfg.Configuration;
import org.jspecify.annotations.Nullable;
import partproof.part.Stamp;
import partproof.store.account.AccountRow;
import partproof.store.account.AuditRow;
import partproof.store.account.AuditStore;
import partproof.store.account.CredentialRow;
import partproof.store.bench.BenchRunRow;
import partproof.store.file.ChunkRow;
import partproof.store.file.DocumentRow;
import partproof.store.part.EditRow;
import partproof.store.part.ParsedParts;
import partproof.store.part.PartRow;
import partproof.store.part.RevisionRow;
import partproof.store.part.ShippedRow;
import partproof.store.reel.ReelEntryRow;
import partproof.store.reel.ReelRow;
import partproof.store.reflow.OvenRunRow;
import partproof.store.reflow.PasteRow;
import partproof.store.report.ReportInputRow;
import partproof.store.report.ReportPartRow;
import partproof.store.report.ReportRow;
import partproof.store.report.WaiverRow;
import partproof.store.sourcing.AliasRow;
import partproof.store.sourcing.ApprovalRow;
import partproof.store.sourcing.DesignFileRow;
import partproof.store.sourcing.DesignRow;
import partproof.store.sourcing.OfferRow;
import partproof.store.sourcing.RateRow;
import partproof.store.sourcing.RemovedOfferRow;
import partproof.text.Message;
import partproof.text.Text;

/** An open, migrated database and its transactions. */
public final class Database implements AutoCloseable {
  private static final Message NOT_STORED = Message.of("store:database.nothing_stored");
  private static final Message MAYBE_STORED =
      Message.of("store:database.see_whether_stored_before");
  private static final List<Class<?>> ENTITIES =
      List.of(
          AccountRow.class,
          CredentialRow.class,
          AuditRow.class,
          DocumentRow.class,
          ChunkRow.class,
          PartRow.class,
          RevisionRow.class,
          EditRow.class,
          AliasRow.class,
          OfferRow.class,
          RemovedOfferRow.class,
          RateRow.class,
          ShippedRow.class,
          DesignRow.class,
          DesignFileRow.class,
          ApprovalRow.class,
          WaiverRow.class,
          PasteRow.class,
          OvenRunRow.class,
          BenchRunRow.class,
          ReelRow.class,
          ReelEntryRow.class,
          ReportRow.class,
          ReportInputRow.class,
          ReportPartRow.class);

  static {
    // H2 reads this once. Without it, AUTO_SERVER listens on every address.
    System.setProperty("h2.bindAddress", InetAddress.getLoopbackAddress().getHostAddress());
    // Otherwise Hibernate logs through the JDK, past the settings in simplelogger.properties.
    System.setProperty("org.jboss.logging.provider", "slf4j");
  }

  public final ParsedParts parts = new ParsedParts();

  private final FolderLock lock;
  private final HikariDataSource pool;
  private final SessionFactory sessions;
  private final AuditStore audit = new AuditStore(this);
  private final H2Reopener reopener;

  /** Writers queue here, so that those who wait take no connection from the readers. */
  private final ReentrantLock writers = new ReentrantLock(true);

  /** Taken before {@link #writers} by all but {@link #housekeep}, which so waits for only one. */
  private final ReentrantLock queue = new ReentrantLock(true);

  /** The session of the thread that holds {@link #writers}. */
  private @Nullable StatelessSession writing;

  /** Why a transaction last failed to reach the database. */
  private volatile @Nullable StoreException lastLoss;

  private volatile H2Commit lastCommit = new H2Commit();

  /** Whether another process has the H2 file open, and serves it to this one. */
  private final boolean guest;

  private Database(FolderLock lock, HikariDataSource pool, SessionFactory sessions, boolean guest) {
    this.guest = guest;
    this.lock = lock;
    this.pool = pool;
    this.sessions = sessions;
    reopener = new H2Reopener(pool);
  }

  /** Creates the database if need be, and brings its schema up to date. */
  public static Database open(Location location) {
    FolderLock lock = FolderLock.take(location);
    HikariDataSource pool = new HikariDataSource();
    try {
      configure(pool, location);
      // Flyway and Hibernate each take over a second to start, so they start side by side.
      CompletableFuture<SessionFactory> sessions =
          CompletableFuture.supplyAsync(() -> sessions(pool, location));
      boolean guest = isGuest(pool);
      if (guest) {
        lock.close();
      }
      if (location.isH2()) {
        // A pool that refilled itself could open the file anew while the disk is still full.
        pool.setMinimumIdle(0);
        Migrations.bringUpToDate(pool, location);
      } else {
        Postgres.alone(pool, () -> Migrations.bringUpToDate(pool, location));
      }
      return new Database(lock, pool, sessions.join(), guest);
    } catch (RuntimeException | SQLException e) {
      pool.close();
      lock.close();
      throw StoreException.because(Text.of("store:database.cannot_opened", location), e)
          .without(location);
    }
  }

  /** Lets other processes in. For a server, which stays up to serve them. */
  public void share() {
    lock.close();
  }

  public AuditStore audit() {
    return audit;
  }

  public <T> T read(Function<StatelessSession, T> work) {
    return transaction(Message.of("store:database.database_cannot_read"), work);
  }

  /** One transaction, after every other writer's. When this returns, it is on the disk. */
  public <T> T write(Function<StatelessSession, T> work) {
    StoreException before = lastLoss;
    return durably(
        work,
        commit -> {
          queue.lock();
          try {
            return writeNext(session -> audit.recording(session, work), before, commit);
          } finally {
            queue.unlock();
          }
        });
  }

  /** A write that is nobody's change: it has no audit entry, and goes ahead of those that wait. */
  public <T> T housekeep(Function<StatelessSession, T> work) {
    return durably(work, commit -> writeNext(work, lastLoss, commit));
  }

  /** For rows that no change depends on, such as a heartbeat: it waits for no other writer. */
  public <T> T outOfTurn(Function<StatelessSession, T> work) {
    return transaction(NOT_STORED, work);
  }

  /** Work within a write joins it. Other work takes its turn, and then waits for the disk. */
  private <T> T durably(Function<StatelessSession, T> work, Function<H2Commit, T> inTurn) {
    if (writers.isHeldByCurrentThread()) {
      return transaction(NOT_STORED, work);
    }
    H2Commit commit = new H2Commit();
    T result = OrderedDisk.unsynced(() -> inTurn.apply(commit));
    try {
      commit.sync();
    } catch (MVStoreException e) {
      reopener.notice(e);
      throw StoreException.because(MAYBE_STORED.text(), e);
    }
    return result;
  }

  private <T> T writeNext(
      Function<StatelessSession, T> work, @Nullable StoreException before, H2Commit commit) {
    AtomicBoolean committing = new AtomicBoolean();
    writers.lock();
    try {
      StoreException loss = lastLoss;
      if (loss != null && !loss.equals(before)) {
        // Otherwise each writer in the queue would wait out a timeout of its own.
        throw lost(NOT_STORED, loss);
      }
      return transaction(
          NOT_STORED,
          session -> {
            session.doWork(
                connection -> {
                  Jdbc.run(connection, "update write_turn set taken = taken + 1");
                  commit.prepare(connection);
                });
            lastCommit = commit;
            writing = session;
            T result = work.apply(session);
            committing.set(true);
            return result;
          });
    } catch (StoreException e) {
      throw committing.get() && isLost(e) ? lost(MAYBE_STORED, e) : e;
    } finally {
      writing = null;
      writers.unlock();
    }
  }

  /** Makes one transaction of all that this thread reads and writes in {@code work}. */
  public <T> T atomically(Supplier<T> work) {
    return write(session -> work.get());
  }

  public DataSource pool() {
    reopener.reopenIfClosed(Text.of("store:database.database_cannot_read"));
    return pool;
  }

  /** Now, to the precision that both databases keep. */
  public static Stamp stamp(String user) {
    return new Stamp(user, Instant.now().truncatedTo(ChronoUnit.MILLIS));
  }

  @Override
  public void close() {
    try (lock;
        pool) {
      sessions.close();
      lastCommit.releaseOldVersions();
    }
  }

  private <T> T transaction(Message onFailure, Function<StatelessSession, T> work) {
    reopener.reopenIfClosed(onFailure.text());
    try {
      return writers.isHeldByCurrentThread() && writing != null
          ? work.apply(writing)
          : sessions.fromStatelessTransaction(work);
    } catch (PersistenceException e) {
      reopener.notice(e);
      if (isLost(e)) {
        StoreException loss = lost(onFailure, e);
        lastLoss = loss;
        throw loss;
      }
      throw StoreException.because(onFailure.text(), e);
    }
  }

  private boolean isLost(Throwable failure) {
    return Postgres.isLost(failure) || (guest && H2Reopener.isHostGone(failure));
  }

  private StoreException lost(Message outcome, Throwable cause) {
    if (!guest) {
      return StoreException.because(
          Text.of("store:database.connection_database_lost", outcome), cause);
    }
    if (outcome.equals(MAYBE_STORED)) {
      return new StoreException(Text.of("store:database.stopped_in_commit"), cause);
    }
    return new StoreException(
        outcome.equals(NOT_STORED)
            ? Text.of("store:database.stopped_in_write")
            : Text.of("store:database.stopped"),
        cause);
  }

  public static void configure(HikariConfig pool, Location location) {
    pool.setJdbcUrl(OrderedDisk.url(location.url()));
    pool.setMinimumIdle(1);
    pool.setMaximumPoolSize(10);
    // H2 closes the file with its last connection, which would cut other processes off.
    if (location.isH2()) {
      pool.setMaxLifetime(0);
      pool.setIdleTimeout(0);
    } else {
      Postgres.configure(pool);
    }
    String password = System.getenv("PARTPROOF_DB_PASSWORD");
    if (password != null && location.jdbcUrl() != null) {
      pool.setPassword(password);
    }
  }

  public static boolean isGuest(HikariDataSource pool) throws SQLException {
    try (Connection connection = pool.getConnection()) {
      return connection.isWrapperFor(JdbcConnection.class)
          && connection.unwrap(JdbcConnection.class).getSession().isRemote();
    }
  }

  private static SessionFactory sessions(HikariDataSource pool, Location location) {
    Configuration configuration = new Configuration();
    ENTITIES.forEach(configuration::addAnnotatedClass);
    configuration.registerTypeContributor(
        (types, services) -> types.contributeJdbcType(new StorableText()));
    configuration.setPhysicalNamingStrategy(new PhysicalNamingStrategySnakeCaseImpl());
    configuration.getProperties().put(AvailableSettings.JAKARTA_NON_JTA_DATASOURCE, pool);
    configuration.setProperty(AvailableSettings.XML_MAPPING_ENABLED, false);
    if (location.isH2()) {
      configuration.setProperty(AvailableSettings.ALLOW_METADATA_ON_BOOT, false);
      configuration.setProperty(AvailableSettings.JAKARTA_HBM2DDL_DB_NAME, "H2");
    }
    return configuration.buildSessionFactory();
  }
}
