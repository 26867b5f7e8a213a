package partproof.datasheet.extract;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.datasheet.layout.Block;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.Lines;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.layout.Table;
import partproof.datasheet.prose.Mention;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;
import partproof.datasheet.prose.Sentence;
import partproof.datasheet.table.Grid;
import partproof.datasheet.table.LooseRows;
import partproof.datasheet.table.Row;

/** A document as the readers want it: sentences and tables, each under its heading. */
public final class Outline {
  private static final int MAX_HEADING_WIDTH = 70;
  private static final int CAPTION_PARAGRAPHS = 3;
  private static final int MAX_ANSWER_LENGTH = 16;
  private static final int EARLIER_LENGTH = 240;
  private static final Phrase WORD = Words.phrase("[a-z]{3}|\\p{IsHan}{2}|:$");
  private static final Phrase STRAY_HEADER = Words.phrase("parameter|symbol|unit|scope|range");
  private static final Phrase BRACKETS = Words.phrase("\\([^()]*(?:\\)|$)");

  private static final Phrase NUMBERED_HEADING =
      Words.phrase("(?:table ?|表)?\\d{1,2}(?:\\.\\d{1,2})*\\.? ?\\D{4,50}");

  /** Dots that lead to a page number, which may be spelt out or Roman. */
  private static final Phrase CONTENTS_LINE = Words.phrase("[.-]{5} ?\\d|\\.{10} ?[\\p{L}~]+$");

  private final List<Passage> passages = new ArrayList<>();
  private final List<Sentence> sentences = new ArrayList<>();
  private final List<Grid> grids = new ArrayList<>();
  private final Deque<Passage> above = new ArrayDeque<>();
  private final ListedRatings lists = new ListedRatings(grids);

  /** The last heading in large or bold print since the last table. */
  private @Nullable Passage section;

  private boolean listsParameters;
  private String heading = "";
  private String earlier = "";

  public Outline(Document document) {
    for (Block block : document.blocks()) {
      if (block instanceof Table table) {
        lists.close();
        Grid grid = new Grid(table, List.copyOf(above), Optional.ofNullable(section));
        grids.add(grid);
        above.clear();
        section = null;
        addHeadingsIn(grid);
        earlier = "";
      } else if (block instanceof Paragraph paragraph) {
        Passage passage = new Passage(paragraph);
        passages.add(passage);
        boolean isHeading = isHeading(passage);
        if (paragraph.style() != Paragraph.Style.RUNNING) {
          lists.add(paragraph, passage, isHeading);
        }
        Optional<Table> loose = listsParameters ? LooseRows.in(paragraph) : Optional.empty();
        if (section != null && loose.isPresent()) {
          grids.add(new Grid(loose.get(), List.of(section), Optional.empty()));
        } else if (paragraph.style() == Paragraph.Style.HEADING) {
          section = passage;
          listsParameters = Section.kindNamed(passage.text()).isPresent();
        }
        if (paragraph.style() != Paragraph.Style.RUNNING && !CONTENTS_LINE.isIn(passage.text())) {
          addProse(passage, isHeading);
        }
      }
    }
    lists.close();
  }

  /** A numbered heading looks like a row of two cells, and may end a table or be one. */
  private void addHeadingsIn(Grid grid) {
    Row last = grid.rows().get(grid.rows().size() - 1);
    if (last.filledColumns().count() <= 2 && NUMBERED_HEADING.is(last.text())) {
      Passage passage = Passage.of(last.cell(last.filledColumns().max().orElseThrow()));
      if (Section.kindNamed(passage.text()).isPresent()) {
        above.add(passage);
      }
    }
  }

  private void addProse(Passage passage, boolean isHeading) {
    // "Its level is:" may have its answer on a line of its own.
    Passage last = above.peekFirst();
    boolean answers =
        last != null && last.text().endsWith(":") && passage.text().length() < MAX_ANSWER_LENGTH;
    Passage whole = last != null && answers ? last.then(passage) : passage;
    sentences.addAll(Sentence.split(whole, new Sentence.Context(heading, earlier)));
    heading = isHeading ? passage.text() : heading;
    earlier += passage.text() + " ";
    earlier = earlier.substring(Math.max(0, earlier.length() - EARLIER_LENGTH));
    if (!WORD.isIn(passage.text()) || STRAY_HEADER.is(passage.text())) {
      // A page number, a dimension of the drawing beside a table or its loose header is no caption.
      return;
    }
    above.addFirst(passage);
    if (above.size() > CAPTION_PARAGRAPHS) {
      above.removeLast();
    }
  }

  public List<Passage> passages() {
    return passages;
  }

  List<Sentence> sentences() {
    return sentences;
  }

  public List<Grid> grids() {
    return grids;
  }

  /** Converted text marks few headings, so a short line that is no sentence counts as one. */
  private static boolean isHeading(Passage passage) {
    if (passage.style() == Paragraph.Style.HEADING) {
      return true;
    }
    String bare = BRACKETS.removeFrom(passage.text());
    return Lines.width(bare) < MAX_HEADING_WIDTH / 2
        && !bare.matches(".*[。;,.]")
        && Mention.findIn(passage.text(), 0, passage.text().length()).isEmpty();
  }
}
