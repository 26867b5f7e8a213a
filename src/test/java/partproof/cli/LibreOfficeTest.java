package partproof.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import partproof.OptionalTools;
import partproof.input.InputFile;
import partproof.input.table.SheetCell;
import partproof.input.table.TableFile;
import partproof.part.Figure;

/** LibreOffice opens each kind of workbook and saves it anew, and every cell must be the same. */
class LibreOfficeTest {
  /** A new kind is one line. OUT is its workbook; a line without it only prepares the data. */
  private static final String COMMANDS =
      """
      parts regulator --export OUT
      compare CT-4020URGBC/H-PT UNNAMED-4020 --quantity 100 --export OUT
      check controller docs/examples/wled-cfg.json --part UNNAMED-4020 --export OUT
      check board docs/examples/lamp.kicad_pcb --export OUT
      check project docs/examples/night-light --export OUT
      check bom docs/examples/panel-bom.csv --design Panel --export OUT
      designs check Panel --export OUT
      offers KTR-2121RGBC-2812-GA4 --supplier Acme --code =A-77 --currency USD --prices 1:0.08
      quote --design Panel --builds 500 --attrition 2 --export OUT
      report 1 --export OUT
      check reflow docs/examples/oven-run.csv --bom docs/examples/panel-bom.csv --export OUT
      reflow window --bom docs/examples/panel-bom.csv --export OUT
      check msl docs/examples/reel-log.csv --export OUT
      reels receive --part CT-4020URGBC/H-PT --name R1 --lot =1+1 --sealed 2026-03-25
      reels record R1 opened --time 2026-04-01T08:00
      reels record R1 placed --time 2026-04-01T09:00 --design Panel
      reels record R1 reflowed --time 2026-04-01T09:30 --design Panel
      reels show R1 --export OUT
      builds pick Panel --boards 50 --hours 2 --export OUT
      builds draft Panel --export OUT
      builds sign Panel --build WO-1 --boards 50 --decision hold --name ada --reason =1+1
      builds show WO-1 --export OUT
      bench decode docs/examples/strip.sr --part KTR-2121RGBC-2812-GA4 --export OUT
      bench run --part UNNAMED-4020 --rig simulated --export OUT
      """;

  @Test
  void opensEveryKindOfWorkbook(@TempDir Path folder) throws Exception {
    OptionalTools.program("soffice");
    List<String> books = new ArrayList<>();
    for (String command : COMMANDS.lines().toList()) {
      String book = books.size() + "-" + command.split(" ", 2)[0] + ".xlsx";
      Stream<Object> words =
          Stream.of(command.split(" "))
              .map(word -> word.equals("OUT") ? folder.resolve(book) : word);
      Run run = Run.of(Stream.concat(words, Stream.of("--data", folder.resolve("data"))).toArray());
      assertThat(run.status()).as("%s: %s", command, run.err()).isNotEqualTo(Exit.UNUSABLE);
      if (command.contains(" OUT")) {
        books.add(book);
      }
    }

    Stream<String> options = Stream.of("--headless", "--convert-to", "xlsx", "--outdir", "saved");
    OptionalTools.run(
        folder, "soffice", Stream.concat(options, books.stream()).toArray(String[]::new));

    for (String book : books) {
      assertThat(cells(folder.resolve("saved").resolve(book)))
          .as(book)
          .isNotEmpty()
          .containsExactlyElementsOf(cells(folder.resolve(book)));
    }
  }

  private static List<String> cells(Path book) {
    return TableFile.read(InputFile.read(book)).stream()
        .flatMap(sheet -> sheet.rows().stream())
        .map(row -> row.place() + row.cells().stream().map(LibreOfficeTest::value).toList())
        .toList();
  }

  private static String value(SheetCell cell) {
    return cell.number() == null ? '"' + cell.text() + '"' : Figure.format(cell.number());
  }
}
