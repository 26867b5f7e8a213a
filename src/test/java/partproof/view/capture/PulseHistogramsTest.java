package partproof.view.capture;

import static org.assertj.core.api.Assertions.assertThat;

import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.util.List;
import org.junit.jupiter.api.Test;
import partproof.pixel.bench.capture.CaptureRead;

class PulseHistogramsTest {
  @Test
  void onlyATimeThatFailsIsRed() {
    assertThat(drawn("t1l", 900)).contains("count long").doesNotContain("count outside");
    assertThat(drawn("t1l", 6000)).contains("count outside");
    assertThat(drawn("t1l", 100)).contains("count outside");
    assertThat(drawn("t0h", 900)).contains("count outside");
  }

  private static String drawn(String name, int nanos) {
    List<CaptureRead.Bar> bars = List.of(new CaptureRead.Bar(nanos, 5));
    StringOutput html = new StringOutput();
    PulseHistograms.of(List.of(new CaptureRead.Times(name, nanos, 220.0, 420.0, bars)), 40)
        .body()
        .writeTo(new OwaspHtmlTemplateOutput(html));
    return html.toString();
  }
}
