package partproof.input.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class PageContentTest {
  @Test
  void numbersAreReadAsWritersSpellThem() {
    assertThat(steps("1 -.5 +2. --3 0.25 m%a remark\n4 5 l6 7 l"))
        .containsExactly("m[1.0, -0.5, 2.0, -3.0, 0.25]", "l[4.0, 5.0]", "l[6.0, 7.0]");
  }

  @Test
  void stringsAndNamesLoseTheirEscapes() {
    assertThat(steps("/F#201 Tf[(a(b)\\)\\101\\\r\n\\n)-20<42 4>]TJ"))
        .containsExactly("Tf[]/F 1", "TJ[-20.0] 0.0:a(b))A\n -20.0:B@");
  }

  @Test
  void theBytesOfAPictureAreNoOperators() {
    assertThat(steps("BI ID (q EI \u0001 Q\nEI Q")).containsExactly("BI[]", "ID[]", "EI[]", "Q[]");
  }

  @Test
  void anOperatorMayStandInTheStreamAfterItsOperands() {
    assertThat(steps("q 1 2", "m")).containsExactly("q[]", "m[1.0, 2.0]");
  }

  @Property(seed = "17")
  void anyContentComesToAnEnd(
      @ForAll @Chars({'(', ')', '<', '>', '\\', '/', '#', '%', '1', '.', 'I', 'D', 'E', ' ', 'ÿ'})
          String content) {
    assertThat(steps(content)).hasSizeLessThanOrEqualTo(content.length());
  }

  private static List<String> steps(String... streams) {
    PageContent content = new PageContent();
    List<String> steps = new ArrayList<>();
    for (String stream : streams) {
      content.continueIn(stream.getBytes(ISO_8859_1));
      while (content.next()) {
        StringBuilder step = new StringBuilder(content.operator());
        step.append(IntStream.range(0, content.count()).mapToObj(content::number).toList());
        step.append(content.name().isEmpty() ? "" : "/" + content.name());
        for (PageContent.Codes codes : content.strings()) {
          step.append(" " + codes.shift() + ":" + new String(codes.bytes(), ISO_8859_1));
        }
        steps.add(step.toString());
      }
    }
    return steps;
  }
}
