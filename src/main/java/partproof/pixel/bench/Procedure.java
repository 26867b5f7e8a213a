package partproof.pixel.bench;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import partproof.input.BadInputException;
import partproof.pixel.bench.rig.FrameRig;
import partproof.pixel.bench.rig.PulseRig;
import partproof.pixel.bench.rig.Rig;
import partproof.pixel.bench.rig.RigException;
import partproof.pixel.bench.rig.SimulatedRig;
import partproof.text.Text;

/** Runs the procedure that a rig is able to, and leaves the strip dark however that ends. */
public final class Procedure implements Operator {
  private static final long LONGEST_STEP_SECONDS = 3;

  private final Rig rig;
  private final Operator operator;

  /** Held while the rig is driven, so that going dark never cuts into a frame. */
  private final ReentrantLock driving = new ReentrantLock(true);

  private final AtomicBoolean closed = new AtomicBoolean();

  private Procedure(Rig rig, Operator operator) {
    this.rig = rig;
    this.operator =
        rig instanceof SimulatedRig strip ? new SimulatedObserver(strip, operator) : operator;
  }

  /** Closes the rig, also if the process is stopped with Ctrl+C. */
  public static Measurement run(Rig rig, BenchPlan plan, Operator operator) {
    Procedure procedure = new Procedure(rig, operator);
    Thread hook = new Thread(procedure::stop, "bench-dark");
    procedure.driving.lock();
    try {
      Runtime.getRuntime().addShutdownHook(hook);
      return procedure.measure(plan);
    } finally {
      procedure.close();
      procedure.driving.unlock();
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException alreadyStopping) {
        // The hook finds the rig closed.
      }
    }
  }

  private Measurement measure(BenchPlan plan) {
    if (rig instanceof PulseRig pulses) {
      Integer pixels =
          rig instanceof SimulatedRig ? Integer.valueOf(plan.strip().pixels()) : plan.pixels();
      return PulseProcedure.run(pulses, plan.part(), pixels, plan.replays(), this);
    }
    if (rig instanceof FrameRig frames) {
      if (!plan.replays().isEmpty()) {
        throw new BadInputException(Text.of("bench:procedure.cannot_set_timing_so", rig.name()));
      }
      return FrameProcedure.run(frames, plan.part(), plan.pixels(), plan.patterns(), this);
    }
    throw new RigException(Text.of("bench:procedure.cannot_run_procedure", rig.name()));
  }

  @Override
  public void progress(String stage, int done, int total) {
    whileUnlocked(
        () -> {
          operator.progress(stage, done, total);
          return Optional.empty();
        });
  }

  @Override
  public Optional<String> ask(String question, List<String> choices) {
    return whileUnlocked(() -> operator.ask(question, choices));
  }

  /** Releases the rig while the operator is called, so that Ctrl+C can darken the strip. */
  private Optional<String> whileUnlocked(Supplier<Optional<String>> call) {
    driving.unlock();
    Optional<String> answer;
    try {
      answer = call.get();
    } finally {
      driving.lock();
    }
    if (closed.get()) {
      throw new RigException(Text.of("bench:procedure.run_stopped"));
    }
    return answer;
  }

  private void stop() {
    boolean locked = false;
    try {
      locked = driving.tryLock(LONGEST_STEP_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    close();
    if (locked) {
      driving.unlock();
    }
  }

  private void close() {
    if (!closed.getAndSet(true)) {
      rig.close();
    }
  }
}
