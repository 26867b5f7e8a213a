package partproof.datasheet.extract;

import java.util.regex.MatchResult;
import partproof.datasheet.layout.Paragraph;
import partproof.part.Reading;

/** The part number of a sheet that only prints it as its title or at the head of each page. */
final class TitleNumber {
  private static final Phrase CODE =
      Words.phrase("(?<![\\w./-])(?=[a-z]+-?\\d|[a-z]+-[a-z\\d-]*\\d){part_code}");
  private static final Phrase NOT_A_PART = Words.phrase("{not_a_part}");

  private TitleNumber() {}

  static void read(Outline outline, Claims claims) {
    for (Passage passage : outline.passages()) {
      if (passage.style() != Paragraph.Style.TITLE && passage.style() != Paragraph.Style.RUNNING) {
        continue;
      }
      for (MatchResult at : CODE.all(passage.text())) {
        boolean atAnEnd = at.start() == 0 || at.end() == passage.text().length();
        if (atAnEnd && !NOT_A_PART.is(at.group())) {
          claims.fromProse(
              "mpn", Reading.of(passage.printed(at.start(), at.end()), passage.quote(at)));
          return;
        }
      }
    }
  }
}
