package partproof.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import partproof.app.part.Parts;
import partproof.board.model.Board;
import partproof.board.read.BoardFiles;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.Paragraph;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.ListedFile;
import partproof.part.Key;
import partproof.part.Place;
import partproof.report.Finding;
import partproof.report.Readings;

class SheetMatchingTest {
  private static final String RATINGS =
      """

      Absolute maximum ratings
      Parameter\tSymbol\tMin\tMax\tUnit
      Storage temperature\tTSTG\t-65\t150\t°C
      """;

  private static final String PIXEL =
      """

      Data transfer time
      Symbol\tDescription\tMin\tTyp\tMax\tUnit
      T0H\t0 code, high level time\t0.25\t0.3\t0.35\tus
      T1H\t1 code, high level time\t0.7\t0.8\t0.9\tus
      """;

  /** Of U1, U2 and so on, each "VALUE" or "VALUE|MPN". */
  private static Board board(int pads, String... values) {
    return board("Body", pads, values);
  }

  private static Board board(String footprint, int pads, String... values) {
    StringBuilder text = new StringBuilder("(kicad_pcb (version 20240108)");
    for (int i = 0; i < values.length; i++) {
      String[] names = (values[i] + "|").split("\\|", -1);
      text.append(
          "(footprint \"%s\" (layer \"F.Cu\") (at 0 0) (property \"Reference\" \"U%d\") (property \"Value\" \"%s\") (property \"MPN\" \"%s\") %s)"
              .formatted(
                  footprint,
                  i + 1,
                  names[0],
                  names[1],
                  IntStream.rangeClosed(1, pads)
                      .mapToObj(
                          "(pad \"%1$d\" smd rect (at %1$d 0) (size 1 1) (layers \"F.Cu\") (net %1$d \"N%1$d\"))"
                              ::formatted)
                      .collect(Collectors.joining())));
    }
    return BoardFiles.read(file("pcb/a.kicad_pcb", text + ")"));
  }

  private static InputFile file(String name, String text) {
    return InputFile.of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  private static Shelf.Entry sheet(String path, String own, String title, String text) {
    InputFile file = file("sheet.txt", (own.isEmpty() ? "" : "Part No.: " + own + "\n") + text);
    Document document =
        new Document(
            List.of(
                paragraph(own + " " + title, Paragraph.Style.TITLE),
                paragraph(text, Paragraph.Style.BODY)));
    return new Shelf.Entry(
        new ListedFile(path, 1, () -> file), Sheet.of(Parts.read(file), document), null);
  }

  private static Paragraph paragraph(String text, Paragraph.Style style) {
    return new Paragraph(text.lines().map(line -> new Cell(line, Place.NOWHERE)).toList(), style);
  }

  private static Map<String, String> matched(Board board, Shelf.Entry... sheets) {
    return new OwnSheets(board, List.of(sheets), List.of()).paths();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          true;  EX7512;                 a;                   EX7512;  '';                '';
          true;  'EX7512DP,118';         a;                   EX7512;  '';                '';
          true;  EX7512_SOT23;           a;                   EX7512;  '';                '';
          true;  'PART=EX7512 (Maker)';  a;                   EX7512;  '';                '';
          true;  EX7512|IC-10442;        a;                   EX7512;  '';                '';
          true;  3.3V|EX7512-33;         a;                   EX7512;  '';                '';
          true;  EX7513;                 a;                   EX7512;  EX7513 sensors;    '';
          true;  EXS41-D-R2;             a;                   '';      EXS4x sensors;     EXS41 is precise;
          true;  EX4004;                 a;                   EX4001;  thru EX4007;       EX4004 takes 400 V;
          true;  74HC9595;               a;                   SN74HC9595; '';             '';
          true;  ACME-TYPE-C-99-M-12;    18_Acme-Elec-TYPE-C-99-M-12_C1654; ''; '';       '';
          true;  ACME-TYPE-C-99-M-12;    18_Acme-Elec-TYPE-C-99-M-12_C1654; TYPE-C-99-M-12; ''; '';
          true;  Socket|C991654;         drawing_C991654;     '';      '';                '';
          false; EX75120;                a;                   EX7512;  '';                '';
          false; EX751;                  a;                   EX7512;  '';                '';
          false; EX7513;                 a;                   EX7512;  '';                See also EX7513;
          false; EX7513;                 a;                   EX7512;  replaces EX7513;   '';
          false; EX7513;                 EX7513;              EX7512;  '';                '';
          false; EX7512|QQ9001;          a;                   EX7512;  '';                '';
          false; EX7512;                 a;                   '';      EX7512 errata;     '';
          false; 100nF;                  100nF;               '';      100nF;             '';
          false; SOT-23-5;               a;                   EX7512;  SOT-23-5;          '';
          """)
  void aSheetIsOfItsOwnNumbersAndNoNearOne(
      boolean expected, String value, String name, String own, String title, String text) {
    assertThat(matched(board(5, value), sheet(name + ".pdf", own, title, text + "\n" + RATINGS)))
        .hasSize(expected ? 1 : 0);
  }

  @Test
  void anotherRevisionOfAListedNumberHasItsSheet() {
    String table =
        "\nOrdering information\nPart number\tPackage\nEX2102N-A02-GQFN24\tQFN-24\nEX2102N-A02-GQFN20\tQFN-20\n";
    Board board = board(24, "EX2102N-A01-GQFN24", "EX2102N-B11-GQFN24");
    assertThat(matched(board, sheet("a.pdf", "EX2102N", "", table + RATINGS)))
        .containsOnlyKeys("U1");
  }

  @Test
  void aPixelsSuffixMeansAnotherPart() {
    Board board = board(4, "EX2812", "EX2812B", "EX2812_2020", "EX2812|QL-2020RGBC-EX2812");
    assertThat(matched(board, sheet("EX2812.pdf", "EX2812", "", PIXEL))).containsOnlyKeys("U1");
  }

  @Test
  void aSuffixIsBelievedOnlyIfThePadsAgree() {
    Shelf.Entry single = sheet("a.pdf", "EX847", "", "Package: SOT-23-3\n" + RATINGS);
    assertThat(matched(board(3, "EX847BW"), single)).hasSize(1);
    assertThat(matched(board(6, "EX847BS"), single)).isEmpty();
    assertThat(matched(board(6, "EX847"), single)).as("a wrong footprint").hasSize(1);
  }

  @Test
  void ofTwoSheetsTheSurerAndThenTheNearerIsTaken() {
    Shelf.Entry family = sheet("pcb/family.pdf", "EX7512", "", RATINGS);
    Shelf.Entry far = sheet("a/b/own.pdf", "EX7512B", "", RATINGS);
    Shelf.Entry near = sheet("pcb/docs/own.pdf", "EX7512B", "", RATINGS);
    assertThat(matched(board(5, "EX7512B"), family, far, near))
        .containsEntry("U1", "pcb/docs/own.pdf");
  }

  @Test
  void aPrintedSchematicIsNoDatasheet() {
    Board board = board(5, "EX7512", "10k", "10k", "1uF");
    assertThat(matched(board, sheet("breakout.pdf", "EX7512", "", "U1 U2 U3 U4"))).isEmpty();
  }

  @Test
  void aPersonsChoiceOutranksTheNumber() {
    Board board = board(5, "3.3V", "EX7512");
    List<Shelf.Entry> sheets = List.of(sheet("docs/a.pdf", "EX7512", "", RATINGS));
    OwnSheets own = new OwnSheets(board, sheets, List.of("u1=a.pdf", "U2=OTHER"));
    assertThat(own.paths()).isEqualTo(Map.of("U1", "docs/a.pdf"));
    assertThat(own.otherChoices()).containsExactly("U2=OTHER");
    assertThatThrownBy(() -> new OwnSheets(board, sheets, List.of("U9=a.pdf")))
        .isInstanceOf(BadInputException.class);
  }

  @Test
  void matchesForOneReasonShareAFinding() {
    List<Shelf.Entry> sheets =
        List.of(sheet("a.pdf", "EX7512", "", RATINGS), sheet("b.pdf", "QX9001", "", RATINGS));
    assertThat(new OwnSheets(board(5, "EX7512", "QX9001"), sheets, List.of()).findings())
        .extracting(Finding::refs)
        .containsExactly(List.of("U1", "U2"));
  }

  @Test
  void anUnusedSheetIsOfferedForAChipWithoutANumberButNeverTaken() {
    Board board = board("SOT-23-5", 5, "3.3V", "QX9001");
    List<Shelf.Entry> sheets =
        List.of(
            sheet("a.pdf", "EX7512", "", "Package: SOT-23-5\n" + RATINGS),
            sheet("b.pdf", "EX8000", "", "Package: SOIC-8\n" + RATINGS));
    OwnSheets own = new OwnSheets(board, sheets, List.of());
    assertThat(own.paths()).isEmpty();
    assertThat(own.leftOver())
        .extracting(finding -> finding.verdict() + " " + finding.subject() + " " + finding.refs())
        .containsExactly("WARN a.pdf [U1]", "PASS unused []");
  }

  @Test
  void onlyAProjectsOwnSheetGetsAnotherFix() {
    Finding silent = Readings.missing("bom.moisture", "EX1", Key.MSL_LEVEL).withRefs(List.of("U1"));
    assertThat(OwnSheets.withOwnFix(silent, "U2"::equals)).isEqualTo(silent);
    assertThat(OwnSheets.withOwnFix(silent, "U1"::equals).fix().text()).contains("--part");
  }

  @Property(tries = 20, seed = "18")
  void eachOfNeighbouringNumbersKeepsItsOwnSheet(
      @ForAll @IntRange(min = 100, max = 990) int first) {
    List<String> numbers = Stream.of(first, first + 1, first * 10).map(n -> "QX" + n).toList();
    List<Shelf.Entry> sheets = new ArrayList<>();
    numbers.forEach(number -> sheets.add(sheet(number + ".pdf", number, "", RATINGS)));
    Board board = board(5, numbers.get(0), numbers.get(1), numbers.get(2), "QX" + (first + 2));
    assertThat(new OwnSheets(board, sheets, List.of()).paths().values())
        .containsExactlyElementsOf(numbers.stream().map(number -> number + ".pdf").toList());
  }
}
