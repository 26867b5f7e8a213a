package partproof.datasheet.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.extract.Words;
import partproof.datasheet.layout.PageArt;
import partproof.datasheet.layout.Word;
import partproof.datasheet.picture.Picture;
import partproof.datasheet.picture.Picture.Kind;
import partproof.datasheet.picture.Pictures;
import partproof.datasheet.prose.Phrase;
import partproof.part.Box;

/**
 * A line drawing, whose labels may be selectable, recognised, or some of each.
 *
 * @param picture with its labels read one by one
 * @param whole the same with its text found line by line, which is slower
 * @param around the selectable words near it, such as its heading and captions
 */
public record Drawing(Picture picture, Picture whole, List<Word> around) {
  /** A pin's name or a dimension may stand this far outside the frame, in points. */
  private static final double LABEL_REACH = 16;

  private static final double CAPTION_REACH = 60;

  /** Later pages that seem to be of a kind are strays, or show other packages. */
  private static final int MAX_PAGES = 3;

  private static final int MAX_HEADING_LENGTH = 50;
  private static final Phrase PACKING = Words.of(Drawing.class).compile("{packing_heading}");
  private static final Phrase NOT_THE_PART = Words.of(Drawing.class).compile("{not_the_part}");

  /** Page by page, those that a heading or caption suggests. Nothing is recognised yet. */
  public static List<List<Drawing>> of(Pictures pictures, Kind... kinds) {
    return of(
        pictures,
        Stream.of(kinds)
            .flatMap(
                kind ->
                    pictures.of(kind).stream()
                        .filter(
                            frame ->
                                kind != Kind.PACKAGE
                                    || !isUnderPacking(
                                        frame.box(), pictures.art(frame.page()).orElseThrow())))
            .toList());
  }

  static List<List<Drawing>> of(Pictures pictures, List<Picture> frames) {
    return frames.stream()
        .collect(Collectors.groupingBy(Picture::page, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(own -> onOnePage(pictures, own))
        .filter(drawings -> !drawings.isEmpty())
        .limit(MAX_PAGES)
        .toList();
  }

  /** One for each frame, or for several that overlap. */
  private static List<Drawing> onOnePage(Pictures pictures, List<Picture> frames) {
    PageArt art = pictures.art(frames.get(0).page()).orElseThrow();
    List<Box> boxes = new ArrayList<>();
    for (Picture frame : frames) {
      List<Box> met = boxes.stream().filter(frame.box()::overlaps).toList();
      boxes.removeAll(met);
      boxes.add(met.stream().reduce(frame.box().grown(LABEL_REACH), Box::union));
    }
    return boxes.stream()
        .sorted(Comparator.comparingDouble(Box::top))
        .map(box -> pictures.at(art, withWholeWords(box, art)))
        .map(whole -> new Drawing(pictures.asDrawing(whole), whole, around(whole.box(), art)))
        .toList();
  }

  /** A word of a scan that is cut in two would be misread. */
  private static Box withWholeWords(Box box, PageArt page) {
    return page.words().stream()
        .filter(word -> word.recognised() && word.box().overlaps(box))
        .map(word -> word.box().grown(2))
        .reduce(box, Box::union);
  }

  private static List<Word> around(Box box, PageArt page) {
    return page.words().stream()
        .filter(
            word ->
                Math.abs(word.box().centreY() - box.centreY()) < box.height() / 2 + CAPTION_REACH)
        .filter(word -> !box.contains(word.box().centreX(), word.box().centreY()))
        .toList();
  }

  /** Tape and reels have dimensions too, and their heading says so before anything is read. */
  private static boolean isUnderPacking(Box box, PageArt page) {
    return page.lines().stream()
        .filter(line -> line.text().length() < MAX_HEADING_LENGTH)
        .filter(
            line ->
                Math.abs(Objects.requireNonNull(line.place().box()).top() - box.top())
                    < CAPTION_REACH)
        .anyMatch(line -> PACKING.isIn(FoldedText.of(line.text())));
  }

  /** Whether its own labels speak of tape or reels. */
  public boolean showsPacking() {
    return labels().stream()
        .anyMatch(word -> word.recognised() && NOT_THE_PART.isIn(FoldedText.of(word.text())));
  }

  /** The words in it. This is slow the first time, where they must be recognised. */
  public List<Word> labels() {
    return Labels.repaired(picture.words());
  }

  /** A second try, for labels that run into each other or into the drawing. */
  public Drawing reread() {
    List<Word> lines = whole.words();
    Stream<Word> overlooked =
        picture.words().stream()
            .filter(
                label ->
                    lines.stream()
                        .noneMatch(
                            word ->
                                word.box().contains(label.box().centreX(), label.box().centreY())));
    Picture both =
        Picture.of(
            picture.page(), Stream.concat(lines.stream(), overlooked).toList(), picture.ink());
    return new Drawing(both, both, around);
  }

  /** The words in it and near it. */
  public List<Word> words() {
    return Stream.concat(labels().stream(), around.stream()).toList();
  }
}
