package partproof.sourcing.bom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static partproof.sourcing.bom.BomReaderTest.read;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantsTest {
  /** In each, D1 is only on Pro and R1 is on both. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Basic,Pro | DNP,Fitted | Fitted,Fitted | Basic",
        "Basic,Pro | ,X | X,X | Basic",
        "Fitted (Basic),Fitted (Pro) | No,Yes | Yes,Yes | Basic",
        "DNP_Basic,DNP_Pro | x, | , | Basic",
        "Qty (Basic),Qty (Pro) | 0,1 | 1,1 | Basic",
        "Qty Basic,Qty Pro | ,1 | 1,1 | Basic",
        "Variant Basic,Variant Pro | 0,1 | 1,1 | Basic",
        "Variant | Pro | Basic/Pro | Basic",
        "Variant | Pro | all | default",
        "Config | +Pro | '' | default"
      })
  void followsTheChosenOneAndAsksOtherwise(String head, String d1, String r1, String other) {
    String text = "Ref,Value,%s\nD1,EX-1,%s\nR1,1k,%s".formatted(head, d1, r1);
    assertThat(fitted(read(text, "pro"))).containsExactly("D1", "R1");
    assertThat(fitted(read(text, other))).containsExactly("R1");
    for (String unknown : List.of("", "Max")) {
      assertThatThrownBy(() -> read(text, unknown))
          .isInstanceOfSatisfying(
              VariantNeededException.class,
              e -> assertThat(e.variants()).containsExactlyInAnyOrder("Pro", other));
    }
  }

  @Test
  void aVariantsOwnCountsAreItsQuantities() {
    String list = "MPN,Qty (S),Qty (L)\nEX-1,8,24\nEX-2,1,1";
    assertThat(read(list, "S").placements()).isEqualTo(9);
    assertThat(read(list, "L").placements()).isEqualTo(25);
  }

  @Test
  void aMinusLeavesAPartOffThatVariantAlone() {
    String text = "Ref,Value,Config\nD1,EX-1,-Basic\nD2,EX-1,+Pro\nD3,EX-1,DNF";
    assertThat(fitted(read(text, "Basic"))).isEmpty();
    assertThat(fitted(read(text, "Pro"))).containsExactly("D1", "D2");
    assertThat(fitted(read(text, "default"))).containsExactly("D1");
  }

  @Test
  void refusesAVariantOfABomThatHasNone() {
    assertThatThrownBy(() -> read("Ref,Value\nD1,EX-1", "Pro")).hasMessageContaining("Pro");
  }

  @Test
  void aColumnThatOnlyLooksLikeVariantsCanBeIgnored() {
    String text = "Ref,Value,Variant\nD1,EX-1,warm\nD2,EX-1,cold";
    assertThat(fitted(read(text, "", "Variant=ignore"))).containsExactly("D1", "D2");
  }

  private static List<String> fitted(Bom bom) {
    return bom.lines().stream().filter(BomLine::fitted).map(BomLine::label).toList();
  }
}
