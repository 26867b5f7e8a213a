package partproof.web.bom;

import gg.jte.Content;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import partproof.input.BadInputException;
import partproof.input.InputFile;
import partproof.input.table.Columns;
import partproof.input.table.UnclearColumnsException;
import partproof.sourcing.bom.Bom;
import partproof.sourcing.bom.BomChoices;
import partproof.sourcing.bom.BomReader;
import partproof.sourcing.bom.VariantNeededException;
import partproof.web.check.DeclaredFields;

/** What every form that takes a BOM asks about it: the variant, and how to take its columns. */
public record BomFields(String variant, List<String> variants, Columns columns) {
  /** As {@link FormHook#markup} takes it. {@code mapField} is the option that maps its columns. */
  public Map<String, Content> markup(String mapField) {
    return Map.of(
        BomChoices.VARIANT,
        DeclaredFields.markup("bom/fields.jte", Map.of("fields", this)),
        mapField,
        DeclaredFields.markup("form/columns.jte", Map.of("columns", columns, "field", mapField)));
  }

  /** For the file that the form holds, if any, with the options that were chosen so far. */
  public static BomFields of(@Nullable InputFile file, Map<String, String> options) {
    String variant = options.getOrDefault(BomChoices.VARIANT, "");
    if (file == null) {
      return new BomFields(variant, List.of(), Columns.NONE);
    }
    try {
      Bom bom = BomReader.read(file, BomChoices.NONE, BomChoices.of(options));
      return new BomFields(variant, bom.variants(), bom.columns());
    } catch (VariantNeededException e) {
      return new BomFields(variant, e.variants(), e.columns());
    } catch (BadInputException e) {
      return new BomFields(variant, List.of(), UnclearColumnsException.columnsOf(e));
    }
  }
}
