package partproof.app.sourcing;

import java.util.List;
import java.util.Set;
import partproof.part.Category;
import partproof.part.Part;
import partproof.pixel.substitute.BrightnessRule;
import partproof.pixel.substitute.ColourOrderRule;
import partproof.pixel.substitute.CurrentRule;
import partproof.pixel.substitute.TimingRule;
import partproof.sourcing.compare.CategoryRules;
import partproof.sourcing.compare.ElectricalRules;
import partproof.sourcing.compare.PackageRule;
import partproof.sourcing.compare.Pair;
import partproof.sourcing.compare.PinoutRule;
import partproof.sourcing.compare.ProcessRules;
import partproof.sourcing.compare.SubstituteRule;
import partproof.sourcing.compare.Substitution;

/** The rules that judge a substitute, for each category of part, in the order of their findings. */
public final class SubstituteRules {
  private static final List<SubstituteRule> OF_PIXELS =
      List.of(
          PinoutRule::assess,
          PackageRule::assess,
          ColourOrderRule::assess,
          TimingRule::assess,
          ElectricalRules::supply,
          ElectricalRules::logic,
          CurrentRule::assess,
          BrightnessRule::assess,
          ProcessRules::reflow,
          ProcessRules::moisture);

  /** What a pixel may be mistaken for, so that its rules still have something to say. */
  private static final Set<Category> LIKE_PIXELS =
      Set.of(Category.PIXEL, Category.LED_DRIVER, Category.LED, Category.OTHER);

  private SubstituteRules() {}

  /** By the rules for pixels, if either part is one or drives them. */
  public static Substitution judge(Part original, Part substitute) {
    Pair pair = new Pair(original, substitute);
    boolean sameKind =
        original.category() == substitute.category()
            && original.isAddressable() == substitute.isAddressable()
            && original.isClocked() == substitute.isClocked();
    boolean pixels =
        pair.either(Part::isAddressable)
            && !pair.either(part -> !LIKE_PIXELS.contains(part.category()));
    return pixels
        ? Substitution.of(pair, sameKind, OF_PIXELS)
        : new Substitution(original, substitute, sameKind, CategoryRules.assess(pair));
  }
}
