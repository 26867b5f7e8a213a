package partproof.sourcing.bom;

import java.util.List;
import partproof.input.BadInputException;
import partproof.input.table.Columns;

/** A BOM describes several variants, and none of them was chosen. A page offers them. */
public final class VariantNeededException extends BadInputException {
  private static final long serialVersionUID = 1;

  private final transient List<String> variants;
  private final transient Columns columns;

  VariantNeededException(String message, List<String> variants, Columns columns) {
    super(message);
    this.variants = variants;
    this.columns = columns;
  }

  public List<String> variants() {
    return variants;
  }

  public Columns columns() {
    return columns;
  }
}
