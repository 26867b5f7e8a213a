package partproof.sourcing;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.part.Stamp;

/** Aliases and offers as JSON. */
public final class BuyingJson {
  private BuyingJson() {}

  public static ObjectNode aliases(String mpn, List<Alias> aliases) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("mpn", mpn);
    ArrayNode items = json.putArray("aliases");
    aliases.forEach(alias -> stamp(items.addObject().put("code", alias.code()), alias.stamp()));
    return json;
  }

  /** With the cost of each, if a quantity is given. */
  public static ObjectNode offers(String mpn, List<SavedOffer> offers, @Nullable Long quantity) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("mpn", mpn);
    ArrayNode items = json.putArray("offers");
    for (SavedOffer saved : offers) {
      ObjectNode item = items.addObject().put("id", saved.id());
      fill(item, saved.offer());
      stamp(item, saved.stamp());
      if (quantity != null) {
        item.set("cost", cost(Cost.of(saved.offer(), quantity)));
      }
    }
    return json;
  }

  public static ObjectNode cost(Cost cost) {
    return JsonNodeFactory.instance
        .objectNode()
        .put("supplier", cost.offer().supplier())
        .put("currency", cost.offer().currency())
        .put("ordered", cost.ordered())
        .put("unit_price", cost.unitPrice())
        .put("total", cost.total());
  }

  public static ObjectNode imported(List<OfferTable.Line> lines) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    ArrayNode items = json.putArray("offers");
    lines.forEach(line -> fill(items.addObject().put("mpn", line.mpn()), line.offer()));
    return json;
  }

  private static void fill(ObjectNode json, Offer offer) {
    json.put("supplier", offer.supplier())
        .put("code", offer.orderCode())
        .put("currency", offer.currency());
    json.put("moq", offer.minimumOrder()).put("lead_days", offer.leadDays());
    ArrayNode prices = json.putArray("prices");
    offer
        .prices()
        .forEach((from, price) -> prices.addObject().put("from", from).put("price", price));
  }

  private static void stamp(ObjectNode json, Stamp stamp) {
    json.put("by", stamp.who()).put("at", stamp.when().toString());
  }
}
