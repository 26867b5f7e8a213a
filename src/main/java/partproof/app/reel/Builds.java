package partproof.app.reel;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.account.User;
import partproof.app.Partproof;
import partproof.app.Storage;
import partproof.input.BadFieldException;
import partproof.input.BadInputException;
import partproof.input.ConflictException;
import partproof.input.InputFile;
import partproof.input.UnknownRecordException;
import partproof.json.Json;
import partproof.part.Stamp;
import partproof.production.Build;
import partproof.production.BuildChoice;
import partproof.production.BuildRecord;
import partproof.production.Draft;
import partproof.production.SignOff;
import partproof.report.Verdict;
import partproof.store.Names;
import partproof.store.reel.BuildStore;
import partproof.text.Text;
import partproof.tracking.LotUse;
import partproof.tracking.ReelBatch;
import partproof.tracking.TrackedReel;
import partproof.tracking.TrackerFields;

/** Drafts of builds' records, their signing, and the records that are signed. */
public final class Builds {
  /** What a signer types, besides the {@link BuildChoice} and who they are. */
  public static final List<String> FIELDS =
      List.of("build", "boards", "decision", "reason", "version");

  private final Storage storage;
  private final Partproof app;
  private final Drafts drafts;

  /** Makes a record's PDF or workbook, by its ending. */
  public interface Printer {
    byte[] print(BuildRecord record, Draft draft, String format);
  }

  /**
   * A signed record.
   *
   * @param sha256 of each of its files, by the ending
   * @param editions the ids of all records of its name, from the first on
   */
  public record Signed(
      long id, BuildRecord record, Map<String, String> sha256, List<Long> editions) {
    public SignOff signOff() {
      return Objects.requireNonNull(record.signOff());
    }

    /** The id of the newest edition, unless this is it. */
    public @Nullable Long replacedBy() {
      Long newest = editions.get(editions.size() - 1);
      return newest == id ? null : newest;
    }
  }

  /** A stretch of a longer list. */
  public record Listed(List<Build> items, long total) {}

  Builds(Storage storage, Partproof app, Drafts drafts) {
    this.storage = storage;
    this.app = app;
    this.drafts = drafts;
  }

  public Draft draft(BuildChoice choice) {
    return drafts.of(choice, choice.replaces().isBlank() ? null : named(choice.replaces(), null));
  }

  /** A {@code version} among the fields must be that of the draft as it is now. */
  public Signed sign(
      BuildChoice choice, UnaryOperator<String> field, Signer signer, Printer printer) {
    Signed replaced = choice.replaces().isBlank() ? null : named(choice.replaces(), null);
    String build = buildName(field.apply("build"), replaced);
    int edition = replaced == null ? 1 : replaced.signOff().edition() + 1;
    requireNext(build, edition);
    Draft draft = drafts.of(choice, replaced);
    BuildRecord seen = draft.record();
    requireSeen(field.apply("version").isEmpty() ? seen.version() : field.apply("version"), seen);
    Integer typed = boards(field.apply("boards"));
    Integer boards = typed == null && replaced != null ? replaced.signOff().boards() : typed;
    SignOff.Outcome decision =
        BadFieldException.at(
            "decision",
            () ->
                TrackerFields.oneOf(
                    Text.of("app.reel:builds.decision"),
                    SignOff.Outcome.values(),
                    field.apply("decision")));
    String reason =
        BadFieldException.at(
            "reason", () -> reason(field.apply("reason"), decision, seen, edition));
    String name =
        BadFieldException.at(
            "name",
            () -> TrackerFields.required(Text.of("app.reel:builds.signer_name"), signer.name()));
    SignOff.Proof proof = signer.prove(app);
    Stamp stamp = new Stamp(signer.actor().name(), app.reels().now());
    SignOff signOff =
        new SignOff(
            build,
            edition,
            boards,
            decision,
            reason,
            proof == SignOff.Proof.PASSWORD ? User.folded(name) : name,
            proof,
            stamp.who(),
            stamp.when().toString());
    BuildRecord record = seen.signed(signOff);
    // Printed before the write, so that the floor's scans do not wait for it.
    List<InputFile> files =
        BuildStore.FORMATS.stream()
            .map(
                format ->
                    InputFile.of(
                        format,
                        format.equals("json")
                            ? (Json.tree(record) + "\n").getBytes(StandardCharsets.UTF_8)
                            : printer.print(record, draft, format)))
            .toList();
    long id =
        app.atomically(
            () -> {
              requireNext(build, edition);
              requireSeen(seen.version(), drafts.of(choice, replaced).record());
              return store().add(signOff, draft, files, stamp);
            });
    return find(id);
  }

  public Signed find(long id) {
    Map<String, String> sums = storage.existing().isEmpty() ? Map.of() : store().checksums(id);
    String json = sums.get("json");
    if (json == null) {
      throw new UnknownRecordException(Text.of("app.reel:builds.there_no_signed_record", id));
    }
    BuildRecord record =
        Json.bind(
            partproof.store.Json.parse(new String(store().file(json), StandardCharsets.UTF_8)),
            BuildRecord.class);
    return new Signed(
        id, record, sums, store().editions(Objects.requireNonNull(record.signOff()).build()));
  }

  /** By its name in any letter case; without an edition, the newest. */
  public Signed named(String name, @Nullable Integer edition) {
    List<Long> ids = editions(name);
    if (ids.isEmpty()) {
      throw new UnknownRecordException(Text.of("app.reel:builds.no_signed_build_called", name));
    }
    if (edition != null && (edition < 1 || edition > ids.size())) {
      throw new UnknownRecordException(
          Text.of("app.reel:builds.no_edition_newest", name, edition, ids.size()));
    }
    return find(ids.get((edition == null ? ids.size() : edition) - 1));
  }

  /** Byte for byte as it was written at signing. */
  public byte[] file(Signed signed, String format) {
    String sha256 = signed.sha256().get(format.toLowerCase(Locale.ROOT));
    if (sha256 == null) {
      throw new BadInputException(Text.of("app.reel:builds.signed_record_kept_pdf", format));
    }
    return store().file(sha256);
  }

  /** What has come to light since, a sentence each. It is no part of the record. */
  public List<String> since(Signed signed) {
    if (signed.replacedBy() != null) {
      return List.of();
    }
    try {
      return signed
          .record()
          .differences(drafts.of(BuildChoice.replacing(signed.signOff().build()), signed).record());
    } catch (BadInputException e) {
      return List.of(Text.of("app.reel:builds.placements_reflows_been_struck"));
    }
  }

  /** Those still to be signed, then the last signed first. An empty design or lot matches all. */
  public Listed list(String design, String lot, int offset, int limit) {
    if (offset < 0 || limit < 1) {
      throw new BadInputException(Text.of("app.reel:reels.offset_must_more_limit"));
    }
    List<Long> naming =
        lot.isBlank() || storage.existing().isEmpty() ? List.of() : store().naming(lot);
    List<LotUse> uses = lot.isBlank() ? List.of() : app.reels().uses(lot);
    if (storage.existing().isEmpty()) {
      return new Listed(List.of(), 0);
    }
    Map<Long, Verdict> byEntry =
        uses.stream()
            .collect(Collectors.toMap(use -> use.reel().firstId(use.entry()), LotUse::verdict));
    List<TrackedReel> reels =
        drafts.load(
            lot.isBlank()
                ? store().reelsInUse()
                : uses.stream().map(use -> use.reel().id()).distinct().toList());
    List<ReelBatch> batches =
        drafts.unsigned(reels, 0).stream()
            .filter(batch -> design.isBlank() || Names.same(design, batch.design()))
            .toList();
    List<Supplier<Build>> all = new ArrayList<>();
    for (List<ReelBatch> some : Drafts.grouped(batches, ReelBatch::design)) {
      Stream<Long> entries =
          some.stream().flatMap(batch -> batch.uses().stream().map(batch.reel()::firstId));
      Verdict verdict =
          entries
              .flatMap(entry -> Stream.ofNullable(byEntry.get(entry)))
              .reduce(Verdict::worse)
              .orElse(null);
      all.add(() -> Build.unsigned(some, verdict));
    }
    Map<Long, Verdict> byBuild = new HashMap<>();
    for (BuildStore.Covered use : store().covered()) {
      Optional.ofNullable(byEntry.get(use.entry()))
          .ifPresent(verdict -> byBuild.merge(use.build(), verdict, Verdict::worse));
    }
    for (long id : store().current(design)) {
      // A record may name a lot that its reel has lost by a correction, and the reverse.
      if (lot.isBlank() || naming.contains(id) || byBuild.containsKey(id)) {
        all.add(() -> Build.signed(id, find(id).record(), byBuild.get(id)));
      }
    }
    return new Listed(
        all.stream().skip(offset).limit(limit).map(Supplier::get).toList(), all.size());
  }

  /** Every build that has parts of the lot. */
  public List<Build> toHold(String lot) {
    return list(
            "", TrackerFields.required(Text.of("app.reel:reels.lot"), lot), 0, Integer.MAX_VALUE)
        .items();
  }

  /** Null if none is typed. */
  static @Nullable Integer boards(String typed) {
    String what = Text.of("app.reel:builds.number_boards");
    Integer boards = BadFieldException.at("boards", () -> TrackerFields.count(what, typed));
    if (boards != null && boards == 0) {
      throw new BadFieldException("boards", Text.of("app.reel:builds.must_least", what));
    }
    return boards;
  }

  private static String buildName(String typed, @Nullable Signed replaced) {
    if (replaced == null) {
      return BadFieldException.at(
          "build", () -> Names.checked(Text.of("app.reel:builds.build_name"), typed));
    }
    String name = replaced.signOff().build();
    if (!typed.isBlank() && !Names.same(typed, name)) {
      throw new BadFieldException("build", Text.of("app.reel:builds.new_edition_keeps_name", name));
    }
    return name;
  }

  private static String reason(
      String typed, SignOff.Outcome decision, BuildRecord record, int edition) {
    String reason = TrackerFields.line(Text.of("app.reel:builds.reason"), typed);
    if (reason.isEmpty() && edition > 1) {
      throw new BadInputException(Text.of("app.reel:builds.say_why_earlier_edition"));
    }
    if (reason.isEmpty() && decision == SignOff.Outcome.HOLD) {
      throw new BadInputException(Text.of("app.reel:builds.say_why_boards_held"));
    }
    if (reason.isEmpty() && record.verdictAfterWaivers().compareTo(Verdict.WARN) > 0) {
      throw new BadInputException(
          Text.of(
              "app.reel:builds.verdict_so_release_needs", record.verdictAfterWaivers().label()));
    }
    return reason;
  }

  private void requireNext(String build, int edition) {
    if (editions(build).size() >= edition) {
      throw new BadFieldException(
          "build", Text.of("app.reel:builds.record_already_signed_open", build));
    }
  }

  private static void requireSeen(String version, BuildRecord record) {
    if (!version.equals(record.version())) {
      throw new ConflictException(Text.of("app.reel:builds.draft_changed_since_you"));
    }
  }

  private List<Long> editions(String name) {
    return storage.existing().isEmpty() ? List.of() : store().editions(name);
  }

  private BuildStore store() {
    return new BuildStore(storage.database());
  }
}
