package partproof.datasheet.extract;

import java.util.List;
import java.util.Set;
import partproof.datasheet.layout.TextLayout;
import partproof.datasheet.ordering.Variants;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Parameter;

/** Reconciles readings that no document gave. */
public final class TestClaims {
  private TestClaims() {}

  /** Each reading is claimed in its order. */
  public static Datasheet reconciled(Parameter claimed) {
    Claims claims = new Claims();
    claimed.readings().forEach(reading -> claims.fromProse(new Key(claimed.key()), reading));
    Outline empty = new Outline(TextLayout.read(TextLayout.lines("A sheet")));
    return Reconciler.sheet(claims, Variants.read(empty, claims, Set.of()), List.of());
  }
}
