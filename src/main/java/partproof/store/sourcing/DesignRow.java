package partproof.store.sourcing;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import org.hibernate.annotations.Immutable;
import partproof.store.Names;

@Entity(name = "design")
@Immutable
public class DesignRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  String name;
  String nameKey;

  DesignRow() {}

  DesignRow(String name) {
    this.name = name;
    nameKey = Names.key(name);
  }
}
