package partproof.production;

import static org.assertj.core.api.Assertions.assertThat;
import static partproof.production.Shop.OTHER;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import partproof.app.TestClock;
import partproof.web.Site;

class PickListTest {
  private static final TestClock CLOCK = new TestClock("2026-05-04T08:00:00Z");
  @RegisterExtension static final Site SITE = new Site(CLOCK);
  private final Shop shop = new Shop(SITE, CLOCK);

  private Map<String, JsonNode> reels(String query) {
    return shop.get("/builds/pick?" + query).findValues("reels").stream()
        .flatMap(JsonNode::valueStream)
        .collect(
            Collectors.toMap(
                reel -> reel.path("reel").asText(),
                reel -> reel,
                (one, other) -> one,
                LinkedHashMap::new));
  }

  private List<String> actions(String query) {
    return reels(query).entrySet().stream()
        .map(reel -> reel.getKey() + " " + reel.getValue().path("action").asText())
        .toList();
  }

  @Test
  void eachReelIsRunThroughTheBuild() {
    shop.design("Lamp", OTHER);
    assertThat(shop.get("/builds/pick?design=Lamp").path("verdict").asText()).isEqualTo("unknown");
    String expired = shop.opened("expired", OTHER);
    shop.tap(shop.opened("gone", OTHER), "finished");
    shop.pass(180);
    assertThat(actions("design=Lamp&hours=1")).containsExactly("expired use");
    assertThat(actions("design=Lamp&hours=61+min")).containsExactly("expired bake");
    assertThat(shop.get("/builds/pick?design=Lamp&hours=2").path("verdict").asText())
        .isEqualTo("fail");
    shop.sealed("bag", OTHER);
    shop.opened("open", OTHER);
    shop.post("/reels", Map.of("name", "undated", "part", OTHER));
    shop.tap(shop.opened("baking", OTHER), "bake_start", "temperature", "65");
    shop.pass(120);

    assertThat(actions("design=lamp"))
        .containsExactly("open use", "bag use", "baking wait", "expired bake", "undated bake");
    assertThat(reels("design=Lamp").get("open").path("reflow_by").asText())
        .isEqualTo(CLOCK.instant().plus(Duration.ofHours(2)).toString());
    assertThat(actions("design=Lamp&start=" + CLOCK.instant().plus(Duration.ofHours(22))))
        .contains("baking use", "open bake", "bag use");
    assertThat(actions("design=Lamp&hours=5")).contains("bag reject", "open reject");
    assertThat(shop.get("/builds/pick?design=Lamp&boards=200").path("verdict").asText())
        .isEqualTo("pass");
    assertThat(shop.get("/builds/pick?design=Lamp&boards=201").path("verdict").asText())
        .isEqualTo("fail");

    JsonNode bake = reels("design=Lamp").get("expired").path("bake");
    shop.tap(expired, "bake_start", "temperature", bake.path("celsius").asText());
    shop.pass(bake.path("hours").asInt() * 60 - 1);
    assertThat(actions("design=Lamp")).contains("expired wait");
    shop.pass(1);
    shop.tap(expired, "bake_end", "temperature", "23", "humidity", "45");
    assertThat(actions("design=Lamp")).contains("expired use");
  }

  @Test
  void badInputGetsAMessageAtItsField() {
    shop.design("Form", OTHER);
    for (String bad :
        List.of("boards=0", "boards=1.5", "boards=many", "hours=-1", "start=2020-01-01+10:00")) {
      Site.Answer page = SITE.get("/builds/pick?design=Form&" + bad);
      assertThat(page.status()).as(bad).isEqualTo(400);
      assertThat(Jsoup.parse(page.body()).select("[aria-invalid]").attr("name"))
          .isEqualTo(bad.split("=", -1)[0]);
    }
  }
}
