package partproof.store.part;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import partproof.part.Claims;
import partproof.part.Datasheet;
import partproof.part.Part;
import partproof.part.Source;
import partproof.part.Stamp;
import partproof.part.json.DatasheetJson;
import partproof.store.Json;
import partproof.store.Names;

@Entity(name = "revision")
public class RevisionRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long partId;
  String label;

  @Enumerated(EnumType.STRING)
  Origin origin;

  String sourceName;
  String sourceSha256;
  String sheet;
  String searchText;
  boolean isDefault;
  boolean withdrawn;
  String createdBy;
  Instant createdAt;
  String updatedBy;
  Instant updatedAt;

  RevisionRow() {}

  RevisionRow(long partId, Part part, Origin origin, Stamp stamp) {
    this.partId = partId;
    this.origin = origin;
    label = part.revision();
    sourceName = Names.tidy(part.source().name());
    sourceSha256 = part.source().sha256();
    sheet = DatasheetJson.write(part.whole()).toString();
    searchText = SearchText.of(part);
    createdBy = stamp.who();
    createdAt = stamp.when();
    updatedBy = createdBy;
    updatedAt = createdAt;
  }

  /** The revision as it was imported, without people's edits. */
  Part unedited(String mpn) {
    Datasheet read = DatasheetJson.read(Json.parse(sheet));
    return new Part(
        mpn,
        label,
        new Source(sourceName, sourceSha256),
        origin == Origin.RECORD ? claimed(read) : read);
  }

  /** The sheet as it reads if it came in this revision's record. */
  Datasheet claimed(Datasheet record) {
    return Claims.in(record, new Stamp(createdBy, createdAt));
  }
}
