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
    json.putArray("aliases").addAll(aliases.stream().map(BuyingJson::alias).toList());
    return json;
  }

  public static ObjectNode alias(Alias alias) {
    return stamp(JsonNodeFactory.instance.objectNode().put("code", alias.code()), alias.stamp());
  }

  /** With the cost of each, if a quantity is given. */
  public static ObjectNode offers(String mpn, List<SavedOffer> offers, @Nullable Long quantity) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("mpn", mpn);
    ArrayNode items = json.putArray("offers");
    offers.forEach(saved -> items.add(offer(saved, quantity)));
    return json;
  }

  public static ObjectNode offer(SavedOffer saved, @Nullable Long quantity) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("id", saved.id());
    fill(json, saved.offer());
    stamp(json, saved.stamp());
    return quantity == null ? json : json.set("cost", cost(Cost.of(saved.offer(), quantity)));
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

  public static ObjectNode imported(OfferImport result, boolean stored) {
    ObjectNode json = JsonNodeFactory.instance.objectNode().put("stored", stored);
    json.set("columns", result.list().columns().json());
    result.notRead().forEach(json.putArray("ignored")::add);
    result.warnings().forEach(json.putArray("warnings")::add);
    ArrayNode items = json.putArray("offers");
    for (OfferImport.Change change : result.changes()) {
      ObjectNode item = items.addObject().put("mpn", change.mpn()).put("action", change.action());
      fill(item, change.after());
      change.differences().forEach(item.putArray("changes")::add);
    }
    return json;
  }

  /** Adds the offers that can be restored, and the warnings of shared order codes. */
  public static ObjectNode withNotes(
      ObjectNode json, List<RemovedOffer> removed, List<String> warnings) {
    ArrayNode items = json.putArray("removed");
    for (RemovedOffer gone : removed) {
      ObjectNode item = items.addObject().put("id", gone.saved().id());
      fill(stamp(item, gone.removal()), gone.saved().offer());
    }
    warnings.forEach(json.putArray("warnings")::add);
    return json;
  }

  private static void fill(ObjectNode json, Offer offer) {
    json.put("supplier", offer.supplier())
        .put("code", offer.orderCode())
        .put("currency", offer.currency());
    json.put("moq", offer.minimumOrder());
    if (offer.leadDays() != null) {
      json.put("lead_days", offer.leadDays());
    }
    ArrayNode prices = json.putArray("prices");
    offer
        .prices()
        .forEach((from, price) -> prices.addObject().put("from", from).put("price", price));
  }

  private static ObjectNode stamp(ObjectNode json, Stamp stamp) {
    return json.put("by", stamp.who()).put("at", stamp.when().toString());
  }
}
