package partproof.web.moisture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import partproof.web.Site;

class MoistureApiTest {
  @RegisterExtension static final Site SITE = new Site();
  private static final String CHECK = "/api/v1/checks/msl";
  private static final Site.Upload LOG =
      new Site.Upload(
          "log.csv",
          """
          reel,part,time,event,temperature,humidity
          R1,UNNAMED-4020,2025-06-15 08:00,opened,25,50
          ,,2025-06-15 18:00,dry,,5
          """);

  @Test
  void theDisputedPauseMustBeAskedFor() {
    String at = "2025-06-16 18:00";
    Site.Answer cautious = SITE.post(CHECK, Map.of("file", LOG, "at", at));
    Site.Answer paused =
        SITE.post(CHECK, Map.of("file", LOG, "at", at, "pause-after-long-exposure", "yes"));
    assertThat(cautious.status()).isEqualTo(201);
    assertThat(cautious.json().at("/read/reels/0/exposure_h").asInt()).isEqualTo(34);
    assertThat(paused.json().at("/read/reels/0/exposure_h").asInt()).isEqualTo(10);
    assertThat(paused.json().at("/read/pause_after_long_exposure").asBoolean()).isTrue();
  }
}
