package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import partproof.datasheet.layout.Block;
import partproof.datasheet.layout.Paragraph;
import partproof.part.Box;

/** The headers and footers that repeat on most pages. */
final class RunningText {
  private static final double TOP_SHARE = 0.16;
  private static final double BOTTOM_SHARE = 0.1;
  private static final double MIN_SHARE_OF_PAGES = 0.5;
  private static final double SAME_HEIGHT = 6;

  private static final Pattern SMALL_NUMBER =
      Pattern.compile(
          "\\d(?:(?<![\\d.]\\d)\\d{0,2}(?= ?(?:/ ?\\d|of ?\\d|[页頁⻚]))|(?<![\\w.]\\d)\\d{0,2}(?![\\w.]))");

  private static final Pattern PAGE_NUMBER =
      Pattern.compile("(?i)(?:page|第)?-?\\d{1,4}-?(?:(?:/|of|页,?共)\\d{1,4})?页?");

  private record Sighting(int page, Span span) {}

  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, Double> baselines = new HashMap<>();

  private final Map<Integer, List<Span>> margins = new HashMap<>();

  /** Learns them from a sample of the pages. */
  RunningText(List<PageInk> pages) {
    Map<String, List<Sighting>> byText = new LinkedHashMap<>();
    for (PageInk page : pages) {
      for (Span span : margins.computeIfAbsent(page.number(), n -> inMargins(page))) {
        byText
            .computeIfAbsent(key(span), text -> new ArrayList<>())
            .add(new Sighting(page.number(), span));
      }
    }
    byText.forEach(
        (text, sightings) -> {
          double middle =
              sightings.stream()
                  .mapToDouble(s -> s.span.baseline())
                  .sorted()
                  .toArray()[sightings.size() / 2];
          List<Sighting> level = sightings.stream().filter(s -> isAt(s.span, middle)).toList();
          if (level.stream().map(Sighting::page).distinct().count()
              >= Math.max(2, pages.size() * MIN_SHARE_OF_PAGES)) {
            blocks.add(
                Paragraphs.placed(
                        List.of(level.get(0).span), level.get(0).page, Paragraph.Style.RUNNING)
                    .block());
            baselines.put(text, middle);
          }
        });
  }

  /** Each header and footer once. */
  List<Block> blocks() {
    return blocks;
  }

  PageInk removeFrom(PageInk page) {
    List<Span> known = margins.remove(page.number());
    List<Box> running =
        (known != null ? known : inMargins(page))
            .stream()
                .filter(span -> baselines.values().stream().anyMatch(y -> isAt(span, y)))
                .filter(span -> isAt(span, baselines.getOrDefault(key(span), Double.NaN)))
                .map(Span::box)
                .toList();
    List<Glyph> body = new ArrayList<>(page.glyphs());
    body.removeIf(glyph -> isInMargin(glyph, page) && glyph.isInsideAny(running));
    return page.with(body);
  }

  private static boolean isAt(Span span, double baseline) {
    return Math.abs(span.baseline() - baseline) < SAME_HEIGHT;
  }

  private static List<Span> inMargins(PageInk page) {
    List<Glyph> glyphs = new ArrayList<>(page.glyphs());
    glyphs.removeIf(glyph -> !isInMargin(glyph, page));
    return Span.lines(glyphs).stream().flatMap(line -> Paragraphs.columns(line).stream()).toList();
  }

  static boolean isInMargin(Glyph glyph, PageInk page) {
    return glyph.centreY() < page.height() * TOP_SHARE
        || glyph.centreY() > page.height() * (1 - BOTTOM_SHARE);
  }

  /** The text without its page number, which may stand anywhere in it. */
  private static String key(Span span) {
    String tight = span.text().replace(" ", "");
    return PAGE_NUMBER.matcher(tight).matches()
        ? "#"
        : SMALL_NUMBER.matcher(span.text()).replaceAll("#").replace(" ", "");
  }
}
