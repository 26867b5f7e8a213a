package partproof.datasheet.layout;

import java.util.List;

/**
 * A sheet in reading order, whatever format it came in.
 *
 * @param scannedPages pages that are a picture, with no text to read
 * @param scrambledPages pages whose fonts do not say which letters they draw
 * @param wordPages the pages that may hold a pin drawing
 */
public record Document(
    List<Block> blocks,
    List<Integer> scannedPages,
    List<Integer> scrambledPages,
    List<WordPage> wordPages) {
  public Document {
    blocks = List.copyOf(blocks);
    scannedPages = List.copyOf(scannedPages);
    scrambledPages = List.copyOf(scrambledPages);
    wordPages = List.copyOf(wordPages);
  }

  public Document(List<Block> blocks) {
    this(blocks, List.of(), List.of(), List.of());
  }
}
