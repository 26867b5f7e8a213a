package partproof.web.bulk;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import partproof.bulk.BulkImport;
import partproof.web.http.Page;

/** The form for a table of parts, with its preview or with what was stored. */
public record BulkPartsPage(ImportForm form, @Nullable BulkImport result) implements Page {
  static final int MAX_SHOWN = 500;

  /** Bad rows first, so that a long table cannot hide them. */
  public List<BulkImport.Line> shown() {
    return result == null
        ? List.of()
        : result.lines().stream()
            .sorted(Comparator.comparing(line -> line.action() != BulkImport.Action.BAD))
            .limit(MAX_SHOWN)
            .toList();
  }

  @Override
  public String template() {
    return "buying/importParts.jte";
  }
}
