package partproof.sourcing.compare;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import java.util.Optional;
import partproof.part.Part;
import partproof.sourcing.BuyingJson;
import partproof.sourcing.Cost;

/** What one quantity of each compared part costs. */
public record Costs(long quantity, List<OfPart> parts) {
  /** The lowest cost in each currency; none if the part has no offer. */
  public record OfPart(Part part, List<Cost> cheapest) {
    Optional<Cost> in(String currency) {
      return cheapest.stream().filter(cost -> cost.offer().currency().equals(currency)).findFirst();
    }
  }

  public String heading() {
    return "Cost of " + quantity;
  }

  List<String> currencies() {
    return parts.stream()
        .flatMap(part -> part.cheapest().stream())
        .map(cost -> cost.offer().currency())
        .distinct()
        .sorted()
        .toList();
  }

  ArrayNode json() {
    ArrayNode json = JsonNodeFactory.instance.arrayNode();
    for (OfPart each : parts) {
      ArrayNode costs = json.addObject().put("mpn", each.part().mpn()).putArray("cheapest");
      each.cheapest().forEach(cost -> costs.add(BuyingJson.cost(cost)));
    }
    return json;
  }
}
