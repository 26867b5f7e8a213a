package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.layout.Cell;
import partproof.part.Box;
import partproof.part.Place;

/** Glyphs that stand on one line, left to right, with their sub- and superscripts. */
final class Span {
  private static final double WORD_GAP_EM = 0.16;
  private static final double SQUEEZED_GAP_EM = 0.04;
  private static final double SCRIPT_SIZE = 0.85;

  private static final int MAX_NEIGHBOURS = 400;

  private static final Pattern LETTER_MARK = Pattern.compile("[a-h](?:,[a-h]){0,3}");
  private static final Pattern STARRED_MARK = Pattern.compile("\\*\\d\\d?");

  private final List<Glyph> glyphs;
  private final Glyph main;
  private final Box box;
  private @Nullable String text;

  private Span(List<Glyph> glyphs) {
    this.glyphs = glyphs;
    Glyph best = glyphs.get(0);
    double left = best.left();
    double right = best.right();
    double top = best.top();
    double bottom = best.bottom();
    for (Glyph glyph : glyphs) {
      // Bullets and brackets come in odd sizes; a letter or digit shows the line's own.
      if (glyph.isLetterOrDigit() == best.isLetterOrDigit()
          ? glyph.size() > best.size()
          : glyph.isLetterOrDigit()) {
        best = glyph;
      }
      left = Math.min(left, glyph.left());
      right = Math.max(right, glyph.right());
      top = Math.min(top, glyph.top());
      bottom = Math.max(bottom, glyph.bottom());
    }
    main = best;
    box = new Box(left, top, right, bottom);
  }

  /** Groups glyphs into lines, from the top down. */
  static List<Span> lines(List<Glyph> glyphs) {
    if (glyphs.isEmpty()) {
      return List.of();
    }
    // Large glyphs found the lines, so that small ones can be hung on them.
    List<Glyph> bySize = new ArrayList<>(glyphs);
    bySize.sort((one, other) -> (int) (other.size() + 0.5) - (int) (one.size() + 0.5));
    TreeMap<Double, List<Glyph>> lines = new TreeMap<>();
    List<Glyph> line = null;
    for (Glyph glyph : bySize) {
      if (line == null || !glyph.follows(line.get(line.size() - 1))) {
        line = lineOf(glyph, lines);
      }
      if (line == null) {
        line = lines.computeIfAbsent(glyph.baseline(), y -> new ArrayList<>());
      }
      line.add(glyph);
    }
    List<Span> spans = new ArrayList<>(lines.size());
    for (List<Glyph> each : lines.values()) {
      spans.add(of(each));
    }
    return spans;
  }

  private static @Nullable List<Glyph> lineOf(
      Glyph glyph, NavigableMap<Double, List<Glyph>> lines) {
    double y = glyph.baseline();
    List<Glyph> best = null;
    double nearest = Double.MAX_VALUE;
    for (Map.Entry<Double, List<Glyph>> line :
        lines.subMap(y - glyph.size(), y + glyph.size() * 1.2).entrySet()) {
      double distance = Math.abs(line.getKey() - y);
      // A script belongs to the word beside it, though a line in the other column is more level.
      if (!hangsOn(glyph, line.getKey(), line.getValue())) {
        distance = distance < glyph.size() * 0.3 ? distance + glyph.size() : Double.MAX_VALUE;
      }
      if (distance < nearest) {
        best = line.getValue();
        nearest = distance;
      }
    }
    return best;
  }

  private static boolean hangsOn(Glyph glyph, double baseline, List<Glyph> line) {
    double size = line.get(0).size();
    double raised = baseline - glyph.baseline();
    if (raised > size * 0.58 || raised < -size * 0.42) {
      return false;
    }
    for (int i = line.size() - 1; i >= Math.max(0, line.size() - MAX_NEIGHBOURS); i--) {
      Glyph other = line.get(i);
      if (glyph.left() < other.right() + size * 0.7 && glyph.right() > other.left() - size * 0.7) {
        return true;
      }
    }
    return false;
  }

  private static Span of(List<Glyph> line) {
    line.sort((one, other) -> Double.compare(one.left(), other.left()));
    List<Glyph> kept = new ArrayList<>();
    for (Glyph glyph : line) {
      // Bold is often made by printing a glyph twice, a hair apart.
      Glyph last = kept.isEmpty() ? null : kept.get(kept.size() - 1);
      if (last == null
          || !last.text().equals(glyph.text())
          || glyph.left() - last.left() > (last.right() - last.left()) * 0.4) {
        kept.add(glyph);
      }
    }
    return new Span(kept);
  }

  /** Cuts the line wherever the gap is wider than so many times the font size. */
  List<Span> split(double em) {
    List<Span> parts = new ArrayList<>();
    int from = 0;
    double reach = glyphs.get(0).right();
    for (int i = 1; i < glyphs.size(); i++) {
      Glyph glyph = glyphs.get(i);
      if (glyph.left() - reach > em * Math.max(glyph.size(), glyphs.get(i - 1).size())) {
        parts.add(new Span(glyphs.subList(from, i)));
        from = i;
      }
      reach = Math.max(reach, glyph.right());
    }
    parts.add(from == 0 ? this : new Span(glyphs.subList(from, glyphs.size())));
    return parts;
  }

  Span followedBy(Span next) {
    return new Span(Stream.concat(glyphs.stream(), next.glyphs.stream()).toList());
  }

  private String spell() {
    StringBuilder out = new StringBuilder();
    Glyph last = null;
    for (int i = 0; i < glyphs.size(); i++) {
      Glyph glyph = glyphs.get(i);
      boolean rises = last != null && isRaised(glyph) && !isRaised(last);
      if (rises) {
        String mark = raisedFrom(i);
        // Glued on, a footnote's letter would pass for a unit, and its star for a times sign.
        boolean starred = STARRED_MARK.matcher(mark).matches();
        if (starred || LETTER_MARK.matcher(mark).matches()) {
          out.append(starred ? mark.replace('*', '^') : "");
          i += mark.length() - 1;
          last = glyphs.get(i);
          continue;
        }
      }
      double wordGap = glyph.afterSpace() ? SQUEEZED_GAP_EM : WORD_GAP_EM;
      if (last != null
          && glyph.left() - last.right() > wordGap * Math.max(glyph.size(), last.size())) {
        out.append(' ');
      }
      if (isRaised(glyph) && glyph.text().equalsIgnoreCase("o")) {
        out.append('°');
      } else {
        // A footnote mark must never become a digit of the number before it.
        out.append(rises && Character.isDigit(glyph.text().charAt(0)) ? "^" : "")
            .append(glyph.text());
      }
      last = glyph;
    }
    return out.toString();
  }

  private String raisedFrom(int start) {
    StringBuilder mark = new StringBuilder();
    for (int i = start; i < glyphs.size() && isRaised(glyphs.get(i)); i++) {
      mark.append(glyphs.get(i).text().charAt(0));
    }
    return mark.toString();
  }

  private boolean isRaised(Glyph glyph) {
    return glyph.size() < main.size() * SCRIPT_SIZE
        && main.baseline() - glyph.baseline() > main.size() * 0.2;
  }

  List<Glyph> glyphs() {
    return glyphs;
  }

  String text() {
    if (text == null) {
      text = spell();
    }
    return text;
  }

  Box box() {
    return box;
  }

  double size() {
    return main.size();
  }

  double baseline() {
    return main.baseline();
  }

  boolean isRecognised() {
    for (Glyph glyph : glyphs) {
      if (glyph.confidence() < 1) {
        return true;
      }
    }
    return false;
  }

  Cell cell(int page) {
    return new Cell(text(), Place.page(page, box, isRecognised()));
  }

  boolean isBold() {
    return main.bold();
  }

  /** The lines' text as one cell. */
  static String join(List<Span> lines) {
    return lines.stream().map(Span::text).collect(Collectors.joining(" "));
  }
}
