package partproof.app.bench;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;
import partproof.input.BadInputException;
import partproof.pixel.bench.RunStatus;
import partproof.store.bench.LiveRunStore;
import partproof.text.Text;

/** A bench run in the background, on this server or another, whose operator is at a page. */
public final class LiveRun {
  private static final long POLL_MS = 80;

  private final LiveRunStore store;
  private final String id;

  LiveRun(LiveRunStore store, String id) {
    this.store = store;
    this.id = id;
  }

  public RunStatus status() {
    return store
        .find(id)
        .orElseThrow(
            () -> new BadInputException(Text.of("app.bench:live_run.run_no_longer_listed")));
  }

  /** False if that question is not the one being asked. */
  public boolean answer(String number, String choice) {
    RunStatus.Question open = status().question();
    if (open == null || !String.valueOf(open.number()).equals(number)) {
      return false;
    }
    Optional<String> chosen = open.choices().stream().filter(choice::equalsIgnoreCase).findFirst();
    if (chosen.isEmpty()) {
      throw new BadInputException(Text.of("app.bench:live_run.answer_must_one", open.choices()));
    }
    return store.answer(id, open.number(), chosen.get());
  }

  /** The run stops at its next step, and nothing is filed. */
  public void cancel() {
    store.cancel(id);
  }

  /** Waits until the run is over or asks something, but no longer than {@code most}. */
  public RunStatus settled(Duration most) {
    return await(status -> status.state() != RunStatus.State.RUNNING, most);
  }

  RunStatus await(Predicate<RunStatus> until, Duration most) {
    long end = System.nanoTime() + most.toNanos();
    RunStatus status = status();
    try {
      while (!until.test(status) && end - System.nanoTime() > 0) {
        Thread.sleep(POLL_MS);
        status = status();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return status;
  }
}
