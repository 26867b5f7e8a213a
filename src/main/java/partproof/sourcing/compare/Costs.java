package partproof.sourcing.compare;

import java.util.List;
import java.util.Optional;
import partproof.part.Part;
import partproof.sourcing.Cost;
import partproof.text.Text;

/** What one quantity of each compared part costs. */
public record Costs(long quantity, List<OfPart> parts) {
  /** The lowest cost in each currency; none if the part has no offer. */
  public record OfPart(Part part, List<Cost> cheapest) {
    Optional<Cost> in(String currency) {
      return cheapest.stream().filter(cost -> cost.offer().currency().equals(currency)).findFirst();
    }
  }

  public String heading() {
    return Text.of("sourcing.compare:costs.cost", quantity);
  }

  List<String> currencies() {
    return parts.stream()
        .flatMap(part -> part.cheapest().stream())
        .map(cost -> cost.offer().currency())
        .distinct()
        .sorted()
        .toList();
  }
}
