package partproof.moisture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.text.Message;

/**
 * A finished bake.
 *
 * @param end the index of its last event
 * @param recipe the one that it met; null if it does not count
 */
public record Bake(int end, ReelEvent start, double hours, @Nullable Recipe recipe) {
  static Bake judge(
      int end, ReelEvent start, ReelEvent ended, List<Recipe> recipes, Doubts doubts) {
    double hours = Hours.between(start.time(), ended.time());
    return new Bake(
        end,
        start,
        hours,
        recipes.stream()
            .filter(recipe -> hours >= recipe.hours() && suits(start, recipe, doubts))
            .filter(recipe -> held(ended, recipe, doubts))
            .findFirst()
            .orElse(null));
  }

  /** Whether the oven is set for this recipe. */
  static boolean suits(ReelEvent start, Recipe recipe, Doubts doubts) {
    Double celsius = start.celsius();
    if (celsius == null
        ? !doubts.grant(
            Doubt.unrecorded(
                "temperature", Message.of("moisture:bake.bake_temperature_not_recorded")))
        : !recipe.isAt(celsius)) {
      return false;
    }
    Double most = recipe.humidity();
    Double humidity = start.humidity();
    if (most != null
        && (humidity == null
            // Room air at 40 °C dries nothing, whereas a sheet's hotter oven is dry anyway.
            ? !recipe.source().equals(MoistureRules.SHEET)
                && !doubts.grant(
                    Doubt.unrecorded(
                        "humidity", Message.of("moisture:bake.bake_humidity_not_recorded")))
            : humidity > most)) {
      return false;
    }
    return recipe.doubt() == null || doubts.grant(recipe.doubt());
  }

  private static boolean held(ReelEvent end, Recipe recipe, Doubts doubts) {
    Double celsius = end.celsius();
    return celsius == null
        || end.tellsOfRoom()
        || recipe.isAt(celsius)
        || doubts.grant(
            Doubt.unrecorded(
                "temperature", Message.of("moisture:bake.bake_ended_another_temperature")));
  }

  public boolean counts() {
    return recipe != null;
  }
}
