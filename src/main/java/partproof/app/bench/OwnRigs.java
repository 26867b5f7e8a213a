package partproof.app.bench;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.app.Leases;
import partproof.app.Storage;
import partproof.pixel.bench.rig.Rig;
import partproof.pixel.bench.rig.Rigs;
import partproof.pixel.bench.rig.StripModel;
import partproof.store.bench.RigStore;

/** The rigs that this server may open. Nothing in a request or in the database can add one. */
final class OwnRigs {
  record Entry(boolean simulated, Function<Rigs.Strip, Rig> opener, Duration patience) {
    static Entry spelt(String spelling) {
      return new Entry(
          Rigs.isSimulated(spelling), strip -> Rigs.open(spelling, strip), LiveRuns.PATIENCE);
    }
  }

  private final Storage storage;
  private final Leases leases;
  private final Map<String, Entry> given = new LinkedHashMap<>();

  /** Apart from the lock on {@link #given}, so that no request waits for the database here. */
  private final Object advertising = new Object();

  private Leases.@Nullable Lease offer;
  private int advertised;

  OwnRigs(Storage storage, Leases leases) {
    this.storage = storage;
    this.leases = leases;
  }

  synchronized void add(String name, Entry rig) {
    given.put(name, rig);
  }

  /** Those that were given, then the simulated ones. */
  Map<String, Entry> all() {
    Map<String, Entry> all = given();
    Stream.concat(Stream.of(""), StripModel.MEASURED.stream().map(model -> ":" + model.name()))
        .forEach(model -> all.computeIfAbsent(Rigs.SIMULATED + model, Entry::spelt));
    return all;
  }

  /** Tells the other servers of the real rigs, unless they know. Returns the offer's lease. */
  Optional<String> advertise() {
    synchronized (advertising) {
      Map<String, Entry> rigs = given();
      rigs.values().removeIf(Entry::simulated);
      if (rigs.isEmpty()) {
        return Optional.empty();
      }
      Leases.Lease lease = offer;
      if (lease == null || !lease.isHeld()) {
        lease = leases.take();
        offer = lease;
        advertised = 0;
      }
      if (advertised != rigs.size()) {
        new RigStore(storage.database()).offer(lease.id(), rigs.keySet());
        advertised = rigs.size();
      }
      return Optional.of(lease.id());
    }
  }

  private synchronized Map<String, Entry> given() {
    return new LinkedHashMap<>(given);
  }
}
