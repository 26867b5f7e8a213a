package partproof.production;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import partproof.app.TestClock;
import partproof.web.Site;

/** A small factory on a test server. Each design, reel and lot bears its test's name. */
public record Shop(Site site, TestClock clock) {
  /** It allows 24 h on the floor, 30 min on paste and two passes, and states every oven limit. */
  public static final String LED = "KTR-2121RGBC-2812-GA4";

  /** It allows 4 h on the floor. */
  static final String OTHER = "CT-4020URGBC/H-PT";

  public void design(String name, String... parts) {
    StringBuilder bom = new StringBuilder("Designator,MPN,Quantity\n");
    for (int i = 0; i < parts.length; i++) {
      bom.append("D").append(i + 1).append(',').append(parts[i]).append(",1\n");
    }
    post("/checks/bom", Map.of("design", name, "file", new Site.Upload("bom.csv", bom.toString())));
  }

  /** Returns the number of its report. */
  public String run(String design, int peak) {
    return post("/checks/reflow", Map.of("design", design, "file", log(peak))).path("id").asText();
  }

  public static Site.Upload log(int peak) {
    int[][] corners = {
      {0, 25},
      {80, 150},
      {170, 200},
      {185, 217},
      {210, peak - 10},
      {217, peak},
      {224, peak - 10},
      {250, 217},
      {340, 50}
    };
    StringBuilder log = new StringBuilder("Time (s),Board (°C)\n");
    for (int i = 1; i < corners.length; i++) {
      int[] from = corners[i - 1];
      int[] to = corners[i];
      for (int second = from[0]; second < to[0]; second++) {
        log.append(second)
            .append(',')
            .append(
                Math.round(
                        10.0
                            * (from[1]
                                + (to[1] - from[1])
                                    * (second - from[0])
                                    / (double) (to[0] - from[0])))
                    / 10.0)
            .append('\n');
      }
    }
    return new Site.Upload("oven.csv", log.toString());
  }

  /** Returns its path in the API. */
  public String sealed(String name, String part) {
    return "/reels/"
        + post(
                "/reels",
                Map.of(
                    "name",
                    name,
                    "part",
                    part,
                    "lot",
                    "L-" + name,
                    "quantity",
                    "100",
                    "sealed",
                    "2026-05-01"))
            .path("id");
  }

  public String opened(String name, String part) {
    String reel = sealed(name, part);
    tap(reel, "opened", "temperature", "23", "humidity", "45");
    tap(reel, "card", "humidity", "0");
    return reel;
  }

  /** Places parts, and reflows them 10 minutes later. */
  public void build(String reel, String design, String run) {
    tap(reel, "placed", "design", design);
    pass(10);
    tap(reel, "reflowed", "run", run);
    pass(1);
  }

  /** The details are names and values in turn. */
  public JsonNode tap(String reel, String event, String... details) {
    Map<String, Object> fields = fields(details);
    fields.put("event", event);
    return post(reel + "/events", fields);
  }

  public void pass(int minutes) {
    clock.advance(Duration.ofMinutes(minutes));
  }

  public JsonNode get(String path) {
    return accepted(site.get("/api/v1" + path));
  }

  public JsonNode post(String path, Map<String, Object> fields) {
    return accepted(site.post("/api/v1" + path, fields));
  }

  public static Map<String, Object> fields(String... pairs) {
    Map<String, Object> fields = new HashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      fields.put(pairs[i], pairs[i + 1]);
    }
    return fields;
  }

  private static JsonNode accepted(Site.Answer answer) {
    assertThat(answer.status()).as(answer.body()).isLessThan(300);
    return answer.json();
  }
}
