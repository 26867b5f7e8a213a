package partproof.datasheet.picture;

import java.util.function.IntConsumer;

/**
 * Whether a sheet's pictures are read.
 *
 * @param progress is told a page's number before text is recognised on it
 */
public record PictureUse(boolean read, IntConsumer progress) {
  public static final PictureUse ON = new PictureUse(true, page -> {});
  public static final PictureUse OFF = new PictureUse(false, page -> {});
}
