package partproof.app;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import partproof.bench.BenchPlan;
import partproof.bench.Operator;
import partproof.input.BadInputException;

/**
 * A bench run in the background, whose operator is at a page. It lives as long as its rig is open.
 */
public final class LiveRun {
  /** How a run stands. */
  public enum State {
    RUNNING,
    ASKING,
    FINISHED,
    CANCELLED,
    FAILED
  }

  /** {@code number} counts from 1, so that an answer which is sent twice cannot answer the next. */
  public record Question(int number, String text, List<String> choices) {}

  /**
   * The run at one moment.
   *
   * @param report its number, once it is finished
   * @param error why it failed
   */
  public record View(
      String id,
      BenchPlan plan,
      boolean simulated,
      State state,
      String stage,
      int done,
      int total,
      @Nullable Question question,
      long report,
      String error) {
    public boolean over() {
      return state != State.RUNNING && state != State.ASKING;
    }
  }

  private final String id = UUID.randomUUID().toString();
  private final BenchPlan plan;
  private final boolean simulated;
  private final Duration patience;
  private State state = State.RUNNING;
  private String stage = "Opening the rig";
  private int done;
  private int total = 1;
  private int asked;
  private @Nullable Question question;
  private @Nullable String answer;
  private boolean cancelled;
  private boolean abandoned;
  private long report;
  private String error = "";

  LiveRun(BenchPlan plan, boolean simulated, Duration patience) {
    this.plan = plan;
    this.simulated = simulated;
    this.patience = patience;
  }

  public synchronized View view() {
    return new View(
        id,
        plan,
        simulated,
        question == null ? state : State.ASKING,
        stage,
        done,
        total,
        question,
        report,
        error);
  }

  /** False if that question is not the one being asked. */
  public synchronized boolean answer(String number, String choice) {
    Question open = question;
    if (open == null || !String.valueOf(open.number()).equals(number)) {
      return false;
    }
    answer =
        open.choices().stream()
            .filter(choice::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "the answer must be one of: " + String.join(", ", open.choices())));
    question = null;
    notifyAll();
    return true;
  }

  /** The run stops at its next step, and nothing is filed. */
  public synchronized void cancel() {
    cancelled = true;
    question = null;
    notifyAll();
  }

  /** Waits until the run is over or asks something, but no longer than {@code most}. */
  public synchronized View settled(Duration most) {
    await(() -> state != State.RUNNING || question != null, most);
    return view();
  }

  synchronized void end(State how, long filed, String why) {
    state = how;
    report = filed;
    error = why;
    notifyAll();
  }

  Operator operator() {
    return new Operator() {
      @Override
      public void progress(String name, int count, int of) {
        advance(name, count, of);
      }

      @Override
      public Optional<String> ask(String text, List<String> choices) {
        return pose(text, choices);
      }
    };
  }

  private synchronized void advance(String name, int count, int of) {
    stopIfCancelled();
    stage = name;
    done = count;
    total = Math.max(1, of);
  }

  /** Once a question has timed out nobody is there, so the run ends with what it has. */
  private synchronized Optional<String> pose(String text, List<String> choices) {
    answer = null;
    if (!abandoned && !cancelled) {
      question = new Question(++asked, text, choices);
      notifyAll();
      await(() -> question == null, patience);
      abandoned = question != null;
      question = null;
    }
    stopIfCancelled();
    return Optional.ofNullable(answer);
  }

  private void stopIfCancelled() {
    if (cancelled) {
      throw new CancellationException();
    }
  }

  private synchronized void await(BooleanSupplier until, Duration most) {
    long end = System.nanoTime() + most.toNanos();
    try {
      while (!until.getAsBoolean() && end - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
