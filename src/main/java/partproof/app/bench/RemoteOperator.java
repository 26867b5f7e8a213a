package partproof.app.bench;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import partproof.pixel.bench.Operator;
import partproof.store.bench.LiveRunStore;

/** The person at a page, who is reached through the database. */
final class RemoteOperator implements Operator {
  private final LiveRunStore store;
  private final String id;
  private final Duration patience;
  private final BooleanSupplier shuttingDown;
  private boolean abandoned;

  RemoteOperator(LiveRunStore store, String id, Duration patience, BooleanSupplier shuttingDown) {
    this.store = store;
    this.id = id;
    this.patience = patience;
    this.shuttingDown = shuttingDown;
  }

  @Override
  public void progress(String stage, int done, int total) {
    stopUnless(store.advance(id, stage, done, Math.max(1, total)));
  }

  /** Once a question has timed out nobody is there, so the run ends with what it has. */
  @Override
  public Optional<String> ask(String question, List<String> choices) {
    if (abandoned) {
      return Optional.empty();
    }
    store.ask(id, question, choices);
    new LiveRun(store, id)
        .await(status -> status.question() == null || shuttingDown.getAsBoolean(), patience);
    Optional<String> answer = store.collect(id);
    stopIfCancelled();
    abandoned = answer.isEmpty();
    return answer;
  }

  void stopIfCancelled() {
    stopUnless(store.goesOn(id));
  }

  private void stopUnless(boolean goesOn) {
    if (!goesOn || shuttingDown.getAsBoolean()) {
      throw new CancellationException();
    }
  }
}
