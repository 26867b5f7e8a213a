package partproof.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import partproof.account.Role;
import partproof.web.Caller;
import partproof.web.Site;

/** What the login adds to a read: 50 clients on one server, before and after a user exists. */
public final class LoginBenchmark {
  private static final int CLIENTS = 50;
  private static final Duration ROUND = Duration.ofSeconds(8);

  private LoginBenchmark() {}

  public static void main(String[] args) throws Exception {
    try (Site site = Site.over("jdbc:h2:mem:login")) {
      measure("warm-up", Caller.withToken(site, "unused"));
      measure("no login", Caller.withToken(site, "unused"));
      measure("session", Caller.added(site, "ada", Role.VIEWER));
    }
  }

  private static void measure(String name, Caller caller) throws Exception {
    long end = System.nanoTime() + ROUND.toNanos();
    List<Long> times = Collections.synchronizedList(new ArrayList<>());
    Callable<Boolean> client =
        () -> {
          for (long start = System.nanoTime(); start < end; start = System.nanoTime()) {
            if (caller.get("/api/v1/account").status() != 200) {
              throw new IllegalStateException("a read failed");
            }
            times.add(System.nanoTime() - start);
          }
          return true;
        };
    ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
    try {
      for (var done : pool.invokeAll(Collections.nCopies(CLIENTS, client))) {
        done.get();
      }
    } finally {
      pool.shutdown();
    }
    Collections.sort(times);
    System.out.printf(
        "%s: %d reads, p95 %.0f ms%n",
        name, times.size(), times.get(times.size() * 95 / 100) / 1e6);
  }
}
