package partproof.datasheet.layout;

import java.util.List;

/**
 * A sheet in reading order, whatever format it came in.
 *
 * @param wordPages the pages that may hold a pin drawing
 */
public record Document(List<Block> blocks, Pages pages, List<WordPage> wordPages) {
  /**
   * The pages whose text is not all in the blocks.
   *
   * @param scanned those that are a picture, with no text to read
   * @param scrambled those whose fonts do not say which letters they draw
   * @param wordless those that draw much and have next to no text: scans, outlines and drawings
   * @param illustrated those that have an image large enough to be a table
   */
  public record Pages(
      int count,
      List<Integer> scanned,
      List<Integer> scrambled,
      List<Integer> wordless,
      List<Integer> illustrated) {
    public static final Pages NONE = new Pages(0, List.of(), List.of(), List.of(), List.of());
  }

  public Document {
    blocks = List.copyOf(blocks);
    wordPages = List.copyOf(wordPages);
  }

  public Document(List<Block> blocks) {
    this(blocks, Pages.NONE, List.of());
  }
}
