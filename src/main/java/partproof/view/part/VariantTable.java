package partproof.view.part;

import java.util.List;
import java.util.stream.Stream;
import partproof.part.Datasheet;
import partproof.part.Key;
import partproof.part.Part;
import partproof.part.Reading;
import partproof.part.Variant;
import partproof.search.CategoryView;

/**
 * A sheet's orderable numbers, and the values that tell them apart.
 *
 * @param meant those that the number which was asked for may mean
 * @param keys those of the category's values that are not the same for all
 */
public record VariantTable(Datasheet sheet, List<Variant> meant, List<Key> keys) {
  public static VariantTable of(Part part) {
    Datasheet whole = part.whole();
    VariantTable all = new VariantTable(whole, List.of(), List.of());
    return new VariantTable(
        whole,
        part.sheet().variants(),
        Stream.concat(
                CategoryView.of(part).keys().stream(), Stream.of(Key.MSL_LEVEL, Key.REFLOW_PEAK))
            .filter(key -> !key.equals(Key.PACKAGE_NAME))
            .distinct()
            .filter(
                key ->
                    whole.variants().stream().map(it -> all.cell(it, key)).distinct().count() > 1)
            .toList());
  }

  public boolean isChosen(Variant variant) {
    return meant.size() < sheet.variants().size() && meant.contains(variant);
  }

  public String packageOf(Variant variant) {
    return variant.packageName().isEmpty()
        ? cell(variant, Key.PACKAGE_NAME)
        : variant.packageName();
  }

  public String cell(Variant variant, Key key) {
    return Reading.describe(
        sheet.parameter(key).stream()
            .flatMap(parameter -> parameter.asRated().readings().stream())
            .filter(reading -> reading.holdsFor(variant))
            .toList(),
        key.unit());
  }
}
