package partproof.app;

import java.util.List;
import java.util.Map;
import partproof.input.BadInputException;
import partproof.input.Version;
import partproof.reflow.Paste;
import partproof.store.Names;
import partproof.store.reflow.PasteStore;
import partproof.text.Text;

/** The stored windows of solder pastes. They are no part of the catalogue. */
public final class Pastes {
  private final Storage storage;

  Pastes(Storage storage) {
    this.storage = storage;
  }

  /** In order of name. */
  public List<Paste> all() {
    return storage.existing().map(PasteStore::new).map(PasteStore::all).orElse(List.of());
  }

  /** Of the paste with this name, or of there being none. */
  public String version(String name) {
    return Version.of(
        all().stream()
            .filter(paste -> Names.same(paste.name(), name))
            .findFirst()
            .map(Paste::typed)
            .orElse(Map.of()));
  }

  /** By its name in any letter case. */
  public Paste named(String name) {
    List<Paste> all = all();
    return all.stream()
        .filter(paste -> Names.same(paste.name(), name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    all.isEmpty()
                        ? Text.of("app:pastes.none_stored", name)
                        : Text.of(
                            "app:pastes.not_stored",
                            name,
                            all.stream().map(Paste::name).toList())));
  }

  /** Adds a paste, or changes the fields that are given. An empty field removes that limit. */
  public Paste save(String name, Map<String, String> fields, String user) {
    return save(name, fields, "", user);
  }

  /** Only if it still has the {@link Version} that the person saw, where one is given. */
  public Paste save(String name, Map<String, String> fields, String version, String user) {
    String checked = Names.checked(Text.of("app:pastes.paste_name"), name);
    return new PasteStore(storage.database()).save(checked, fields, version, user);
  }

  public void remove(String name) {
    remove(named(name).name(), "");
  }

  /** Only if it still has that version. Returns it as it was. */
  public Paste remove(String name, String version) {
    return new PasteStore(storage.database()).remove(name, version);
  }
}
