package partproof.datasheet.pins;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import partproof.datasheet.pins.Pinout.Entry;
import partproof.part.Evidence;

/** A pinout while its rows are being read. A pin may have several rows. */
final class PinDraft {
  /**
   * @param tags the variants that the row says it holds for; none if it does not say
   * @param row where it stands among the draft's rows
   */
  private record Mention(Entry pin, List<String> tags, int row) {}

  /** A misprinted number or two leave the other pins standing. */
  private static final int PINS_PER_MISPRINT = 8;

  private static final int MAX_VARIANTS = 24;

  private final Map<String, List<Mention>> byId = new LinkedHashMap<>();
  private int rows;

  /**
   * @param name as printed, which may be a list or a range
   * @param tag the variants that the row speaks of, such as {@code CH340T/R/G}; may be empty
   */
  void add(
      PinIds ids, String name, String type, String description, String tag, Evidence evidence) {
    List<String> all = ids.ids();
    List<String> names = PinNames.shared(name, all.size());
    List<String> tags = variants(ids.tag().isEmpty() ? tag : ids.tag());
    for (int i = 0; i < names.size(); i++) {
      boolean pad = ids.endsInPad() && i == all.size() - 1;
      Entry pin =
          new Entry(all.get(i), names.get(i), pad ? Pinout.PAD : type, description, evidence);
      List<Mention> mentions = byId.computeIfAbsent(pin.id(), id -> new ArrayList<>());
      if (mentions.size() < MAX_VARIANTS) {
        mentions.add(new Mention(pin, tags, rows));
      }
    }
    rows++;
  }

  boolean isEmpty() {
    return byId.isEmpty();
  }

  /** Whether these rows carry on from its own, rather than begin another package or repeat it. */
  boolean isContinuedBy(PinDraft next) {
    List<String> shared =
        next.byId.keySet().stream()
            .filter(id -> byId.containsKey(id) && !id.equals(Pinout.PAD))
            .toList();
    // A page may break between two rows of one pin.
    return shared.isEmpty()
        || (shared.size() == 1
            && next.byId.size() > 2
            && next.mentions(shared.get(0)).get(0).row() == 0
            && mentions(shared.get(0)).stream().anyMatch(each -> each.row() == rows - 1));
  }

  void addAll(PinDraft next) {
    next.byId.forEach(
        (id, mentions) ->
            mentions.forEach(
                each ->
                    byId.computeIfAbsent(id, any -> new ArrayList<>())
                        .add(new Mention(each.pin(), each.tags(), rows + each.row()))));
    rows += next.rows;
  }

  /** One for each variant that its rows tell apart; none if they contradict each other. */
  List<Pinout> pinouts(String label, Pinout.Source source) {
    List<String> variants =
        byId.values().stream()
            .filter(PinDraft::varies)
            .flatMap(
                all ->
                    all.stream()
                        .flatMap(
                            each -> isDefault(each, all) ? Stream.of("") : each.tags().stream()))
            .distinct()
            .limit(MAX_VARIANTS)
            .toList();
    List<Pinout> pinouts = new ArrayList<>();
    for (String variant : variants.isEmpty() ? List.of("") : variants) {
      List<Entry> pins = new ArrayList<>();
      int misprints = 0;
      for (List<Mention> all : byId.values()) {
        List<Mention> own = of(variant, all);
        if (isContradictory(own)) {
          misprints++;
        } else if (!own.isEmpty()) {
          pins.add(joined(own));
        }
      }
      if (misprints * PINS_PER_MISPRINT <= pins.size() && !pins.isEmpty()) {
        pinouts.add(new Pinout((label + " " + variant).strip(), source, pins));
      }
    }
    return pinouts;
  }

  private List<Mention> mentions(String id) {
    return byId.getOrDefault(id, List.of());
  }

  private static boolean varies(List<Mention> mentions) {
    return mentions.stream().map(Mention::tags).filter(tags -> !tags.isEmpty()).distinct().count()
            > 1
        || (mentions.stream().anyMatch(each -> !each.tags().isEmpty())
            && mentions.stream().map(each -> each.pin().name()).distinct().count() > 1);
  }

  /** Whether it names the pin for the variants that no row names. */
  private static boolean isDefault(Mention mention, List<Mention> all) {
    return all.stream()
        .filter(each -> each.pin().name().equals(mention.pin().name()))
        .allMatch(each -> each.tags().isEmpty());
  }

  private static List<Mention> of(String variant, List<Mention> all) {
    if (!varies(all)) {
      return all;
    }
    List<Mention> own = all.stream().filter(each -> each.tags().contains(variant)).toList();
    return all.stream()
        .filter(
            each ->
                own.contains(each)
                    || (each.tags().isEmpty()
                        && (own.isEmpty() || own.get(0).pin().name().equals(each.pin().name()))))
        .toList();
  }

  /**
   * Rows that follow each other give one pin's functions; rows apart give two pins one number,
   * unless they are ports that a small package bonds together.
   */
  private static boolean isContradictory(List<Mention> mentions) {
    for (int i = 1; i < mentions.size(); i++) {
      Mention before = mentions.get(i - 1);
      Mention next = mentions.get(i);
      if (next.row() != before.row() + 1
          && !next.pin().id().equals(Pinout.PAD)
          && !(PinTypes.isPort(before.pin().name()) && PinTypes.isPort(next.pin().name()))
          && !PinNames.agree(mentions.get(0).pin().name(), next.pin().name())) {
        return true;
      }
    }
    return false;
  }

  private static Entry joined(List<Mention> mentions) {
    Entry first = mentions.get(0).pin();
    return new Entry(
        first.id(),
        joined(mentions, Entry::name, "/"),
        joined(mentions, Entry::type, "/"),
        joined(mentions, Entry::description, ". "),
        first.evidence());
  }

  private static String joined(List<Mention> mentions, Function<Entry, String> part, String glue) {
    return mentions.stream()
        .map(each -> part.apply(each.pin()))
        .filter(text -> !text.isEmpty())
        .distinct()
        .collect(Collectors.joining(glue));
  }

  /** CH340T/R is CH340T and CH340R. */
  private static List<String> variants(String tag) {
    if (tag.isEmpty()) {
      return List.of();
    }
    List<String> parts = Arrays.stream(tag.split(" ?[/,、] ?")).toList();
    String first = parts.get(0);
    return parts.stream()
        .map(
            part ->
                part.length() * 2 < first.length()
                    ? first.substring(0, first.length() - part.length()) + part
                    : part)
        .toList();
  }
}
