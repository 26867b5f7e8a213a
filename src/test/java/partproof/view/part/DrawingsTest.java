package partproof.view.part;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gg.jte.Content;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.StringOutput;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import partproof.part.Bounds;
import partproof.part.Datasheet;
import partproof.part.Evidence;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Place;
import partproof.part.Reading;
import partproof.part.Source;

class DrawingsTest {
  private static final Evidence LINE = new Evidence(Place.line(1), "as printed");

  @Test
  void putsAnEdgeInsideItsBandOnlyWhenItIsInsideTheWindow() {
    for (double high : new double[] {249, 251, 349, 351}) {
      String svg = chart(high, 900, Bounds.between(250, 350));
      double left = number(svg, "<rect x='([\\d.]+)%");
      double right = left + number(svg, "<rect [^>]*width='([\\d.]+)%");
      double edge = number(svg, "y1='24.0' x2='([\\d.]+)%' y2='24.0'");
      assertThat(edge > left && edge < right).as("%s ns", high).isEqualTo(high > 250 && high < 350);
    }
  }

  @Test
  void runsAWindowWithoutAMaximumToTheEndOfTheAxis() {
    String svg = chart(800, 400, Bounds.atLeast(600));
    assertThat(number(svg, "<rect x='([\\d.]+)%") + number(svg, "<rect [^>]*width='([\\d.]+)%"))
        .isCloseTo(97, within(0.02));
  }

  @Property(seed = "1")
  void staysInsideItsBox(
      @ForAll @DoubleRange(min = -100, max = 1e6) double high,
      @ForAll @DoubleRange(min = -100, max = 1e6) double low,
      @ForAll @DoubleRange(max = 1e6) double min,
      @ForAll @DoubleRange(max = 1e6) double max) {
    String svg = chart(high, low, Bounds.between(min, max));
    assertThat(Pattern.compile("='([^']+)%'").matcher(svg).results())
        .isNotEmpty()
        .allSatisfy(at -> assertThat(Double.parseDouble(at.group(1))).isBetween(0.0, 100.0));
  }

  @Test
  void showsEveryReadingOfAPinAsText() {
    Parameter pin =
        Parameter.extracted("pin.1", Reading.of("DIN", LINE), List.of(Reading.of("<b>\"", LINE)));
    Part part =
        new Part(
            "EX-1",
            "1",
            new Source("a.txt", ""),
            new Datasheet(List.of(pin), List.of(), List.of()));
    assertThat(html(Pinout.of(part).orElseThrow().body()))
        .contains("DIN or &lt;b&gt;")
        .doesNotContain("<b>");
    assertThat(BitWaveform.of(part)).isEmpty();
  }

  private static String chart(double high, double low, Bounds window) {
    Pulse t0h = new Pulse("T0H", high, List.of(Reading.of(window, LINE)));
    return html(
        BitChart.of(List.of(new BitChart.Bit("0 bit", t0h, new Pulse("T0L", low, List.of())))));
  }

  private static String html(Content drawing) {
    StringOutput out = new StringOutput();
    drawing.writeTo(new OwaspHtmlTemplateOutput(out));
    return out.toString();
  }

  private static double number(String svg, String pattern) {
    return Double.parseDouble(
        Pattern.compile(pattern).matcher(svg).results().findFirst().orElseThrow().group(1));
  }
}
