package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.layout.Cell;
import partproof.datasheet.layout.Lines;
import partproof.datasheet.layout.Paragraph;
import partproof.part.Box;

/** Chains lines into paragraphs. Each column of a page gets its own. */
final class Paragraphs {
  private static final double COLUMN_GAP_EM = 2;
  private static final double MAX_LEADING_EM = 2.6;
  private static final int MIN_WRAPPED_WIDTH = 30;
  private static final double TITLE_SIZE = 1.25;
  private static final double HEADING_SIZE = 1.12;
  private static final int MAX_HEADING_WIDTH = 70;

  private static final int MAX_TITLE_LINES = 3;
  private static final Pattern MARK =
      Pattern.compile("[^\\p{L}\\d]|[\\da-z.]{1,5}[.)、]|\\d(?:\\.\\d\\d?)*");
  static final Pattern CAPTION_NUMBER = Pattern.compile("(?:Table|TABLE) \\d[\\d.-]{0,5}:?");

  private Paragraphs() {}

  static List<PlacedBlock> of(List<Span> lines, int page, double bodySize) {
    List<List<Span>> paragraphs = new ArrayList<>();
    for (Span line : lines) {
      for (Span part : columns(line)) {
        List<Span> above = above(paragraphs, part);
        if (above != null && readsOn(above.get(above.size() - 1), part)) {
          above.add(part);
        } else {
          paragraphs.add(new ArrayList<>(List.of(part)));
        }
      }
    }
    return paragraphs.stream()
        .map(spans -> placed(spans, page, style(spans, page, bodySize)))
        .toList();
  }

  static PlacedBlock placed(List<Span> spans, int page, Paragraph.Style style) {
    List<Cell> cells = spans.stream().map(span -> span.cell(page)).toList();
    return new PlacedBlock(
        new Paragraph(cells, style),
        spans.stream().map(Span::box).reduce(Box::union).orElseThrow());
  }

  static List<Span> columns(Span line) {
    return withMarks(line.split(COLUMN_GAP_EM));
  }

  /** A bullet, an item's number or a field's label stays with the text after it. */
  static List<Span> withMarks(List<Span> pieces) {
    List<Span> parts = new ArrayList<>();
    for (Span part : pieces) {
      String last = parts.isEmpty() ? "" : parts.get(parts.size() - 1).text();
      if (!last.isEmpty()
          && (MARK.matcher(last).matches() || CAPTION_NUMBER.matcher(last).matches())) {
        parts.add(parts.remove(parts.size() - 1).followedBy(part));
      } else {
        parts.add(part);
      }
    }
    return parts;
  }

  private static @Nullable List<Span> above(List<List<Span>> paragraphs, Span line) {
    List<Span> nearest = null;
    double lowest = line.baseline() - line.size() * MAX_LEADING_EM;
    for (List<Span> paragraph : paragraphs) {
      Span last = paragraph.get(paragraph.size() - 1);
      boolean overlaps =
          last.box().left() < line.box().right() && line.box().left() < last.box().right();
      if (overlaps && last.baseline() > lowest && last.baseline() < line.baseline()) {
        nearest = paragraph;
        lowest = last.baseline();
      }
    }
    return nearest;
  }

  private static boolean readsOn(Span last, Span next) {
    // A line that wrapped reaches about as far right as the one after it.
    return Lines.width(last.text()) >= MIN_WRAPPED_WIDTH
        && last.box().right() > next.box().right() - last.size() * 8
        && Math.abs(last.size() - next.size()) < last.size() * 0.2
        && !Lines.endsSentence(last.text())
        && !Lines.startsItem(next.text())
        && !(next.isBold() && CAPTION_NUMBER.matcher(next.text()).lookingAt());
  }

  private static Paragraph.Style style(List<Span> spans, int page, double bodySize) {
    Span first = spans.get(0);
    if (page == 1 && first.size() >= bodySize * TITLE_SIZE && spans.size() <= MAX_TITLE_LINES) {
      return Paragraph.Style.TITLE;
    }
    boolean stressed = first.isBold() || first.size() >= bodySize * HEADING_SIZE;
    return stressed && spans.size() == 1 && Lines.width(first.text()) <= MAX_HEADING_WIDTH
        ? Paragraph.Style.HEADING
        : Paragraph.Style.BODY;
  }
}
