package partproof.datasheet.pins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import partproof.datasheet.extract.FoldedText;
import partproof.datasheet.pins.Pinout.Entry;

/** Joins the places that give one package's pins. A table leads, and a drawing fills its gaps. */
final class PinoutMerge {
  /** A pin that the table and the drawing of one package name differently. */
  record Dispute(Pinout pinout, Entry leading, Entry other) {}

  private static final int MAX_PINOUTS = 200;

  private final List<Pinout> kept = new ArrayList<>();
  private final List<Dispute> disputes = new ArrayList<>();

  PinoutMerge(List<Pinout> found) {
    List<Pinout> ranked =
        found.stream()
            .filter(Pinout::isPlausible)
            .sorted(Comparator.comparing(Pinout::source))
            .limit(MAX_PINOUTS)
            .toList();
    ranked.forEach(next -> add(next, ranked));
    List<Pinout> all = List.copyOf(kept);
    kept.removeIf(each -> isSuperseded(each, all) || isOneOfNamelessDrawings(each, all));
    if (kept.stream().map(Pinout::count).distinct().count() > 1) {
      kept.replaceAll(each -> each.label().isEmpty() ? each.labelled(each.count() + "-pin") : each);
    }
  }

  List<Pinout> pinouts() {
    return kept;
  }

  List<Dispute> disputes() {
    return disputes;
  }

  private void add(Pinout next, List<Pinout> all) {
    Optional<Pinout> twin =
        kept.stream()
            .filter(each -> isSameLayout(each, next))
            .max(
                Comparator.comparing((Pinout each) -> isSameLabel(each, next))
                    .thenComparing(each -> isNamedIn(each, next))
                    .thenComparingLong(each -> each.sharedWith(next, true)));
    if (twin.isPresent()) {
      Pinout leader = twin.get();
      Pinout whole = filled(leader, next);
      kept.set(kept.indexOf(leader), whole);
      if (!next.label().isEmpty()
          && kept.stream()
              .noneMatch(each -> isSameLabel(each, next) && each.count() == whole.count())) {
        kept.add(next.source() == leader.source() ? next : renamed(whole, next));
      }
      return;
    }
    List<Pinout> leaders =
        kept.stream()
            .filter(each -> each.source() != next.source() && each.count() == next.count())
            .toList();
    boolean alone =
        all.stream().filter(each -> each.count() == next.count()).count() == 2
            && (next.label().isEmpty()
                || leaders.stream().allMatch(each -> each.label().isEmpty()));
    Optional<Pinout> rival =
        leaders.stream()
            .filter(each -> alone || (!next.label().isEmpty() && isSameLabel(each, next)))
            .findFirst();
    if (rival.isPresent()) {
      disputes.addAll(moved(rival.get(), next));
    } else if (leaders.isEmpty() || !next.label().isEmpty()) {
      kept.add(next);
    }
  }

  /** A drawing may spell a name otherwise, as IN for VIN; it may not move one to another pin. */
  private static boolean isSameLayout(Pinout leader, Pinout next) {
    long agreeing = leader.sharedWith(next, true);
    long differing = leader.sharedWith(next, false);
    if (leader.source() == next.source() && !isSameLabel(leader, next)) {
      return leader.agreesWith(next) && agreeing > 0;
    }
    boolean cutShort = differing == 0 && agreeing * 2 > Math.max(leader.count(), next.count());
    return leader.count() == next.count()
        ? agreeing > 0 && agreeing * 2 >= differing && moved(leader, next).isEmpty()
        : cutShort
            && (leader.label().isEmpty() || next.label().isEmpty() || isSameLabel(leader, next))
            && mayBeCutShort(leader, next);
  }

  /** A table that lost its last rows is told from a small package by its gaps or its size. */
  private static boolean mayBeCutShort(Pinout one, Pinout other) {
    Pinout shorter = one.count() < other.count() ? one : other;
    return !shorter.isWhole() || shorter.count() > 8;
  }

  private static List<Dispute> moved(Pinout leader, Pinout next) {
    Map<String, Entry> theirs = next.byId();
    List<Dispute> differing = new ArrayList<>();
    for (Entry pin : leader.pins()) {
      Entry other = theirs.get(pin.id());
      if (other != null && !PinNames.agree(pin.name(), other.name())) {
        differing.add(new Dispute(leader, pin, other));
      }
    }
    return differing.stream()
        .filter(
            one ->
                differing.stream()
                    .anyMatch(two -> PinNames.areOne(one.other().name(), two.leading().name())))
        .toList();
  }

  /** Also takes a bar that only the drawing shows. */
  private static Pinout filled(Pinout leader, Pinout next) {
    Map<String, Entry> pins = leader.byId();
    for (Entry pin : next.pins()) {
      pins.merge(
          pin.id(),
          pin,
          (own, other) ->
              other.name().equals("/" + own.name())
                  ? new Entry(own.id(), other.name(), own.type(), own.description(), own.evidence())
                  : own);
    }
    return new Pinout(leader.label(), leader.source(), List.copyOf(pins.values()));
  }

  /** The table's pins under the drawing's label, but for those that its variant has instead. */
  private static Pinout renamed(Pinout table, Pinout drawing) {
    Map<String, Entry> pins = table.byId();
    for (Entry drawn : drawing.pins()) {
      pins.computeIfPresent(
          drawn.id(),
          (id, own) ->
              PinNames.agree(own.name(), drawn.name())
                      || PinTypes.mayBeOne(own.name(), drawn.name())
                  ? own
                  : drawn);
    }
    return new Pinout(drawing.label(), table.source(), List.copyOf(pins.values()));
  }

  /** Where packages of one size differ, a pinout that names none must not pass for them all. */
  private static boolean isSuperseded(Pinout pinout, List<Pinout> all) {
    List<Pinout> named =
        all.stream()
            .filter(each -> !each.label().isEmpty() && each.count() == pinout.count())
            .toList();
    return pinout.label().isEmpty()
        && named.stream().anyMatch(pinout::agreesWith)
        && !named.stream().allMatch(pinout::agreesWith);
  }

  /** Drawings of one size that differ are of several packages, which only captions tell apart. */
  private static boolean isOneOfNamelessDrawings(Pinout pinout, List<Pinout> all) {
    return pinout.source() == Pinout.Source.DRAWING
        && pinout.label().isEmpty()
        && all.stream()
            .anyMatch(other -> other.count() == pinout.count() && !moved(pinout, other).isEmpty());
  }

  private static boolean isNamedIn(Pinout one, Pinout other) {
    return !one.label().isEmpty() && (" " + other.label() + " ").contains(" " + one.label() + " ");
  }

  private static boolean isSameLabel(Pinout one, Pinout other) {
    return compact(one.label()).equals(compact(other.label()));
  }

  private static String compact(String label) {
    return FoldedText.of(label).replaceAll("[^\\p{L}\\d]", "");
  }
}
