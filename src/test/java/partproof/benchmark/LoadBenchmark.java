package partproof.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import partproof.account.Actor;
import partproof.account.Role;
import partproof.app.Partproof;
import partproof.benchmark.LoadClient.Sample;
import partproof.store.TestPostgres;
import partproof.web.WebServer;

/**
 * 50 clients read and write on loopback, over a new database. After {@code mvn package}: {@code
 * java -cp 'target/classes:target/test-classes:target/lib/*' partproof.benchmark.LoadBenchmark
 * h2|postgres SECONDS [PAUSE_MS]}. The server for postgres is PARTPROOF_TEST_POSTGRES. A client
 * pauses for PAUSE_MS on average between its requests; by default it does not pause.
 */
public final class LoadBenchmark {
  private static final int CLIENTS = 50;
  private static final int TARGET_MS = 200;

  private LoadBenchmark() {}

  public static void main(String[] args) throws Exception {
    if (args.length < 2 || !List.of("h2", "postgres").contains(args[0])) {
      System.err.println("usage: LoadBenchmark h2|postgres SECONDS [PAUSE_MS]");
      System.exit(2);
    }
    int seconds = Integer.parseInt(args[1]);
    int pause = args.length > 2 ? Integer.parseInt(args[2]) : 0;
    System.setProperty("http.maxConnections", String.valueOf(CLIENTS));
    System.setProperty("sun.net.http.retryPost", "false");
    System.out.printf(
        "%s, %d clients, %d s after a warm-up of %d s, pauses of %d ms, %d cores, Java %s%n",
        args[0],
        CLIENTS,
        seconds,
        seconds / 2,
        pause,
        Runtime.getRuntime().availableProcessors(),
        Runtime.version());
    boolean met;
    Path folder = Files.createTempDirectory(Path.of("target"), "load");
    try (TestPostgres postgres = args[0].equals("postgres") ? TestPostgres.durable() : null;
        Partproof app = Partproof.in(folder, postgres == null ? null : postgres.url());
        WebServer server = WebServer.start(app, "127.0.0.1", 0)) {
      met = run(server.url(), token(app), seconds, pause);
    }
    System.out.println("Targets: " + (met ? "met" : "MISSED"));
    System.exit(met ? 0 : 1);
  }

  private static String token(Partproof app) {
    Actor actor = Actor.atTerminal("benchmark");
    app.accounts().add("load", Role.ADMIN, UUID.randomUUID().toString(), actor);
    return app.accounts().addToken("load", "benchmark", actor).secret();
  }

  private static boolean run(String url, String token, int seconds, int pause)
      throws InterruptedException {
    Queue<Sample> samples = new ConcurrentLinkedQueue<>();
    List<LoadClient> clients =
        IntStream.range(0, CLIENTS)
            .mapToObj(i -> new LoadClient(url, token, i, CLIENTS, samples))
            .toList();
    clients.forEach(LoadClient::prepare);
    drive(clients, seconds / 2, pause);
    // An error in the warm-up counts too.
    samples.removeIf(sample -> sample.error().isEmpty());
    drive(clients, seconds, pause);

    samples.stream()
        .collect(Collectors.groupingBy(Sample::name, TreeMap::new, Collectors.toList()))
        .forEach(LoadBenchmark::print);
    print("all writes", samples.stream().filter(sample -> !sample.read()).toList());
    double p95 = print("all reads", samples.stream().filter(Sample::read).toList());
    List<String> errors =
        samples.stream()
            .filter(sample -> !sample.error().isEmpty())
            .map(sample -> sample.name() + ": " + sample.error())
            .toList();
    System.out.printf("%d requests a second, %d errors%n", samples.size() / seconds, errors.size());
    errors.stream().distinct().limit(10).forEach(System.out::println);
    return errors.isEmpty() && p95 <= TARGET_MS;
  }

  private static void drive(List<LoadClient> clients, int seconds, int pause)
      throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    List<Thread> threads =
        clients.stream().map(client -> new Thread(() -> until(end, client, pause))).toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
  }

  private static void until(long end, LoadClient client, int pause) {
    while (System.nanoTime() < end) {
      LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(2_000_000L * pause + 1));
      client.step();
    }
  }

  /** Returns the 95th percentile. */
  private static double print(String name, List<Sample> samples) {
    double[] times = samples.stream().mapToDouble(Sample::millis).sorted().toArray();
    double p95 = times[(int) Math.ceil(times.length * 0.95) - 1];
    System.out.printf(
        Locale.ROOT,
        "%-12s %6d requests  median %5.0f ms  p95 %5.0f ms%n",
        name,
        times.length,
        times[times.length / 2],
        p95);
    return p95;
  }
}
