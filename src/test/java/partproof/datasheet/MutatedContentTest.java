package partproof.datasheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import partproof.datasheet.layout.pdf.PdfLayout;
import partproof.input.InputFile;

/** A sound file whose page's content is garbled. What cannot be understood is passed over. */
class MutatedContentTest {
  private static final String[] PIECES =
      ("( ) (( \\ \\7 < > << [ ] / /F1 /#4 % . - 0 -1 0.0000001 99999999 -99999999999999999999999999999999999999"
              + " BT ET Tj TJ Tf Tm Td TD T* Tz Tc Tw Ts Tr ' q Q cm re m l c h f S W n Do gs BI ID EI \u00ff")
          .split(" ");

  @Property(seed = "17", tries = 150, shrinking = ShrinkingMode.OFF)
  void isStillLaidOut(@ForAll long seed) throws IOException {
    assertThat(PdfLayout.read(mutated(new Random(seed))).blocks()).hasSizeLessThan(100);
  }

  private static InputFile mutated(Random random) throws IOException {
    PdfSheet sheet = new PdfSheet().text(40, 60, "Absolute maximum ratings");
    sheet.table(80, true, "Parameter|Symbol|Min|Max|Unit", "Supply voltage|VDD|3.5|5.3|V");
    sheet.table(200, false, "Parameter|Symbol|Max|Unit", "Reset time|RES|280|us");
    sheet.page();
    PDPage page = sheet.pdf.getPage(0);
    List<String> words =
        new ArrayList<>(
            List.of(new String(page.getContents().readAllBytes(), ISO_8859_1).split("\\s")));
    for (int changes = 1 + random.nextInt(40); changes > 0; changes--) {
      int at = random.nextInt(words.size());
      switch (random.nextInt(5)) {
        case 0 -> words.remove(at);
        case 1 -> words.add(at, piece(random));
        case 2 -> words.set(at, piece(random));
        case 3 -> words.set(at, words.get(at) + (char) random.nextInt(256));
        default -> words.add(at, "99999999999 0 0 0.0001 1 -1 " + piece(random));
      }
    }
    String content = String.join(" ", words);
    int end = random.nextInt(4) == 0 ? random.nextInt(content.length()) : content.length();
    page.setContents(
        new PDStream(sheet.pdf, new ByteArrayInputStream(content.getBytes(ISO_8859_1), 0, end)));
    return sheet.file();
  }

  private static String piece(Random random) {
    return PIECES[random.nextInt(PIECES.length)];
  }
}
