package partproof.search;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import partproof.json.Json;
import partproof.part.FloorLife;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.part.json.DatasheetJson;
import partproof.part.json.PartJson;

/** A search's result as JSON. */
public final class SearchJson {
  private record Result(
      List<ObjectNode> items, List<String> conditions, long total, long unjudged) {}

  private SearchJson() {}

  public static ObjectNode write(Search search, Found<Revisions> found) {
    return Json.tree(
        new Result(
            found.items().stream().map(item -> item(search, item)).toList(),
            search.conditions().stream().map(Condition::meaning).toList(),
            found.total(),
            found.unjudged()));
  }

  private static ObjectNode item(Search search, Revisions item) {
    Part part = item.chosen();
    ObjectNode json =
        PartJson.summary(item).put("mpn", part.number()).put("category", part.category().label());
    if (!part.number().equals(part.mpn())) {
      json.put("variant_of", part.mpn());
    }
    if (!search.named().isEmpty()) {
      List<Parameter> named =
          search.named().stream()
              .flatMap(column -> FloorLife.inForce(item.chosen(), column.key()).stream())
              .distinct()
              .toList();
      json.putArray("parameters").addAll(named.stream().map(DatasheetJson::write).toList());
    }
    return json;
  }
}
