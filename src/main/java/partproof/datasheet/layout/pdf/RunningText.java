package partproof.datasheet.layout.pdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import partproof.datasheet.layout.Block;
import partproof.datasheet.layout.Paragraph;
import partproof.part.Box;

/** The headers and footers that repeat on most pages. */
final class RunningText {
  private static final double TOP_SHARE = 0.16;
  private static final double BOTTOM_SHARE = 0.1;
  private static final double MIN_SHARE_OF_PAGES = 0.5;
  private static final double SAME_HEIGHT = 6;

  private record Sighting(int page, Span span) {}

  private final List<Block> blocks = new ArrayList<>();
  private final Map<Integer, List<Box>> areas = new HashMap<>();

  RunningText(List<PageInk> pages) {
    Map<String, List<Sighting>> byText = new LinkedHashMap<>();
    for (PageInk page : pages) {
      List<Glyph> margins =
          page.glyphs().stream()
              .filter(
                  g ->
                      g.centreY() < page.height() * TOP_SHARE
                          || g.centreY() > page.height() * (1 - BOTTOM_SHARE))
              .toList();
      for (Span line : Span.lines(margins)) {
        for (Span part : Paragraphs.columns(line)) {
          byText
              .computeIfAbsent(
                  withoutPageNumber(part.text(), page.number()), text -> new ArrayList<>())
              .add(new Sighting(page.number(), part));
        }
      }
    }
    for (List<Sighting> sightings : byText.values()) {
      double middle =
          sightings.stream()
              .mapToDouble(s -> s.span.baseline())
              .sorted()
              .toArray()[sightings.size() / 2];
      List<Sighting> level =
          sightings.stream()
              .filter(s -> Math.abs(s.span.baseline() - middle) < SAME_HEIGHT)
              .toList();
      if (level.stream().map(Sighting::page).distinct().count()
          >= Math.max(2, pages.size() * MIN_SHARE_OF_PAGES)) {
        blocks.add(
            Paragraphs.placed(
                    List.of(level.get(0).span), level.get(0).page, Paragraph.Style.RUNNING)
                .block());
        level.forEach(
            s -> areas.computeIfAbsent(s.page, page -> new ArrayList<>()).add(s.span.box()));
      }
    }
  }

  /** Each header and footer once. */
  List<Block> blocks() {
    return blocks;
  }

  PageInk removeFrom(PageInk page) {
    List<Box> running = areas.getOrDefault(page.number(), List.of());
    return page.with(
        page.glyphs().stream()
            .filter(glyph -> running.stream().noneMatch(glyph::isInside))
            .toList());
  }

  private static String withoutPageNumber(String text, int page) {
    String tight = text.replace(" ", "");
    return tight.matches("(?i)(?:page|第)?-?\\d{1,4}-?(?:(?:/|of|页,?共)\\d{1,4})?页?")
        ? "#"
        : tight.replaceFirst("(?<![\\d.])" + page + "(?=/\\d|of\\d|页)", "#");
  }
}
