package partproof.app;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import partproof.bench.BenchPlan;
import partproof.bench.Measurement;
import partproof.bench.Procedure;
import partproof.bench.rig.Rig;
import partproof.bench.rig.RigException;
import partproof.bench.rig.Rigs;
import partproof.bench.rig.StripModel;
import partproof.input.BadInputException;
import partproof.store.StoreException;

/** The rigs that a server may drive, and the runs on them. A request can name no other rig. */
public final class LiveRuns {
  /** How long a question waits for its answer. */
  public static final Duration PATIENCE = Duration.ofMinutes(5);

  private static final Duration LAST_STEP = Duration.ofSeconds(3);
  private static final int MOST_KEPT = 50;
  private static final Logger LOG = LoggerFactory.getLogger(LiveRuns.class);

  /** A rig by the name that a request gives. */
  public record Offered(String name, boolean simulated, boolean busy) {}

  private record Entry(boolean simulated, Function<Rigs.Strip, Rig> opener, Duration patience) {}

  private final BenchRuns filed;
  private final Map<String, Entry> rigs = new LinkedHashMap<>();
  private final List<LiveRun> runs = new ArrayList<>();

  LiveRuns(BenchRuns filed) {
    this.filed = filed;
  }

  /** Refuses a misspelt rig. It is opened only for a run, so it may be plugged in later. */
  public synchronized void offer(String spelling) {
    Rigs.check(spelling);
    rigs.put(spelling.strip(), spelt(spelling));
  }

  /** A rig that has no spelling. */
  public synchronized void offer(String name, Function<Rigs.Strip, Rig> opener, Duration patience) {
    rigs.put(name, new Entry(false, opener, patience));
  }

  /** Those that were offered, then the simulated ones. */
  public synchronized List<Offered> rigs() {
    return all().entrySet().stream()
        .map(rig -> new Offered(rig.getKey(), rig.getValue().simulated(), busy(rig.getKey())))
        .toList();
  }

  /** Empty if the rig is busy with another run. */
  public synchronized Optional<LiveRun> start(BenchPlan plan, String user) {
    Entry rig = all().get(plan.rig());
    if (rig == null) {
      throw new BadInputException(
          "this server has no rig '"
              + plan.rig()
              + "'; choose one that it lists, or start it with serve --rig RIG");
    }
    if (plan.patterns().soak().compareTo(PATIENCE) > 0) {
      throw new BadInputException(
          "a page may be left unwatched, so its soak lasts at most "
              + PATIENCE.toSeconds()
              + " s; use bench run for a longer one");
    }
    if (busy(plan.rig())) {
      return Optional.empty();
    }
    if (runs.size() >= MOST_KEPT) {
      runs.stream().filter(run -> run.view().over()).findFirst().ifPresent(runs::remove);
    }
    LiveRun run = new LiveRun(plan, rig.simulated(), rig.patience());
    runs.add(run);
    Thread thread = new Thread(() -> drive(run, rig, plan, user), "bench-run");
    thread.setDaemon(true);
    thread.start();
    return Optional.of(run);
  }

  public synchronized Optional<LiveRun> find(String id) {
    return runs.stream().filter(run -> run.view().id().equals(id)).findFirst();
  }

  public synchronized List<LiveRun.View> running() {
    return runs.stream().map(LiveRun::view).filter(view -> !view.over()).toList();
  }

  synchronized void close() {
    runs.forEach(LiveRun::cancel);
    runs.forEach(run -> run.settled(LAST_STEP));
  }

  private void drive(LiveRun run, Entry rig, BenchPlan plan, String user) {
    try {
      Measurement seen = Procedure.run(rig.opener().apply(plan.strip()), plan, run.operator());
      run.end(LiveRun.State.FINISHED, filed.save(plan, seen, user).id(), "");
    } catch (CancellationException e) {
      run.end(LiveRun.State.CANCELLED, 0, "");
    } catch (RigException | BadInputException | StoreException e) {
      run.end(LiveRun.State.FAILED, 0, String.valueOf(e.getMessage()));
    } catch (RuntimeException | LinkageError e) {
      LOG.error("the run on {} failed", plan.rig(), e);
      run.end(LiveRun.State.FAILED, 0, "internal error; the server's log has the cause");
    }
  }

  private boolean busy(String rig) {
    return running().stream().anyMatch(view -> view.plan().rig().equals(rig));
  }

  private Map<String, Entry> all() {
    Map<String, Entry> all = new LinkedHashMap<>(rigs);
    Stream.concat(Stream.of(""), StripModel.MEASURED.stream().map(model -> ":" + model.name()))
        .forEach(model -> all.computeIfAbsent(Rigs.SIMULATED + model, LiveRuns::spelt));
    return all;
  }

  private static Entry spelt(String spelling) {
    return new Entry(Rigs.isSimulated(spelling), strip -> Rigs.open(spelling, strip), PATIENCE);
  }
}
