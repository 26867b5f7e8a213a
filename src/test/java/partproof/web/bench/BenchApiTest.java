package partproof.web.bench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import partproof.app.part.Parts;
import partproof.input.InputFile;
import partproof.part.Claims;
import partproof.part.Part;
import partproof.pixel.bench.ModelledRig;
import partproof.pixel.bench.rig.FrameRig;
import partproof.pixel.bench.rig.RigException;
import partproof.review.Change;
import partproof.web.Site;

class BenchApiTest {
  @RegisterExtension static final Site SITE = new Site();

  private static final String PART = "ZRGB-2020C-08JBX-Z3";
  private static final Duration LONG = Duration.ofSeconds(30);

  private static ModelledRig offer(String name, Duration patience) {
    ModelledRig rig = new ModelledRig("SK6812Gen1", "RGB", 3);
    SITE.app().liveRuns().offer(name, strip -> rig, patience);
    return rig;
  }

  private static Site.Answer start(String rig) {
    return SITE.post(
        "/api/v1/bench/live",
        Map.of("part", PART, "rig", rig, "pixels", 3, "lot", "L7", "operator", "Mei"));
  }

  private static JsonNode settled(String path) {
    SITE.app()
        .liveRuns()
        .find(path.substring(path.lastIndexOf('/') + 1))
        .orElseThrow()
        .settled(LONG);
    return SITE.get(path).json();
  }

  private static JsonNode order() {
    return SITE.get("/api/v1/parts/" + PART)
        .json()
        .path("parameters")
        .valueStream()
        .filter(value -> value.path("key").asText().equals("protocol.color_order"))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aRunSettlesAContradictionUntilItIsUndone() {
    ModelledRig rig = offer("first", LONG);
    String live = start("first").header("Location");
    for (String color : List.of("red", "green", "blue")) {
      Map<String, Object> answer =
          Map.of("question", settled(live).at("/question/number").asInt(), "answer", color);
      assertThat(rig.strip.lit()).isEqualToIgnoringCase(color.substring(0, 1));
      assertThat(SITE.post(live + "/answer", answer).status()).isEqualTo(200);
      assertThat(SITE.post(live + "/answer", answer).status()).isEqualTo(409);
    }
    String run = "/api/v1/bench/runs/" + settled(live).path("run").asInt();
    assertThat(SITE.get(run).json().at("/raw/sweep")).isNotEmpty();
    assertThat(SITE.get("/api/v1/bench/runs?part=" + PART).json().at("/items/0/operator").asText())
        .isEqualTo("Mei");
    assertThat(SITE.post(run + "/accept", Map.of("key", "timing.t0h")).status()).isEqualTo(400);
    SITE.post(run + "/accept", Map.of("key", "protocol.color_order"));
    SITE.post(run + "/accept", Map.of("key", "protocol.color_order"));
    assertThat(order().path("value").asText()).isEqualTo("RGB");
    assertThat(order().toString()).contains("measured", "lot L7", "GRB");

    Part part = SITE.app().parts().find(PART).chosen();
    assertThat(
            Parts.read(
                    InputFile.of(
                        "record.yaml",
                        SITE.app().parts().export(part).getBytes(StandardCharsets.UTF_8)))
                .parameter("protocol.color_order"))
        .isEqualTo(Claims.in(part.sheet(), null).parameter("protocol.color_order"));
    List<Change> history = SITE.app().reviews().of(part).history();
    assertThat(history).hasSize(1);
    SITE.app().reviews().undo(part, "" + history.get(0).id(), "qa");
    assertThat(order().path("status").asText()).isEqualTo("extracted");
  }

  @Test
  void aRigTakesOneRunAndGoesDarkWhenItIsCancelled() {
    ModelledRig rig = offer("second", LONG);
    String live = start("second").header("Location");
    settled(live);
    assertThat(start("second").status()).isEqualTo(409);
    assertThat(SITE.post(live + "/answer", Map.of("question", 1, "answer", "pink")).status())
        .isEqualTo(400);
    SITE.post(live + "/cancel", Map.of());
    assertThat(settled(live).path("state").asText()).isEqualTo("cancelled");
    assertThat(rig.strip.lit()).isEmpty();
  }

  @Test
  void anAbandonedRunGoesDarkAndKeepsWhatItMeasured() {
    ModelledRig rig = offer("third", Duration.ZERO);
    String live = start("third").header("Location");
    JsonNode status = settled(live);
    // Even with no patience, the first question is open for a moment.
    while (status.path("state").asText().equals("asking")) {
      status = settled(live);
    }
    JsonNode run = SITE.get("/api/v1/bench/runs/" + status.path("run").asInt()).json();
    assertThat(run.has("color_order")).isFalse();
    assertThat(run.path("bits_per_pixel").asInt()).isEqualTo(24);
    assertThat(rig.strip.lit()).isEmpty();
  }

  @Test
  void aRigThatFailsSaysWhyAndIsFreeAgain() {
    SITE.app()
        .liveRuns()
        .offer(
            "fourth",
            strip -> {
              throw new RigException("it is unplugged");
            },
            LONG);
    assertThat(settled(start("fourth").header("Location")).path("error").asText())
        .isEqualTo("it is unplugged");
    assertThat(start("fourth").status()).isEqualTo(202);
  }

  @Test
  void aRigThatOnlySendsFramesGivesTheColourOrderAndTheCount() {
    List<byte[]> frames = new ArrayList<>();
    FrameRig rig =
        new FrameRig() {
          @Override
          public String name() {
            return "frames";
          }

          @Override
          public void show(byte[] wire, int bytesPerPixel) {
            frames.add(wire);
          }

          @Override
          public int capacity() {
            return 10;
          }

          @Override
          public boolean knowsOrder() {
            return true;
          }

          @Override
          public void close() {}
        };
    SITE.app().liveRuns().offer("frames", strip -> rig, LONG);
    assertThat(
            SITE.post("/api/v1/bench/live", Map.of("part", PART, "rig", "frames", "soak", 301))
                .body())
        .contains("at most 300 s");
    String live =
        SITE.post(
                "/api/v1/bench/live",
                Map.of("part", PART, "rig", "frames", "pixels", 3, "soak", 1, "budget", 100))
            .header("Location");
    for (String answer : List.of("green", "red", "blue", "the last one", "steady")) {
      SITE.post(
          live + "/answer",
          Map.of("question", settled(live).at("/question/number").asInt(), "answer", answer));
    }
    int id = settled(live).path("run").asInt();
    JsonNode run = SITE.get("/api/v1/bench/runs/" + id).json();
    assertThat(run.path("values").findValuesAsText("key")).containsExactly("protocol.color_order");
    assertThat(run.at("/raw/watched/soak/budget_milliamps").asInt()).isEqualTo(100);
    assertThat(SITE.get("/reports/" + id).body()).contains("cannot set the timing");
    assertThat(frames.get(frames.size() - 1)).containsOnly(0);
  }

  @Test
  void reachesOnlyTheRigsThatWereOffered() {
    Site.Answer refused = start("wled:" + SITE.url("").substring("http://".length()));
    assertThat(refused.status()).isEqualTo(400);
    assertThat(refused.body()).contains("has no rig");
    assertThat(SITE.get("/api/v1/bench/rigs").json().findValuesAsText("rig")).contains("simulated");
  }
}
