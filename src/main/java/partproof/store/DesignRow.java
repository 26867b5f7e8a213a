package partproof.store;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import org.hibernate.annotations.Immutable;

@Entity(name = "design")
@Immutable
class DesignRow {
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
