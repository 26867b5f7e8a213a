package partproof.pixel.bench.rig;

import java.util.Comparator;
import java.util.List;
import partproof.input.BadInputException;
import partproof.part.DataFile;
import partproof.text.Text;

/** How one kind of pixel answers, from {@code strips.tsv}. Times are in ns. */
public record StripModel(
    String name,
    double oneFrom,
    double oneCertain,
    double zeroOut,
    double oneOut,
    double reset,
    String output) {
  public static final List<StripModel> MEASURED =
      DataFile.rows(StripModel.class, "strips.tsv").stream()
          .map(
              row ->
                  new StripModel(
                      row.get(0),
                      Double.parseDouble(row.get(1)),
                      Double.parseDouble(row.get(2)),
                      Double.parseDouble(row.get(3)),
                      Double.parseDouble(row.get(4)),
                      Double.parseDouble(row.get(5)) * 1000,
                      row.get(6)))
          .toList();

  /** The one with the median threshold. */
  static StripModel typical() {
    return MEASURED.stream()
        .sorted(Comparator.comparingDouble(StripModel::oneCertain))
        .toList()
        .get((MEASURED.size() - 1) / 2);
  }

  /** In any letter case. */
  public static StripModel named(String name) {
    return MEASURED.stream()
        .filter(model -> model.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    Text.of(
                        "bench.rig:strip_model.there_no_simulated_strip",
                        name,
                        MEASURED.stream().map(StripModel::name).toList())));
  }

  /** Between the two measured edges, the chance of a 1 rises evenly. */
  boolean readsOne(double high, double chance) {
    return high >= oneFrom + chance * (oneCertain - oneFrom);
  }

  double forwards(double high, boolean one) {
    if (output.equals("copies")) {
      return high;
    }
    return one ? oneOut : output.equals("grows") ? Math.max(zeroOut, high) : zeroOut;
  }
}
