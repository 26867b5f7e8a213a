package partproof.web.capture;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class PulseHistogramsTest {
  @Test
  void onlyATimeThatFailsIsRed() throws IOException {
    assertThat(drawn("t1l", 900)).contains("count long").doesNotContain("count outside");
    assertThat(drawn("t1l", 6000)).contains("count outside");
    assertThat(drawn("t1l", 100)).contains("count outside");
    assertThat(drawn("t0h", 900)).contains("count outside");
  }

  private static String drawn(String name, int nanos) throws IOException {
    String rows = "[{\"name\": \"%s\", \"min\": 220, \"max\": 420, \"bars\": [[%d, 5]]}]";
    StringOutput html = new StringOutput();
    PulseHistograms.of(new ObjectMapper().readTree(rows.formatted(name, nanos)), 40)
        .body()
        .writeTo(new OwaspHtmlTemplateOutput(html));
    return html.toString();
  }
}
