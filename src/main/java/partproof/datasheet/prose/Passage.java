package partproof.datasheet.prose;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Lines;
import partproof.datasheet.layout.Paragraph;
import partproof.part.Evidence;
import partproof.part.Place;

/** A paragraph as one folded string that can quote any part of itself with its place. */
public final class Passage {
  /** Evidence quotes a figure and this many columns either side, never a vendor's sentence. */
  private static final int CONTEXT_WIDTH = 16;

  private static final int MAX_QUOTE = 90;

  private final Paragraph paragraph;
  private final String printed;
  private final int[] lineStarts;
  private final FoldedText folded;

  public Passage(Paragraph paragraph) {
    this.paragraph = paragraph;
    StringBuilder joined = new StringBuilder();
    lineStarts = new int[paragraph.lines().size()];
    for (int i = 0; i < lineStarts.length; i++) {
      joined.append(i == 0 ? "" : " ");
      lineStarts[i] = joined.length();
      joined.append(paragraph.lines().get(i).text());
    }
    printed = joined.toString();
    folded = new FoldedText(printed);
  }

  public static Passage of(Cell cell) {
    return new Passage(new Paragraph(List.of(cell), Paragraph.Style.BODY));
  }

  /** This passage and the next, read as one. */
  public Passage then(Passage next) {
    List<Cell> lines =
        Stream.concat(paragraph.lines().stream(), next.paragraph.lines().stream()).toList();
    return new Passage(new Paragraph(lines, style()));
  }

  public String text() {
    return folded.text();
  }

  /** Whether it comes from a text file, where no large print marks a title. */
  public boolean isFromText() {
    return paragraph.lines().get(0).place().line() != null;
  }

  public Paragraph.Style style() {
    return paragraph.style();
  }

  /** The printed form of a stretch of the folded text. */
  public String printed(int start, int end) {
    return printed.substring(folded.origin(start), folded.origin(end)).strip();
  }

  public Evidence quote(MatchResult match) {
    return quote(match.start(), match.end());
  }

  public Evidence quote(int start, int end) {
    int first = folded.origin(start);
    int last = Math.max(first, folded.origin(end) - 1);
    int from = reach(first, -1);
    int to = Math.min(reach(last, 1) + 1, from + MAX_QUOTE);
    Place place = lineAt(first).place().through(lineAt(last).place());
    return new Evidence(
        place,
        printed
            .substring(from, Math.min(to, printed.length()))
            .replaceFirst("^(?:[-*•●] +)+", "")
            .strip());
  }

  /** Goes outwards to the end of the clause, or as many whole words as the context allows. */
  private int reach(int from, int step) {
    int edge = from;
    int width = 0;
    for (int i = from + step; i >= 0 && i < printed.length(); i += step) {
      char c = printed.charAt(i);
      width += Lines.isChinese(c) ? 2 : 1;
      if (width > CONTEXT_WIDTH || "。；;！，".indexOf(c) >= 0) {
        return width > CONTEXT_WIDTH ? edge : i - step;
      }
      edge = c == ' ' || Lines.isChinese(c) ? i : edge;
    }
    return step < 0 ? 0 : printed.length() - 1;
  }

  private Cell lineAt(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return paragraph.lines().get(found >= 0 ? found : -found - 2);
  }
}
