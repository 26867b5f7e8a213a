package partproof.pixel.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import partproof.board.Boards;
import partproof.board.drawing.BoardDrawing.Mark;
import partproof.board.drawing.BoardDrawing.Spot;
import partproof.board.model.Side;
import partproof.json.Json;
import partproof.report.Effect;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.report.Verdict;
import partproof.text.Message;

class PixelDrawingTest {
  @Test
  void aFindingMarksOnlyItsOwnOfTwoLedsWithOneReference() {
    PixelBoardCheck check =
        new Boards()
            .fed()
            .knowing("WS2812B", "VDD DOUT GND DIN")
            .add("D?", "WS2812B", "LED", "1=+5V:VDD 2=A:DOUT 3=GND:VSS 4=IN:DIN")
            .add("D?", "WS2812B", "LED", "1=GND:VDD 2=:DOUT 3=+5V:VSS 4=A:DIN")
            .check();
    Report report = check.report();
    int reversed = report.findings().indexOf(report.with(Effect.BREAKS).get(0));
    PixelDrawing drawing = Json.bind(Json.tree(PixelDrawing.of(check)), PixelDrawing.class);

    assertThat(report.findings().get(reversed))
        .extracting(Finding::rule, Finding::subject, Finding::refs)
        .containsExactly("board.polarity", "D?", List.of("D?#2"));
    assertThat(drawing.board().marks(report))
        .contains(new Mark(reversed, List.of(drawing.chains().get(0).leds().get(1))));
    assertThat(drawing.kinds())
        .extracting(
            kind -> kind.findings(LedKind.padFindings(report.findings())).contains(reversed))
        .containsExactly(false, true);
  }

  @Test
  void aReportFiledBeforeFindingsHadRefsKeepsItsMarks() throws IOException {
    String read =
        """
        {"drawing": {"schematic": false, "outline": [[{"x": 0.0, "y": 0.0}, {"x": 9.5, "y": 0.0}]],
          "spots": [["J1", false, "FRONT", 0.0, 0.0, 2.0, 7.0, 0.0], ["D1", true, "BACK", 5.0, 0.0, 6.4, 4.2, 0.0]],
          "chains": [{"feeder": 0, "leds": [1]}], "marks": [{"finding": 0, "spots": [1]}], "rails": ["+5V"],
          "kinds": [{"value": "WS2812B", "references": "D1", "example": "D1", "part": "", "mounting": "",
            "pads": [{"name": "1", "role": "VDD", "net": "+5V", "at": null}],
            "expected": "WS2812B", "fromSheet": true, "pins": [], "findings": [0]}]}}
        """;
    Report saved =
        new Report(
            new ObjectMapper().readTree(read),
            List.of(),
            List.of(Finding.of("board.polarity", "D1", Verdict.FAIL, Message.NONE)));

    PixelDrawing drawing = PixelDrawing.of(saved);

    assertThat(drawing.board().marks(saved)).containsExactly(new Mark(0, List.of(1)));
    assertThat(drawing.board().spots())
        .extracting(Spot::featured, Spot::side)
        .containsExactly(tuple(false, Side.FRONT), tuple(true, Side.BACK));
    assertThat(drawing.kinds())
        .extracting(LedKind::fromSheet, kind -> kind.findings(Map.of()))
        .containsExactly(tuple(true, List.of(0)));
  }
}
