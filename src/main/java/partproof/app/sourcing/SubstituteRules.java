package partproof.app.sourcing;

import java.util.List;
import partproof.part.Category;
import partproof.part.Part;
import partproof.pixel.substitute.BrightnessRule;
import partproof.pixel.substitute.ColourOrderRule;
import partproof.pixel.substitute.CurrentRule;
import partproof.pixel.substitute.TimingRule;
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

  private static final List<SubstituteRule> OF_OTHER_PARTS =
      List.of(
          PinoutRule::assess,
          PackageRule::assess,
          ElectricalRules::supply,
          ElectricalRules::logic,
          ElectricalRules::function,
          ProcessRules::reflow,
          ProcessRules::moisture);

  private SubstituteRules() {}

  /** By the rules for pixels, if either part is one or drives them. */
  public static Substitution judge(Part original, Part substitute) {
    Pair pair = new Pair(original, substitute);
    boolean sameKind =
        original.category() == substitute.category()
            && isAddressable(original) == isAddressable(substitute)
            && original.isClocked() == substitute.isClocked();
    return Substitution.of(
        pair, sameKind, pair.either(SubstituteRules::isAddressable) ? OF_PIXELS : OF_OTHER_PARTS);
  }

  private static boolean isAddressable(Part part) {
    return Category.isAddressable(part.sheet());
  }
}
