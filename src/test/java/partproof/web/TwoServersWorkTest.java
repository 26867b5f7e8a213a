package partproof.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import partproof.app.Partproof;
import partproof.app.bench.LiveRuns;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.input.SentFile;
import partproof.pixel.bench.ModelledRig;
import partproof.store.Contents;
import partproof.store.TestDatabase;

/** Bench runs and imports that one server does, and another follows or finishes. */
@Timeout(120)
class TwoServersWorkTest {
  private static final String LIVE = "/api/v1/bench/live";
  private static String url;
  private static Site one;
  private static Site other;

  private final CompletableFuture<Void> unstuck = new CompletableFuture<>();

  @BeforeAll
  static void start(@TempDir Path folder) {
    url = Objects.requireNonNullElse(TestDatabase.url(folder), "jdbc:h2:mem:two-servers-work");
    one = Site.over(url);
    other = Site.over(url);
  }

  @AfterEach
  void unstick() {
    unstuck.complete(null);
  }

  @AfterAll
  static void stop() {
    Stream.of(one, other).filter(Objects::nonNull).forEach(Site::close);
  }

  @Test
  void aRunIsStartedAndAnsweredThroughTheServerWithoutTheRig() {
    ModelledRig rig = plugIn(one, "shared");
    Map<String, Object> form =
        Map.of("part", "UNNAMED-4020", "rig", "shared", "lot", "L2", "file", Uploads.wledConfig());
    String live = other.post(LIVE, form).header("Location");
    Site site = other;
    for (String color : List.of("red", "green", "blue")) {
      Map<String, Object> answer =
          Map.of(
              "question",
              await(site, live, "asking").at("/question/number").asInt(),
              "answer",
              color);
      assertThat(rig.strip.lit()).isEqualToIgnoringCase(color.substring(0, 1));
      assertThat(site.post(live + "/answer", answer).status()).isEqualTo(200);
      site = site == one ? other : one;
      assertThat(site.post(live + "/answer", answer).status()).isEqualTo(409);
    }
    JsonNode run =
        other.get("/api/v1/bench/runs/" + await(other, live, "finished").path("run")).json();
    assertThat(run.path("color_order").asText()).isEqualTo("RGB");
    assertThat(run.path("lot").asText()).isEqualTo("L2");
    assertThat(run.at("/raw/replays")).isNotEmpty();
  }

  @Test
  void aRigThatBothHaveTakesOneRunWhichEitherCancels() {
    List<ModelledRig> rigs = List.of(plugIn(one, "both"), plugIn(other, "both"));
    CompletableFuture<Site.Answer> first = CompletableFuture.supplyAsync(() -> start(one, "both"));
    List<Site.Answer> answers = List.of(start(other, "both"), first.join());
    assertThat(answers).map(Site.Answer::status).containsExactlyInAnyOrder(202, 409);
    int refused = answers.get(0).status() == 409 ? 0 : 1;
    Site idle = List.of(other, one).get(refused);
    String live = answers.get(1 - refused).header("Location");
    await(idle, live, "asking");
    assertThat(idle.get("/bench").body()).contains(live.replace("/api/v1", ""));
    idle.post(live + "/cancel", Map.of());
    await(idle, live, "cancelled");
    assertThat(rigs).allSatisfy(rig -> assertThat(rig.strip.lit()).isEmpty());
  }

  @Test
  void aRunWhoseServerFellSilentHasFailedForGoodAndFreesItsRig() throws SQLException {
    ModelledRig rig = plugIn(one, "silent");
    long filed = one.app().benchRuns().count("");
    String live = start(one, "silent").header("Location");
    await(other, live, "asking");
    silence("live_run", live);
    JsonNode run = other.get(live).json();
    assertThat(run.path("error").asText()).contains("stopped", "may still be lit");
    assertThat(run.has("question")).isFalse();
    assertThat(other.post(live + "/answer", Map.of("question", 1, "answer", "red")).status())
        .isEqualTo(409);
    assertThat(other.get("/api/v1/bench/rigs").json().path("running")).isEmpty();

    // The server was only cut off. It finds that out, and stops.
    until(rig.strip::lit, String::isEmpty);
    assertThat(one.get(live).json()).isEqualTo(run);
    assertThat(one.app().benchRuns().count("")).isEqualTo(filed);
  }

  @Test
  void aServerThatShutsDownEndsItsRunAndWithdrawsItsRig() {
    ModelledRig rig;
    String live;
    try (Site third = Site.over(url)) {
      rig = plugIn(third, "leaving");
      live = start(other, "leaving").header("Location");
      await(other, live, "asking");
    }
    assertThat(other.get(live).json().path("error").asText()).contains("shut down", "dark");
    assertThat(rig.strip.lit()).isEmpty();
    assertThat(start(other, "leaving").body()).contains("has no rig");
  }

  @Test
  void anImportWhoseServerFellSilentIsFinishedByTheOtherOnce() throws SQLException {
    String job = stuckImport("RESUMED");
    silence("import_job", job);
    JsonNode done = finished(job);
    assertThat(done.findValuesAsText("mpn")).containsExactly("RESUMED-0", "RESUMED-1", "RESUMED-2");
    assertThat(done.findValuesAsText("outcome")).containsOnly(done.at("/files/0/outcome").asText());
    assertThat(done.at("/files/3/error").asText()).contains("empty");

    // The first server wakes. Its next import shows that it is through with this one.
    unstuck.complete(null);
    finished(
        one.post("/api/v1/imports", Map.of("file", Uploads.sheet("NEXT-1"))).header("Location"));
    assertThat(one.get(job).json()).isEqualTo(done);
    until(TwoServersWorkTest::chunks, count -> count == 0);
  }

  @Test
  void anImportThatKeepsLosingItsServersSaysWhichFilesAreLeft() throws SQLException {
    String job = stuckImport("FATAL");
    sql("update import_job set tries = 2");
    silence("import_job", job);
    JsonNode done = finished(job);
    assertThat(done.findValuesAsText("state"))
        .containsExactly("stored", "refused", "refused", "refused");
    assertThat(done.at("/files/1/error").asText()).contains("stopped", "send it again");
  }

  @Test
  void aRestoredDatabaseFinishesTheImportThatWasUnderWay(@TempDir Path folder) throws SQLException {
    String job = stuckImport("RESTORED");
    Path backup = folder.resolve("backup.zip");
    other.app().backups().save(backup, percent -> {});
    String copy = "jdbc:h2:" + folder.resolve("copy");
    try (Partproof app = Partproof.in(folder, copy)) {
      app.backups().restore(backup, percent -> {});
    }
    try (Site site = Site.over(copy)) {
      sql(
          Contents.connect(folder, copy),
          "update lease set alive_at = alive_at - interval '31' second");
      assertThat(
              until(() -> site.get(job).json(), json -> json.path("finished").asBoolean())
                  .findValuesAsText("mpn"))
          .hasSize(3);
    }
    unstuck.complete(null);
    finished(job);
  }

  /** Three sheets of one name and an empty file. The first server hangs at the second. */
  private String stuckImport(String stem) {
    List<SentFile> upload = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      upload.add(
          new SentFile("sheet.txt", Uploads.sheet(stem + "-" + i).content().getBytes(UTF_8), null));
    }
    upload.add(new SentFile("none.txt", new byte[0], null));
    List<ListedFile> files = new ArrayList<>(SentFile.listed(upload));
    InputFile second = files.get(1).read();
    files.set(1, new ListedFile("sheet.txt", 1, () -> unstuck.thenApply(now -> second).join()));
    String job =
        "/api/v1/imports/"
            + one.app()
                .importJobs()
                .start(files, upload, null, null, true, Partproof.osUser())
                .orElseThrow()
                .id();
    until(() -> other.get(job).json(), json -> json.path("done").asInt() == 1);
    return job;
  }

  private static ModelledRig plugIn(Site site, String name) {
    ModelledRig rig = new ModelledRig("SK6812Gen1", "RGB", 3);
    site.app().liveRuns().offer(name, strip -> rig, LiveRuns.PATIENCE);
    until(
        () -> other.get("/api/v1/bench/rigs").json().findValuesAsText("rig"),
        rigs -> rigs.contains(name));
    return rig;
  }

  private static Site.Answer start(Site site, String rig) {
    return site.post(LIVE, Map.of("part", "UNNAMED-4020", "rig", rig));
  }

  private static JsonNode await(Site site, String live, String state) {
    JsonNode run =
        until(
            () -> site.get(live).json(),
            json ->
                !List.of("running", "asking").contains(json.path("state").asText())
                    || json.path("state").asText().equals(state));
    assertThat(run.path("state").asText()).as("%s", run).isEqualTo(state);
    return run;
  }

  private static JsonNode finished(String job) {
    return until(() -> other.get(job).json(), json -> json.path("finished").asBoolean());
  }

  private static <T> T until(Supplier<T> look, Predicate<T> wanted) {
    for (T seen = look.get(); ; seen = look.get()) {
      if (wanted.test(seen)) {
        return seen;
      }
      try {
        Thread.sleep(30);
      } catch (InterruptedException e) {
        throw new AssertionError("still " + seen, e);
      }
    }
  }

  private static void silence(String table, String path) throws SQLException {
    sql(
        "update lease set alive_at = alive_at - interval '31' second where id in (select lease_id from %s where id = '%s')"
            .formatted(table, path.substring(path.lastIndexOf('/') + 1)));
  }

  private static long chunks() {
    try (Connection connection = DriverManager.getConnection(url);
        ResultSet count =
            connection.createStatement().executeQuery("select count(*) from import_upload")) {
      count.next();
      return count.getLong(1);
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }

  private static void sql(String sql) throws SQLException {
    sql(DriverManager.getConnection(url), sql);
  }

  private static void sql(Connection connection, String sql) throws SQLException {
    try (connection;
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
