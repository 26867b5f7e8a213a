package partproof.sourcing.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import partproof.part.DataFile;

/** The rules for parts that are not addressable LEDs, as {@code categories.tsv} chooses them. */
public final class CategoryRules {
  private static final Map<String, List<String>> ASPECTS =
      DataFile.rows(CategoryRules.class, "categories.tsv").stream()
          .collect(Collectors.toMap(row -> row.get(0), row -> List.of(row.get(1).split(" "))));

  private CategoryRules() {}

  /** Parts that do different jobs are compared no further. */
  public static List<Assessment> assess(Pair pair) {
    Optional<Assessment> otherJob = FunctionRule.otherCategory(pair);
    if (otherJob.isPresent()) {
      return List.of(otherJob.get());
    }
    List<String> aspects = ASPECTS.getOrDefault(pair.category().label(), List.of());
    List<Assessment> all = new ArrayList<>();
    all.add(
        FunctionRule.assess(
            pair, pair.isOnePart() || (aspects.contains("settled") && TypeRules.arePlain(pair))));
    if (aspects.contains("pins")) {
      PinByPinRule.assess(pair).ifPresent(all::add);
    }
    all.add(PackageRule.byName(pair));
    if (aspects.contains("supply") || aspects.contains("ceiling")) {
      all.add(ElectricalRules.supply(pair, aspects.contains("supply")));
    }
    if (aspects.contains("logic")) {
      all.add(ThresholdRule.assess(pair));
    }
    all.addAll(OwnValue.assess(pair));
    if (aspects.contains("recovery")) {
      TypeRules.recovery(pair).ifPresent(all::add);
    }
    if (aspects.contains("stability")) {
      TypeRules.stability(pair).ifPresent(all::add);
    }
    all.add(ElectricalRules.temperature(pair));
    all.add(ProcessRules.reflow(pair));
    all.add(ProcessRules.moisture(pair));
    return all;
  }
}
