package partproof.production;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import partproof.part.Category;
import partproof.part.FloorLife;
import partproof.part.Part;
import partproof.reflow.Alloy;
import partproof.report.AssemblyList;
import partproof.report.References;
import partproof.sourcing.bom.Approval;
import partproof.sourcing.bom.BomCheck;
import partproof.sourcing.bom.Match;

/**
 * A fitted part of a design, for which a reel may go on the line.
 *
 * @param part null if the catalogue lacks it
 * @param names each number that a reel of it may bear, approved substitutes' too
 * @param offered the parts that a doubtful line may mean
 * @param count on one board
 */
public record Need(
    String name,
    @Nullable Part part,
    List<String> refs,
    int count,
    List<String> names,
    List<String> offered,
    Moisture moisture) {
  /** Whether its reels need a clock. */
  public enum Moisture {
    SENSITIVE,
    UNKNOWN,
    /** It is not reflowed, is a passive, or has no limit. */
    INDIFFERENT
  }

  /** Lines of one part make one need. Holes and fiducials make none. */
  public static List<Need> of(BomCheck bom, List<Approval> approvals) {
    Map<String, Boolean> reflowed = new HashMap<>();
    for (AssemblyList.Row row : bom.assembly(List.of()).rows(Alloy.LEAD_FREE)) {
      row.refs().forEach(ref -> reflowed.put(ref, row.reflowed()));
    }
    Map<String, List<Match>> byPart = new LinkedHashMap<>();
    for (Match match : bom.matches()) {
      if (match.line().fitted() && reflowed.containsKey(refs(match).get(0))) {
        String key = match.part() == null ? match.line().place() : match.part().chosen().mpn();
        byPart.computeIfAbsent(key, none -> new ArrayList<>()).add(match);
      }
    }
    return byPart.values().stream()
        .map(
            lines ->
                of(
                    lines,
                    lines.stream().anyMatch(line -> reflowed.getOrDefault(refs(line).get(0), true)),
                    approvals))
        .toList();
  }

  /** {@code sheet} is that of the number on the reel, if the catalogue has one. */
  public boolean takes(String number, @Nullable Part sheet) {
    return names.stream().anyMatch((sheet == null ? number : sheet.mpn())::equalsIgnoreCase);
  }

  /** Whether its line is too vague to rule such a reel out. */
  boolean mightTake(@Nullable Part sheet) {
    return part == null && (sheet == null || isPassive(sheet) || moisture != Moisture.INDIFFERENT);
  }

  public String designators() {
    return References.describe(refs);
  }

  private static Need of(List<Match> lines, boolean reflowed, List<Approval> approvals) {
    Match first = lines.get(0);
    Part part = first.part() == null ? null : first.part().chosen();
    List<String> names =
        part == null
            ? first.line().texts()
            : Stream.concat(
                    Stream.of(part.mpn()),
                    approvals.stream()
                        .filter(
                            approval -> approval.stands() && approval.original().equals(part.mpn()))
                        .map(approval -> approval.substitute().replaceFirst("@.*", "")))
                .toList();
    return new Need(
        part == null ? first.line().name() : part.mpn(),
        part,
        lines.stream().flatMap(line -> refs(line).stream()).toList(),
        lines.stream().mapToInt(line -> line.line().placements()).sum(),
        names,
        first.offered(),
        reflowed ? moisture(first, part) : Moisture.INDIFFERENT);
  }

  private static Moisture moisture(Match match, @Nullable Part part) {
    boolean passive = part == null ? match.isPlainPassive() : isPassive(part);
    return Optional.ofNullable(part)
        .flatMap(FloorLife::of)
        .map(life -> Double.isFinite(life.hours()) ? Moisture.SENSITIVE : Moisture.INDIFFERENT)
        .orElse(passive ? Moisture.INDIFFERENT : Moisture.UNKNOWN);
  }

  private static boolean isPassive(Part part) {
    return Set.of(Category.RESISTOR, Category.CAPACITOR, Category.INDUCTOR)
        .contains(part.category());
  }

  private static List<String> refs(Match match) {
    return match.line().designators().isEmpty()
        ? List.of(match.line().place())
        : match.line().designators();
  }
}
