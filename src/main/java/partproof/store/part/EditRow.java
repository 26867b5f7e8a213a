package partproof.store.part;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.Objects;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;
import partproof.part.Keys;
import partproof.part.Stamp;
import partproof.part.history.Edit;
import partproof.part.history.EditLog;
import partproof.part.json.DatasheetJson;
import partproof.store.Json;

@Entity(name = "parameter_edit")
@Immutable
public class EditRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  long revisionId;
  String parameterKey;
  String kind;
  @Nullable String reading;
  @Nullable Long undoesId;
  String reason;
  String createdBy;
  Instant createdAt;

  EditRow() {}

  EditRow(long revisionId, Edit edit) {
    this.revisionId = revisionId;
    parameterKey = edit.key();
    kind = edit.kind().name();
    reading = DatasheetJson.write(edit.reading(), Keys.info(edit.key()).unit()).toString();
    reason = edit.reason();
    createdBy = edit.stamp().who();
    createdAt = edit.stamp().when();
  }

  static EditRow undoing(long revisionId, EditLog.Entry entry, Stamp stamp) {
    Edit edit = entry.edit();
    EditRow row =
        new EditRow(revisionId, new Edit(edit.key(), edit.kind(), edit.reading(), "", stamp));
    row.kind = "UNDO";
    row.reading = null;
    row.undoesId = entry.id();
    return row;
  }

  Edit edit() {
    return new Edit(
        parameterKey,
        Edit.Kind.valueOf(kind),
        DatasheetJson.readReading(Json.parse(Objects.requireNonNull(reading))),
        reason,
        new Stamp(createdBy, createdAt));
  }
}
