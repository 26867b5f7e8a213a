package partproof.app.sourcing;

import java.util.List;
import java.util.Optional;
import partproof.app.Storage;
import partproof.sourcing.Alias;
import partproof.store.Names;
import partproof.store.sourcing.CodeStore;

/** The other names of parts. Each method takes a catalogue's part number and gives its aliases. */
public final class Aliases {
  private final Storage storage;

  public Aliases(Storage storage) {
    this.storage = storage;
  }

  public List<Alias> of(String mpn) {
    return storage.existing().map(open -> new CodeStore(open).aliases(mpn)).orElse(List.of());
  }

  /** The one with this code, in any letter case. */
  public Optional<Alias> find(String mpn, String code) {
    return of(mpn).stream().filter(alias -> Names.same(alias.code(), code)).findFirst();
  }

  /** Refuses them all if one already means another part. */
  public List<Alias> add(String mpn, List<String> codes, String user) {
    return new CodeStore(storage.database()).add(mpn, codes, user);
  }

  public List<Alias> remove(String mpn, List<String> codes) {
    return new CodeStore(storage.database()).remove(mpn, codes);
  }
}
