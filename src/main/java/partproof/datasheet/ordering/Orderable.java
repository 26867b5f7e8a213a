package partproof.datasheet.ordering;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.part.Evidence;
import partproof.part.Key;
import partproof.part.OrderNumber;
import partproof.part.PackageName;
import partproof.part.Reading;

/** A variant while it is being read. What is learnt first about it stands. */
final class Orderable {
  /**
   * @param code the maker's letters for it, such as {@code DBV}; may be empty
   * @param words all that its place says of it, aliases included
   */
  record Housing(PackageName name, String code, String words, Evidence evidence) {
    Housing(PackageName name, Evidence evidence) {
      this(name, "", name.name(), evidence);
    }

    Housing withPins(int pins) {
      return new Housing(name.withPins(pins), code, words, evidence);
    }
  }

  final String number;
  final String plain;
  final Evidence evidence;
  final Map<Key, Reading> facts = new LinkedHashMap<>();
  @Nullable Housing housing;
  boolean adjustable;

  /** Its row names a package that was not understood, so it must not borrow another's. */
  boolean oddlyHoused;

  /** Its pinout has fewer pins than its package's name counts. */
  boolean miscounted;

  Orderable(String number, Evidence evidence) {
    this.number = number;
    this.evidence = evidence;
    plain = OrderNumber.plain(number);
  }

  /** A copy that goes by another number. */
  Orderable as(String other) {
    Orderable copy = new Orderable(other, evidence);
    copy.learn(this);
    return copy;
  }

  void learn(Orderable from) {
    from.facts.forEach(facts::putIfAbsent);
    adjustable |= from.adjustable;
    oddlyHoused |= from.oddlyHoused;
    Housing known = housing;
    Housing other = from.housing;
    if (known == null || other == null) {
      housing = known == null ? other : known;
    } else if (known.code.equals(other.code) || known.name.mayBe(other.name)) {
      housing =
          new Housing(
              known.name.withPins(other.name.pins()),
              known.code.isEmpty() ? other.code : known.code,
              known.words + " " + other.words,
              known.evidence);
    }
  }

  boolean mayBorrowPackage() {
    return housing == null && !oddlyHoused;
  }

  /** 0 if unknown. */
  int pins() {
    return housing == null ? 0 : housing.name.pins();
  }
}
