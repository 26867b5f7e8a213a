package partproof.datasheet.extract;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import partproof.datasheet.layout.Block;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.Lines;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.layout.Table;

/** A document as the readers want it: sentences and tables, each under its heading. */
final class Outline {
  private static final int MAX_HEADING_WIDTH = 70;
  private static final int CAPTION_PARAGRAPHS = 3;
  private static final Phrase BRACKETS = Words.phrase("\\([^()]*(?:\\)|$)");
  private static final Phrase CONTENTS_LINE = Words.phrase("[.-]{5} ?\\d");

  private final List<Passage> passages = new ArrayList<>();
  private final List<Sentence> sentences = new ArrayList<>();
  private final List<Grid> grids = new ArrayList<>();

  Outline(Document document) {
    String heading = "";
    Deque<Passage> above = new ArrayDeque<>();
    for (Block block : document.blocks()) {
      if (block instanceof Table table) {
        grids.add(new Grid(table, List.copyOf(above)));
        above.clear();
      } else if (block instanceof Paragraph paragraph) {
        Passage passage = new Passage(paragraph);
        passages.add(passage);
        if (paragraph.style() == Paragraph.Style.RUNNING || CONTENTS_LINE.isIn(passage.text())) {
          continue;
        }
        sentences.addAll(Sentence.split(passage, heading));
        heading = isHeading(passage) ? passage.text() : heading;
        above.addFirst(passage);
        if (above.size() > CAPTION_PARAGRAPHS) {
          above.removeLast();
        }
      }
    }
  }

  List<Passage> passages() {
    return passages;
  }

  List<Sentence> sentences() {
    return sentences;
  }

  List<Grid> grids() {
    return grids;
  }

  /** Converted text marks few headings, so a short line that is no sentence counts as one. */
  private static boolean isHeading(Passage passage) {
    String bare = BRACKETS.removeFrom(passage.text());
    return passage.style() == Paragraph.Style.HEADING
        || (Lines.width(bare) < MAX_HEADING_WIDTH / 2
            && !bare.matches(".*[。;,.]")
            && Mention.findIn(passage.text(), 0, passage.text().length()).isEmpty());
  }
}
