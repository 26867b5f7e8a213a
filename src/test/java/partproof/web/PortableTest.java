package partproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import partproof.app.Partproof;
import partproof.report.SavedReport;

/** Where H2 and PostgreSQL would differ if they were left to themselves. */
class PortableTest {
  @RegisterExtension static final Site SITE = new Site();

  /** By code point. A language's collation puts _ and Ä elsewhere. */
  private static final List<String> ORDERED =
      List.of("ZQ-1", "ZQ.1", "ZQ1", "zqa", "ZQZ", "ZQ_1", "ZQÄ", "ZQ灯");

  @Test
  void namesAreOrderedByCodePointInAnyCase() {
    for (int i = ORDERED.size() - 1; i >= 0; i--) {
      String name = ORDERED.get(i);
      SITE.post("/api/v1/datasheets", Map.of("file", Uploads.unnumberedSheet(name), "mpn", name));
      SITE.post("/api/v1/pastes", Map.of("name", name, "liquidus", "217", "peak", "235..250"));
      SITE.post("/api/v1/aliases/UNNAMED-4020", Map.of("alias", "A" + name));
      offer(name);
    }
    assertThat(SITE.app().parts().list("zq", 0, 20).items())
        .map(part -> part.chosen().mpn())
        .filteredOn(ORDERED::contains)
        .isEqualTo(ORDERED);
    assertThat(SITE.get("/api/v1/pastes").json().findValuesAsText("name")).isEqualTo(ORDERED);
    assertThat(SITE.app().aliases().of("UNNAMED-4020"))
        .map(alias -> alias.code().substring(1))
        .isEqualTo(ORDERED);
    assertThat(SITE.get("/api/v1/offers/UNNAMED-4020").json().findValuesAsText("supplier"))
        .isEqualTo(ORDERED);
  }

  @Test
  void aNulIsStoredAsAReplacementCharacter() {
    SITE.app().aliases().add("CT-4020URGBC/H-PT", List.of("NUL-1"), "a\0b");
    assertThat(SITE.app().aliases().of("CT-4020URGBC/H-PT").get(0).stamp().who())
        .isEqualTo("a\uFFFDb");
    assertThat(SITE.app().parts().list("no\0such", 0, 9).total()).isZero();
  }

  @Test
  void aTimeComesBackAsItWasStored() {
    String filed =
        SITE.post("/api/v1/checks/controller", Map.of("file", Uploads.wledConfig())).body();
    SavedReport report = SITE.app().reports().newest(0, 1).get(0);
    assertThat(SITE.get("/api/v1/reports/" + report.id()).body()).isEqualTo(filed);
    assertThat(report.stamp().who()).isEqualTo(Partproof.osUser());
  }

  @Test
  void aNameTooLongToIndexIsBadInput() {
    StringBuilder name = new StringBuilder();
    new Random(1).ints(2000, 0x4E00, 0x9F00).forEach(name::appendCodePoint);
    assertThat(offer(name.toString()).status()).isEqualTo(400);
  }

  private static Site.Answer offer(String supplier) {
    return SITE.post(
        "/api/v1/offers/UNNAMED-4020",
        Map.of("supplier", supplier, "currency", "USD", "prices", "1: 0.08"));
  }
}
