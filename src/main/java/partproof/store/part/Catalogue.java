package partproof.store.part;

import java.util.List;
import java.util.Optional;
import partproof.part.Part;
import partproof.part.history.Lineage;

/** Parts to read, from the database or straight from the shipped records. */
public interface Catalogue {
  /** By a part's own number. */
  Optional<Lineage> lineage(String mpn);

  /** For each number, in the order given. */
  default List<Optional<Lineage>> lineages(List<String> mpns) {
    return mpns.stream().map(this::lineage).toList();
  }

  /** Withdrawn ones too; empty if the part is unknown. */
  default List<Part> revisions(String mpn) {
    return lineage(mpn).map(Lineage::all).orElse(List.of());
  }
}
