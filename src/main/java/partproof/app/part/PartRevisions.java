package partproof.app.part;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import partproof.app.Storage;
import partproof.app.sourcing.KeptRevisions;
import partproof.input.BadInputException;
import partproof.json.Json;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Parameter;
import partproof.part.Part;
import partproof.part.Source;
import partproof.part.history.Corrections;
import partproof.part.history.Imported;
import partproof.part.history.Lineage;
import partproof.part.history.RevisionDecision;
import partproof.sourcing.bom.Design;
import partproof.sourcing.compare.RevisionChanges;
import partproof.store.Names;
import partproof.store.part.EditStore;
import partproof.store.part.RevisionStore;
import partproof.store.reel.ReelStore;
import partproof.text.Text;

/** Choosing a part's default revision, withdrawing one, and what that touches. */
public final class PartRevisions {
  private static final int REELS_NAMED = 20;

  private final Storage storage;

  /** The labels of the revisions to act on; each may be empty. */
  public record Choice(String byDefault, String withdraw, String restore, String reason) {
    public boolean isEmpty() {
      return byDefault.isEmpty() && withdraw.isEmpty() && restore.isEmpty();
    }
  }

  private record Standing(
      String mpn,
      @JsonProperty("default") String byDefault,
      List<Listed> revisions,
      List<Decided> history,
      List<String> toReview) {}

  private record Listed(
      String revision,
      @JsonProperty("default") boolean byDefault,
      boolean withdrawn,
      @Nullable String date,
      Source source) {}

  private record Decided(
      String revision, RevisionDecision.Kind action, String reason, String by, Instant at) {}

  public PartRevisions(Storage storage) {
    this.storage = storage;
  }

  public Lineage of(Part part) {
    return storage.catalogue().lineage(part.mpn()).orElseThrow();
  }

  /** On any revision of the part, oldest first. */
  public List<RevisionDecision> decisions(Part part) {
    return storage
        .existing()
        .map(open -> new RevisionStore(open).decisions(part))
        .orElse(List.of());
  }

  /** Corrections to the part's other revisions that this one lacks, a sentence each. */
  public List<String> toReview(Part revision) {
    return storage
        .existing()
        // Most parts have one revision, and this spares their pages the reading of its edits.
        .filter(open -> of(revision).all().size() > 1)
        .map(open -> new RevisionStore(open).correctionsToReview(revision))
        .orElse(List.of());
  }

  /** All of the choice or none. Empty unless it moves the default. */
  public Optional<RevisionEffect> decide(Part part, Choice choice, String user) {
    if (choice.isEmpty()) {
      throw new BadInputException(Text.of("app.part:part_revisions.name_revision_make_default"));
    }
    Optional<Part> chosen = labelled(part, choice.byDefault());
    Optional<Part> withdrawn = labelled(part, choice.withdraw());
    Optional<Part> restored = labelled(part, choice.restore());
    if (withdrawn.isPresent() && (withdrawn.equals(chosen) || withdrawn.equals(restored))) {
      throw new BadInputException(
          Text.of(
              "app.part:part_revisions.cannot_both_withdrawn_used", withdrawn.get().reference()));
    }
    Part before =
        storage
            .database()
            .atomically(
                () -> {
                  Part was = of(part).byDefault();
                  restored.ifPresent(each -> store().restore(each, choice.reason(), user));
                  chosen.ifPresent(each -> store().choose(each, choice.reason(), user));
                  withdrawn.ifPresent(each -> store().withdraw(each, choice.reason(), user));
                  return was;
                });
    Lineage after = of(part);
    return after.isDefault(before)
        ? Optional.empty()
        : Optional.of(effect(before, after.byDefault(), ""));
  }

  /** Empty unless the import added a revision to a known part. */
  public Optional<RevisionEffect> effect(Imported imported) {
    return imported.outcome() == Imported.Outcome.NEW_REVISION
        ? effectOfImporting(imported.part())
        : Optional.empty();
  }

  /** Empty for a part's first revision, and once someone has decided on this one. */
  public Optional<RevisionEffect> effectOfImporting(Part revision) {
    List<Part> all = of(revision).all();
    Part stored = Names.labelled(revision.revision(), all).orElseThrow();
    return decisions(revision).stream()
        .filter(decision -> decision.revision().equals(revision.revision()))
        .reduce((earlier, later) -> later)
        .filter(last -> last.kind().isOfImport())
        .map(
            last ->
                effect(Names.labelled(last.previous(), all).orElseThrow(), stored, last.reason()));
  }

  /** The part's revisions, the decisions on them, and the default's corrections to review. */
  public ObjectNode json(Part part) {
    Lineage lineage = of(part);
    return Json.tree(
        new Standing(
            part.mpn(),
            lineage.byDefault().revision(),
            lineage.all().stream()
                .map(
                    each ->
                        new Listed(
                            each.revision(),
                            lineage.isDefault(each),
                            lineage.isWithdrawn(each),
                            each.sheet().value(Key.DATE).orElse(null),
                            each.source()))
                .toList(),
            decisions(part).stream()
                .map(
                    each ->
                        new Decided(
                            each.revision(),
                            each.kind(),
                            each.reason(),
                            each.stamp().who(),
                            each.stamp().when()))
                .toList(),
            toReview(lineage.byDefault())));
  }

  private RevisionEffect effect(Part previous, Part revision, String doubt) {
    List<Long> reels = store().reelsFollowing(revision);
    return new RevisionEffect(
        revision.reference(),
        previous.reference(),
        doubt,
        RevisionChanges.of(previous, revision, List.of()).changed().stream()
            .map(
                row ->
                    Text.of(
                        "app.part:part_revisions.from",
                        row.info().name(),
                        row.cells()
                            .get(0)
                            .map(Parameter::describeAll)
                            .orElse(Text.of("app.part:part_revisions.none")),
                        row.cells()
                            .get(1)
                            .map(Parameter::describeAll)
                            .orElse(Text.of("app.part:part_revisions.none"))))
            .toList(),
        new KeptRevisions(storage).designsUsing(revision.mpn()).stream().map(Design::name).toList(),
        ReelStore.read(
                storage.database(), store -> store.load(reels.stream().limit(REELS_NAMED).toList()))
            .stream()
            .map(reel -> reel.data().name())
            .toList(),
        reels.size(),
        new EditStore(storage.database())
            .log(revision).entries().stream()
                .filter(entry -> entry.undo() == null && Corrections.isCarried(entry.edit()))
                .map(entry -> Keys.info(entry.edit().key()).name())
                .toList(),
        toReview(revision));
  }

  private Optional<Part> labelled(Part part, String label) {
    return label.isEmpty()
        ? Optional.empty()
        : Optional.of(new Parts(storage).find(part.mpn() + "@" + label).chosen());
  }

  private RevisionStore store() {
    return new RevisionStore(storage.database());
  }
}
