package partproof.search;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import partproof.part.Datasheet;
import partproof.part.DatasheetJson;
import partproof.part.FloorLife;
import partproof.part.Parameter;
import partproof.part.PartJson;
import partproof.part.Revisions;

/** A search's result as JSON. */
public final class SearchJson {
  private SearchJson() {}

  public static ObjectNode write(Search search, Found<Revisions> found) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.putArray("items").addAll(found.items().stream().map(item -> item(search, item)).toList());
    ArrayNode understood = json.putArray("conditions");
    search.conditions().forEach(condition -> understood.add(condition.meaning()));
    return json.put("total", found.total()).put("unjudged", found.unjudged());
  }

  private static ObjectNode item(Search search, Revisions item) {
    ObjectNode json = PartJson.summary(item);
    if (!search.named().isEmpty()) {
      List<Parameter> named =
          search.named().stream()
              .flatMap(column -> FloorLife.inForce(item.chosen(), column.key()).stream())
              .distinct()
              .toList();
      Datasheet excerpt = new Datasheet(named, List.of(), List.of());
      json.set("parameters", DatasheetJson.write(excerpt).get("parameters"));
    }
    return json;
  }
}
