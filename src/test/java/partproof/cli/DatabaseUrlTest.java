package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.store.TestPostgres;

class DatabaseUrlTest {
  @ParameterizedTest
  @CsvSource({
    "--db, jdbc:postgresql://ann:s3cret@127.0.0.1/parts, PARTPROOF_DB_PASSWORD",
    "--db, jdbc:postgresql://127.0.0.1:none/parts?password=s3cret, cannot be opened",
    "--db, jdbc:postgres://127.0.0.1/parts?password=s3cret, cannot be opened",
    "--db, jdbc:h2:relative;PASSWORD=s3cret, cannot be opened",
    "--bd, jdbc:postgresql://127.0.0.1/parts?password=s3cret, --bd"
  })
  void noMessageShowsThePassword(String flag, String url, String message) {
    Run run = Run.of("parts", flag, url);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).doesNotContain("s3cret");
  }

  @Test
  void aDatabaseThatIsGoneIsNamed() {
    String url;
    try (TestPostgres postgres = TestPostgres.create()) {
      url = postgres.url();
      assertThat(Run.of("parts", "--db", url).out()).contains("UNNAMED-4020");
    }
    Run run = Run.of("parts", "--db", url);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("cannot be opened", "does not exist").hasLineCount(1);
  }
}
