package partproof.store.reflow;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import partproof.part.Stamp;
import partproof.reflow.Paste;
import partproof.store.Json;
import partproof.store.Names;

@Entity(name = "solder_paste")
public class PasteRow {
  @Id String nameKey;
  String name;
  String fields;
  String createdBy;
  Instant createdAt;

  PasteRow() {}

  PasteRow(Paste paste, Stamp stamp) {
    nameKey = Names.key(paste.name());
    name = paste.name();
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    paste.typed().forEach(json::put);
    fields = json.toString();
    createdBy = stamp.who();
    createdAt = stamp.when();
  }

  Paste paste() {
    Map<String, String> typed = new HashMap<>();
    Json.parse(fields).forEachEntry((field, value) -> typed.put(field, value.asText()));
    return Paste.parse(name, typed);
  }
}
