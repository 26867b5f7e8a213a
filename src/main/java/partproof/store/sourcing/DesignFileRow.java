package partproof.store.sourcing;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import org.hibernate.annotations.Immutable;
import partproof.input.InputFile;
import partproof.part.Stamp;
import partproof.store.Json;
import partproof.store.Names;

@Entity(name = "design_file")
@Immutable
public class DesignFileRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long designId;
  String kind;
  String fileName;
  String sha256;
  String options;
  String createdBy;
  Instant createdAt;

  DesignFileRow() {}

  DesignFileRow(
      long designId, String kind, InputFile file, Map<String, String> options, Stamp stamp) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    options.forEach(json::put);
    this.options = json.toString();
    this.designId = designId;
    this.kind = kind;
    fileName = Names.tidy(file.name());
    sha256 = file.sha256();
    createdBy = stamp.who();
    createdAt = stamp.when();
  }

  Map<String, String> options() {
    Map<String, String> typed = new TreeMap<>();
    Json.parse(options).forEachEntry((name, value) -> typed.put(name, value.asText()));
    return typed;
  }
}
