package partproof.render.pdf;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import partproof.render.Table;
import partproof.render.draw.Picture;
import partproof.report.Verdict;
import partproof.text.Audience;
import partproof.text.Medium;

/**
 * A document that is no check's report: a decision, and the tables that it rests on.
 *
 * @param tone the decision's colour
 * @param lines beneath the decision; the first is in bold
 * @param facts rows of a label and a value
 * @param lead what the reader needs to decide, before the pictures
 */
public record Paper(
    String title,
    String footer,
    Verdict tone,
    String decision,
    List<String> lines,
    Table facts,
    List<Table> lead,
    List<Picture> pictures,
    List<Table> details) {

  /** The whole file, worded as on a page whoever asks for it. */
  public static byte[] bytes(Supplier<Paper> made) {
    return Audience.current().on(Medium.PAGE).during(() -> made.get().write());
  }

  /** However many rows they have. */
  public static List<PrintedTable> printed(List<Table> tables) {
    return tables.stream().map(PrintedTable::whole).toList();
  }

  private byte[] write() {
    List<PrintedTable> appendix =
        Stream.of(lead, details)
            .flatMap(tables -> printed(tables).stream())
            .filter(PrintedTable::isLong)
            .toList();
    return PdfWriter.write("pdf/paper.jte", Map.of("paper", this), footer, appendix);
  }
}
