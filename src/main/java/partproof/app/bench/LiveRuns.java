package partproof.app.bench;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import partproof.app.HeldUploads;
import partproof.app.Leases;
import partproof.app.Storage;
import partproof.app.part.Parts;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.archive.SourceTree;
import partproof.pixel.bench.BenchPlan;
import partproof.pixel.bench.RunStatus;
import partproof.pixel.bench.rig.Rig;
import partproof.pixel.bench.rig.Rigs;
import partproof.store.bench.LiveRunStore;
import partproof.store.bench.RigStore;
import partproof.text.Text;

/**
 * The rigs of all the servers on this database, and the runs on them. A request can name no other
 * rig. Any server starts a run, and one that has the rig drives it.
 */
public final class LiveRuns {
  /** How long a question waits for its answer. */
  public static final Duration PATIENCE = Duration.ofMinutes(5);

  private static final Duration POLL_INTERVAL = Duration.ofMillis(500);

  /** The option that has the token of a controller's file, held for the rig's server. */
  private static final String HELD = "held";

  /** A rig by the name that a request gives. */
  public record Offered(@JsonProperty("rig") String name, boolean simulated, boolean busy) {}

  private final Storage storage;
  private final Leases leases;
  private final OwnRigs own;
  private final RunDriver driver;

  public LiveRuns(Storage storage, Leases leases) {
    this.storage = storage;
    this.leases = leases;
    own = new OwnRigs(storage, leases);
    driver = new RunDriver(storage);
  }

  /** Refuses a misspelt rig. It is opened only for a run, so it may be plugged in later. */
  public void offer(String spelling) {
    Rigs.check(spelling);
    own.add(spelling.strip(), OwnRigs.Entry.spelt(spelling));
  }

  /** Offers a rig that code opens, rather than one that {@link Rigs} knows by name. */
  public void offer(String name, Function<Rigs.Strip, Rig> opener, Duration patience) {
    own.add(name, new OwnRigs.Entry(false, opener, patience));
  }

  /** The real ones, then the simulated ones. */
  public List<Offered> rigs() {
    Map<String, Boolean> simulated = new LinkedHashMap<>();
    Map<String, OwnRigs.Entry> here = own.all();
    offered().keySet().forEach(name -> simulated.put(name, false));
    here.forEach((name, rig) -> simulated.put(name, rig.simulated()));
    List<String> busy = busy();
    return simulated.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .map(rig -> new Offered(rig.getKey(), rig.getValue(), busy.contains(rig.getKey())))
        .toList();
  }

  /**
   * Empty if the rig is busy with another run.
   *
   * @param typed {@code part} and the {@link BenchPlan#OPTIONS}
   */
  public Optional<LiveRun> start(
      Map<String, String> typed, @Nullable InputFile controller, String user) {
    BenchPlan plan = plan(typed, controller, user);
    if (plan.patterns().soak().compareTo(PATIENCE) > 0) {
      throw new BadInputException(
          Text.of("app.bench:live_runs.page_may_left_unwatched", PATIENCE.toSeconds()));
    }
    // Asked again as the run is stored. Here it spares a refused request a write.
    if (busy().contains(plan.rig())) {
      return Optional.empty();
    }
    Map<String, String> options = new HashMap<>(typed);
    options.putAll(
        Map.of("part", plan.part().reference(), "rig", plan.rig(), "operator", plan.operator()));
    String id = UUID.randomUUID().toString();
    OwnRigs.Entry rig = own.all().get(plan.rig());
    boolean started =
        rig == null
            ? startThere(id, plan.rig(), options, controller, user)
            : startHere(id, rig, plan, options, user);
    return started ? Optional.of(new LiveRun(store(), id)) : Optional.empty();
  }

  public Optional<LiveRun> find(String id) {
    return store().find(id).map(status -> new LiveRun(store(), id));
  }

  public List<RunStatus> running() {
    return store().running();
  }

  /** From now on, other servers may start runs on this one's rigs. */
  public void serve() {
    leases.every(
        POLL_INTERVAL,
        () ->
            own.advertise()
                .map(offer -> store().waitingFor(offer))
                .ifPresent(runs -> runs.forEach(this::takeUp)));
  }

  public void close() {
    driver.close();
  }

  private boolean startHere(
      String id, OwnRigs.Entry rig, BenchPlan plan, Map<String, String> options, String user) {
    return leases.handOver(
        lease -> store().create(id, lease, plan.rig(), rig.simulated(), options, user),
        lease -> driver.start(id, lease, rig, () -> plan, user));
  }

  private boolean startThere(
      String id,
      String rig,
      Map<String, String> options,
      @Nullable InputFile controller,
      String user) {
    String offer = offered().get(rig);
    if (offer == null) {
      throw new BadInputException(Text.of("app.bench:live_runs.no_rig", rig));
    }
    if (controller != null) {
      options.put(HELD, new HeldUploads(storage).hold(controller, user));
    }
    return store().create(id, offer, rig, false, options, user);
  }

  private void takeUp(RunStatus run) {
    OwnRigs.Entry rig = Objects.requireNonNull(own.all().get(run.rig()));
    leases.handOver(
        lease -> store().takeUp(run.id(), lease),
        lease ->
            driver.start(
                run.id(),
                lease,
                rig,
                () -> plan(run.options(), controller(run), run.user()),
                run.user()));
  }

  private @Nullable InputFile controller(RunStatus run) {
    String token = run.options().get(HELD);
    return token == null
        ? null
        : new HeldUploads(storage)
            .find(token, run.user())
            .orElseThrow(
                () ->
                    new BadInputException(
                        Text.of("app.bench:live_runs.controller_file_no_longer")));
  }

  private BenchPlan plan(Map<String, String> typed, @Nullable InputFile controller, String user) {
    return BenchPlan.of(
        new Parts(storage).find(typed.getOrDefault("part", "")).chosen(),
        typed,
        controller == null ? null : SourceTree.of(controller),
        user);
  }

  private List<String> busy() {
    return running().stream().map(RunStatus::rig).toList();
  }

  private Map<String, String> offered() {
    return new RigStore(storage.database()).offered();
  }

  private LiveRunStore store() {
    return new LiveRunStore(storage.database());
  }
}
