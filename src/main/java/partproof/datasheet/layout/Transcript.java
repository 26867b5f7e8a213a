package partproof.datasheet.layout;

import java.util.List;
import java.util.function.UnaryOperator;
import partproof.part.Box;

/**
 * What was recognised in a part of a page, placed as if that part had been straightened.
 *
 * @param drawings the boxes of ink that is neither text nor a rule
 * @param onPage gives where one of its boxes stands on the page as it is shown
 */
public record Transcript(
    Box area, List<Word> words, List<Box> rules, List<Box> drawings, UnaryOperator<Box> onPage) {}
