package partproof.part.history;

import java.util.List;
import java.util.Set;
import partproof.part.Part;
import partproof.part.Revisions;

/**
 * Every revision of one part, and how each stands.
 *
 * @param all the shipped ones, then the others in the order of import, with people's edits
 * @param byDefault what the bare part number means
 * @param withdrawn their labels
 */
public record Lineage(List<Part> all, Part byDefault, Set<String> withdrawn) {
  public boolean isWithdrawn(Part revision) {
    return withdrawn.contains(revision.revision());
  }

  public boolean isDefault(Part revision) {
    return byDefault.revision().equals(revision.revision());
  }

  /** A withdrawn revision is never among the others, so only a check that names it uses it. */
  public Revisions at(Part chosen) {
    return new Revisions(
        chosen,
        all.stream()
            .filter(part -> !part.revision().equals(chosen.revision()) && !isWithdrawn(part))
            .toList());
  }

  public Revisions atDefault() {
    return at(byDefault);
  }
}
