package partproof.datasheet.category;

import java.util.ArrayList;
import java.util.List;
import partproof.datasheet.extract.Words;
import partproof.datasheet.layout.Block;
import partproof.datasheet.layout.Document;
import partproof.datasheet.layout.Paragraph;
import partproof.datasheet.layout.Table;
import partproof.datasheet.prose.Passage;
import partproof.datasheet.prose.Phrase;

/** The start of a sheet, where it says what the part is, without its list of applications. */
public final class Opening {
  private static final int LENGTH = 9000;
  private static final int MAX_TITLE_LENGTH = 170;
  private static final int MAX_HEADING_LENGTH = 32;

  /** A sheet with no headings has its title within this many paragraphs. */
  private static final int TITLE_PARAGRAPHS = 14;

  private static final Phrase APPLICATIONS =
      Words.phrase(
          "[^\\p{L}]*(?:(?:typical|target|potential) )?(?:applications?|(?:产品|典型|主要)?(?:应用|用途)(?:领域|范围|场合)?)[ :]*(?:用途|应用|applications?)?");
  private static final Phrase SECTION =
      Words.phrase(
          "features?|description|overview|introduction|benefits|contents|ratings|characteristics|特[性点征]|概述|描述|简介|目录|参数");
  private static final Phrase BULLET = Words.phrase("^(?:[^\\p{L}\\d(±]|\\d\\d?[.、)](?!\\d))");
  private static final Phrase ADDRESS =
      Words.phrase("有限公司|\\b(?:ltd|inc|gmbh|corp|corporation)\\b|www\\.|http|©");
  private static final Phrase LABELLED =
      Words.phrase(
          "^[^\\p{L}]*(?:product(?: name)?|part name|description|title|series|(?:产品)?名称|品名|系列) ?:.|^description \\w");

  private final List<Passage> titles = new ArrayList<>();
  private final List<Passage> body = new ArrayList<>();
  private int length;
  private int paragraphs;
  private boolean pastTitle;
  private boolean inApplications;
  private boolean underTitle;

  public Opening(Document document) {
    for (Block block : document.blocks()) {
      if (length > LENGTH) {
        break;
      } else if (block instanceof Paragraph paragraph) {
        add(new Passage(paragraph));
      } else if (block instanceof Table table) {
        table.rows().stream()
            .flatMap(List::stream)
            .filter(cell -> cell.text().chars().anyMatch(Character::isLetter))
            .distinct()
            .takeWhile(cell -> length <= LENGTH)
            .map(Passage::of)
            .forEach(cell -> keep(cell, false));
      }
    }
  }

  /** Lines that may be the title, page heads among them. */
  List<Passage> titles() {
    return titles;
  }

  /** The other paragraphs, and the cells of tables. */
  List<Passage> body() {
    return body;
  }

  private void add(Passage passage) {
    String text = passage.text();
    boolean isTitle = passage.style() == Paragraph.Style.TITLE;
    if (passage.style() == Paragraph.Style.RUNNING) {
      keep(passage, true);
    } else if (APPLICATIONS.is(text)) {
      pastTitle = true;
      underTitle = false;
      inApplications = true;
    } else if (text.length() < MAX_HEADING_LENGTH && SECTION.isIn(text)) {
      pastTitle = true;
      underTitle = false;
      inApplications = false;
    } else if (!text.contains(".....") && (isTitle || !inApplications || !isListItem(text))) {
      paragraphs++;
      boolean early = !pastTitle && paragraphs <= TITLE_PARAGRAPHS && !text.matches(".*[.。]");
      // In two columns, a title at the right comes after the features at the left.
      boolean large = isTitle || (underTitle && passage.style() == Paragraph.Style.HEADING);
      underTitle = isTitle;
      keep(passage, (large || early) && !BULLET.isIn(text));
    }
  }

  private static boolean isListItem(String text) {
    return text.length() < MAX_HEADING_LENGTH || BULLET.isIn(text);
  }

  private void keep(Passage passage, boolean prominent) {
    String text = passage.text();
    length += text.length();
    if (text.length() > MAX_TITLE_LENGTH) {
      body.add(passage);
    } else if (!prominent && !LABELLED.isIn(text)) {
      body.add(passage);
    } else if (!ADDRESS.isIn(text)) {
      titles.add(passage);
    }
  }
}
