package partproof.store.file;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import org.hibernate.annotations.Immutable;

@Entity(name = "document_chunk")
@Immutable
public class ChunkRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  String sha256;
  int ordinal;
  byte[] content;

  ChunkRow() {}

  ChunkRow(String sha256, int ordinal, byte[] content) {
    this.sha256 = sha256;
    this.ordinal = ordinal;
    this.content = content;
  }
}
