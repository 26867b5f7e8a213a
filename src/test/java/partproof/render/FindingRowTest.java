package partproof.render;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.part.Bounds;
import partproof.report.Finding;
import partproof.report.Verdict;
import partproof.text.Message;

class FindingRowTest {
  @ParameterizedTest
  @CsvSource({
    "486.048, 953.952, 486 h, +954 h",
    "24.001, -0.001, 24 h, −0.001 h",
    "1041.66, 0, 1041.7 h, 0 h"
  })
  void figuresAreShortAndASmallMarginStays(double found, double margin, String shown, String room) {
    FindingRow cells =
        new FindingRow(
            Finding.of("msl.floor_life", "R1", Verdict.PASS, Message.NONE)
                .measured(found, Bounds.NONE, margin, "h"));
    assertThat(List.of(cells.found(), cells.margin())).containsExactly(shown, room);
  }
}
