package partproof.datasheet.layout;

import java.util.List;
import partproof.part.Box;

/**
 * Where a page has text, and where it has anything else.
 *
 * @param lines the runs of words that read on from each other
 * @param images the boxes of its raster pictures
 * @param strokes the boxes of its curved and slanted paths, which no table has
 * @param rules the boxes of its level and upright lines
 */
public record PageArt(
    int number,
    Box size,
    List<Word> words,
    List<Cell> lines,
    List<Box> images,
    List<Box> strokes,
    List<Box> rules) {}
