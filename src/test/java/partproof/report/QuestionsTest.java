package partproof.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import partproof.part.Bounds;
import partproof.part.Key;
import partproof.report.Missing.Kind;
import partproof.text.Message;

class QuestionsTest {
  @Test
  void aRailIsAskedOnceWithWhatSuitsAllItsParts() {
    List<Question> asked =
        Questions.of(report(rail("VCC", 3.5, 5.3), rail("VCC", 4.5, 5.5), rail("VIO", 3, 3.6)));
    assertThat(asked).hasSize(1);
    assertThat(asked.get(0).findings()).containsExactly(0, 1, 2);
    assertThat(asked.get(0).passes().text()).isEqualTo("VCC: 4.5 to 5.3 V; VIO: 3 to 3.6 V");
  }

  @Test
  void rangesWithNothingInCommonPromiseNoPass() {
    Question asked = Questions.of(report(rail("VCC", 3, 3.6), rail("VCC", 4.5, 5.5))).get(0);
    assertThat(asked.passes().text()).doesNotContain("4.5").contains("nothing");
  }

  @Test
  void allThatASheetLacksIsOneQuestionAndTheMostUsefulComesFirst() {
    List<Question> asked =
        Questions.of(
            report(
                rail("VCC", 3, 5),
                Readings.missing("a", "EX-2", Key.REFLOW_PASSES),
                Readings.missing("b", "EX-1", Key.REFLOW_PASSES),
                Readings.missing("c", "EX-1", Key.MSL_FLOOR_LIFE)));
    assertThat(asked)
        .map(Question::findings)
        .containsExactly(List.of(2, 3), List.of(0), List.of(1));
    assertThat(asked.get(0).asks()).map(ask -> ask.missing().of()).containsOnly("EX-1@A");
  }

  @Test
  void sheetsThatLackTheSameShareAQuestion() {
    List<Question> asked =
        Questions.of(
            report(
                Readings.missing("a", "EX-1", Key.REFLOW_PASSES),
                Readings.missing("a", "EX-2", Key.REFLOW_PASSES)));
    assertThat(asked).hasSize(1);
    assertThat(asked.get(0).asks()).map(Question.Ask::number).containsExactly("EX-1", "EX-2");
  }

  @Test
  void aKeyBelongsToTheOnePartThatItsFindingSpeaksOf() {
    Finding pins = unknown().lacking(Kind.VALUE, "pin.1");
    assertThat(
            Stream.of("No pins were read for EX-2.", "EX-1 or EX-2 has none.", "EX-20 has none."))
        .map(says -> report(pins.withVerdict(Verdict.UNKNOWN, Message.verbatim(says))))
        .map(report -> Questions.of(report).get(0).asks().get(0).missing().of())
        .containsExactly("EX-2@A", "", "");
  }

  @Test
  void findingsOfAnEarlyReleaseAreGatheredByTheirFix() {
    Finding old = unknown().withFix(Message.verbatim("Name the chip."));
    assertThat(Questions.of(report(old, unknown(), old.about("D2"))))
        .map(Question::findings)
        .containsExactly(List.of(0, 2), List.of(1));
  }

  @Test
  void aFiledReportAsksTheSame() {
    Report report =
        report(
            rail("VCC", 3.5, 5.3),
            Readings.missing("a", "EX-1", Key.REFLOW_PASSES).passingWith(Passing.allowing("", 2)));
    assertThat(ReportJson.write(ReportJson.read(ReportJson.filed(report))))
        .hasToString(ReportJson.write(report).toString());
  }

  @Property(tries = 100, seed = "18")
  void eachUnknownWaitsForExactlyOneQuestion(
      @ForAll @Size(max = 30) List<@IntRange(max = 200) Integer> picks) {
    Report report =
        report(
            picks.stream()
                .map(
                    n ->
                        Finding.of(
                                "r",
                                "EX-" + n % 3,
                                List.of(Verdict.values()).get(n % 4),
                                Message.NONE)
                            .lacking(List.of(Kind.values()).get(n / 4 % 6), "name" + n % 5))
                .toArray(Finding[]::new));
    assertThat(Questions.of(report).stream().flatMap(each -> each.findings().stream()))
        .containsExactlyInAnyOrderElementsOf(
            IntStream.range(0, picks.size())
                .filter(i -> report.findings().get(i).verdict() == Verdict.UNKNOWN)
                .boxed()
                .toList());
  }

  private static Finding rail(String net, double min, double max) {
    return unknown()
        .lacking(Kind.OPTION, "rail", net)
        .passingWith(Passing.within(Bounds.between(min, max), "V"));
  }

  private static Finding unknown() {
    return Finding.of("board.supply", "D1", Verdict.UNKNOWN, Message.verbatim("Not known."));
  }

  private static Report report(Finding... findings) {
    return new Report(
        JsonNodeFactory.instance.objectNode(), List.of("EX-1@A", "EX-2@A"), List.of(findings));
  }
}
