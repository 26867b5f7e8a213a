package partproof.sourcing.bom;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.json.Json;
import partproof.moisture.Handling;
import partproof.part.FloorLife;
import partproof.part.Part;
import partproof.part.Revisions;
import partproof.part.passive.Passive;
import partproof.reflow.Alloy;
import partproof.reflow.LoadItem;
import partproof.reflow.Mounting;
import partproof.reflow.ReflowRead;
import partproof.reflow.ReflowWindow;
import partproof.reflow.StandIns;
import partproof.report.AssemblyList;
import partproof.report.Finding;
import partproof.report.Report;
import partproof.text.Message;

/** Every fitted part of a board, from its BOM and its own file, as the oven and the air meet it. */
public final class Assembly {
  /**
   * A fitted component of a board.
   *
   * @param byPads null if the file shows no pads
   */
  public record Placed(
      String designator,
      String value,
      List<String> codes,
      String footprint,
      @Nullable Mounting byPads,
      @Nullable Revisions part) {}

  private record Entry(
      Match match, Mounting mounting, LoadItem item, boolean standard, boolean drawn) {
    static Entry of(Match match, @Nullable Placed placed) {
      BomLine line = match.line();
      Part part = match.part() == null ? null : match.part().chosen();
      String footprint =
          placed == null || placed.footprint().isEmpty() ? line.footprint() : placed.footprint();
      // A line that may name a part in the catalogue may be an LED.
      boolean plain = part != null || match.offered().isEmpty();
      LoadItem item =
          new LoadItem(
              Matches.refsOrPlaces(List.of(match)),
              plain ? footprint : "",
              String.join(" ", line.cells()) + " " + footprint,
              part,
              line.passive()
                  .or(
                      () ->
                          line.passiveCategory().map(sort -> Passive.onFootprint(sort, footprint)))
                  .filter(any -> plain)
                  .orElse(null));
      Mounting mounting =
          Mounting.of(
              line.designators(),
              line.name(),
              footprint,
              !line.number().isEmpty() || !line.orderCodes().isEmpty(),
              part,
              placed == null ? null : placed.byPads());
      return new Entry(
          match, mounting, item, StandIns.peak(item, Alloy.LEAD_FREE).isPresent(), placed != null);
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final List<Part> substitutes;
  private final boolean hasBom;

  /** A board alone. */
  public static Assembly of(List<Placed> board) {
    return new Assembly(List.of(), List.of(), board);
  }

  /** The board adds its pads to the BOM's lines, and the components that the BOM leaves out. */
  Assembly(List<Match> lines, List<Part> substitutes, List<Placed> board) {
    this.substitutes = substitutes;
    hasBom = !lines.isEmpty();
    Map<String, Placed> unlisted = new LinkedHashMap<>();
    board.forEach(placed -> unlisted.put(placed.designator().toUpperCase(Locale.ROOT), placed));
    for (Match match : lines) {
      Placed placed =
          match.line().designators().stream()
              .map(unlisted::remove)
              .filter(Objects::nonNull)
              .min(Comparator.comparing(each -> each.byPads() != Mounting.REFLOWED))
              .orElse(null);
      if (match.line().fitted()) {
        boolean byBoard =
            placed != null && placed.part() != null && match.state() == Match.State.UNKNOWN;
        entries.add(
            Entry.of(
                byBoard ? match(match.line(), Objects.requireNonNull(placed)) : match, placed));
      }
    }
    Map<List<Object>, List<Placed>> alike = new LinkedHashMap<>();
    unlisted
        .values()
        .forEach(
            each -> alike.computeIfAbsent(likeness(each), unused -> new ArrayList<>()).add(each));
    for (List<Placed> some : alike.values()) {
      Placed first = some.get(0);
      BomLine line =
          new BomLine(
              first.designator(),
              0,
              some.stream().map(Placed::designator).toList(),
              "",
              "",
              Stream.of(first.value()).filter(value -> !value.isEmpty()).toList(),
              first.codes(),
              "",
              first.footprint(),
              true);
      entries.add(Entry.of(match(line, first), first));
    }
  }

  private static List<Object> likeness(Placed placed) {
    return List.of(
        placed.designator().replaceFirst("\\d.*", ""),
        placed.value(),
        placed.codes(),
        placed.footprint(),
        String.valueOf(placed.byPads()),
        placed.part() == null ? "" : placed.part().chosen().orderedReference());
  }

  private static Match match(BomLine line, Placed placed) {
    if (placed.part() != null) {
      return new Match(line, Match.State.MATCHED, placed.part(), Message.NONE, List.of());
    }
    Match.State state = line.passive().isPresent() ? Match.State.PASSIVE : Match.State.UNKNOWN;
    return new Match(line, state, null, Match.whyUnknown(line), List.of());
  }

  private Stream<Entry> reflowed() {
    return entries.stream().filter(entry -> entry.mounting() == Mounting.REFLOWED);
  }

  private Matches matches(Predicate<Entry> wanted) {
    List<Match> some = reflowed().filter(wanted).map(Entry::match).toList();
    return new Matches(
        some, some.isEmpty() ? !entries.isEmpty() : some.size() < reflowed().count());
  }

  /** The parts with sheets that go through the oven, then the approved substitutes. */
  public List<Revisions> revisions() {
    // By reference, which is much quicker to compare than a whole sheet.
    Map<String, Revisions> first = new LinkedHashMap<>();
    Stream.concat(
            reflowed().map(entry -> entry.match().part()).filter(Objects::nonNull),
            substitutes.stream().map(part -> new Revisions(part, List.of())))
        .forEach(part -> first.putIfAbsent(part.chosen().orderedReference(), part));
    return List.copyOf(first.values());
  }

  /** All that goes through the oven. */
  public List<LoadItem> load() {
    return Stream.concat(reflowed().map(Entry::item), substitutes.stream().map(LoadItem::of))
        .toList();
  }

  /** The reflowed lines, but for those without a sheet that the standard speaks for. */
  Matches withoutStandIns() {
    return matches(entry -> entry.match().part() != null || !entry.standard());
  }

  /**
   * The lines of which a board shows that no sheet could change a finding: bare copper, and leaded
   * parts with an ordinary connector's or switch's designator.
   */
  Set<BomLine> needingNoSheet() {
    return entries.stream()
        .filter(entry -> entry.drawn() && entry.match().state() == Match.State.UNKNOWN)
        .filter(
            entry ->
                entry.mounting() == Mounting.NO_PART
                    || (entry.mounting() == Mounting.THROUGH_HOLE
                        && Mounting.isMechanical(entry.match().line().designators())))
        .map(entry -> entry.match().line())
        .collect(Collectors.toSet());
  }

  private Predicate<Part> partsThatAre(Predicate<LoadItem> sort) {
    Map<String, Boolean> all = new HashMap<>();
    for (LoadItem item : load()) {
      if (item.part() != null) {
        all.merge(item.part().reference(), sort.test(item), Boolean::logicalAnd);
      }
    }
    return part -> all.getOrDefault(part.reference(), false);
  }

  /** The lead-free window and the floor life, with the list of parts. */
  public Report report() {
    List<Part> parts = revisions().stream().map(Revisions::chosen).toList();
    StandIns standIns = new StandIns(load(), Alloy.LEAD_FREE);
    ReflowWindow window =
        ReflowWindow.of(
            Stream.concat(parts.stream(), standIns.parts().stream()).toList(),
            ReflowWindow.LEAD_FREE);
    List<Finding> findings =
        new ArrayList<>(
            MoistureRule.check(
                parts, matches(entry -> true), partsThatAre(LoadItem::isUnlevelled)));
    findings.addAll(
        WindowRule.check(
            window, parts, standIns, withoutStandIns(), partsThatAre(LoadItem::isRobustPassive)));
    findings.addAll(
        WindowRule.electrolytics(
            matches(entry -> entry.match().isPlainPassive() && entry.item().isElectrolytic())));
    if (!hasBom) {
      findings.addAll(PartRule.unmatched(matches(entry -> true)));
    }
    AssemblyList list =
        new AssemblyList(
            rows(Alloy.LEAD_FREE), Json.tree(ReflowRead.Window.of(window)).get("window"));
    return new Report(Json.tree(new AssemblyList.Read(list)), List.of(), findings);
  }

  /** The shortest floor life first, then the lowest peak, and what is not reflowed last. */
  public List<AssemblyList.Row> rows(Alloy alloy) {
    Stream<AssemblyList.Row> fitted =
        entries.stream()
            .filter(entry -> entry.mounting() != Mounting.NO_PART)
            .map(
                entry ->
                    entry.mounting() == Mounting.REFLOWED
                        ? row(entry.item(), entry.match().line().name(), alloy)
                        : new AssemblyList.Row(
                            entry.item().refs(),
                            entry.match().line().name(),
                            entry.item().footprint(),
                            false,
                            null,
                            null,
                            null,
                            null,
                            null,
                            null));
    return Stream.concat(
            fitted, substitutes.stream().map(part -> row(LoadItem.of(part), "", alloy)))
        .sorted(
            Comparator.comparing((AssemblyList.Row row) -> !row.reflowed())
                .thenComparing(
                    row -> Objects.requireNonNullElse(row.floorLifeHours(), Double.MAX_VALUE))
                .thenComparing(row -> Objects.requireNonNullElse(row.peak(), 0.0)))
        .toList();
  }

  private static AssemblyList.Row row(LoadItem item, String name, Alloy alloy) {
    Optional<Part> part = Optional.ofNullable(item.part());
    Optional<ReflowWindow.Edge> own = part.flatMap(each -> ReflowWindow.peakEdge(each, alloy));
    Optional<Double> standard = StandIns.peak(item, alloy);
    Optional<Handling> handling = part.map(Handling::of);
    Optional<FloorLife> life = part.flatMap(FloorLife::of);
    return new AssemblyList.Row(
        item.refs(),
        part.map(Part::mpn).orElse(name),
        item.footprint(),
        true,
        own.map(ReflowWindow.Edge::value).or(() -> standard).orElse(null),
        own.map(edge -> edge.evidence().credit().origin().label())
            .or(() -> standard.map(any -> StandIns.STANDARD))
            .orElse(null),
        handling.map(Handling::level).filter(level -> !level.isEmpty()).orElse(null),
        life.map(FloorLife::time).orElse(null),
        life.map(FloorLife::hours).filter(Double::isFinite).orElse(null),
        handling.map(each -> each.bake().text()).filter(bake -> !bake.isEmpty()).orElse(null));
  }
}
