package partproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import partproof.store.FillingDisk;
import partproof.store.TestPostgres;

class LostDatabaseTest {
  /** The time limit is less than the requests would take if each waited for the one before. */
  @Test
  @Timeout(75)
  void answers503WhileItIsGoneAndRecovers() throws IOException {
    try (TestPostgres postgres = TestPostgres.create();
        Relay relay = new Relay(postgres.url());
        Site site = Site.over(relay.url())) {
      assertThat(paste(site, "Before").status()).isEqualTo(201);
      relay.cut();
      List<CompletableFuture<Site.Answer>> answers =
          IntStream.range(0, 45)
              .mapToObj(
                  i ->
                      CompletableFuture.supplyAsync(
                          () ->
                              i % 2 == 0
                                  ? paste(site, "During " + i)
                                  : site.get(i % 4 == 1 ? "/api/v1/parts?q=ws" : "/parts"),
                          task -> new Thread(task).start()))
              .toList();
      assertThat(answers)
          .map(CompletableFuture::join)
          .allSatisfy(
              answer -> {
                assertThat(answer.status()).isEqualTo(503);
                assertThat(answer.body()).contains("the connection to the database is lost");
              });
      assertThat(site.get("/health").status()).isEqualTo(503);

      relay.mend();
      Site.Answer after = paste(site, "Later");
      // The pool may be between two tries to connect.
      for (int tries = 0; tries < 2 && after.status() == 503; tries++) {
        after = paste(site, "Later");
      }
      assertThat(site.get("/api/v1/pastes").json().findValuesAsText("name"))
          .containsExactly("Before", "Later");
      assertThat(site.get("/health").status()).isEqualTo(200);
    }
  }

  @Test
  void healthFollowsReadsOnAFullDisk(@TempDir Path folder) {
    try (Site site = Site.over(FillingDisk.url(folder))) {
      try {
        FillingDisk.leave(0);
        assertThat(paste(site, "Refused").status()).isEqualTo(503);
        assertThat(site.get("/api/v1/pastes").status()).isEqualTo(503);
        assertThat(site.get("/health").status()).isEqualTo(503);
      } finally {
        FillingDisk.leave(Long.MAX_VALUE);
      }
      assertThat(site.get("/health").status()).isEqualTo(200);
    }
  }

  private static Site.Answer paste(Site site, String name) {
    return site.post("/api/v1/pastes", Map.of("name", name, "liquidus", "217", "peak", "235..250"));
  }
}
