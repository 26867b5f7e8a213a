package partproof.datasheet.extract;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.Keys;
import partproof.part.Plausibility;
import partproof.part.Reading;
import partproof.part.SheetFinding;

/** Everything that the readers found, before it is reconciled into one parameter a key. */
public final class Claims {
  /**
   * One place's statement about a key.
   *
   * @param table the number of the table that it stands in
   * @param variant the part, speed or package that it is said of, where a sheet covers several
   */
  public record Claim(String key, Reading reading, int table, String variant) {
    public boolean fromTable() {
      return table != PROSE;
    }

    boolean isPlausible() {
      return Plausibility.allows(key, reading.bounds());
    }
  }

  private static final int PROSE = 0;

  private final Map<String, List<Claim>> byKey = new LinkedHashMap<>();
  private final Set<SheetFinding> findings = new LinkedHashSet<>();

  private int table = 1;

  public void startTable() {
    table++;
  }

  public void drop(Key key) {
    byKey.remove(key.id());
  }

  public void dropIf(Key key, Predicate<Reading> wrong) {
    byKey.computeIfPresent(
        key.id(),
        (k, claims) -> {
          claims.removeIf(claim -> wrong.test(claim.reading()));
          return claims.isEmpty() ? null : claims;
        });
  }

  public void fromTable(Key key, Reading reading) {
    fromTable(key, reading, "");
  }

  public void fromTable(Key key, Reading reading, String variant) {
    add(new Claim(key.id(), reading, table, variant));
  }

  /**
   * Claims {@code key} of the same table and variant as the claim on {@code like} that cites this.
   */
  public void beside(Key like, Evidence cited, String variant, Key key, Reading reading) {
    List.copyOf(byKey.getOrDefault(like.id(), List.of())).stream()
        .filter(
            claim -> claim.variant().equals(variant) && claim.reading().evidence().contains(cited))
        .findFirst()
        .ifPresent(claim -> add(new Claim(key.id(), reading, claim.table(), variant)));
  }

  /**
   * An implausible figure in prose is more likely our misreading than the sheet's, so is dropped.
   */
  public void fromProse(Key key, Reading reading) {
    fromProse(key, reading, "");
  }

  public void fromProse(Key key, Reading reading, String variant) {
    if (Plausibility.allows(key.id(), reading.bounds())) {
      add(new Claim(key.id(), reading, PROSE, variant));
    }
  }

  public void repaired(String subject, String message, Evidence evidence) {
    findings.add(new SheetFinding(SheetFinding.Kind.REPAIRED, subject, message, List.of(evidence)));
  }

  public void unread(String subject, String message, Evidence evidence) {
    findings.add(new SheetFinding(SheetFinding.Kind.UNREAD, subject, message, List.of(evidence)));
  }

  public boolean has(Key key) {
    return byKey.containsKey(key.id());
  }

  /** The first text value claimed for a key, or the empty string. */
  public String value(Key key) {
    return byKey.getOrDefault(key.id(), List.of()).stream()
        .findFirst()
        .map(claim -> claim.reading().value())
        .orElse("");
  }

  public long distinctValues(Key key) {
    return byKey.getOrDefault(key.id(), List.of()).stream()
        .map(claim -> claim.reading().value())
        .distinct()
        .count();
  }

  public Collection<List<Claim>> byKey() {
    return byKey.values();
  }

  Set<SheetFinding> findings() {
    return findings;
  }

  private void add(Claim claim) {
    if (!Keys.isKnown(claim.key())) {
      throw new IllegalArgumentException("not in keys.tsv: " + claim.key());
    }
    // A sheet's misprint is kept and marked, but a recognised value that cannot be is misread.
    if (claim.reading().recognised().findAny().isPresent()
        && !(claim.isPlausible() && claim.reading().bounds().isOrdered())) {
      return;
    }
    byKey.computeIfAbsent(claim.key(), key -> new ArrayList<>()).add(claim);
  }
}
