package partproof.exchange;

import java.util.List;
import java.util.stream.Stream;
import partproof.part.Category;
import partproof.part.Part;
import partproof.part.Variant;
import partproof.text.Text;

/** Other tools know no families, so each number that can be ordered is a part of its own. */
public final class Orderable {
  private Orderable() {}

  /** A family stands for itself too if some of its variants have only a pattern for a number. */
  public static Stream<Part> numbers(Part family) {
    List<Variant> variants = family.whole().variants();
    List<String> numbers =
        variants.stream().filter(each -> !each.isPattern()).map(Variant::mpn).toList();
    boolean itself = variants.isEmpty() || numbers.size() < variants.size();
    return Stream.concat(itself ? Stream.of(family.mpn()) : Stream.empty(), numbers.stream())
        .distinct()
        .map(number -> number.equals(family.mpn()) ? family : family.orderedAs(number));
  }

  /** What a buyer orders: a number that comes in several packages loses the one in brackets. */
  static String mpn(Part part) {
    return part.number().equals(part.mpn()) ? part.mpn() : new Variant(part.number(), "").number();
  }

  /** What the other tool calls the category. */
  public static String title(Category category) {
    return Text.of("search:category." + category.label());
  }
}
