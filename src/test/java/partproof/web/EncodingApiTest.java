package partproof.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EncodingApiTest {
  @RegisterExtension static final Site SITE = new Site();

  @Test
  void aStoredSheetIsShownInItsNamedEncoding() {
    // The two bytes of a UTF-8 "µ" are one Chinese character in GBK.
    Site.Upload sheet = new Site.Upload("sheet.txt", Uploads.sheet("EX-5050").content() + "\nµ\n");
    SITE.post("/api/v1/datasheets", Map.of("file", sheet, "encoding", "GBK"));
    assertThat(SITE.get("/review/EX-5050").body()).contains("碌");
  }

  @Test
  void anUnknownEncodingIsRefused() {
    ApiTest.assertProblem(
        SITE.post("/api/v1/datasheets", Map.of("file", Uploads.sheet("EX-1"), "encoding", "none")),
        400,
        "bad_input");
  }
}
