package partproof.moisture;

import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Stream;
import partproof.part.Part;
import partproof.text.Message;

/**
 * What a part's sheet means for any reel of it, by the strictest reading.
 *
 * @param level empty if the sheet states none
 * @param bake on the reel and off it, after any time in the air; none if none is known
 */
public record Handling(String level, Message bake) {
  public static Handling of(Part part) {
    MoistureRules rules =
        new MoistureRules(new Reel(part.mpn(), part, BagLabel.NONE, List.of()), new Doubts(false));
    List<Recipe> recipes = new Recipes(rules, SiteSettings.cautious(ZoneOffset.UTC)).all(true);
    List<Recipe> best =
        Stream.of(true, false)
            .flatMap(onReel -> recipes.stream().filter(each -> each.onReel() == onReel).limit(1))
            .toList();
    if (best.isEmpty()) {
      return new Handling(
          rules.level(),
          rules.level().equals("1") ? Message.of("moisture:handling.none_needed") : Message.NONE);
    }
    return new Handling(
        rules.level(),
        Message.clauses(
            best.stream()
                .map(
                    recipe ->
                        recipe.doubt() == null
                            ? Message.of(
                                "moisture:handling.format", recipe.describe(), recipe.source())
                            : Message.of(
                                "moisture:handling.confirmed", recipe.describe(), recipe.source()))
                .toList()));
  }
}
