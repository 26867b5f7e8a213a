package partproof.sourcing;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Part;
import partproof.part.Variant;

/**
 * What can be ordered.
 *
 * @param number a part's own, a variant's, or one without a datasheet
 * @param mpn the catalogue's part whose sheet covers it, if any
 */
public record Article(String number, @Nullable String mpn) {
  public static Article of(Part part) {
    return new Article(part.number(), part.mpn());
  }

  /**
   * The numbers whose offers sell this part. A sheet's own number does so if it has no other
   * variant.
   */
  public static List<String> numbersOf(Part part) {
    return Stream.concat(
            Stream.of(part.number()),
            part.whole().variants().size() > 1
                ? Stream.empty()
                : Stream.concat(
                    Stream.of(part.mpn()), part.whole().variants().stream().map(Variant::mpn)))
        .distinct()
        .toList();
  }
}
